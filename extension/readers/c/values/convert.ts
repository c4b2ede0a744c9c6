import { retyped } from './memory';
import { BOOL, INT, type Type, UNSIGNED } from './types';
import { inPlaceOf, type Num, number, truthOf, unknownOf, type Value } from './value';

/** An integer of at most 32 bits, cut to its type. */
export function wrapped(value: number, unknown: number, type: Type): Num {
  const spare = 32 - type.size * 8;
  if (type.isSigned) {
    const mask = (unknown << spare) >> spare;
    return number(((value << spare) >> spare) & ~mask, type, mask);
  }
  return number(((value & ~unknown) << spare) >>> spare, type, ((unknown << spare) >>> spare) | 0);
}

export function wrappedWide(value: bigint, type: Type): Num {
  const cut = type.isSigned ? BigInt.asIntN(type.size * 8, value) : BigInt.asUintN(type.size * 8, value);
  const near = Number(cut);
  return number(near, type, 0, Number.isSafeInteger(near) ? undefined : cut);
}

export const exactly = ({ wide, value }: Num): bigint => wide ?? BigInt(Math.trunc(value));

export function truthValue(truth: boolean | undefined, type = INT): Num {
  return truth === undefined ? number(0, type, 1) : number(truth ? 1 : 0, type);
}

function converted(from: Num, type: Type): Num {
  if (type.kind === 'bool') return truthValue(truthOf(from), BOOL);
  const isBits = from.type.kind !== 'float' && type.kind !== 'float' && type.size <= 4 && from.wide === undefined;
  if (isBits) return wrapped(from.value, from.unknown, type);
  if (from.unknown) return unknownOf(type);
  if (type.kind === 'float') return number(type.size === 4 ? Math.fround(from.value) : from.value, type);
  return Number.isFinite(from.value) ? wrappedWide(exactly(from), type) : unknownOf(type);
}

export function convertNumber(from: Num, type: Type): Num {
  if (from.type === type) return from;
  if (type.kind === 'opaque' || type.kind === 'record' || type.kind === 'array') return from;
  return inPlaceOf(converted(from, type), from);
}

/** As by a cast or an assignment. A pointer stays one inside an integer, as `spidev` has it. */
export function convert(value: Value, type: Type): Value {
  if (value.kind === 'number') return convertNumber(value, type);
  if (type.kind === 'bool') return truthValue(true, BOOL);
  if (value.kind !== 'pointer') return value;
  if (type.kind === 'integer' && type.size === 1) return unknownOf(type);
  const { to } = type;
  // A pointer to a vendor's type says less than the object does.
  if (type.kind !== 'pointer' || !to || to.kind === 'opaque' || (to === value.place.type && !value.isString))
    return value;
  return { kind: 'pointer', place: retyped(value.place, to) };
}

export function promoted(type: Type): Type {
  if (type.kind === 'pointer') return UNSIGNED;
  return type.kind === 'float' || (type.kind === 'integer' && type.size >= 4) ? (type.underlying ?? type) : INT;
}

/** C's usual arithmetic conversions. */
export function commonType(first: Type, second: Type): Type {
  const left = promoted(first);
  const right = promoted(second);
  if (left === right) return left;
  if ((left.kind === 'float') !== (right.kind === 'float')) return left.kind === 'float' ? left : right;
  if (left.size !== right.size) return left.size > right.size ? left : right;
  return left.kind === 'float' ? (left.name === 'double' ? right : left) : left.isSigned ? right : left;
}

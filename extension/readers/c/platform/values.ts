import type { TypedBlueprint } from '../lower/notes';
import { isWide, scalarOf, widthOf } from '../lower/operands';
import { load, offsetBy, store } from '../machine/access';
import { wrap } from '../machine/arithmetic';
import { Scalar, type Word } from '../machine/bytecode';
import { Num, UNKNOWN_NUMBER } from '../origin/num';
import { sizeOf } from '../resolve/layout';
import { ANY, innermost, type Type } from '../resolve/types';
import type { Platform } from './platform';

// The program's values and memory, as the platform looks at them.

/** An object is given as its address. `value` is the number itself, also for a float. */
export interface Value extends Word {
  readonly type: Type;
}

export const known = (value: number): Value => ({ type: ANY, value, unknown: 0, origin: 0, tag: 0 });

export const unknownNamed = ({ symbols }: Platform, symbol: string, standIn = 0): Value => ({
  type: ANY,
  value: standIn,
  unknown: -1,
  origin: 0,
  tag: symbols.tagOf(symbol),
});

/** An integer too large for a number keeps its low bits, which are the ones that reach a bus. */
const nearestTo = (value: number | bigint): number =>
  typeof value === 'bigint' ? Number(BigInt.asIntN(53, value)) : value;

export function valueAt({ machine }: Platform, register: number, type: Type): Value {
  const { value, unknown, origin, tag } = machine.wordAt(register);
  const scalar = scalarOf(type);
  const number = isWide(type)
    ? nearestTo(machine.numberAt(register, scalar))
    : scalar === Scalar.Unsigned
      ? value >>> 0
      : value;
  return { type, value: number, unknown, origin, tag };
}

export const blueprintOf = ({ machine }: Platform, tag: number): TypedBlueprint | undefined =>
  tag > 0 ? (machine.memory.blueprints[tag] as TypedBlueprint | undefined) : undefined;

type Pointer = Value & { readonly type: Exclude<Type, { kind: 'integer' | 'float' }> };

/** It points into something of the program's, or at a name of a missing header. */
export const isPointer = (value: Value | undefined): value is Pointer =>
  value !== undefined && value.tag > 0 && value.type.kind !== 'integer' && value.type.kind !== 'float';

export function numberOf({ history }: Platform, value: Word | undefined): Num {
  if (!value) return UNKNOWN_NUMBER;
  const { unknown, origin, tag } = value;
  return new Num(unknown === 0 ? value.value : value.value & ~unknown, unknown, origin, tag, history);
}

/** A pointer is no number. */
export const asNumber = (platform: Platform, value: Value | undefined): Num =>
  isPointer(value) ? UNKNOWN_NUMBER : numberOf(platform, value);

export const knownNumber = (value: Value | undefined): number | undefined =>
  value && !isPointer(value) && value.unknown === 0 ? value.value : undefined;

/** Undefined where it cannot be told. */
export const truthOf = ({ value, unknown }: Num): boolean | undefined =>
  value !== 0 || (unknown === 0 ? false : undefined);

/** What a pointer points at, by its own type or else by its object's. */
export function pointeeOf(platform: Platform, { type, tag }: Value): Type {
  if (type.kind === 'record') return type;
  const own = 'to' in type && type.to.kind !== 'void' ? type.to : blueprintOf(platform, tag)?.type;
  return own ? innermost(own) : ANY;
}

export function read(platform: Platform, pointer: Word, type: Type, offset = 0): Value {
  const size = Math.min(4, sizeOf(type, platform.model));
  const { value, unknown, origin, tag } = load(platform.machine, offsetBy(pointer, offset), size);
  if (isWide(type) || type.kind === 'record' || type.kind === 'array')
    return { type, value: 0, unknown: -1, origin, tag: 0 };
  const number =
    size === 2 && type.kind !== 'integer' ? platform.machine.memory.widened(value, tag) : wrap(value, widthOf(type));
  return { type, value: number, unknown, origin, tag };
}

export const write = ({ machine }: Platform, pointer: Word, size: number, value: Word): void =>
  store(machine, pointer, size, value);

/** The members and elements that lead to an offset in an object, with the innermost array around it. */
export function partAt({ model }: Platform, whole: Type, offset: number) {
  const names: string[] = [];
  let array: { start: number; end: number } | undefined;
  for (let type = whole, start = 0; ; ) {
    if (type.kind === 'array') {
      const size = sizeOf(type.to, model) || 1;
      array = array?.start === start ? array : { start, end: start + sizeOf(type, model) };
      start += Math.floor((offset - start) / size) * size;
      type = type.to;
      continue;
    }
    const { bases = [], fields = [] } = type.kind === 'record' ? type.of.layout() : {};
    const part = [...fields, ...bases].find(
      (each) => offset >= start + each.offset && offset < start + each.offset + sizeOf(each.type, model),
    );
    if (!part) return { names, array, type };
    if ('name' in part && part.name) names.push(part.name);
    [type, start, array] = [part.type, start + part.offset, undefined];
  }
}

/** A name that no other place has. What follows a `#` only makes it so. */
export function keyOf(platform: Platform, { value, unknown, tag }: Word, member?: string): string {
  const blueprint = blueprintOf(platform, tag);
  const offset = blueprint ? value - platform.machine.memory.startOf(tag) : value;
  const isOwn = blueprint !== undefined && blueprint.nature !== 'foreign';
  const whole = blueprint ? (isOwn ? `${blueprint.name}#${tag}` : blueprint.name) : platform.symbols.textOf(tag) || '?';
  if (!blueprint && unknown === 0) return `@${(value >>> 0).toString(16)}${member ? `.${member}` : ''}`;
  const name = (isOwn && partAt(platform, blueprint.type, offset).names.at(-1)) || member;
  return `${whole}${name ? `.${name}` : ''}${offset ? `#${offset}` : ''}`;
}

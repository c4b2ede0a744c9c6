import type { Frame } from '../evaluate/frame';
import type { Expression } from '../parse/syntax';
import type { Routine } from '../program/code';
import type { Place } from './memory';
import { ANY, INT, type Type } from './types';

/** A number, known wholly, in some bits or not at all, with a record of how it was made. */
export interface Num {
  readonly kind: 'number';
  readonly type: Type;
  /** Unknown bits read as 0. */
  readonly value: number;
  /** A 32-bit mask. Floats and 64-bit integers are known wholly or not at all. */
  readonly unknown: number;
  /** The exact value, where a double cannot hold it. */
  readonly wide: bigint | undefined;
  /** What an unknown value is called, such as `GPIO_PIN_5`. The same symbol is the same value. */
  symbol: string;
  /** The expression that gave it, and the values that it was made from. */
  node: Expression | undefined;
  frame: Frame | undefined;
  left: Num | undefined;
  right: Num | undefined;
  /** Which byte of a string, number of a run, or row of a table it is. */
  part: number;
  /** The length of the chain through `left` and `right`. */
  depth: number;
}

interface Pointer {
  readonly kind: 'pointer';
  readonly place: Place;
  /** It stands for a `String` with these characters, so `+` joins and `==` compares them. */
  readonly isString?: true;
}

/** A struct or class as a value. It is copied when it is stored. */
interface Compound {
  readonly kind: 'compound';
  readonly place: Place;
}

interface Callable {
  readonly kind: 'function';
  readonly name: string;
  /** A lambda, with the frame whose variables it captures. */
  readonly closure?: { readonly routine: Routine; readonly frame: Frame };
}

export type Value = Num | Pointer | Compound | Callable;

/** Keeps a long computation from holding on to every value that it went through. */
const LONGEST_HISTORY = 64;

export const number = (value: number, type = INT, unknown = 0, wide?: bigint): Num => ({
  kind: 'number',
  type,
  value,
  unknown,
  wide,
  symbol: '',
  node: undefined,
  frame: undefined,
  left: undefined,
  right: undefined,
  part: 0,
  depth: 0,
});

export function unknownOf(type = ANY, symbol = ''): Num {
  const isNarrow = type.kind === 'integer' && !type.isSigned && type.size < 4;
  const made = number(0, type, type.kind === 'bool' ? 1 : isNarrow ? (1 << (type.size * 8)) - 1 : -1);
  made.symbol = symbol;
  return made;
}

export const pointer = (place: Place): Pointer => ({ kind: 'pointer', place });

/** Notes on a value that was just made where it came from. */
export function traced(made: Num, node: Expression, frame: Frame, left?: Num, right?: Num): Num {
  made.node = node;
  made.frame = frame;
  const depth = Math.max(left?.depth ?? 0, right?.depth ?? 0) + 1;
  if (depth <= LONGEST_HISTORY) {
    made.left = left;
    made.right = right;
    made.depth = depth;
  }
  return made;
}

/** The same number, with no history. */
export function copyOf({ value, type, unknown, wide, symbol }: Num): Num {
  const made = number(value, type, unknown, wide);
  made.symbol = symbol;
  return made;
}

/** The value, having passed through a name, an element or a call. */
export const passedThrough = (value: Value, node: Expression, frame: Frame): Value =>
  value.kind === 'number' ? traced(copyOf(value), node, frame, value) : value;

/** Gives a value that was just made the history of the one that it is a conversion or a piece of. */
export function inPlaceOf(made: Num, original: Num): Num {
  made.symbol = made.unknown ? original.symbol : '';
  made.node = original.node;
  made.frame = original.frame;
  made.left = original.left;
  made.right = original.right;
  made.part = original.part;
  made.depth = original.depth;
  return made;
}

export const asNumber = (value: Value | undefined): Num => (value?.kind === 'number' ? value : unknownOf());

export const knownNumber = (value: Value | undefined): number | undefined =>
  value?.kind === 'number' && value.unknown === 0 ? value.value : undefined;

/** Undefined where it cannot be told. */
export function truthOf(value: Value): boolean | undefined {
  if (value.kind !== 'number' || value.value !== 0) return true;
  return value.unknown === 0 ? false : undefined;
}

/** What is known of a value that is one of two. An object wins over a number, which is the null of a failure. */
export function either(first: Value, second: Value): Value {
  if (first.kind !== 'number') {
    const differs = first.kind === 'pointer' && second.kind === 'pointer' && !isSamePlace(first.place, second.place);
    return differs ? unknownOf() : first;
  }
  if (second.kind !== 'number') return second;
  if (first.value === second.value && first.unknown === second.unknown && first.symbol === second.symbol) return first;
  const { type } = first;
  if (type.size > 4 || type.kind === 'float' || second.type.kind === 'float') return unknownOf(type);
  const unknown = first.unknown | second.unknown | (first.value ^ second.value);
  const bits = first.value & ~unknown;
  return inPlaceOf(
    number(type.isSigned ? bits : bits >>> 0, type, unknown),
    first.unknown || !second.unknown ? first : second,
  );
}

const isSamePlace = (a: Place, b: Place): boolean => a.block === b.block && a.offset === b.offset;

export const isSingleBit = (bits: number): boolean => bits !== 0 && (bits & (bits - 1)) === 0;

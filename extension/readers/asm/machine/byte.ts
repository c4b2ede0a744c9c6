import { UNKNOWN } from '../../../core/unknown';
import type { Span } from '../../reading';
import type { Token } from '../source/lines';
import type { Constant } from '../source/symbols';

/** Where in the listing a value was chosen. */
export interface Choice {
  readonly span: Span;
  /** The instruction or the table line. */
  readonly line: Span;
  readonly literals: readonly Span[];
  readonly names: readonly Token[];
  /** How many calls were under way, or -1 in a table. */
  readonly depth: number;
}

/** A byte, or a bit as 0 or 1. Under `unknown`, `value` holds what a port's latch held, or else 0. */
export interface Byte {
  readonly value: number;
  readonly unknown: number;
  readonly choice?: Choice | undefined;
  /** The code point, while it is still a character as written. */
  readonly character?: number | undefined;
}

export const UNKNOWN_BYTE: Byte = { value: 0, unknown: 0xff };
const MOST_SOURCES = 8;

export const known = (value: number): Byte => ({ value: value & 0xff, unknown: 0 });

export const wordFrom = (high: Byte, low: Byte): number =>
  high.unknown || low.unknown ? UNKNOWN : (high.value << 8) | low.value;

export function byteOf({ value, literals, names, character }: Constant, span: Span, line: Span, depth: number): Byte {
  const fits = Number.isInteger(value) && (character === undefined || character <= 0xff);
  const choice = { span, line, literals, names, depth };
  return { value: value & 0xff, unknown: fits ? 0 : 0xff, choice, character };
}

/** Of two operands, the one from further out is the user's, and the other is a routine's mask or offset. */
function chosen(left: Choice | undefined, right: Choice | undefined): Choice | undefined {
  if (!left || !right) return left ?? right;
  const [main, other] = right.depth < left.depth ? [right, left] : [left, right];
  if (main.literals.length >= MOST_SOURCES) return main;
  return { ...main, literals: [...new Set([...main.literals, ...other.literals])] };
}

/** Moves a byte's bits, the unknown ones with them. */
export const shuffled = (byte: Byte, move: (bits: number) => number): Byte => ({
  value: move(byte.value) & 0xff,
  unknown: move(byte.unknown) & 0xff,
  choice: byte.choice,
  character: byte.character,
});

/** A result that is known only where both operands are. */
export function calculated(left: Byte, right: Byte, value: number): Byte {
  const isKnown = left.unknown === 0 && right.unknown === 0;
  return { value: isKnown ? value & 0xff : 0, unknown: isKnown ? 0 : 0xff, choice: chosen(left.choice, right.choice) };
}

export function logical(mnemonic: string, left: Byte, right: Byte): Byte {
  const isAnd = mnemonic === 'ANL';
  const isXor = mnemonic === 'XRL';
  const deciding = ({ value, unknown }: Byte) => (isXor ? 0 : (isAnd ? ~value : value) & ~unknown);
  return {
    value: isAnd ? left.value & right.value : isXor ? left.value ^ right.value : left.value | right.value,
    unknown: (left.unknown | right.unknown) & ~deciding(left) & ~deciding(right),
    choice: chosen(left.choice, right.choice),
  };
}

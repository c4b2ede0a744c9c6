import { truthValue, wrapped } from './convert';
import type { Type } from './types';
import { type Num, unknownOf } from './value';

const COMPARISON = /^(?:[<>]=?|[=!]=)$/;

/** The most that it can be, or NaN where it may be negative or is as good as unbounded. */
const mostOf = ({ value, unknown }: Num): number => ((value | unknown) < 0 ? Number.NaN : value | unknown);

/** The bits that any number from `least` to `most` has in common. */
function between(least: number, most: number, type: Type): Num {
  if (!(least >= 0 && most < 2 ** 31)) return unknownOf(type);
  return wrapped(least, 2 ** (32 - Math.clz32(least ^ most)) - 1, type);
}

function comparison(operator: string, a: Num, b: Num, isBits: boolean): boolean | undefined {
  if (operator === '==' || operator === '!=') {
    if (isBits && (a.value ^ b.value) & ~(a.unknown | b.unknown)) return operator === '!=';
    // Only a constant is sure to be the same twice: a register may have changed.
    const isSameConstant = a.symbol === b.symbol && /^[A-Z][A-Z\d_]+$/.test(a.symbol) && a.symbol.includes('_');
    return isSameConstant ? operator === '==' : undefined;
  }
  const [low, high] = operator.startsWith('<') ? [a, b] : [b, a];
  if (!isBits || Number.isNaN(mostOf(low) + mostOf(high))) return undefined;
  const slack = operator.endsWith('=') ? 1 : 0;
  if (mostOf(low) < high.value + slack) return true;
  return low.value >= mostOf(high) + slack ? false : undefined;
}

/** Arithmetic that keeps the bits it can, so that `0x70 | (knob & 15)` is still a contrast instruction. */
export function partlyKnown(operator: string, a: Num, b: Num, type: Type): Num {
  const isBits = type.kind === 'integer' && type.size === 4;
  if (COMPARISON.test(operator)) return truthValue(comparison(operator, a, b, isBits));
  if (!isBits) return unknownOf(type);
  const unknown = a.unknown | b.unknown;
  const overlap = (a.value | a.unknown) & (b.value | b.unknown);
  if (operator === '&') return wrapped(a.value & b.value, unknown & overlap, type);
  if (operator === '^') return wrapped(a.value ^ b.value, unknown, type);
  if (operator === '|' || (operator === '+' && overlap === 0)) {
    return wrapped(a.value | b.value, unknown & ~(a.value | b.value), type);
  }
  if (operator === '+') return between(a.value + b.value, mostOf(a) + mostOf(b), type);
  if (operator === '-') return between(a.value - mostOf(b), mostOf(a) - b.value, type);
  if (operator === '*') return between(a.value * b.value, mostOf(a) * mostOf(b), type);
  const by = b.value;
  if (b.unknown || by < 0) return unknownOf(type);
  if (operator === '<<' && by < 32) return wrapped(a.value << by, a.unknown << by, type);
  if (operator === '>>' && by < 32) {
    return type.isSigned
      ? wrapped(a.value >> by, a.unknown >> by, type)
      : wrapped(a.value >>> by, a.unknown >>> by, type);
  }
  if (operator === '/' && by > 0) return between(Math.trunc(a.value / by), Math.trunc(mostOf(a) / by), type);
  const isNatural = !type.isSigned || mostOf(a) >= 0;
  return operator === '%' && by > 0 && isNatural ? between(0, by - 1, type) : unknownOf(type);
}

type Binary = (left: number, right: number) => number;

const MOST_SHIFT = 64;

/** Exact beyond 32 bits, unlike JavaScript's own. */
const bitwise =
  (operate: (left: bigint, right: bigint) => bigint): Binary =>
  (left, right) =>
    Number.isInteger(left) && Number.isInteger(right) ? Number(operate(BigInt(left), BigInt(right))) : Number.NaN;

const shift =
  (operate: Binary): Binary =>
  (left, right) =>
    right >= 0 && right < MOST_SHIFT ? operate(left, right) : Number.NaN;

const BINARY: Readonly<Record<string, Binary>> = {
  '*': (a, b) => a * b,
  '/': (a, b) => (Number.isInteger(a) && Number.isInteger(b) ? Math.trunc(a / b) : a / b),
  '%': (a, b) => a % b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '<<': shift(bitwise((a, b) => a << b)),
  '>>': shift(bitwise((a, b) => a >> b)),
  '<': (a, b) => Number(a < b),
  '>': (a, b) => Number(a > b),
  '<=': (a, b) => Number(a <= b),
  '>=': (a, b) => Number(a >= b),
  '==': (a, b) => Number(a === b),
  '!=': (a, b) => Number(a !== b),
  '&': bitwise((a, b) => a & b),
  '^': bitwise((a, b) => a ^ b),
  '|': bitwise((a, b) => a | b),
  '&&': (a, b) => Number(a !== 0 && b !== 0),
  '||': (a, b) => Number(a !== 0 || b !== 0),
};

const UNARY: Readonly<Record<string, (operand: number) => number>> = {
  '(': (a) => a,
  '+': (a) => a,
  '-': (a) => 0 - a,
  '!': (a) => Number(a === 0),
  '~': (a) => (Number.isInteger(a) ? -a - 1 : Number.NaN),
};

/** C's operators on integers without a width. NaN where there is no result, or no exact one. */
export function operate(operator: string, left: number, right?: number): number {
  const result = (right === undefined ? UNARY[operator]?.(left) : BINARY[operator]?.(left, right)) ?? Number.NaN;
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result + 0 : Number.NaN;
}

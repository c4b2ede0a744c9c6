/** In an `#if`, every integer is an `intmax_t` or a `uintmax_t`, which have 64 bits on every target. */
export interface Integer {
  readonly value: bigint;
  readonly isUnsigned: boolean;
}

const BITS = 64;

export const integer = (value: bigint, isUnsigned: boolean): Integer => ({
  value: isUnsigned ? BigInt.asUintN(BITS, value) : BigInt.asIntN(BITS, value),
  isUnsigned,
});

export const truth = (holds: boolean): Integer => ({ value: holds ? 1n : 0n, isUnsigned: false });

/** Both sides of `&&` and `?:` are worked out, so a division by zero must give something. */
const OPERATIONS: Readonly<Record<string, (left: bigint, right: bigint) => bigint | boolean>> = {
  '*': (a, b) => a * b,
  '/': (a, b) => b && a / b,
  '%': (a, b) => b && a % b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '|': (a, b) => a | b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '||': (a, b) => a !== 0n || b !== 0n,
};

/** As in gcc, a negative count shifts the other way. */
function shiftedLeft({ value, isUnsigned }: Integer, count: bigint): Integer {
  const bounded = Math.max(-BITS, Math.min(BITS, Number(count)));
  return integer(value << BigInt(bounded), isUnsigned);
}

export function binaryResult(operator: string, left: Integer, right: Integer): Integer {
  if (operator === '<<' || operator === '>>') return shiftedLeft(left, operator === '<<' ? right.value : -right.value);
  const isUnsigned = left.isUnsigned || right.isUnsigned;
  const converted = ({ value }: Integer) => integer(value, isUnsigned).value;
  const result = OPERATIONS[operator]?.(converted(left), converted(right)) ?? false;
  return typeof result === 'boolean' ? truth(result) : integer(result, isUnsigned);
}

export function unaryResult(operator: string, operand: Integer): Integer {
  const { value, isUnsigned } = operand;
  if (operator === '-' || operator === '~') return integer(operator === '-' ? -value : ~value, isUnsigned);
  return operator === '+' ? operand : truth(operator === '!' && value === 0n);
}

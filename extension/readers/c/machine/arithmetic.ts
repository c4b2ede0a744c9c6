import { Op, Scalar } from './bytecode';

// What each operation gives. Constants are folded with the same functions that run.

export const wrap = (value: number, bits: number): number =>
  bits === 0 ? value : bits < 0 ? (value << (32 + bits)) >> (32 + bits) : value & ((1 << bits) - 1);

/** Where C leaves the result undefined, this gives a stand-in and `isUndefined` says so. */
export function compute(op: Op, a: number, b: number): number {
  switch (op) {
    case Op.Or:
      return a | b;
    case Op.And:
      return a & b;
    case Op.ShiftLeft:
      return a << b;
    case Op.ShiftRight:
      return a >> b;
    case Op.ShiftRightUnsigned:
      return (a >>> b) | 0;
    case Op.Xor:
      return a ^ b;
    case Op.Add:
      return (a + b) | 0;
    case Op.Subtract:
      return (a - b) | 0;
    case Op.Multiply:
      return Math.imul(a, b);
    case Op.Divide:
      return b === 0 ? 0 : (a / b) | 0;
    case Op.DivideUnsigned:
      return b === 0 ? 0 : ((a >>> 0) / (b >>> 0)) | 0;
    case Op.Remainder:
      return b === 0 ? 0 : (a % b) | 0;
    case Op.RemainderUnsigned:
      return b === 0 ? 0 : ((a >>> 0) % (b >>> 0)) | 0;
    case Op.Equal:
      return a === b ? 1 : 0;
    case Op.NotEqual:
      return a !== b ? 1 : 0;
    case Op.Less:
      return a < b ? 1 : 0;
    case Op.AtMost:
      return a <= b ? 1 : 0;
    case Op.Greater:
      return a > b ? 1 : 0;
    case Op.AtLeast:
      return a >= b ? 1 : 0;
    case Op.LessUnsigned:
      return a >>> 0 < b >>> 0 ? 1 : 0;
    case Op.AtMostUnsigned:
      return a >>> 0 <= b >>> 0 ? 1 : 0;
    case Op.GreaterUnsigned:
      return a >>> 0 > b >>> 0 ? 1 : 0;
    default:
      return a >>> 0 >= b >>> 0 ? 1 : 0;
  }
}

export const isUndefined = (op: Op, b: number): boolean =>
  op >= Op.Divide ? b === 0 && op < Op.Equal : op >= Op.ShiftLeft && op <= Op.ShiftRightUnsigned && b >>> 0 > 31;

/** A 64-bit integer is a `bigint`, and every other scalar a `number`. */
export type Numeric = number | bigint;

export const isLong = (scalar: Scalar): boolean => scalar === Scalar.Long || scalar === Scalar.UnsignedLong;

function compared(op: Op, a: Numeric, b: Numeric): number {
  if (op === Op.Equal || op === Op.NotEqual) return Number((a === b) === (op === Op.Equal));
  return Number(op === Op.Less ? a < b : op === Op.AtMost ? a <= b : op === Op.Greater ? a > b : a >= b);
}

function computeLong(op: Op, a: bigint, b: bigint): bigint | undefined {
  if (op === Op.ShiftLeft || op === Op.ShiftRight)
    return b < 0n || b > 63n ? undefined : op === Op.ShiftLeft ? a << b : a >> b;
  if (op === Op.Divide || op === Op.Remainder) return b === 0n ? undefined : op === Op.Divide ? a / b : a % b;
  if (op <= Op.Xor) return op === Op.Or ? a | b : op === Op.And ? a & b : a ^ b;
  return op === Op.Add ? a + b : op === Op.Subtract ? a - b : a * b;
}

/** The signed form of each operation stands for both. Undefined where C leaves it so. */
export function computeWide(op: Op, scalar: Scalar, a: Numeric, b: Numeric): Numeric | undefined {
  if (op >= Op.Equal) return compared(op, a, b);
  if (typeof a === 'number' && typeof b === 'number') {
    const exact = op === Op.Add ? a + b : op === Op.Subtract ? a - b : op === Op.Multiply ? a * b : a / b;
    return scalar === Scalar.Float ? Math.fround(exact) : exact;
  }
  const exact = computeLong(op, BigInt(a), BigInt(b));
  return exact === undefined ? undefined : converted(exact, Scalar.Long, scalar);
}

const RANGES = [2 ** 31, 2 ** 32, 2 ** 63, 2 ** 64];

/** Undefined for a float that the integer cannot hold. An `Unsigned` is held with its sign bit, as a register has it. */
export function converted(value: Numeric, from: Scalar, to: Scalar): Numeric | undefined {
  const exact = from === Scalar.Unsigned ? Number(value) >>> 0 : value;
  if (to >= Scalar.Float) return to === Scalar.Float ? Math.fround(Number(exact)) : Number(exact);
  const whole = typeof exact === 'number' ? Math.trunc(exact) : exact;
  const range = RANGES[to] ?? 0;
  const least = to === Scalar.Int || to === Scalar.Long ? -range : 0;
  if (from >= Scalar.Float && !(whole >= least && whole < range)) return undefined;
  if (isLong(to)) return to === Scalar.Long ? BigInt.asIntN(64, BigInt(whole)) : BigInt.asUintN(64, BigInt(whole));
  return typeof whole === 'number' ? whole | 0 : Number(BigInt.asIntN(32, whole));
}

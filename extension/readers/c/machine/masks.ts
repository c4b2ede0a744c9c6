import { compute, isUndefined } from './arithmetic';
import { Op } from './bytecode';

const SIGN = 1 << 31;

/** The bits in which the numbers from `least` to `most` may differ. */
const spread = (least: number, most: number): number =>
  least < 0 || most >= 2 ** 31 ? -1 : least === most ? 0 : -1 >>> Math.clz32(least ^ most);

const leastOf = (value: number, unknown: number): number => (value & ~unknown) | (unknown & SIGN);
const mostOf = (value: number, unknown: number): number => (value | unknown) & ~(unknown & SIGN);

function comparisonMask(op: Op, a: number, ua: number, b: number, ub: number): number {
  if (op === Op.Equal || op === Op.NotEqual) return (a ^ b) & ~(ua | ub) ? 0 : 1;
  if (op >= Op.LessUnsigned) return compute(op, a & ~ua, b | ub) ^ compute(op, a | ua, b & ~ub);
  return compute(op, leastOf(a, ua), mostOf(b, ub)) ^ compute(op, mostOf(a, ua), leastOf(b, ub));
}

/**
 * The unknown bits of a result, from those of its operands. It keeps all that it can, so that `0x70 | (knob & 15)` is
 * still a contrast instruction and `'0' + n % 10` still a character.
 */
export function unknownBitsOf(op: Op, a: number, ua: number, b: number, ub: number): number {
  if (op >= Op.Equal) return comparisonMask(op, a, ua, b, ub);
  const [lowA, highA, lowB, highB] = [a & ~ua, a | ua, b & ~ub, b | ub];
  switch (op) {
    case Op.Or:
      return (ua | ub) & ~(lowA | lowB);
    case Op.And:
      return (ua | ub) & highA & highB;
    case Op.Xor:
      return ua | ub;
    // A carry that may or may not come shows as a difference between the least sum and the greatest.
    case Op.Add:
      return ((lowA + lowB) ^ (highA + highB)) | ua | ub;
    case Op.Subtract:
      return ((lowA - highB) ^ (highA - lowB)) | ua | ub;
    case Op.Multiply:
      if (highA === 0 || highB === 0) return 0;
      return highA < 0 || highB < 0 ? -1 : spread(lowA * lowB, highA * highB);
  }
  if (ub !== 0 || isUndefined(op, b)) return -1;
  if (op <= Op.ShiftRightUnsigned) return compute(op, ua, b);
  if (b < 0 || (highA < 0 && (op === Op.Divide || op === Op.Remainder))) return -1;
  if (op >= Op.Remainder) return spread(0, b - 1);
  return spread(compute(op, lowA, b), compute(op, highA, b) >>> 0);
}

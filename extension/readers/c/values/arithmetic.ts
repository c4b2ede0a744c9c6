import { commonType, convertNumber, exactly, promoted, truthValue, wrapped, wrappedWide } from './convert';
import { partlyKnown } from './partly-known';
import type { Type } from './types';
import { type Num, number, truthOf, unknownOf } from './value';

const LONGEST_SYMBOL = 120;

export function compare<Operand>(operator: string, left: Operand, right: Operand): boolean | undefined {
  switch (operator) {
    case '<':
      return left < right;
    case '>':
      return left > right;
    case '<=':
      return left <= right;
    case '>=':
      return left >= right;
    case '==':
      return left === right;
    case '!=':
      return left !== right;
    default:
      return undefined;
  }
}

/** NaN where C gives no result. */
function narrowResult(operator: string, left: number, right: number, isSigned: boolean): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return Math.imul(left, right);
    case '/':
      return right === 0 ? Number.NaN : Math.trunc(left / right);
    case '%':
      return left % right;
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
    case '<<':
      return right >>> 5 ? Number.NaN : left << right;
    case '>>':
      return right >>> 5 ? Number.NaN : isSigned ? left >> right : left >>> right;
    default:
      return Number.NaN;
  }
}

const WIDE: Readonly<Record<string, (left: bigint, right: bigint) => bigint | undefined>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b ? a / b : undefined),
  '%': (a, b) => (b ? a % b : undefined),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => (b >> 6n ? undefined : a << b),
  '>>': (a, b) => (b >> 6n ? undefined : a >> b),
};

function knownResult(operator: string, a: Num, b: Num, type: Type): Num {
  if (type.kind === 'float') {
    const { value: left } = a;
    const result = { '+': left + b.value, '-': left - b.value, '*': left * b.value, '/': left / b.value }[operator];
    if (result === undefined || !Number.isFinite(result)) return unknownOf(type);
    return number(type.size === 4 ? Math.fround(result) : result, type);
  }
  if (type.size === 8) {
    const result = b.type.kind === 'float' ? undefined : WIDE[operator]?.(exactly(a), exactly(b));
    return result === undefined ? unknownOf(type) : wrappedWide(result, type);
  }
  const result = narrowResult(operator, a.value, b.value, type.isSigned);
  return Number.isNaN(result) ? unknownOf(type) : number(type.isSigned ? result | 0 : result >>> 0, type);
}

/** Most operands are narrow and need no conversion to count the same. */
const operandAs = (operand: Num, type: Type): Num =>
  type.size === 4 && type.kind === 'integer' && operand.value >= 0 ? operand : convertNumber(operand, type);

const spell = ({ symbol, unknown, value }: Num): string => symbol || (unknown ? '?' : String(value));

export function binary(operator: string, left: Num, right: Num): Num {
  const isShift = operator === '<<' || operator === '>>';
  const type = isShift ? promoted(left.type) : commonType(left.type, right.type);
  const a = operandAs(left, type);
  const b = isShift ? right : operandAs(right, type);
  if (a.unknown === 0 && b.unknown === 0) {
    const truth =
      a.wide === undefined && b.wide === undefined
        ? compare(operator, a.value, b.value)
        : compare(operator, exactly(a), exactly(b));
    return truth === undefined ? knownResult(operator, a, b, type) : truthValue(truth);
  }
  const made = partlyKnown(operator, a, b, type);
  if (made.unknown && (left.symbol || right.symbol)) {
    made.symbol = `(${spell(left)}${operator}${spell(right)})`.slice(0, LONGEST_SYMBOL);
  }
  return made;
}

export function unary(operator: string, operand: Num): Num {
  const type = promoted(operand.type);
  if (operator === '+' || operator === '-') return binary(operator, number(0, type), operand);
  let made: Num;
  if (operator === '!') {
    const truth = truthOf(operand);
    made = truthValue(truth === undefined ? undefined : !truth);
  } else if (type.kind === 'float' || (type.size === 8 && operand.unknown)) made = unknownOf(type);
  else made = type.size === 8 ? wrappedWide(~exactly(operand), type) : wrapped(~operand.value, operand.unknown, type);
  if (made.unknown && operand.symbol) made.symbol = (operator + operand.symbol).slice(0, LONGEST_SYMBOL);
  return made;
}

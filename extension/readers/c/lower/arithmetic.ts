import { compute, computeWide, isUndefined, wrap } from '../machine/arithmetic';
import { Flag, Op, Scalar } from '../machine/bytecode';
import { unknownBitsOf } from '../machine/masks';
import { Tag } from '../machine/tags';
import type { Expression } from '../parse/syntax';
import { isPlainC } from '../program/code';
import { derivesFrom } from '../resolve/classes';
import { type Derivation, SECOND, substituted } from '../resolve/derivation';
import {
  ANY,
  BOOL,
  type FloatType,
  type IntegerType,
  isArithmetic,
  type PointerType,
  type Type,
} from '../resolve/types';
import { convert } from './conversions';
import type { Lowering } from './lowering';
import {
  constant,
  type Folded,
  inRegister,
  isWide,
  registerOf,
  scalarOf,
  unknown,
  type Value,
  widthOf,
} from './operands';
import { advanced, sizeValueOf } from './sizes';

/** Each with its form for unsigned operands. */
const OPERATIONS: Readonly<Record<string, readonly [Op, Op?]>> = {
  '|': [Op.Or],
  '&': [Op.And],
  '^': [Op.Xor],
  '<<': [Op.ShiftLeft],
  '>>': [Op.ShiftRight, Op.ShiftRightUnsigned],
  '+': [Op.Add],
  '-': [Op.Subtract],
  '*': [Op.Multiply],
  '/': [Op.Divide, Op.DivideUnsigned],
  '%': [Op.Remainder, Op.RemainderUnsigned],
  '==': [Op.Equal],
  '!=': [Op.NotEqual],
  '<': [Op.Less, Op.LessUnsigned],
  '<=': [Op.AtMost, Op.AtMostUnsigned],
  '>': [Op.Greater, Op.GreaterUnsigned],
  '>=': [Op.AtLeast, Op.AtLeastUnsigned],
};

/** An opaque value is taken as an integer of 32 bits, and a pointer as an unsigned one. */
const asArithmetic = ({ model }: Lowering, type: Type): IntegerType | FloatType =>
  isArithmetic(type) ? type : model.sized(4, type.kind === 'opaque');

export const commonTypeOf = (l: Lowering, a: Type, b: Type): IntegerType | FloatType =>
  l.model.common(asArithmetic(l, a), asArithmetic(l, b));

function fold(l: Lowering, op: Op, type: Type, result: Type, a: Folded, b: Folded): Folded {
  if (isWide(type)) {
    const value = computeWide(op, scalarOf(type), a.value, b.value);
    return value === undefined || a.unknown || b.unknown ? unknown(result, a.tag || b.tag) : constant(result, value);
  }
  const [x, y] = [Number(a.value), Number(b.value)];
  const bits = a.unknown || b.unknown ? unknownBitsOf(op, x, a.unknown, y, b.unknown) : isUndefined(op, y) ? -1 : 0;
  const { symbols } = l.compiler.image;
  const kept = op >= Op.Equal || (op >= Op.Xor && (a.tag || b.tag) < Tag.Character) ? Tag.None : a.tag || b.tag;
  const tag = bits ? symbols.combined(op, x, a.unknown && a.tag, y, b.unknown && b.tag) : kept;
  const width = widthOf(result);
  return { ...constant(result, wrap(compute(op, x, y), width), undefined, tag), unknown: wrap(bits, width) };
}

function derivationOf(l: Lowering, node: Expression | undefined, left?: Derivation, right?: Derivation) {
  return node ? { node, code: l.context.code, left, right } : left;
}

function emitOperation(l: Lowering, op: Op, type: Type, result: Type, a: Value, b: Value, node?: Expression): Value {
  if (a.kind === 'constant' && b.kind === 'constant') {
    const folded = fold(l, op, type, result, a, b);
    const step = node && { node, code: l.context.code, left: a.from, right: b.from, value: Number(folded.value) };
    return { ...folded, from: step ?? a.from };
  }
  const left = registerOf(l, a);
  const isImmediate = b.kind === 'constant' && !b.unknown && (!b.tag || op >= Op.Equal) && !isWide(type);
  const right = isImmediate ? undefined : registerOf(l, b);
  const from = derivationOf(l, node, left.from, right ? substituted(right.from, SECOND) : b.from);
  const register = l.out.register();
  const second = right?.register ?? Number(b.kind === 'constant' && b.value);
  if (isWide(type)) l.emit(Op.Wide, register, left.register, second, op | (scalarOf(type) << 8), from);
  else {
    const mayOverflow = op === Op.ShiftLeft || (op >= Op.Add && op <= Op.Divide);
    l.emit(op | (right ? 0 : Flag.Immediate), register, left.register, second, mayOverflow ? widthOf(result) : 0, from);
  }
  return inRegister(result, register);
}

function offsetPointer(l: Lowering, pointer: Value, { to }: PointerType, count: Value, sign: number): Value {
  const index = convert(l, count, isWide(count.type) ? l.model.sized(4, true) : count.type);
  return inRegister(pointer.type, advanced(l, registerOf(l, pointer).register, index, to, sign));
}

/** Two pointers to classes are compared as pointers to the base. */
function asRelatives(l: Lowering, a: Value, b: Value): [Value, Value] | undefined {
  const [left, right] = [a.type, b.type];
  if (left.kind !== 'pointer' || right.kind !== 'pointer' || left.to.kind !== 'record' || right.to.kind !== 'record')
    return undefined;
  return derivesFrom(left.to, right.to) ? [convert(l, a, right), b] : [a, convert(l, b, left)];
}

/** A built-in operator on two scalars. `node` is absent where the source has no such operation. */
export function operate(l: Lowering, operator: string, a: Value, b: Value, node?: Expression): Value {
  const { model } = l;
  const [signed, unsigned = signed] = OPERATIONS[operator] ?? [];
  if (signed === undefined || unsigned === undefined) return unknown();
  const [left, right] = [a.type, b.type];
  if (left.kind === 'pointer' && right.kind === 'pointer' && signed === Op.Subtract) {
    const word = model.sized(4, true);
    const bytes = emitOperation(l, signed, word, word, a, b, node);
    return convert(l, operate(l, '/', bytes, convert(l, sizeValueOf(l, left.to), word)), model.difference);
  }
  if (left.kind === 'pointer' && (signed === Op.Add || signed === Op.Subtract))
    return offsetPointer(l, a, left, b, signed === Op.Add ? 1 : -1);
  if (right.kind === 'pointer' && signed === Op.Add) return offsetPointer(l, b, right, a, 1);

  const isShift = signed === Op.ShiftLeft || signed === Op.ShiftRight;
  const type = commonTypeOf(l, left, isShift ? left : right);
  if (type.kind === 'float' && signed < Op.Equal && (signed < Op.Add || signed > Op.Divide)) return unknown();
  const [x, y] = asRelatives(l, a, b) ?? [
    convert(l, a, type),
    convert(l, b, isShift && !isWide(type) && !isWide(right) ? right : type),
  ];
  const isOpaque = (left.kind === 'opaque' || (right.kind === 'opaque' && !isShift)) && scalarOf(type) === Scalar.Int;
  const result = signed >= Op.Equal ? BOOL : isOpaque ? ANY : type;
  return emitOperation(l, scalarOf(type) === Scalar.Unsigned ? unsigned : signed, type, result, x, y, node);
}

/** `+`, `-`, `~` and `!`. */
export function operateOn(l: Lowering, operator: string, value: Value, node: Expression): Value {
  if (operator === '+' && !isArithmetic(value.type)) return value;
  const type = commonTypeOf(l, value.type, value.type);
  const own = convert(l, value, type);
  if (operator === '+') return own;
  const truth = isPlainC(l.context.code.unit) ? l.model.int : BOOL;
  const result = operator === '!' ? truth : value.type.kind === 'opaque' ? ANY : type;
  if (operator === '~' && type.kind === 'float') return unknown();
  const ones = type.kind === 'integer' && type.size === 8 && !type.isSigned ? 2n ** 64n - 1n : wrap(-1, widthOf(type));
  const [op, other] = operator === '!' ? [Op.Equal, 0] : operator === '~' ? [Op.Xor, ones] : [Op.Multiply, -1];
  return emitOperation(l, op, type, result, own, constant(type, other), node);
}

import { converted, isLong } from '../machine/arithmetic';
import { Flag, Op, Scalar } from '../machine/bytecode';
import { distanceBetween, pathToBase } from '../resolve/bases';
import { classOf } from '../resolve/classes';
import { conversionFor } from '../resolve/overloads';
import { ANY, BOOL, decayed, isBool, isSame, plain, pointerTo, type ReferenceType, type Type } from '../resolve/types';
import { operate } from './arithmetic';
import { callRoutine } from './calls';
import { functionPointer } from './functions';
import { keepAlive, temporaryOf } from './lifetimes';
import type { Lowering } from './lowering';
import {
  constant,
  doubted,
  inRegister,
  isValue,
  isWide,
  kept,
  moveInto,
  type Operand,
  registerOf,
  scalarOf,
  unknown,
  type Value,
  widthOf,
  wrapped,
} from './operands';
import { addressOf, alongBases, basePlace, indexed, load, placeOf, pointedAt } from './places';

/** What an operand is where a scalar is wanted. An array or a function is its address, and an object is converted. */
export function asValue(l: Lowering, operand: Operand): Value {
  if (isValue(operand)) return operand;
  const { type } = operand;
  if (operand.kind === 'functions') return functionPointer(l, operand);
  if (operand.kind === 'list') return operand.items[0] ? asValue(l, operand.items[0]) : constant(l.model.int, 0);
  if (type.kind === 'array' || type.kind === 'function') return { ...addressOf(l, operand), type: decayed(type) };
  return type.kind === 'record' ? fromObject(l, operand, ANY, false) : load(l, operand);
}

function fromObject(l: Lowering, object: Operand, to: Type, isExplicit: boolean): Value {
  const invoker = classOf(object.type)?.invoker();
  if (invoker) return functionPointer(l, { routines: [invoker], stated: undefined }, to);
  const routine = conversionFor(object, to, l.context, isExplicit);
  return routine ? asValue(l, callRoutine(l, routine, [], { object: placeOf(l, object) })) : unknown(to);
}

function changeScalar(l: Lowering, value: Value, type: Type, to: Scalar): Value {
  const from = scalarOf(value.type);
  if (value.kind === 'constant') {
    const result = converted(value.value, from, to);
    const isKnown = result !== undefined && value.unknown === 0;
    return { ...value, type, value: result ?? (isLong(to) ? 0n : 0), unknown: isKnown ? 0 : -1 };
  }
  const register = l.out.register();
  l.emit(Op.Convert, register, value.register, from, to, value.from);
  return inRegister(type, register);
}

/** A type of a missing header may be a float's, and only a whole number is sure to be the same either way. */
function floatToOpaque(l: Lowering, value: Value, type: Type): Value {
  const own = { ...registerOf(l, value), isLvalue: true };
  const whole = { ...registerOf(l, changeScalar(l, own, l.model.sized(4, true), Scalar.Int)), isLvalue: true };
  const differs = operate(l, '!=', own, whole);
  const mask = operate(l, '-', constant(ANY, 0), differs);
  return { ...doubted(l, whole, mask), type };
}

/** Moves a pointer between a class and one of its bases. Null stays null. */
function convertPointer(l: Lowering, value: Value, from: Type, to: Type): Value {
  const [derived, base] = [classOf(from), classOf(to)];
  const up = derived && pathToBase(derived, (type) => isSame(type, to));
  const path = up ?? (base && pathToBase(base, (type) => isSame(type, from))) ?? [];
  if (value.kind === 'constant' && value.value === 0) return value;
  if (path.every(({ offset, isVirtual }) => offset === 0 && !isVirtual)) return value;
  const result = kept(l, value);
  const done = l.out.label();
  l.emit(Op.Equal | Flag.Immediate | Flag.Branch, 0, result.register, 0, 1).target = done;
  const distance = path.reduce((sum, { offset }) => sum + offset, 0);
  const moved = up
    ? addressOf(l, alongBases(l, pointedAt(l, result, from), up))
    : inRegister(value.type, indexed(l, result.register, constant(l.model.int, -distance), 1));
  moveInto(l, result.register, moved);
  l.out.place(done);
  return result;
}

function holds(to: Type, from: Type): boolean {
  const [own, other] = [widthOf(to), widthOf(from)];
  return (
    own === 0 ||
    isBool(from) ||
    own === other ||
    (other !== 0 && Math.abs(other) < Math.abs(own) && (own < 0 || other > 0))
  );
}

function valueFor(l: Lowering, operand: Operand, type: Type, isExplicit: boolean): Value {
  if (operand.kind === 'functions') return functionPointer(l, operand, type);
  return operand.type.kind === 'record' ? fromObject(l, operand, type, isExplicit) : asValue(l, operand);
}

/** Converts to a scalar type, as an assignment or a cast does. */
export function convert(l: Lowering, operand: Operand, target: Type, isExplicit = false): Value {
  const type = plain(target);
  if (operand.kind === 'list' && operand.items[0]) return convert(l, operand.items[0], type, isExplicit);
  const value = valueFor(l, operand, type, isExplicit);
  const from = value.type;
  if (from.kind === 'void') return unknown(type);
  if (isSame(from, type) || type.kind === 'void') return { ...value, type };
  if (isBool(type)) return { ...operate(l, '!=', value, constant(isWide(from) ? from : l.model.int, 0)), type };
  if (from.kind === 'float' && type.kind === 'opaque') return floatToOpaque(l, value, type);
  if (isWide(from) || isWide(type)) return wrapped(l, changeScalar(l, value, type, scalarOf(type)), type);
  if (from.kind === 'pointer' && type.kind === 'pointer')
    return { ...convertPointer(l, value, from.to, type.to), type };
  if (from.kind === 'member pointer' && type.kind === 'member pointer' && from.to.kind !== 'function') {
    // Null stays null.
    const distance = operate(
      l,
      '*',
      operate(l, '!=', value, constant(ANY, 0)),
      constant(l.model.int, distanceBetween(type.owner, from.owner)),
    );
    return { ...operate(l, '+', value, distance), type };
  }
  if (type.kind === 'pointer' && widthOf(from) !== 0 && value.kind === 'register') {
    const register = l.out.register();
    l.emit(Op.Move | Flag.Near, register, value.register, -1, 16, value.from);
    return inRegister(type, register);
  }
  if (holds(type, from)) return { ...value, type };
  return wrapped(l, value, type);
}

export const truthOf = (l: Lowering, operand: Operand): Value => convert(l, operand, BOOL, true);

/** The pointer that a reference is given. `isLasting` has a temporary live as long as the present scope. */
export function bindReference(l: Lowering, operand: Operand, { to }: ReferenceType, isLasting = false): Value {
  if (operand.kind === 'functions' && to.kind === 'function') return functionPointer(l, operand, pointerTo(to));
  const { type } = operand;
  const own = classOf(type);
  const isRelated =
    isSame(type, to) ||
    (own && (to.kind === 'opaque' || pathToBase(own, (base) => isSame(base, to)))) ||
    (operand.kind !== 'constant' &&
      (type.kind === 'opaque' || to.kind === 'opaque') &&
      (!to.isConst || to.kind === 'record')) ||
    (type.kind === 'array' && to.kind === 'array');
  const isDirect = isRelated && operand.kind !== 'list' && !(operand.kind === 'place' && operand.bits);
  const converter = !isDirect && own && to.kind !== 'record' ? conversionFor(operand, to, l.context) : undefined;
  if (converter?.returns.kind === 'reference')
    return bindReference(l, callRoutine(l, converter, [], { object: placeOf(l, operand) }), {
      ...converter.returns,
      to,
    });
  const place = isDirect ? placeOf(l, operand) : temporaryOf(l, plain(to), operand);
  if (isLasting) keepAlive(l, place);
  return addressOf(l, basePlace(l, place, to));
}

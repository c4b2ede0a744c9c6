import { Flag, Op } from '../machine/bytecode';
import type { BinarySyntax, Expression, IndexSyntax, UnarySyntax } from '../parse/syntax';
import { isPlainC } from '../program/code';
import { Depth } from '../resolve/budget';
import { classOf, isTrivial } from '../resolve/classes';
import { fieldOf } from '../resolve/layout';
import { lookUp, lookUpIn } from '../resolve/lookup';
import { bestOf } from '../resolve/overloads';
import { MISMATCH } from '../resolve/scope';
import { BEYOND, isSame, memberPointerTo, pointerTo, referred, type Type } from '../resolve/types';
import { operate, operateOn } from './arithmetic';
import { callRoutine } from './calls';
import { isLogical, lowerLogical } from './conditions';
import { asValue, convert, truthOf } from './conversions';
import { discard, lower } from './expressions';
import { associated, memberThrough, objectBefore } from './invocations';
import type { Lowering } from './lowering';
import { dereferenced, spelt } from './names';
import { constant, isWide, moveInto, type Operand, type Place, placeAt, registerOf, type Value } from './operands';
import { addressOf, placeOf } from './places';
import { advanced, isVariablySized } from './sizes';

const isUsers = ({ type }: Operand): boolean =>
  type.kind === 'record' || (type.kind === 'integer' && type.enumeration !== undefined);

/** Calls the user's own operator, where the operands have one. */
export function callOperator(
  l: Lowering,
  operator: string,
  given: readonly Operand[],
  into?: Place,
): Operand | undefined {
  const { context } = l;
  const [first, ...rest] = given;
  if (!first || !given.some(isUsers) || isPlainC(context.code.unit)) return undefined;
  const name = `operator${operator}`;
  const of = classOf(first.type);
  const members = !of ? [] : operator === '=' ? of.assignments() : lookUpIn(of.members(), name, context);
  const around = /^(=|\(\)|\[\]|->)$/.test(operator)
    ? []
    : [
        ...lookUp(context, { name, qualifiers: [] }),
        ...lookUp({ ...context, scope: context.scope.namespace }, { name, qualifiers: [] }),
        ...associated(l, name, given),
      ];
  const outside = around.filter((each) => each.kind === 'routine' && !each.owner);
  const routines = [...new Set([...members, ...outside])].filter((each) => each.kind === 'routine');
  const routine = bestOf(routines, given, context, {
    isOperator: true,
    isLenient: operator === '()' && !context.isTrial,
  });
  // One that takes none of the operands as it is would stand in for the built-in operator.
  const takesOwn =
    routine?.isMethod ||
    given.some(({ type }) => type.kind === 'record') ||
    routine?.parameters.some(
      ({ type }, at) => isSame(referred(type), given[at]?.type ?? type) && given[at] && isUsers(given[at]),
    );
  if (!routine || !takesOwn) return undefined;
  if (routine.syntax.provided && operator === '=' && isTrivial(first.type, 'assign')) return undefined;
  return routine.isMethod
    ? callRoutine(l, routine, rest, { object: placeOf(l, first), into })
    : callRoutine(l, routine, given, { into });
}

/** An 8051 leaves in its carry flag the last bit that a shift lost. */
export function noteCarry(l: Lowering, operator: string, left: Value, right: Value): void {
  if (l.carry === undefined || (operator !== '<<' && operator !== '>>')) return;
  const { int } = l.model;
  const value = { ...registerOf(l, left), isLvalue: true };
  const count = { ...registerOf(l, right), isLvalue: true };
  const bit =
    operator === '<<'
      ? operate(l, '-', constant(int, 8 * l.sizeOf(left.type)), count)
      : operate(l, '-', count, constant(int, 1));
  moveInto(l, l.carry, operate(l, '&', operate(l, '>>', value, bit), constant(int, 1)));
}

/** Any binary operator but `&&`, `||` and the comma, on operands that have been lowered. */
export function combine(
  l: Lowering,
  operator: string,
  left: Operand,
  right: Operand,
  node: Expression,
  into?: Place,
): Operand {
  const own = callOperator(l, operator, [left, right], into);
  if (own) return own;
  const [a, b] = [asValue(l, left), asValue(l, right)];
  const isUnconverted = (operand: Operand, value: Value) =>
    operand.type.kind === 'record' && value.type.kind === 'opaque';
  if (l.context.isTrial && (isUnconverted(left, a) || isUnconverted(right, b))) throw MISMATCH;
  noteCarry(l, operator, a, b);
  const result = operate(l, operator, a, b, node);
  return isPlainC(l.context.code.unit) && result.type.key === 'bool' ? { ...result, type: l.model.int } : result;
}

function lowerComma(l: Lowering, node: BinarySyntax, into?: Place): Operand {
  if (!l.compiler.operators.has('operator,')) {
    discard(l, node.left);
    return lower(l, node.right, into);
  }
  const [left, right] = [lower(l, node.left), lower(l, node.right)];
  return callOperator(l, ',', [left, right], into) ?? right;
}

export function lowerBinary(l: Lowering, node: BinarySyntax, into?: Place): Operand {
  const { operator } = node;
  if (isLogical(l, node)) return lowerLogical(l, node);
  if (operator === '.' || operator === '->')
    return memberThrough(l, objectBefore(l, node), asValue(l, lower(l, node.right)));
  if (operator === ',') return l.descend(Depth.Operator, () => lowerComma(l, node, into));
  const first = lower(l, node.left);
  const left =
    first.kind === 'place' && !isUsers(first) && (operator === '<<' || operator === '>>') ? asValue(l, first) : first;
  const right = lower(l, node.right);
  l.node = node;
  return combine(l, operator, left, right, node, into);
}

export function lowerUnary(l: Lowering, node: UnarySyntax, into?: Place): Operand {
  const operand = lower(l, node.operand);
  l.node = node;
  const own = callOperator(l, node.operator, [operand], into);
  if (own) return own;
  return operateOn(
    l,
    node.operator,
    operand.type.kind === 'record' && node.operator === '!' ? truthOf(l, operand) : asValue(l, operand),
    node,
  );
}

/** An array inside a struct has no object of its own, so the machine cannot see a write run past it. */
function checkBound(l: Lowering, { type, member }: Place, index: Value): void {
  if (type.kind !== 'array' || !member || !type.length || type.length < 2 || type.isAssumed) return;
  if (index.kind === 'constant' && Number(index.value) >>> 0 < type.length) return;
  const { register } = registerOf(l, index);
  const inside = l.out.label();
  l.emit(Op.LessUnsigned | Flag.Immediate | Flag.Branch, 0, register, type.length, 1).target = inside;
  l.trap({ kind: 'overrun', name: member }, 0, register, type.length);
  l.out.place(inside);
}

export function lowerIndex(l: Lowering, node: IndexSyntax): Operand {
  const [first, second] = [lower(l, node.array), lower(l, node.index)];
  l.node = node;
  const own = callOperator(l, '[]', [first, second]);
  if (own) return spelt(l, own, node);
  const isArray = ({ kind }: Type) => kind === 'array' || kind === 'pointer';
  const [array, subscript] = isArray(second.type) && !isArray(first.type) ? [second, first] : [first, second];
  const element =
    array.kind === 'place' && array.type.kind === 'array'
      ? { ...placeAt(array.type.to, array.base, array.offset), member: array.member }
      : dereferenced(l, array);
  const index = convert(
    l,
    subscript,
    isWide(subscript.type) || subscript.type.kind === 'record' ? l.model.sized(4, true) : subscript.type,
  );
  if (array.kind === 'place' && l.assigning === node) checkBound(l, array, index);
  const stride = isSame(element.type, BEYOND) ? 1 : l.sizeOf(element.type);
  if (index.kind === 'constant' && !index.unknown && !isVariablySized(element.type))
    return spelt(l, { ...element, offset: (element.offset + Number(index.value) * stride) | 0 }, node);
  return spelt(l, { ...element, base: advanced(l, element.base, index, element.type) }, node);
}

export function lowerAddress(l: Lowering, operand: Expression): Operand {
  const [named] = operand.kind === 'name' && operand.qualifiers.length > 0 ? lookUp(l.context, operand) : [];
  const field = named?.kind === 'field' ? fieldOf(named.owner, named.name) : undefined;
  if (field && named?.kind === 'field')
    return constant(memberPointerTo(field.type, named.owner.type), field.offset + 1);
  l.referred = operand;
  const target = lower(l, operand);
  if (target.kind === 'functions')
    return target.overloads || target.routines.some(({ template }) => template) ? target : asValue(l, target);
  const own =
    l.compiler.isLibrary(l.routine) || !l.compiler.operators.has('operator&')
      ? undefined
      : callOperator(l, '&', [target]);
  if (own) return own;
  const place = placeOf(l, target);
  return { ...addressOf(l, place), type: pointerTo(place.type) };
}

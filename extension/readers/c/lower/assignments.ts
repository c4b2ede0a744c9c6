import { Op } from '../machine/bytecode';
import type { AssignSyntax, Expression, StepSyntax } from '../parse/syntax';
import { partsOf } from '../parse/walk';
import { derivesFrom } from '../resolve/classes';
import { MISMATCH } from '../resolve/scope';
import { isAggregate, isSame, plain } from '../resolve/types';
import { operate } from './arithmetic';
import { asValue, convert } from './conversions';
import { lower } from './expressions';
import { temporaryOf } from './lifetimes';
import type { Lowering } from './lowering';
import { constant, copyOf, kept, moveInto, type Operand, type Place, registerOf, type Value } from './operands';
import { callOperator, noteCarry } from './operators';
import { addressOf, basePlace, load, placeOf, store } from './places';

export function copyObject(l: Lowering, to: Place, from: Place): void {
  const { type } = to;
  // What derives from a class may lie in its padding.
  const size = type.kind === 'record' ? type.of.layout().baseSize : l.sizeOf(type);
  if (size > 0) l.emit(Op.Copy, addressOf(l, to).register, addressOf(l, basePlace(l, from, type)).register, 0, size);
}

/** Gives a scalar a value of its own type. `operand` is the register with the right side of `|=` and its like. */
export function assignTo(l: Lowering, target: Operand, value: Value, operand?: number): Operand {
  if (target.kind === 'register' && target.isLvalue) return { ...target, ...moveInto(l, target.register, value) };
  if (target.kind !== 'place') return value;
  const own = registerOf(l, value);
  store(l, target, own, operand);
  // Reading a register back would be an act of its own.
  return target.type.kind === 'opaque' ? { ...own, isLvalue: true } : target;
}

/** `target = source`, for any type. */
export function assign(l: Lowering, target: Operand, source: Operand): Operand {
  const own = callOperator(l, '=', [target, source]);
  if (own) return own;
  const type = plain(target.type);
  const isWhole = isAggregate(type) || (type.kind === 'opaque' && source.kind === 'list' && source.items.length !== 1);
  if (!isWhole) return assignTo(l, target, convert(l, source, type));
  const isAlike = source.kind === 'place' && (isSame(source.type, type) || derivesFrom(source.type, type));
  const place = placeOf(l, target);
  copyObject(l, place, isAlike ? source : temporaryOf(l, type, source));
  return place;
}

function update(l: Lowering, target: Operand, operator: string, right: Value, node: Expression): Operand {
  const isBitwise = target.kind === 'place' && /^[|&^]$/.test(operator);
  const operand = isBitwise ? kept(l, right) : undefined;
  const before = asValue(l, target);
  noteCarry(l, operator, before, right);
  const after = convert(l, operate(l, operator, before, operand ?? right, node), target.type);
  return assignTo(l, target, after, operand?.register);
}

function assigning<Result>(l: Lowering, target: Expression, work: () => Result): Result {
  const { assigning: outer } = l;
  l.assigning = target;
  l.isConstant = false;
  const result = work();
  l.assigning = outer;
  return result;
}

export const lowerAssignment = (l: Lowering, node: AssignSyntax): Operand =>
  assigning(l, node.target, () => {
    const { operator } = node;
    const given = lower(l, node.value);
    const mayChange =
      given.kind === 'place' &&
      !isAggregate(given.type) &&
      partsOf(node.target).some(({ kind }) => kind === 'call' || kind === 'step');
    const source = mayChange ? load(l, given) : given;
    const target = lower(l, node.target);
    l.node = node;
    if (l.context.isTrial && target.type.isConst) throw MISMATCH;
    if (operator === '') return assign(l, target, source);
    return callOperator(l, `${operator}=`, [target, source]) ?? update(l, target, operator, asValue(l, source), node);
  });

export const lowerStep = (l: Lowering, node: StepSyntax, isDiscarded: boolean): Operand =>
  assigning(l, node.target, () => {
    const { operator, isPrefix } = node;
    const target = lower(l, node.target);
    l.node = node;
    const own = callOperator(l, operator + operator, isPrefix ? [target] : [target, constant(l.model.int, 0)]);
    if (own) return own;
    const one = constant(l.model.int, 1);
    if (isPrefix || isDiscarded) return update(l, target, operator, one, node);
    const before = copyOf(l, asValue(l, target));
    assignTo(l, target, convert(l, operate(l, operator, { ...before, isLvalue: true }, one, node), target.type));
    return before;
  });

import { compareTexts, concatenate } from '../library/text';
import type { AssignSyntax, BinarySyntax, Expression, PackSyntax, StepSyntax } from '../parse/syntax';
import { binary, compare } from '../values/arithmetic';
import { convertNumber, truthValue } from '../values/convert';
import { moved, type Place } from '../values/memory';
import { type Num, number, passedThrough, pointer, traced, truthOf, unknownOf, type Value } from '../values/value';
import { isRegister, load, store, target } from './access';
import { create } from './create';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { callOperator, scalarOf } from './implicit-calls';
import { initialise } from './initialise';
import type { Machine } from './machine';
import { placeOf } from './places';
import { loadRegister, updateRegister } from './registers';
import { expansionsOf } from './templates';

const ONE = number(1);

export function offsetPointer(machine: Machine, base: Value, count: Num, sign: number): Value {
  const steps = count.unknown ? Number.NaN : sign * count.value;
  if (base.kind !== 'number' || base.unknown || base.type.kind !== 'pointer')
    return pointer(moved(target(machine, base), steps));
  return convertNumber(binary('+', base, count.unknown ? count : number(steps * (base.type.to?.size ?? 1))), base.type);
}

/** Whether a value may equal another of a different object: it is not known, or points outside what the program defines. */
function isUncertain(value: Value): boolean {
  if (value.kind !== 'pointer') return value.kind === 'number' && value.unknown !== 0;
  const { block, offset } = value.place;
  return block.serial === 0 ? offset !== 0 : offset > block.size;
}

function onPointers(machine: Machine, operator: string, left: Value, right: Value): Value {
  if (operator === '+' && left.kind === 'number' && right.kind === 'pointer')
    return offsetPointer(machine, right, left, 1);
  if ((operator === '+' || operator === '-') && right.kind === 'number') {
    return offsetPointer(machine, left, right, operator === '+' ? 1 : -1);
  }
  if (left.kind === 'pointer' && right.kind === 'pointer' && left.place.block === right.place.block) {
    const distance = left.place.offset - right.place.offset;
    if (Number.isNaN(distance)) return unknownOf();
    return operator === '-'
      ? number(Math.trunc(distance / (left.place.type.size || 1)))
      : truthValue(compare(operator, distance, 0));
  }
  const isUnsure = isUncertain(left) || isUncertain(right);
  const isSame = left.kind === 'function' && right.kind === 'function' && left.name === right.name;
  return isUnsure || !/^[=!]=$/.test(operator) ? unknownOf() : truthValue(isSame === (operator === '=='));
}

const isText = (value: Value): boolean => value.kind === 'pointer' && value.isString === true;

function operate(machine: Machine, frame: Frame, node: Expression, operator: string, left: Value, right: Value): Value {
  machine.budget.steps++;
  if (left.kind === 'number' && right.kind === 'number' && !(left.type.kind === 'pointer' && '+-'.includes(operator))) {
    if (machine.program.intSize === 2 && (operator === '<<' || operator === '>>'))
      machine.shift = { operator, left, right };
    return traced(binary(operator, left, right), node, frame, left, right);
  }
  if (left.kind === 'compound' || right.kind === 'compound')
    return onObjects(machine, frame, node, operator, left, right);
  const hasText = isText(left) || isText(right);
  const areBoth = left.kind === 'pointer' && right.kind === 'pointer';
  if (operator === '+' && (hasText || areBoth)) return concatenate(machine, left, right);
  return hasText && areBoth
    ? binary(operator, compareTexts(machine, left, right), number(0))
    : onPointers(machine, operator, left, right);
}

function onObjects(
  machine: Machine,
  frame: Frame,
  node: Expression,
  operator: string,
  left: Value,
  right: Value,
): Value {
  const site = { frame, node };
  const result = callOperator(machine, site, operator, [left, right]);
  if (result) return result;
  const [a, b] = [scalarOf(machine, site, left), scalarOf(machine, site, right)];
  return a.kind === 'compound' || b.kind === 'compound' ? unknownOf() : operate(machine, frame, node, operator, a, b);
}

export function evaluateFold(machine: Machine, frame: Frame, node: PackSyntax): Value {
  const { operator, pattern } = node;
  const frames = expansionsOf(machine, frame, node);
  if (operator === 'sizeof') return number(frames.length);
  let result: Value | undefined;
  for (const own of frames) {
    const isLogical = operator === '&&' || operator === '||';
    if (isLogical && result && truthOf(result) === (operator === '||')) break;
    const value = evaluate(machine, own, pattern);
    result = !result || isLogical || operator === ',' ? value : operate(machine, frame, node, operator, result, value);
  }
  return result ?? truthValue(operator === '&&');
}

/** The object's own `operator=` or `operator+=`, where it has one. */
const assignObject = (
  machine: Machine,
  frame: Frame,
  node: AssignSyntax,
  place: Place,
  value: Value,
): Value | undefined =>
  place.type.layout && !(node.operator === '' && value.kind === 'compound' && value.place.type === place.type)
    ? callOperator(machine, { frame, node }, `${node.operator}=`, [{ kind: 'compound', place }, value])
    : undefined;

/** Where the left side is unknown the right is run too, since it is the next step of a chain that succeeds. */
function logical(machine: Machine, frame: Frame, node: BinarySyntax, left: Value): Num {
  const decisive = node.operator === '||';
  const first = truthOf(left);
  const right = first === decisive ? left : evaluate(machine, frame, node.right);
  const second = truthOf(right);
  const truth = second === decisive || first !== undefined ? second : undefined;
  const [a, b] = [left, right].map((side) => (side.kind === 'number' ? side : undefined));
  return traced(truthValue(truth), node, frame, a, b);
}

export function evaluateBinary(machine: Machine, frame: Frame, node: BinarySyntax): Value {
  const { operator } = node;
  const left = evaluate(machine, frame, node.left);
  if (operator === '&&' || operator === '||') return logical(machine, frame, node, left);
  const right = evaluate(machine, frame, node.right);
  return operator === ',' ? right : operate(machine, frame, node, operator, left, right);
}

function update(
  machine: Machine,
  frame: Frame,
  node: AssignSyntax | StepSyntax,
  place: Place,
  operand: Value,
): [Value, Value] {
  const held = isRegister(place) ? loadRegister(machine, place, true) : load(machine, place);
  const before = passedThrough(held, node.target, frame);
  return [
    before,
    store(machine, place, operate(machine, frame, node, node.operator, before, operand), { frame, node }),
  ];
}

export function evaluateAssignment(machine: Machine, frame: Frame, node: AssignSyntax): Value {
  const site = { frame, node };
  if (node.value.kind === 'list') {
    const place = placeOf(machine, frame, node.target);
    if (place.type.layout || place.type.kind === 'array')
      store(machine, place, load(machine, create(machine, frame, '', place.type, node.value)), site);
    else initialise(machine, frame, place, node.value);
    return load(machine, place);
  }
  if (node.operator === '') {
    // A register that is read to make its own new value gives what was written to it.
    const early =
      node.value.kind === 'binary' || node.value.kind === 'unary' ? placeOf(machine, frame, node.target) : undefined;
    const { updating } = machine;
    machine.updating = early?.block;
    const value = evaluate(machine, frame, node.value);
    machine.updating = updating;
    const place = early ?? placeOf(machine, frame, node.target);
    return assignObject(machine, frame, node, place, value) ?? store(machine, place, value, site);
  }
  const operand = evaluate(machine, frame, node.value);
  const place = placeOf(machine, frame, node.target);
  if (isRegister(place) && operand.kind === 'number' && updateRegister(machine, place, node.operator, operand, site)) {
    return unknownOf();
  }
  return assignObject(machine, frame, node, place, operand) ?? update(machine, frame, node, place, operand)[1];
}

export function evaluateStep(machine: Machine, frame: Frame, node: StepSyntax): Value {
  return update(machine, frame, node, placeOf(machine, frame, node.target), ONE)[node.isPrefix ? 1 : 0];
}

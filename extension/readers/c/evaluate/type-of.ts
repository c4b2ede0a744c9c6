import type { BinarySyntax, CallSyntax, Expression } from '../parse/syntax';
import { commonType } from '../values/convert';
import { ANY, fieldOf, INT, isArithmetic, pointerTo, type Type, UNSIGNED } from '../values/types';
import { evaluate } from './expressions';
import { type Frame, frameFor } from './frame';
import { valueOfLiteral } from './literals';
import type { Machine } from './machine';
import { constantOf, declaredPlace } from './names';
import { isPlace, placeOf } from './places';
import { resolveType, typeCalled } from './resolve-type';

const common = (left: Type, right: Type): Type =>
  isArithmetic(left) && isArithmetic(right) ? commonType(left, right) : ANY;

function typeOfBinary(machine: Machine, frame: Frame, { operator, left, right }: BinarySyntax): Type {
  if (/^([<>]=?|[=!]=|&&|\|\|)$/.test(operator)) return INT;
  if (operator === ',') return typeOf(machine, frame, right);
  const first = typeOf(machine, frame, left);
  if (first.to && operator === '+') return pointerTo(first.to);
  return common(first, operator === '<<' || operator === '>>' ? first : typeOf(machine, frame, right));
}

function typeOfCall(machine: Machine, frame: Frame, { callee }: CallSyntax): Type {
  if (callee.kind !== 'name' && callee.kind !== 'member') return ANY;
  const type = callee.kind === 'name' ? typeCalled(machine, frame, callee) : undefined;
  const routine = machine.program.routines.get(callee.name)?.[0];
  return type ?? (routine ? resolveType(machine, frameFor(routine.code), routine.syntax.returns) : ANY);
}

/** The type of an expression, which is not run. `ANY` where its declarations do not show it. */
export function typeOf(machine: Machine, frame: Frame, node: Expression): Type {
  switch (node.kind) {
    case 'literal':
      return valueOfLiteral(frame, node).type;
    case 'name': {
      const constant = constantOf(machine, frame, node);
      if (constant) return constant.kind === 'number' ? constant.type : ANY;
      return declaredPlace(machine, frame, node)?.type ?? typeCalled(machine, frame, node) ?? ANY;
    }
    case 'cast':
      return resolveType(machine, frame, node.type);
    case 'sizeof':
      return UNSIGNED;
    case 'unary':
      return node.operator === '!' ? INT : common(typeOf(machine, frame, node.operand), INT);
    case 'binary':
      return typeOfBinary(machine, frame, node);
    case 'choice':
      return common(typeOf(machine, frame, node.yes), typeOf(machine, frame, node.no));
    case 'assign':
    case 'step':
      return typeOf(machine, frame, node.target);
    case 'index':
      return typeOf(machine, frame, node.array).to ?? ANY;
    case 'dereference':
      return typeOf(machine, frame, node.operand).to ?? ANY;
    case 'address':
      return pointerTo(typeOf(machine, frame, node.operand));
    case 'member': {
      const object = typeOf(machine, frame, node.object);
      const field = fieldOf(object.to ?? object, node.name);
      return field?.bits && field.bits.width < 32 ? INT : (field?.type ?? ANY);
    }
    case 'call':
      return typeOfCall(machine, frame, node);
    default:
      return ANY;
  }
}

/** For `sizeof` and `typeof`: an expression whose type does not show is run, and whatever it does is undone. */
export function typeByTrial(machine: Machine, frame: Frame, node: Expression): Type {
  let type = typeOf(machine, frame, node);
  if (type !== ANY && type.size > 0) return type;
  const { length } = machine.signals;
  machine.memory.trial(() => {
    if (isPlace(node) || node.kind === 'cast') type = placeOf(machine, frame, node).type;
    else {
      const value = evaluate(machine, frame, node);
      type = value.kind === 'number' ? value.type : value.kind === 'compound' ? value.place.type : pointerTo(ANY);
    }
  });
  machine.signals.length = length;
  return type;
}

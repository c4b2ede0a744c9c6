import { newText } from '../library/text';
import type { Expression, NewSyntax } from '../parse/syntax';
import { unary } from '../values/arithmetic';
import { convert, truthValue } from '../values/convert';
import { retyped } from '../values/memory';
import { ANY, isAggregate, isString, UNSIGNED } from '../values/types';
import { number, passedThrough, pointer, traced, unknownOf, type Value } from '../values/value';
import { load } from './access';
import { evaluateChoice } from './branches';
import { evaluateCall } from './calls';
import { create } from './create';
import type { Frame } from './frame';
import { scalarOf } from './implicit-calls';
import { valueOfLiteral } from './literals';
import type { Machine } from './machine';
import { constantOf, valueOfName } from './names';
import { evaluateAssignment, evaluateBinary, evaluateFold, evaluateStep } from './operators';
import { placeOf } from './places';
import { resolveType } from './resolve-type';
import { execute } from './statements';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

function evaluateCast(machine: Machine, frame: Frame, node: Of<'cast'>): Value {
  const type = resolveType(machine, frame, node.type);
  if (node.operand.kind === 'list') return load(machine, create(machine, frame, '', type, node.operand));
  const value = evaluate(machine, frame, node.operand);
  if (type.kind === 'reference' && type.to?.layout && value.kind === 'compound')
    return { kind: 'compound', place: retyped(value.place, type.to) };
  if (isAggregate(type) || type.kind === 'reference') return value;
  if (isString(type)) return newText(machine, value);
  return passedThrough(convert(scalarOf(machine, { frame, node }, value), type), node, frame);
}

function evaluateNew(machine: Machine, frame: Frame, node: NewSyntax): Value {
  const place = create(machine, frame, 'new', resolveType(machine, frame, node.type), node.initial, node);
  return place.type.kind === 'array' ? load(machine, place) : pointer(place);
}

/** GNU's `({ … })` has the value of its last statement. */
function evaluateStatements(machine: Machine, frame: Frame, { body }: Of<'statements'>): Value {
  const statements = body.kind === 'block' ? body.statements : [body];
  for (const statement of statements) {
    if (statement === statements.at(-1) && statement.kind === 'expression')
      return evaluate(machine, frame, statement.value);
    if (execute(machine, frame, statement)) break;
  }
  return unknownOf();
}

/** An object is converted by its class's operator. */
export function evaluateScalar(machine: Machine, frame: Frame, node: Expression): Value {
  const value = evaluate(machine, frame, node);
  return value.kind === 'compound' ? scalarOf(machine, { frame, node }, value) : value;
}

export function evaluate(machine: Machine, frame: Frame, node: Expression): Value {
  switch (node.kind) {
    case 'name':
      return valueOfName(machine, frame, node);
    case 'literal':
      return valueOfLiteral(frame, node);
    case 'binary':
      return evaluateBinary(machine, frame, node);
    case 'call':
      return evaluateCall(machine, frame, node);
    case 'assign':
      return evaluateAssignment(machine, frame, node);
    case 'step':
      return evaluateStep(machine, frame, node);
    case 'index':
    case 'member':
    case 'dereference':
    case 'string':
      return passedThrough(load(machine, placeOf(machine, frame, node)), node, frame);
    case 'unary': {
      const operand = evaluateScalar(machine, frame, node.operand);
      if (operand.kind !== 'number') return node.operator === '!' ? truthValue(false) : unknownOf();
      return traced(unary(node.operator, operand), node, frame, operand);
    }
    case 'cast':
      return evaluateCast(machine, frame, node);
    case 'choice':
      return evaluateChoice(machine, frame, node);
    case 'address': {
      const named = node.operand.kind === 'name' ? constantOf(machine, frame, node.operand) : undefined;
      return named?.kind === 'function' ? named : pointer(placeOf(machine, frame, node.operand));
    }
    case 'sizeof': {
      const type = resolveType(machine, frame, node.type);
      return traced(type === ANY ? unknownOf(UNSIGNED) : number(type.size, UNSIGNED), node, frame);
    }
    case 'this':
      return frame.self ? pointer(frame.self) : unknownOf();
    case 'new':
      return evaluateNew(machine, frame, node);
    case 'list':
      return load(machine, create(machine, frame, '', ANY, node));
    case 'lambda':
      return { kind: 'function', name: '', closure: { routine: { syntax: node.definition, code: frame.code }, frame } };
    case 'statements':
      return evaluateStatements(machine, frame, node);
    case 'pack':
      return evaluateFold(machine, frame, node);
    case 'type':
    case 'unreadable':
      return traced(unknownOf(), node, frame);
  }
}

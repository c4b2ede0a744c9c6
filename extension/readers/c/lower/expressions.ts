import type { BinarySyntax, Expression, GenericSyntax, ListSyntax, PackSyntax } from '../parse/syntax';
import { partsOf, type Syntax } from '../parse/walk';
import { Depth } from '../resolve/budget';
import { lookUp } from '../resolve/lookup';
import { expansionsOf, packsIn } from '../resolve/packs';
import { resolveType } from '../resolve/resolve-type';
import { MISMATCH } from '../resolve/scope';
import { ANY, BOOL, decayed, isSame, pointerTo, VOID } from '../resolve/types';
import { lowerAssignment, lowerStep } from './assignments';
import { callUndeclared } from './calls';
import { lowerCast } from './casts';
import { lowerChoice } from './choices';
import { jumpIf } from './conditions';
import { asValue, truthOf } from './conversions';
import { itemsOf } from './cursor';
import { lowerDelete, lowerNew } from './heap';
import { lowerCall } from './invocations';
import { labelNumberOf } from './jumps';
import { lowerLambda } from './lambdas';
import { callLiteralOperator, lowerLiteral, lowerString } from './literals';
import type { Lowering } from './lowering';
import { dereferenced, isLocalVariable, lowerMember, lowerName, lowerThis, spelt } from './names';
import {
  constant,
  copyOf,
  type List,
  moveInto,
  NOTHING,
  type Operand,
  type Place,
  placeAt,
  through,
  unknown,
} from './operands';
import { callOperator, combine, lowerAddress, lowerBinary, lowerIndex, lowerUnary } from './operators';
import { addressOf, placeOf } from './places';
import { lowerSizeof } from './sizes';
import { lowerStatement } from './statements';

function lowerList(l: Lowering, node: ListSyntax): List {
  const all = itemsOf(l, node).flatMap(({ designators, value, context }) =>
    l.within(context, () => {
      const run = context.code.tokens[value.first]?.run;
      const operands = run ? run.values.map((_, part) => lowerLiteral(l, value, part)) : [lower(l, value)];
      // The items are worked out in their order, so one that a later one may change is read now.
      const isRead = (operand: Operand) =>
        operand.type.kind === 'integer' && operand.kind !== 'constant' && node.items.length > 1;
      return operands.map((operand) => ({
        designators,
        operand: isRead(operand) && changes(node) ? copyOf(l, asValue(l, operand)) : operand,
      }));
    }),
  );
  return {
    kind: 'list',
    type: ANY,
    items: all.map(({ operand }) => operand),
    designators: all.map(({ designators }) => designators),
    node,
  };
}

const changes = (node: Expression): boolean => partsOf(node).some(({ kind }) => /^(call|step|assign)$/.test(kind));

function lowerFold(l: Lowering, node: PackSyntax): Operand {
  const { operator } = node;
  const isSeedFirst = node.seed !== undefined && packsIn(node.pattern, l.context).length === 0;
  const [pattern, seed] = isSeedFirst && node.seed ? [node.seed, node.pattern] : [node.pattern, node.seed];
  if (operator === 'sizeof') return constant(l.model.size, packsIn(pattern, l.context)[0]?.pack.items.length ?? 0);
  const parts = expansionsOf(pattern, l.context).map((context) => () => l.within(context, () => lower(l, pattern)));

  if (seed) parts.splice(isSeedFirst ? 0 : parts.length, 0, () => lower(l, seed));
  if (operator === '&&' || operator === '||') return lowerLogicalFold(l, parts, operator === '||');
  const operands = parts.map((part) => part());
  if (operator === ',' || operands.length === 0) return operands.at(-1) ?? NOTHING;
  const binary: BinarySyntax = { ...node, kind: 'binary', left: pattern, right: pattern };
  return isSeedFirst || (node.isFromLeft && !seed)
    ? operands.reduce((left, right) => combine(l, operator, left, right, binary))
    : operands.reduceRight((right, left) => combine(l, operator, left, right, binary));
}

function lowerLogicalFold(l: Lowering, parts: readonly (() => Operand)[], decisive: boolean): Operand {
  const result = { ...moveInto(l, l.out.register(), constant(BOOL, Number(!decisive))), isLvalue: true };
  const done = l.out.label();
  let isFolded = true;
  for (const part of parts) {
    const truth = truthOf(l, isFolded ? part() : l.conditionally(part));
    isFolded &&= truth.kind === 'constant' && !truth.unknown;
    if (isFolded && truth.kind === 'constant' && Boolean(truth.value) === decisive) return truth;
    if (isFolded) continue;
    moveInto(l, result.register, truth);
    jumpIf(l, result, decisive, done);
  }
  l.out.place(done);
  return isFolded ? constant(BOOL, Number(!decisive)) : result;
}

function lowerGeneric(l: Lowering, { subject, choices }: GenericSyntax): Operand {
  const own = decayed(l.unevaluated(() => lower(l, subject)).type);
  const chosen =
    choices.find(({ type }) => type && isSame(resolveType(type, l.context), own)) ?? choices.find(({ type }) => !type);
  // Types here do not say whether they are volatile.
  const isVolatile = (part: Syntax) =>
    part.kind === 'name' &&
    lookUp(l.context, part).some(
      (each) => (each.kind === 'variable' || isLocalVariable(each)) && each.syntax?.isVolatile,
    );
  const isUnsure = own.kind === 'opaque' || (own.kind === 'pointer' && partsOf(subject).some(isVolatile));
  return chosen && !isUnsure ? lower(l, chosen.value) : unknown();
}

/** GNU's `({ …; value; })`. */
function lowerStatements(l: Lowering, { body }: Extract<Expression, { kind: 'statements' }>): Operand {
  const all = body.kind === 'block' ? body.statements : [body];
  const last = all.at(-1);
  const register = l.out.register();
  let result: Operand = NOTHING;
  l.isConstant = false;
  l.scoped(body, () => {
    for (const statement of last?.kind === 'expression' ? all.slice(0, -1) : all) lowerStatement(l, statement);
    if (last?.kind !== 'expression') return;
    const operand = lower(l, last.value);
    if (operand.type.kind === 'record')
      result = placeAt(operand.type, moveInto(l, register, addressOf(l, placeOf(l, operand))).register);
    else if (operand.type.kind !== 'void') result = moveInto(l, register, asValue(l, operand));
  });
  return result;
}

const DEPTHS: Partial<Record<Expression['kind'], Depth>> = {
  assign: Depth.Branch,
  choice: Depth.Construct,
  call: Depth.Construct,
  list: Depth.Construct,
  new: Depth.Construct,
  pack: Depth.Construct,
};

/** `into` is where an object that the expression makes is to be made. It is given back if that was done. */
export function lower(l: Lowering, node: Expression, into?: Place): Operand {
  l.node = node;
  return l.descend(DEPTHS[node.kind] ?? Depth.Operator, () => lowerByKind(l, node, into));
}

function lowerByKind(l: Lowering, node: Expression, into?: Place): Operand {
  switch (node.kind) {
    case 'literal':
      return callLiteralOperator(l, node, into) ?? lowerLiteral(l, node);
    case 'string':
      return callLiteralOperator(l, node, into) ?? lowerString(l, node);
    case 'label address':
      return constant(pointerTo(VOID), labelNumberOf(l, node.label));
    case 'name':
      return lowerName(l, node);
    case 'this':
      return lowerThis(l);
    case 'member':
      return lowerMember(l, node);
    case 'index':
      return lowerIndex(l, node);
    case 'dereference': {
      const operand = lower(l, node.operand);
      return spelt(l, callOperator(l, '*', [operand]) ?? dereferenced(l, operand), node);
    }
    case 'address':
      return lowerAddress(l, node.operand);
    case 'unary':
      return lowerUnary(l, node, into);
    case 'binary':
      return lowerBinary(l, node, into);
    case 'assign':
      return lowerAssignment(l, node);
    case 'step':
      return lowerStep(l, node, false);
    case 'choice':
      return lowerChoice(l, node, into);
    case 'call': {
      const result = lowerCall(l, node, into);
      return result === into || result.type.kind === 'record' ? result : through(l, result, node);
    }
    case 'cast':
      return lowerCast(l, node, into);
    case 'sizeof':
    case 'alignof':
      return lowerSizeof(l, node);
    case 'list':
      return lowerList(l, node);
    case 'pack':
      return lowerFold(l, node);
    case 'new':
      return lowerNew(l, node);
    case 'delete':
      return lowerDelete(l, node);
    case 'lambda':
      return lowerLambda(l, node, into);
    case 'generic':
      return lowerGeneric(l, node);
    case 'statements':
      return lowerStatements(l, node);
    default:
      if (l.context.isTrial) throw MISMATCH;
      return unknown();
  }
}

/** An expression for its effects. A name alone is a macro of a missing header, and what cannot be read may do anything. */
export function discard(l: Lowering, node: Expression): void {
  const { top } = l.out;
  l.node = node;
  if (node.kind === 'step') lowerStep(l, node, true);
  else if (node.kind === 'unreadable') callUndeclared(l, '', []);
  else if (node.kind === 'name' && lookUp(l.context, node).length === 0) callUndeclared(l, node.name, []);
  else lower(l, node);
  l.out.top = top;
}

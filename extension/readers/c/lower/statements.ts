import type { BlockSyntax, CaseSyntax, Declaration, IfSyntax, Statement, SwitchSyntax } from '../parse/syntax';
import { asPlace } from '../parse/types';
import { partsOf, remembered } from '../parse/walk';
import { Depth } from '../resolve/budget';
import { declare, isObject } from '../resolve/declare';
import { resolveType } from '../resolve/resolve-type';
import { DECLTYPE_AUTO } from '../resolve/types';
import { commonTypeOf, operate } from './arithmetic';
import { returnValue } from './calls';
import { branch, guarded, jumpIf } from './conditions';
import { asValue, convert } from './conversions';
import { joinAfter } from './doubts';
import { discard, lower } from './expressions';
import { initialise } from './initialise';
import { leaveBy, lowerComputedGoto, lowerGoto, placeLabel } from './jumps';
import { lowerEach, lowerLoop } from './loops';
import type { Lowering } from './lowering';
import { localNamed } from './names';
import { kept } from './operands';
import { withLengths } from './sizes';
import { declareLocal } from './variables';

/** Whether a jump from outside may land in it. */
const holdsLabel = remembered((node: Statement) =>
  partsOf(node).some(({ kind }) => kind === 'label' || kind === 'case'),
);

function lowerIf(l: Lowering, node: IfSyntax): void {
  const { out } = l;
  const { condition, yes, no } = node;
  const stated = node.isConstant ? l.compiler.constantOf(condition, l.context) : undefined;
  const [otherwise, done] = [out.label(), out.label()];
  const { top } = out;
  const truth =
    stated && !stated.unknown ? Number(stated.value) !== 0 : branch(l, condition, false, otherwise, node)?.isTrue;
  const isLowered = (arm: Statement, when: boolean) => truth !== !when || (!stated && holdsLabel(arm));
  guarded(l, condition, () => {
    if (isLowered(yes, true)) lowerInner(l, yes);
    if (no && isLowered(yes, true)) l.jump(done);
    out.place(otherwise);
    if (no && isLowered(no, false)) lowerInner(l, no);
  });
  out.place(done);
  out.top = top;
  if (truth === undefined) joinAfter(l, node, [yes, no]);
}

/** Those of one `switch`, however deep they stand in its body. */
const casesIn = remembered((body: Statement): CaseSyntax[] => {
  const inner = new Set(partsOf(body).flatMap((part) => (part.kind === 'switch' ? partsOf(part.body) : [])));
  return partsOf(body).filter((part): part is CaseSyntax => part.kind === 'case' && !inner.has(part));
});

function lowerSwitch(l: Lowering, node: SwitchSyntax): void {
  const { out, breaks } = l;
  const subject = l.whole(() => {
    const value = asValue(l, lower(l, node.subject));
    const type = value.type.kind === 'integer' ? commonTypeOf(l, value.type, value.type) : value.type;
    return kept(l, convert(l, value, type));
  });
  const done = out.label();
  let otherwise = done;
  for (const each of casesIn(node.body)) {
    const label = out.label();
    const { top } = out;
    const { low, high } = each;
    l.cases.set(each, label);
    const test = (operator: string, bound: NonNullable<typeof low>) =>
      operate(l, operator, subject, convert(l, l.compiler.foldedOf(bound, l.context) ?? lower(l, bound), subject.type));
    const note = low && { condition: low, cause: node, isFor: true, loop: l.loop, context: l.context };
    if (!low || !high) otherwise = label;
    else if (low === high) jumpIf(l, test('==', low), true, label, note);
    else jumpIf(l, operate(l, '&', test('>=', low), test('<=', high)), true, label, note);
    out.top = top;
  }
  l.jump(otherwise);
  l.breaks = { label: done, depth: l.cleanups.length };
  lowerStatement(l, node.body);
  l.breaks = breaks;
  out.place(done);
  out.top = subject.register;
  joinAfter(l, node, [node.body]);
}

function lowerReturn(l: Lowering, { value, first }: Extract<Statement, { kind: 'return' }>): void {
  const local = value?.kind === 'name' ? localNamed(l.context, value) : undefined;
  if (value && l.returns === DECLTYPE_AUTO) {
    const isParenthesised = l.context.code.tokens[first + 1]?.text === '(';
    l.returns = l.compiler.typeOf(isParenthesised ? asPlace(value) : value, l.context);
  }
  returnValue(l, (into) => {
    if (!value) return undefined;
    if (into && local && local.syntax === l.namedResult && local.type.key === into.type.key) return into;
    if (into && value.kind === 'list') {
      initialise(l, into, value);
      return into;
    }
    if (l.returns?.kind === 'reference') l.referred = value;
    const operand = lower(l, value, into);
    // A variable that is about to end is moved from.
    return into && local?.type.kind === 'record' && !local.isShared && operand.kind === 'place'
      ? { ...operand, isLvalue: false }
      : operand;
  });
}

function lowerDeclaration(l: Lowering, declaration: Declaration): void {
  const isVariable = declaration.kind === 'function' && isObject(declaration, l.context);
  const own = (isVariable && declaration.orVariable) || declaration;
  if (own.kind === 'variable') declareLocal(l, own);
  else if (own.kind !== 'type' || !declareVariablySized(l, own)) declare(own, l.context);
}

/** A typedef of an array fixes its length where it stands. Gives whether that took a run. */
function declareVariablySized(l: Lowering, { name, type: syntax }: Extract<Declaration, { kind: 'type' }>): boolean {
  const plain = syntax.kind === 'array' ? resolveType(syntax, l.context) : undefined;
  const type = plain && withLengths(l, plain, syntax);
  if (!type || type === plain) return false;
  l.context.scope.add(name, { kind: 'type', type: () => type });
  return true;
}

const lowerBlock = (l: Lowering, node: BlockSyntax): void =>
  l.scoped(node, () => {
    for (const statement of node.statements) lowerStatement(l, statement);
  });

/** The body of an `if` or a loop, which is a scope even without braces. */
export function lowerInner(l: Lowering, node: Statement): void {
  if (node.kind === 'declare') l.scoped(node, () => lowerStatement(l, node));
  else lowerStatement(l, node);
}

export function lowerStatement(l: Lowering, node: Statement): void {
  l.node = node;
  l.descend(node.kind === 'if' || node.kind === 'block' ? Depth.Branch : Depth.Declaration, () => lowerByKind(l, node));
}

function lowerByKind(l: Lowering, node: Statement): void {
  const { top } = l.out;
  switch (node.kind) {
    case 'declare':
      for (const declaration of node.declarations) lowerDeclaration(l, declaration);
      return;
    case 'block':
      lowerBlock(l, node);
      break;
    case 'expression':
      l.whole(() => discard(l, node.value));
      break;
    case 'if':
      lowerIf(l, node);
      break;
    case 'switch':
      lowerSwitch(l, node);
      break;
    case 'loop':
      lowerLoop(l, node);
      break;
    case 'each':
      lowerEach(l, node);
      break;
    case 'return':
      lowerReturn(l, node);
      break;
    case 'break':
    case 'continue':
      leaveBy(l, node.kind === 'break' ? l.breaks : l.continues);
      break;
    case 'goto':
      lowerGoto(l, node);
      break;
    case 'label':
      placeLabel(l, node.label);
      break;
    case 'computed goto':
      lowerComputedGoto(l, node);
      break;
    case 'case':
      l.out.place(l.cases.get(node) ?? l.out.label());
      break;
    case 'throw':
      l.trap({ kind: 'throw' });
  }
  l.out.top = top;
}

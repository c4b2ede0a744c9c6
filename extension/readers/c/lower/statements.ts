import { cached } from '../cache';
import type { BlockSyntax, CaseSyntax, Declaration, IfSyntax, Statement, SwitchSyntax } from '../parse/syntax';
import { partsOf, remembered } from '../parse/walk';
import { declare, isObject } from '../resolve/declare';
import { lookUp } from '../resolve/lookup';
import { commonTypeOf, operate } from './arithmetic';
import { returnValue } from './calls';
import { branch, guarded, jumpIf } from './conditions';
import { convert, valueOf } from './conversions';
import { joinAfter } from './doubts';
import type { Label } from './emitter';
import { discard, lower } from './expressions';
import { initialise } from './initialise';
import { loopBackTo, lowerEach, lowerLoop } from './loops';
import type { Exit, Lowering } from './lowering';
import type { LocalVariable } from './names';
import { copyOf } from './operands';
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
  const truth = stated && !stated.unknown ? Number(stated.value) !== 0 : branch(l, condition, false, otherwise, node);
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
    const value = valueOf(l, lower(l, node.subject));
    return {
      ...copyOf(
        l,
        convert(l, value, value.type.kind === 'integer' ? commonTypeOf(l, value.type, value.type) : value.type),
      ),
      isLvalue: true,
    };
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

function leaveBy(l: Lowering, exit: Exit | undefined): void {
  if (!exit) return;
  l.unwind(exit.depth);
  l.jump(exit.label);
}

const labelNamed = (l: Lowering, name: string) =>
  cached(l.labels, name, (): { label: Label; depth?: number } => ({ label: l.out.label() }));

function lowerGoto(l: Lowering, node: Extract<Statement, { kind: 'goto' }>): void {
  const { label, depth } = labelNamed(l, node.label);
  const holds = (block: Statement) => partsOf(block).some((part) => part.kind === 'label' && part.label === node.label);
  const innermost = l.blocks.findLastIndex((block) => holds(block.node));
  if (innermost < 0) return;
  l.unwind(Math.min(depth ?? l.cleanups.length, l.blocks[innermost + 1]?.depth ?? l.cleanups.length));
  if (depth !== undefined) loopBackTo(l, node);
  l.jump(label);
}

function lowerReturn(l: Lowering, { value }: Extract<Statement, { kind: 'return' }>): void {
  const [named] = value?.kind === 'name' ? lookUp(l.context, value) : [];
  const local = named?.kind === 'local' ? (named as Partial<LocalVariable>) : undefined;
  returnValue(l, (into) => {
    if (!value) return undefined;
    if (into && local && local.syntax === l.namedResult && local.type?.key === into.type.key) return into;
    if (into && value.kind === 'list') {
      initialise(l, into, value);
      return into;
    }
    if (l.returns?.kind === 'reference') l.referred = value;
    const operand = lower(l, value, into);
    // A variable that is about to end is moved from.
    return into && local?.type?.kind === 'record' && !local.isShared && operand.kind === 'place'
      ? { ...operand, isLvalue: false }
      : operand;
  });
}

function lowerDeclaration(l: Lowering, declaration: Declaration): void {
  const isVariable = declaration.kind === 'function' && isObject(declaration, l.context);
  const own = (isVariable && declaration.orVariable) || declaration;
  if (own.kind === 'variable') declareLocal(l, own);
  else declare(own, l.context);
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
  const { top } = l.out;
  l.node = node;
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
      l.out.place(Object.assign(labelNamed(l, node.label), { depth: l.cleanups.length }).label);
      break;
    case 'case':
      l.out.place(l.cases.get(node) ?? l.out.label());
      break;
    case 'throw':
      l.trap({ kind: 'throw' });
  }
  l.out.top = top;
}

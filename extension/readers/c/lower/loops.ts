import { Op } from '../machine/bytecode';
import { madeVariable } from '../parse/made';
import {
  type EachSyntax,
  type Expression,
  type LoopSyntax,
  type Name,
  namedType,
  type Statement,
} from '../parse/syntax';
import { partsOf, remembered, type Syntax, targetsIn } from '../parse/walk';
import { classOf } from '../resolve/classes';
import { lookUp, lookUpIn } from '../resolve/lookup';
import { ANY, arrayOf, decayed } from '../resolve/types';
import { branch } from './conditions';
import { doubt, joinAfter, joinAfterWait } from './doubts';
import { discard, lower } from './expressions';
import { keepAlive, temporaryOf } from './lifetimes';
import type { Lowering } from './lowering';
import { localNamed } from './names';
import { constant, type Operand, unknown } from './operands';
import { lowerInner } from './statements';
import { declareLocal } from './variables';

const namesOf = (nodes: readonly Syntax[]): Name[] => nodes.flatMap(partsOf).filter((part) => part.kind === 'name');

/** Its condition tests something that the loop itself changes, so that only the budget needs to watch over it. */
export const isCounted = remembered(({ condition, update, body }: LoopSyntax): boolean => {
  const changed = new Set(
    namesOf([condition, update].flatMap((part) => (part ? targetsIn(part) : []))).map(({ name }) => name),
  );
  const steps = (body.kind === 'block' ? body.statements : [body]).flatMap((part) =>
    part.kind === 'expression' ? targetsIn(part) : [],
  );
  for (const { name } of namesOf(steps)) changed.add(name);
  return condition !== undefined && namesOf([condition]).some(({ name }) => changed.has(name));
});

/** The variables of a loop whose whole work is to count, as a delay's is. Undefined for any other loop. */
function countersOf(l: Lowering, node: LoopSyntax): Name[] | undefined {
  const parts = partsOf(node);
  const declared = new Set(parts.flatMap((part) => (part.kind === 'variable' ? part.name : [])));
  const tested = new Set(
    namesOf(parts.flatMap((part) => (part.kind === 'loop' && part.condition) || [])).map(({ name }) => name),
  );
  const entityOf = (name: Name) => lookUp(l.context, name)[0];
  const isIdle = (callee: Expression) =>
    callee.kind === 'name' && !entityOf(callee) && l.compiler.sources.isIdle(callee.name);
  const idle = new Set(
    parts
      .flatMap((part) => (part.kind === 'call' ? part.callee : part.kind === 'expression' ? part.value : []))
      .filter(isIdle),
  );
  const isArithmetic = (name: Name) =>
    declared.has(name.name) || (entityOf(name) && l.unevaluated(() => lower(l, name)).type.kind !== 'record');
  const isInert = (part: Syntax): boolean => {
    if (part.kind === 'call') return idle.has(part.callee);
    if (part.kind === 'name') return idle.has(part) || Boolean(isArithmetic(part));
    if (part.kind === 'variable') return part.type.kind === 'named' && !part.isStatic && tested.has(part.name);
    if (part.kind !== 'assign' && part.kind !== 'step')
      return /^(loop|block|expression|declare|literal|binary|unary|cast)$/.test(part.kind);
    return part.target.kind === 'name' && tested.has(part.target.name) && /^[+-]?$/.test(part.operator);
  };
  if (targetsIn(node).length === 0 || !parts.every(isInert)) return undefined;
  return namesOf(targetsIn(node)).filter(({ name }) => !declared.has(name));
}

/** Whether anything may read what a loop leaves in one of its counters. */
function isLive(l: Lowering, node: LoopSyntax, counter: Name): boolean {
  const { syntax, type } = localNamed(l.context, counter) ?? {};
  if (!syntax || type?.kind === 'reference' || l.addressed.has(syntax) || !l.body) return true;
  const scope = l.blocks.findLast((block) => partsOf(block.node).includes(syntax))?.node ?? l.body.syntax;
  const all = partsOf(scope);
  const isIn = (outer: Syntax, part: Syntax) => part.first >= outer.first && part.last <= outer.last;
  const outer = all.find((part) => (part.kind === 'loop' || part.kind === 'each') && isIn(part, node)) ?? node;
  const isOverwritten = (use: Syntax) =>
    all.some((part) => part.kind === 'assign' && part.operator === '' && part.target === use);
  const uses = all.filter((part) => part.kind === 'name' && part.name === counter.name && !isIn(node, part));
  const next = [uses.find(({ first }) => first > node.last), uses.find((use) => isIn(outer, use))];
  return all.some(({ kind }) => kind === 'goto') || next.some((use) => use && !isOverwritten(use));
}

function lowerPasses(l: Lowering, node: LoopSyntax, body: () => void): void {
  const { out, breaks, continues, loop } = l;
  const { condition, update, testsFirst } = node;
  const [again, next, done] = [out.label(), out.label(), out.label()];
  // `do { … } while (0)` is how a macro is made one statement.
  const isOnce = !testsFirst && condition !== undefined && l.compiler.foldedOf(condition, l.context)?.value === 0;
  const passes = isOnce || isCounted(node) ? undefined : l.emit(Op.Constant, out.register()).d;
  const depth = l.cleanups.length;
  const test = () => {
    const { top } = out;
    const truth = !condition || branch(l, condition, false, done, node)?.isTrue;
    out.top = top;
    return truth;
  };
  Object.assign(l, { breaks: { label: done, depth }, continues: { label: next, depth }, loop: isOnce ? loop : node });
  out.place(again);
  let truth = testsFirst ? test() : undefined;
  body();
  out.place(next);
  if (update) l.whole(() => discard(l, update));
  if (!testsFirst) truth = test();
  l.node = node;
  if (passes !== undefined && truth !== false)
    l.trap({ kind: 'pass', loop: node, context: l.context }, 0, passes).target = done;
  l.jump(again);
  out.place(done);
  Object.assign(l, { breaks, continues, loop });
  if (truth === undefined && passes !== undefined) joinAfterWait(l, node);
  if (truth !== false) joinAfter(l, node, [node]);
}

export function lowerLoop(l: Lowering, node: LoopSyntax): void {
  const counters = countersOf(l, node);
  l.node = node;
  if (counters) l.trap({ kind: 'idle' });
  // As for a compiler, a loop that does nothing but count to no purpose is no code at all.
  if (counters?.every((counter) => !isLive(l, node, counter)))
    for (const counter of counters) doubt(l, () => lower(l, counter));
  else lowerPasses(l, node, () => lowerInner(l, node.body));
}

/** A jump back to a label makes a loop. Where the two stand side by side, its body is what lies between them. */
export function loopBackTo(l: Lowering, jump: Extract<Statement, { kind: 'goto' }>): void {
  const block = l.blocks.at(-1)?.node;
  const siblings = block?.kind === 'block' ? block.statements : [];
  const start = siblings.findIndex((part) => part.kind === 'label' && part.label === jump.label);
  const { first, last } = jump;
  const body = { kind: 'block', first, last, statements: siblings.slice(start, siblings.indexOf(jump)) } as const;
  const isPlain = start >= 0 && siblings.includes(jump);
  const loop = isPlain
    ? ({ kind: 'loop', first, last, condition: undefined, update: undefined, body, testsFirst: true } as const)
    : undefined;
  const after = l.out.label();
  if (l.jumps !== undefined) l.trap({ kind: 'pass', loop, context: l.context }, 0, l.jumps).target = after;
  l.out.place(after);
}

function lowerRange(l: Lowering, node: Expression): Operand {
  const given = lower(l, node);
  const own =
    given.kind === 'list'
      ? temporaryOf(l, arrayOf(decayed(given.items[0]?.type ?? ANY), given.items.length), given)
      : given;
  if (own.kind === 'place') keepAlive(l, own);
  return own;
}

/** A range-for is the loop that the standard says it is. */
export function lowerEach(l: Lowering, node: EachSyntax): void {
  const { first, last } = node.range;
  const named = (name: string): Name => ({ kind: 'name', first, last, name, qualifiers: [] });
  const [range, at, end] = [named('#range'), named('#at'), named('#end')];
  const auto = namedType('auto');
  const declare = ({ name }: Name, initial: Expression) => declareLocal(l, { ...madeVariable(name, auto), initial });
  l.scoped(node, () => {
    const own = l.whole(() => lowerRange(l, node.range));
    declareLocal(l, madeVariable(range.name, { kind: 'reference', to: auto, isRvalue: true }), own);
    const of = classOf(own.type);
    const call = (name: string): Expression => {
      const isMethod = of && lookUpIn(of.members(), name, l.context).length > 0;
      const callee: Expression = isMethod
        ? { ...named(name), kind: 'member', object: range, isArrow: false }
        : named(name);
      return { kind: 'call', first, last, callee, values: isMethod ? [] : [range], mayBeCast: false };
    };
    const length = named('#length');
    const count = own.type.kind === 'array' && !own.type.isAssumed ? own.type.length : undefined;
    l.context.scope.add(length.name, {
      kind: 'value',
      value: () => (count === undefined ? unknown(l.model.size) : constant(l.model.size, count)),
    });
    declare(at, of ? call('begin') : range);
    declare(end, of ? call('end') : { kind: 'binary', first, last, operator: '+', left: range, right: length });
    const condition = { kind: 'binary', first, last, operator: '!=', left: at, right: end } as const;
    const update = { kind: 'step', first, last, operator: '+', isPrefix: true, target: at } as const;
    lowerPasses(l, { ...node, kind: 'loop', condition, update, testsFirst: true }, () =>
      l.scoped(node.body, () => {
        declareLocal(l, node.variable, { kind: 'dereference', first, last, operand: at });
        lowerInner(l, node.body);
      }),
    );
  });
}

import { cached } from '../cache';
import type { Statement } from '../parse/syntax';
import { partsOf, remembered } from '../parse/walk';
import { operate } from './arithmetic';
import { jumpIf } from './conditions';
import { asValue } from './conversions';
import type { Label } from './emitter';
import { lower } from './expressions';
import { loopBackTo } from './loops';
import type { Exit, Lowering } from './lowering';
import { constant, kept } from './operands';

export function leaveBy(l: Lowering, exit: Exit | undefined): void {
  if (!exit) return;
  l.unwind(exit.depth);
  l.jump(exit.label);
}

const labelNamed = (l: Lowering, name: string) =>
  cached(l.labels, name, (): { label: Label; depth?: number } => ({ label: l.out.label() }));

export function placeLabel(l: Lowering, name: string): void {
  const named = labelNamed(l, name);
  named.depth = l.cleanups.length;
  l.out.place(named.label);
}

const labelsIn = remembered(
  (block: Statement) => new Set(partsOf(block).flatMap((part) => (part.kind === 'label' ? part.label : []))),
);

export function lowerGoto(l: Lowering, node: Extract<Statement, { kind: 'goto' }>): void {
  const { label, depth } = labelNamed(l, node.label);
  const innermost = l.blocks.findLastIndex((block) => labelsIn(block.node).has(node.label));
  if (innermost < 0) return;
  l.unwind(Math.min(depth ?? l.cleanups.length, l.blocks[innermost + 1]?.depth ?? l.cleanups.length));
  if (depth !== undefined) loopBackTo(l, node);
  l.jump(label);
}

export const labelNumberOf = ({ compiler: { labels } }: Lowering, name: string): number =>
  cached(labels, name, () => labels.size + 1);

/** GNU's `goto *address` tries each label of its function. */
export function lowerComputedGoto(l: Lowering, node: Extract<Statement, { kind: 'computed goto' }>): void {
  const { first, last, target } = node;
  const address = l.whole(() => kept(l, asValue(l, lower(l, target))));
  const note = { condition: target, cause: node, isFor: true, loop: l.loop, context: l.context };
  for (const label of l.body ? labelsIn(l.body.syntax) : []) {
    const next = l.out.label();
    jumpIf(l, operate(l, '==', address, constant(address.type, labelNumberOf(l, label))), false, next, note);
    lowerGoto(l, { kind: 'goto', first, last, label });
    l.out.place(next);
  }
}

import type { Expression, Node } from '../parse/syntax';
import { partsOf, type Syntax } from '../parse/walk';
import { lookUp } from '../resolve/lookup';
import { ANY, isAggregate } from '../resolve/types';
import { assignTo } from './assignments';
import { valueOf } from './conversions';
import { lower } from './expressions';
import type { Lowering } from './lowering';
import { constant, doubted, type Operand } from './operands';

// A program follows one path. Where the platform had to pick it, what the other would have changed becomes unknown.

/** Makes some bits of a variable unknown. Its value stays, as a stand-in. */
export function doubt(l: Lowering, variable: () => Operand, mask = -1): void {
  const { top } = l.out;
  const target = variable();
  const isWritable = target.kind === 'place' || (target.kind === 'register' && target.isLvalue);
  const isDevice = target.type.kind === 'opaque' && l.compiler.sources.isDevice(target.type);
  if (isWritable && !isDevice && !isAggregate(target.type)) {
    const value = valueOf(l, target);
    assignTo(
      l,
      target,
      doubted(l, value.kind === 'register' ? { ...value, isLvalue: true } : value, constant(ANY, mask)),
    );
  }
  l.out.top = top;
}

/** A variable that the program declares, or a member or a fixed element of one. Reading it does nothing. */
function isPlainVariable(l: Lowering, node: Expression, hidden: ReadonlySet<string>, depth = 0): boolean {
  if (node.kind === 'name') {
    const [found] = hidden.has(node.name) ? [] : lookUp(l.context, node);
    return (
      found?.kind === 'local' || found?.kind === 'field' || (found?.kind === 'variable' && !found.syntax.isVolatile)
    );
  }
  const inner =
    node.kind === 'member'
      ? node.object
      : node.kind === 'index' && node.index.kind === 'literal'
        ? node.array
        : undefined;
  if (!inner || depth > 2 || (inner.kind !== 'this' && !isPlainVariable(l, inner, hidden, depth + 1))) return false;
  const { type } = l.unevaluated(() => lower(l, inner));
  return node.kind === 'index'
    ? type.kind === 'array'
    : type.kind === 'record' || (type.kind === 'pointer' && type.to.kind === 'record');
}

/** The bits that an assignment may change. */
function reachOf(l: Lowering, part: Syntax): number {
  const operand =
    part.kind === 'assign' && /^[|&^]$/.test(part.operator) ? l.compiler.foldedOf(part.value, l.context) : undefined;
  if (!operand || operand.unknown || typeof operand.value !== 'number') return -1;
  return part.kind === 'assign' && part.operator === '&' ? ~operand.value : operand.value;
}

/** Marks the end of a statement or an expression whose parts may or may not have been run. */
export function joinAfter(l: Lowering, cause: Node, parts: readonly (Syntax | undefined)[], more?: () => void): void {
  l.join(cause, () => {
    more?.();
    const all = parts.flatMap((part) => (part ? partsOf(part) : []));
    const hidden = new Set(all.flatMap((part) => (part.kind === 'variable' ? part.name : [])));
    for (const part of all) {
      if ((part.kind !== 'assign' && part.kind !== 'step') || !isPlainVariable(l, part.target, hidden)) continue;
      doubt(l, () => lower(l, part.target), reachOf(l, part));
    }
  });
}

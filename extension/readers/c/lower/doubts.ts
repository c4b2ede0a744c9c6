import type { AssignSyntax, Expression, LoopSyntax, Node, StepSyntax } from '../parse/syntax';
import { partsOf, type Syntax } from '../parse/walk';
import { lookUp } from '../resolve/lookup';
import { ANY, isAggregate } from '../resolve/types';
import { operate } from './arithmetic';
import { assignTo } from './assignments';
import { asValue, convert } from './conversions';
import { lower } from './expressions';
import type { Lowering } from './lowering';
import { constant, doubted, type Operand, type Value } from './operands';

// A program follows one path. Where the platform had to pick it, what the other would have changed becomes unknown.

const ALL_BITS = constant(ANY, -1);

/** Makes some bits of a variable unknown. Its value stays, as a stand-in. */
export function doubt(l: Lowering, variable: () => Operand, mask: Value | number = -1): void {
  const { top } = l.out;
  const target = variable();
  const isWritable = target.kind === 'place' || (target.kind === 'register' && target.isLvalue);
  const isDevice = target.type.kind === 'opaque' && l.compiler.sources.isDevice(target.type);
  if (isWritable && !isDevice && !isAggregate(target.type)) {
    const value = asValue(l, target);
    assignTo(
      l,
      target,
      doubted(
        l,
        value.kind === 'register' ? { ...value, isLvalue: true } : value,
        typeof mask === 'number' ? constant(ANY, mask) : mask,
      ),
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
function reachOf(l: Lowering, part: AssignSyntax | StepSyntax, hidden: ReadonlySet<string>): Value {
  const isInert = (inner: Syntax) =>
    inner.kind === 'name'
      ? !hidden.has(inner.name) && lookUp(l.context, inner).length > 0
      : /^(literal|binary|unary|cast|index|member|this)$/.test(inner.kind);
  if (part.kind === 'step' || !/^[|&^]$/.test(part.operator) || !partsOf(part.value).every(isInert)) return ALL_BITS;
  const operand = convert(l, lower(l, part.value), ANY);
  return part.operator === '&' ? operate(l, '^', operand, ALL_BITS) : operand;
}

/** Marks the end of a statement or an expression whose parts may or may not have been run. */
export function joinAfter(l: Lowering, cause: Node, parts: readonly (Syntax | undefined)[], more?: () => void): void {
  l.join(cause, () => {
    more?.();
    const all = parts.flatMap((part) => (part ? partsOf(part) : []));
    const hidden = new Set(all.flatMap((part) => (part.kind === 'variable' ? part.name : [])));
    for (const part of all) {
      if ((part.kind !== 'assign' && part.kind !== 'step') || !isPlainVariable(l, part.target, hidden)) continue;
      const { top } = l.out;
      doubt(l, () => lower(l, part.target), reachOf(l, part, hidden));
      l.out.top = top;
    }
  });
}

/** Marks the end of a loop that may be left because something outside it has changed what it tests. */
export function joinAfterWait(l: Lowering, { condition, body }: LoopSyntax): void {
  l.join(body, () => {
    for (const part of condition ? partsOf(condition) : [])
      if ((part.kind === 'name' || part.kind === 'member') && isPlainVariable(l, part, new Set()))
        doubt(l, () => lower(l, part));
  });
}

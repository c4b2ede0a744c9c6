import { cached } from '../cache';
import type { Expression, Statement, VariableSyntax } from './syntax';

export type Syntax = Expression | Statement | VariableSyntax;

/** Syntax is shared between readings, and so is what is worked out from it alone. */
export function remembered<Node extends object, Answer>(ask: (node: Node) => Answer): (node: Node) => Answer {
  const answers = new WeakMap<Node, Answer>();
  return (node) => cached(answers, node, () => ask(node));
}

/** Visits all the objects inside one, in order. Lowering may have left little of the call stack. */
function visit(node: object, see: (part: object) => void): void {
  const pending = [node];
  for (let part = pending.pop(); part; part = pending.pop()) {
    see(part);
    for (const inner of Object.values(part).reverse())
      if (typeof inner === 'object' && inner !== null) pending.push(inner);
  }
}

const isSyntax = (part: object): part is Syntax => 'kind' in part && 'first' in part && part.kind !== 'named';

/** The statements, expressions and variables inside a node, itself included, in the order of the source. */
export const partsOf = remembered((node: Syntax): readonly Syntax[] => {
  const parts: Syntax[] = [];
  visit(node, (part) => isSyntax(part) && parts.push(part));
  return parts;
});

/** What a node assigns to or steps. */
export const targetsIn = remembered((node: Syntax): Expression[] =>
  partsOf(node).flatMap((part) => (part.kind === 'assign' || part.kind === 'step' ? [part.target] : [])),
);

/** Every name inside something, those of types and qualifiers too. */
export const namesIn = remembered((node: object): ReadonlySet<string> => {
  const names = new Set<string>();
  visit(node, (part) => 'name' in part && typeof part.name === 'string' && names.add(part.name));
  return names;
});

/** The `break`, `return` and `goto` statements by which control leaves a loop's body. */
export const exitsOf = remembered((body: Statement): Statement[] => {
  const labels = new Set(partsOf(body).flatMap((part) => (part.kind === 'label' ? [part.label] : [])));
  const exitsIn = (node: Statement | undefined, breaks: boolean): Statement[] => {
    switch (node?.kind) {
      case 'block':
        return node.statements.flatMap((inner) => exitsIn(inner, breaks));
      case 'if':
        return [...exitsIn(node.yes, breaks), ...exitsIn(node.no, breaks)];
      case 'loop':
      case 'each':
      case 'switch':
        return exitsIn(node.body, false);
      case 'break':
        return breaks ? [node] : [];
      case 'goto':
        return labels.has(node.label) ? [] : [node];
      case 'return':
        return [node];
      default:
        return [];
    }
  };
  return exitsIn(body, true);
});

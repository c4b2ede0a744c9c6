import { cached } from '../cache';
import type { Expression, LoopSyntax, Name, Statement } from '../parse/syntax';

type Syntax = Expression | Statement;

/** The statements and expressions inside a node, itself included. */
export function partsOf(node: Syntax): Syntax[] {
  const parts: Syntax[] = [];
  const visit = (part: unknown): void => {
    if (typeof part !== 'object' || part === null) return;
    if ('kind' in part && 'first' in part) parts.push(part as Syntax);
    for (const inner of Object.values(part)) visit(inner);
  };
  visit(node);
  return parts;
}

/** Syntax is shared between readings, and so is what is worked out from it alone. */
export function remembered<Node extends Syntax, Answer>(ask: (node: Node) => Answer): (node: Node) => Answer {
  const answers = new WeakMap<Node, Answer>();
  return (node) => answers.get(node) ?? cached(answers, node, () => ask(node));
}

export const canLeave = remembered((node: Statement) =>
  partsOf(node).some(({ kind }) => /^(break|return|goto)$/.test(kind)),
);

export const labelsIn = remembered(
  (node: Statement) => new Set(partsOf(node).flatMap((part) => (part.kind === 'label' ? [part.label] : []))),
);

/** The variables that a node assigns to. */
export const assignedIn = remembered((node: Statement): Name[] =>
  partsOf(node).flatMap((part) =>
    (part.kind === 'assign' || part.kind === 'step') && part.target.kind === 'name' ? [part.target] : [],
  ),
);

const NO_OPERATION = /nop|no_?operation|wdt|watchdog|wdr|barrier/i;
const ARITHMETIC = /^(name|literal|binary|unary|step|assign|cast|variable)$/;

const isArithmetic = (node: Syntax | undefined): boolean =>
  !node || partsOf(node).every(({ kind }) => ARITHMETIC.test(kind));

/** `counters` are the names that the loops around it test. */
function onlyCounts(node: Statement, counters: ReadonlySet<string>): boolean {
  switch (node.kind) {
    case 'block':
      return node.statements.every((inner) => onlyCounts(inner, counters));
    case 'loop':
      return isArithmetic(node.condition) && isArithmetic(node.update) && onlyCounts(node.body, counters);
    case 'declare':
      return node.declarations.every(
        (each) => each.kind === 'variable' && counters.has(each.name) && isArithmetic(each.initial),
      );
    case 'expression': {
      const { value } = node;
      if (value.kind === 'call') return value.callee.kind === 'name' && NO_OPERATION.test(value.callee.name);
      if (value.kind === 'name') return true;
      const target = value.kind === 'assign' || value.kind === 'step' ? value.target : undefined;
      return target?.kind === 'name' && counters.has(target.name) && isArithmetic(value);
    }
    default:
      return false;
  }
}

/** A loop that does nothing but count, which is a delay of unknown length. */
export const isCountingLoop = remembered((node: LoopSyntax): boolean => {
  const parts = partsOf(node);
  const tested = parts.flatMap((part) => (part.kind === 'loop' && part.condition ? partsOf(part.condition) : []));
  const counters = new Set(tested.flatMap((part) => (part.kind === 'name' ? [part.name] : [])));
  const changes = parts.flatMap((part) =>
    part.kind === 'step' || (part.kind === 'assign' && part.operator) ? [part] : [],
  );
  const counts = changes.some((part) => part.kind === 'step' || part.value.kind === 'literal');
  const onlySteps = changes.every(
    ({ operator, target }) => '+-'.includes(operator) && target.kind === 'name' && counters.has(target.name),
  );
  return counts && onlySteps && onlyCounts(node, counters);
});

/** Calls that tidy up after a failure, or report it. */
export const AFTERMATH =
  /stop|err|fail|log|print[fk]|perror|puts$|close|free|releas|abort|exit|lock|give|assert|debug|dbg|warn|delete|deinit|^pr_|^dev_/i;

/** The places of the calls in a function that get on with its work. */
export const workIn = remembered((node: Statement): number[] =>
  partsOf(node).flatMap((part) => {
    if (part.kind !== 'call') return [];
    const { callee } = part;
    const isConsole =
      callee.kind === 'member' && callee.object.kind === 'name' && /serial|^pc$/i.test(callee.object.name);
    return isConsole || ('name' in callee && AFTERMATH.test(callee.name)) ? [] : [part.first];
  }),
);

import type { Expression, LoopSyntax, Statement } from '../parse/syntax';
import { exitsOf, namesIn, partsOf, remembered, type Syntax } from '../parse/walk';

// What can be told of a branch's arms from their syntax alone, without running either.

/** Calls that tidy up after a failure, or report it. */
const AFTERMATH =
  /stop|err|fail|log|print[fk]|perror|puts$|close|free|releas|abort|exit|lock|give|assert|debug|dbg|warn|delete|deinit|^pr_|^dev_/i;
/** Calls that only work something out. */
const ARITHMETIC = /^(ato[ilf]|str\w+|mem(cpy|set|move|cmp)|abs|min|max|map|to(upper|lower)|is[a-z]+|u?int\d+_t|byte)$/;

export const HALTS = /^(_?exit|abort|panic|Error_Handler|vTaskStartScheduler|NVIC_SystemReset|esp_restart)$/;

const rootOf = (node: Expression): Expression =>
  node.kind === 'member' ? rootOf(node.object) : node.kind === 'index' ? rootOf(node.array) : node;

/** By its spelling, a register or a pin. */
function isOutput(target: Expression): boolean {
  const root = rootOf(target);
  return root.kind === 'name'
    ? /^[A-Z][A-Z\d_]+(bits)?$/.test(root.name)
    : root.kind === 'dereference' || root.kind === 'cast';
}

/** The places in some code where it gets on with its work: its calls, and its writes to hardware. */
export const workIn = remembered((node: Syntax): number[] =>
  partsOf(node).flatMap((part) => {
    if (part.kind === 'assign') return isOutput(part.target) ? [part.first] : [];
    if (part.kind !== 'call') return [];
    const { callee } = part;
    const isConsole =
      callee.kind === 'member' && callee.object.kind === 'name' && /serial|^pc$/i.test(callee.object.name);
    return isConsole || ('name' in callee && (AFTERMATH.test(callee.name) || ARITHMETIC.test(callee.name)))
      ? []
      : [part.first];
  }),
);

export const workOf = (node: Syntax | undefined): number => (node ? workIn(node).length : 0);

const isAlways = ({ condition }: LoopSyntax): boolean =>
  !condition || condition.kind === 'literal' || (condition.kind === 'name' && /^true$/i.test(condition.name));

export type Ending = 'stays' | 'continue' | 'break' | 'goto' | 'return' | 'halts';

/** Where control goes from the end of an arm. */
export function endingOf(node: Statement | undefined): Ending {
  switch (node?.kind) {
    case 'block':
      return node.statements.map(endingOf).find((ending) => ending !== 'stays') ?? 'stays';
    case 'if': {
      const ending = endingOf(node.yes);
      return endingOf(node.no) === 'stays' ? 'stays' : ending;
    }
    case 'loop':
      return node.testsFirst
        ? isAlways(node) && exitsOf(node.body).length === 0
          ? 'halts'
          : 'stays'
        : (endingOf(node.body).replace(/break|continue/, 'stays') as Ending);
    case 'expression':
      return node.value.kind === 'call' && 'name' in node.value.callee && HALTS.test(node.value.callee.name)
        ? 'halts'
        : 'stays';
    case 'throw':
      return 'halts';
    case 'continue':
    case 'break':
    case 'goto':
    case 'return':
      return node.kind;
    default:
      return 'stays';
  }
}

/** `byte & 0x80`, as a bit-banged bus tests its data. A register's flag is tested on the register itself. */
export function testsData(node: Expression): boolean {
  if (node.kind === 'unary' || node.kind === 'cast') return testsData(node.operand);
  if (node.kind !== 'binary') return false;
  if (node.operator === '==' || node.operator === '!=' || node.operator === '>') return testsData(node.left);
  const isVariable = (part: Syntax) => part.kind === 'name' && /^[a-z_]/.test(part.name);
  return (
    (node.operator === '&' || node.operator === '%') &&
    partsOf(node).some(isVariable) &&
    !partsOf(node).some(({ kind }) => kind === 'call')
  );
}

/** Its condition tests something that it works out from its last value, and not something that it reads afresh. */
export const isStepping = remembered((loop: LoopSyntax): boolean => {
  const tested = loop.condition ? [...namesIn(loop.condition)] : [];
  return partsOf(loop).some(
    (part) =>
      (part.kind === 'step' || part.kind === 'assign') &&
      tested.some(
        (name) =>
          namesIn(part.target).has(name) &&
          (part.kind === 'step' || part.operator !== '' || namesIn(part.value).has(name)),
      ),
  );
});

import { cached } from '../cache';
import type { Expression } from '../parse/syntax';
import { macrosOf } from '../preprocess/source-map';
import type { Constant, Context } from '../resolve/scope';
import { SENDS, wordsOf } from './roles';

const FAILURE = /err|fail|nac?k|no_?ack|busy|time_?out|invalid|^null/i;
const SUCCESS = /(^|_)(ok|ack|ready|done|complete|pass)(_|$)|success|[a-z]Ok$|no_?err|err(or)?_none/i;

/** The variables whose truth says how a transfer went, and what it is when all goes well. */
const OUTCOMES = new Map([
  ...['err', 'error', 'errors', 'rc', 'failed', 'nack', 'busy'].map((name) => [name, false] as const),
  ...['ok', 'success'].map((name) => [name, true] as const),
]);

const numbers = new WeakMap<Context, Map<Expression, Constant | null>>();

/** Undefined where it is no constant. */
export function numberIn(node: Expression, context: Context): number | undefined {
  const known = cached(numbers, context, () => new Map<Expression, Constant | null>());
  const constant = cached(known, node, () => (node.kind !== 'call' && context.world.foldedOf(node, context)) || null);
  return constant && !constant.unknown ? Number(constant.value) : undefined;
}

/** Whether a value is the name of a success or of a failure. */
export function meaningOf(node: Expression, context: Context): boolean | undefined {
  const token = context.code.tokens[node.kind === 'name' ? node.last : node.first];
  const isLeaf = node.kind === 'name' || node.kind === 'literal';
  const names = token && isLeaf ? [token, ...macrosOf(token, false)].map(({ text }) => text) : [];
  // A variable called `error` may hold the name of a success.
  const constants = names.filter((name) => /[A-Z]|^null/.test(name));
  if (constants.some((name) => SUCCESS.test(name))) return true;
  return constants.some((name) => FAILURE.test(name)) || numberIn(node, context) === -1 ? false : undefined;
}

/** `write(…) == true`. */
const isSent = (left: Expression, right: Expression): boolean | undefined =>
  right.kind === 'name' &&
  /^(true|false)$/.test(right.name) &&
  left.kind === 'call' &&
  'name' in left.callee &&
  SENDS.test(left.callee.name)
    ? right.name === 'true'
    : undefined;

/** What a question such as `isBusy()` or `tx_ready()` is answered with once the hardware has caught up. */
function answerOf(name: string): boolean | undefined {
  const words = wordsOf(name);
  if (/ (wait|check|chk|not) /.test(words)) return undefined;
  return / (busy|error|failed|nack) /.test(words) ? false : / (ready|done|complete|idle) $/.test(words) || undefined;
}

/**
 * How an unknown condition comes out while the hardware works, where the way it is written shows that. A number under
 * zero is a failure only where `bySign` says so, since it may as well be a temperature.
 */
export function hunchOf(node: Expression, context: Context, bySign: boolean): boolean | undefined {
  const inner = (part: Expression) => hunchOf(part, context, bySign);
  if (node.kind === 'unary' && node.operator === '!') {
    const hunch = inner(node.operand);
    return hunch === undefined ? undefined : !hunch;
  }
  if (node.kind === 'call') return 'name' in node.callee ? answerOf(node.callee.name) : undefined;
  if (node.kind === 'name' || node.kind === 'member') return OUTCOMES.get(node.name.toLowerCase());
  if (node.kind === 'assign' && node.operator === '') return inner(node.value) ?? inner(node.target);
  if (node.kind !== 'binary') return undefined;
  const { operator, left, right } = node;
  const number = numberIn(right, context);
  if (operator === '==' || operator === '!=') {
    const truth = number === 0 && meaningOf(right, context) === undefined ? inner(left) : undefined;
    if (truth !== undefined) return truth === (operator === '!=');
    // A digit that is not known is no line feed.
    if (context.code.tokens[right.first]?.kind === 'character' && number && number < 0x20) return operator === '!=';
    const isSuccess = meaningOf(right, context) ?? meaningOf(left, context) ?? isSent(left, right);
    return isSuccess === undefined ? undefined : isSuccess === (operator === '==');
  }
  if (!bySign || number !== 0) return undefined;
  return operator === '<' || operator === '<=' ? false : operator === '>=' ? true : undefined;
}

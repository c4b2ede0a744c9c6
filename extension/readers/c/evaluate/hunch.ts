import { SENDS, wordsOf } from '../library/roles';
import { macrosOf } from '../preprocess/source-map';
import type { Num } from '../values/value';

const FAILURE = /err|fail|nac?k|no_?ack|busy|time_?out|invalid|^null/i;
const SUCCESS = /(^|_)(ok|ack|ready|done|complete|pass)(_|$)|success|[a-z]Ok$|no_?err|err(or)?_none/i;

/** The variables whose truth says how a transfer went, and what it is when all goes well. */
const OUTCOMES = new Map([
  ...['err', 'error', 'errors', 'rc', 'failed', 'nack', 'busy'].map((name) => [name, false] as const),
  ...['ok', 'success'].map((name) => [name, true] as const),
]);

/** Whether a value is the name of a success or of a failure. */
function meaningOf({ node, frame, value, unknown }: Num): boolean | undefined {
  const token = node && frame?.code.tokens[node.first];
  const isLeaf = node?.kind === 'name' || node?.kind === 'literal';
  const names = token && isLeaf ? [token, ...macrosOf(token, false)].map(({ text }) => text) : [];
  // A variable called `error` may hold the name of a success.
  const constants = names.filter((name) => /[A-Z]|^null/.test(name));
  if (constants.some((name) => SUCCESS.test(name))) return true;
  return constants.some((name) => FAILURE.test(name)) || (value === -1 && !unknown) ? false : undefined;
}

/** `write(…) == true`. */
const isSent = ({ node }: Num, { type, value }: Num): boolean | undefined =>
  type.kind === 'bool' && node?.kind === 'call' && 'name' in node.callee && SENDS.test(node.callee.name)
    ? value !== 0
    : undefined;

const isControlCharacter = ({ node, frame, value }: Num): boolean =>
  node?.kind === 'literal' && frame?.code.tokens[node.first]?.kind === 'character' && value > 0 && value < 0x20;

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
export function hunchOf(condition: Num | undefined, bySign = true): boolean | undefined {
  if (!condition) return undefined;
  const { node, left, right, unknown, value } = condition;
  if (!unknown) return value !== 0;
  if (node?.kind === 'unary' && node.operator === '!') {
    const inner = hunchOf(left, bySign);
    return inner === undefined ? undefined : !inner;
  }
  if (node?.kind === 'call' && 'name' in node.callee) return answerOf(node.callee.name) ?? hunchOf(left, bySign);
  if (node?.kind === 'name' || node?.kind === 'member') return OUTCOMES.get(node.name.toLowerCase());
  if (node?.kind !== 'binary' || !left || !right) return undefined;
  const { operator } = node;
  if (operator === '&&' || operator === '||') {
    const hunches = [hunchOf(left, bySign), hunchOf(right, bySign)];
    const decisive = operator === '||';
    return hunches.includes(decisive) ? decisive : hunches.includes(undefined) ? undefined : !decisive;
  }
  if (operator === '==' || operator === '!=') {
    const truth =
      right.value === 0 && !right.unknown && meaningOf(right) === undefined ? hunchOf(left, bySign) : undefined;
    if (truth !== undefined) return truth === (operator === '!=');
    // A digit that is not known is no line feed.
    if (isControlCharacter(right)) return operator === '!=';
    const isSuccess = meaningOf(right) ?? meaningOf(left) ?? isSent(left, right);
    return isSuccess === undefined ? undefined : isSuccess === (operator === '==');
  }
  if (!bySign || right.unknown || right.value !== 0) return undefined;
  return operator === '<' || operator === '<=' ? false : operator === '>=' ? true : undefined;
}

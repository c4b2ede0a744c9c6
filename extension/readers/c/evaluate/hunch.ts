import { macrosOf } from '../preprocess/source-map';
import type { Num } from '../values/value';

const FAILURE = /err|fail|nac?k|no_?ack|busy|time_?out|invalid|^null/i;
const SUCCESS = /(^|_)(ok|ack|ready|done|complete|pass)(_|$)|success|[a-z]Ok$|no_?err|err(or)?_none/i;

/** Whether a value is the name of a success or of a failure. */
function meaningOf({ node, frame, value, unknown }: Num): boolean | undefined {
  const token = node && frame?.code.tokens[node.first];
  const isLeaf = node?.kind === 'name' || node?.kind === 'literal';
  const names = token && isLeaf ? [token, ...macrosOf(token, false)].map(({ text }) => text) : [];
  // A variable called `error` says nothing of what it holds.
  const constants = names.filter((name) => /[A-Z]|^null/.test(name));
  if (constants.some((name) => SUCCESS.test(name))) return true;
  return constants.some((name) => FAILURE.test(name)) || (value === -1 && !unknown) ? false : undefined;
}

/** How an unknown condition comes out while the hardware works, where the way it is written shows that. */
export function hunchOf(condition: Num | undefined): boolean | undefined {
  if (!condition) return undefined;
  const { node, left, right, unknown, value } = condition;
  if (!unknown) return value !== 0;
  if (node?.kind === 'unary' && node.operator === '!') {
    const inner = hunchOf(left);
    return inner === undefined ? undefined : !inner;
  }
  if (node?.kind !== 'binary' || !left || !right) return undefined;
  const { operator } = node;
  if (operator === '&&' || operator === '||') {
    const hunches = [hunchOf(left), hunchOf(right)];
    const decisive = operator === '||';
    return hunches.includes(decisive) ? decisive : hunches.includes(undefined) ? undefined : !decisive;
  }
  if (operator === '==' || operator === '!=') {
    const isSuccess = meaningOf(right) ?? meaningOf(left);
    return isSuccess === undefined ? undefined : isSuccess === (operator === '==');
  }
  if (right.unknown || right.value !== 0) return undefined;
  return operator === '<' || operator === '<=' ? false : operator === '>=' ? true : undefined;
}

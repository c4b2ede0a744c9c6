import { LIMITS } from '../../../core/limits';
import { LimitReached } from '../limit';
import { binaryResult, type Integer, integer, truth, unaryResult } from './arithmetic';
import { parseInteger, unitsOf } from './literals';
import type { MacroExpander } from './macros';
import { outermostSiteOf } from './source-map';
import { closerOf, respelt, type Token } from './token';

const LOOSEST_FIRST = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(LOOSEST_FIRST.flatMap((row, level) => row.split(' ').map((text) => [text, level + 1])));

/** Whether a header that is named in quotes is there. One in angle brackets is the toolchain's, and counts as there. */
type HeaderTest = (name: string) => boolean;

/** Replaces `defined` and `__has_include`, whose operands must not be expanded. */
function answerQuestions(line: readonly Token[], { macros }: MacroExpander, exists: HeaderTest): Token[] {
  const output: Token[] = [];
  for (let at = 0; at < line.length; at++) {
    const token = line[at];
    if (token?.text === 'defined' || token?.text === '__has_include') {
      const inParentheses = line[at + 1]?.text === '(';
      const operand = line[at + (inParentheses ? 2 : 1)]?.text ?? '';
      const holds = token.text === 'defined' ? macros.has(operand) : operand === '<' || exists(operand.slice(1, -1));
      output.push(respelt(token, 'number', holds ? '1' : '0'));
      at = Math.max(at + 1, inParentheses ? closerOf(line, at + 1) : 0);
    } else if (token) output.push(token);
  }
  return output;
}

function valueOfNumber({ text }: Token): Integer {
  const { value = 0n, suffix = '' } = parseInteger(text) ?? {};
  return integer(value, suffix.includes('u') || value >= 2n ** 63n);
}

function valueOfCharacter(token: Token, isCharUnsigned: boolean): Integer {
  const isWide = token.prefix !== undefined && token.prefix !== 'u8';
  const units = unitsOf(token, isWide ? 32 : 8).slice(-4);
  const value = units.reduce((sum, unit) => (sum << 8) | unit.value, 0);
  if (isWide || units.length > 1) return integer(BigInt(value), token.prefix === 'u' || token.prefix === 'U');
  return integer(isCharUnsigned ? BigInt(value) : BigInt.asIntN(8, BigInt(value)), isCharUnsigned);
}

/** Whether the expression of an `#if` is true. Names that are left over count as 0. */
export function conditionHolds(line: readonly Token[], expander: MacroExpander, exists: HeaderTest): boolean {
  const tokens = expander.expand(answerQuestions(line, expander, exists));
  let at = 0;

  function operand(depth: number): Integer {
    const token = tokens[at++];
    if (!token) return truth(false);
    if (depth > LIMITS.nesting) {
      throw new LimitReached(`This condition is nested more than ${LIMITS.nesting} deep.`, outermostSiteOf(token));
    }
    if (token.kind === 'number') return valueOfNumber(token);
    if (token.kind === 'character') return valueOfCharacter(token, expander.macros.has('__CHAR_UNSIGNED__'));
    if (token.kind === 'name') {
      if (tokens[at]?.text === '(') at = Math.max(at, closerOf(tokens, at)) + 1;
      return truth(token.text === 'true');
    }
    if (token.text !== '(') return unaryResult(token.text, operand(depth + 1));
    const value = choice(depth + 1);
    at++;
    return value;
  }

  function binary(loosest: number, depth: number): Integer {
    let left = operand(depth);
    for (;;) {
      const operator = tokens[at]?.text ?? '';
      const level = PRECEDENCE.get(operator) ?? 0;
      if (level < loosest) return left;
      at++;
      left = binaryResult(operator, left, binary(level + 1, depth));
    }
  }

  function choice(depth: number): Integer {
    const condition = binary(1, depth);
    if (tokens[at]?.text !== '?') return condition;
    at++;
    const whenTrue = choice(depth + 1);
    at++;
    const whenFalse = choice(depth + 1);
    return integer((condition.value ? whenTrue : whenFalse).value, whenTrue.isUnsigned || whenFalse.isUnsigned);
  }

  return choice(0).value !== 0n;
}

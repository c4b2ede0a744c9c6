import { operate } from '../../operators';
import { bytesOf, parseInteger } from './literals';
import type { MacroExpander } from './macros';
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

/** Whether the expression of an `#if` is true. Names that are left over count as 0. */
export function conditionHolds(line: readonly Token[], expander: MacroExpander, exists: HeaderTest): boolean {
  const tokens = expander.expand(answerQuestions(line, expander, exists));
  let at = 0;

  function operand(): number {
    const token = tokens[at++];
    if (!token) return 0;
    if (token.kind === 'number') return Number(parseInteger(token.text)?.value ?? 0);
    if (token.kind === 'character') return bytesOf(token)[0]?.value ?? 0;
    if (token.kind === 'name') {
      if (tokens[at]?.text === '(') at = Math.max(at, closerOf(tokens, at)) + 1;
      return Number(token.text === 'true');
    }
    if (token.text !== '(') return operate(token.text, operand());
    const value = choice();
    at++;
    return value;
  }

  function binary(loosest: number): number {
    let left = operand();
    for (;;) {
      const operator = tokens[at]?.text ?? '';
      const level = PRECEDENCE.get(operator) ?? 0;
      if (level < loosest) return left;
      at++;
      left = operate(operator, left, binary(level + 1)) || 0;
    }
  }

  function choice(): number {
    const condition = binary(1);
    if (tokens[at]?.text !== '?') return condition;
    at++;
    const whenTrue = choice();
    at++;
    const whenFalse = choice();
    return condition ? whenTrue : whenFalse;
  }

  return Boolean(choice());
}

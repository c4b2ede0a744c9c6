import { indexAt, nestingOf, type Token } from '../../readers/edit/source/tokens';
import type { Span } from '../../readers/reading';

/** Bounds the look ahead in a long table. No call or row is longer. */
const REACH = 80;

/** Whether the brace at an index closes a row of a table or an argument, and not the table or a block. */
function closesElement(tokens: readonly Token[], at: number): boolean {
  return /^[,})]$/.test(tokens[at + 1]?.text ?? '') && tokens[at - 1]?.text !== ';';
}

/**
 * The end of the statement, or of the table's element or row, that a value stands in. A hint there is outside every
 * string and bracket of the code that it explains.
 */
export function endOfEnclosing(tokens: readonly Token[], text: string, value: Span): number {
  const first = indexAt(tokens, value.end - 1);
  const isOnLine = (offset: number) => !/[\r\n]/.test(text.slice(value.end, offset));
  let end = Math.max(value.end, tokens[first]?.end ?? 0);
  let elementEnd: number | undefined;
  let depth = 0;
  for (const [offset, token] of tokens.slice(first + 1, first + REACH).entries()) {
    const at = first + 1 + offset;
    if (token.kind === 'break') break;
    if (depth === 0 && token.text === ';') return token.end;
    // The body of an `if` or a loop follows its condition.
    if (depth === 0 && token.text === '{' && tokens[at - 1]?.text === ')') return end;
    if (depth === 0 && token.text === '}' && !(closesElement(tokens, at) && isOnLine(token.start))) break;
    if (depth === 0 && token.text === ',')
      elementEnd ??= /^[ \t]*([\r\n]|\/[/*])/.test(text.slice(token.end, token.end + REACH)) ? token.end : end;
    depth += nestingOf(token);
    if (depth < 0) [depth, elementEnd] = [0, undefined];
    end = token.end;
  }
  return elementEnd ?? end;
}

import type { Span } from '../../reading';
import type { Lexed } from '../preprocess/lexer';
import { branchEndsOf, isAlternative, linesOf, opensGroup } from '../preprocess/lines';
import type { Token } from '../preprocess/token';

/** The string, comment or conditional that a file leaves open. */
export function unfinishedIn({ tokens, comments, isUnfinished }: Lexed, source: string): Span | undefined {
  if (isUnfinished) {
    const isOpen = ({ kind, start, end }: Token) => kind === 'string' && (end === start + 1 || source[end - 1] !== '"');
    return tokens.find(isOpen) ?? comments.at(-1)?.span;
  }
  const lines = linesOf(tokens);
  const ends = branchEndsOf(lines);
  return lines.find((line, at) => (opensGroup(line) || isAlternative(line)) && !ends.has(at))?.tokens[0];
}

/** The index of the last bracket of a kind that is never closed. */
export function unclosedIn(tokens: readonly Token[], [opener, closer]: '{}' | '()'): number | undefined {
  const open: number[] = [];
  tokens.forEach(({ text }, at) => {
    if (text === opener) open.push(at);
    else if (text === closer) open.pop();
  });
  return open.at(-1);
}

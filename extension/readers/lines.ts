export interface Line {
  readonly start: number;
  /** Before the line break. */
  readonly end: number;
  /** Where the next line starts. */
  readonly next: number;
  readonly indent: string;
}

const isBreak = (character: string | undefined): boolean => character === '\n' || character === '\r';

/** The line that holds an offset. LF, CRLF and CR each end one. */
export function lineAround(text: string, offset: number): Line {
  let start = offset;
  let end = offset;
  while (start > 0 && !isBreak(text[start - 1])) start--;
  while (end < text.length && !isBreak(text[end])) end++;
  const next = Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
  return { start, end, next, indent: /^[ \t]*/.exec(text.slice(start, end))?.[0] ?? '' };
}

/** The first line is its own line before. */
export const lineBefore = (text: string, { start }: Line): Line =>
  lineAround(text, Math.max(0, start - (text.startsWith('\r\n', start - 2) ? 2 : 1)));

/** The line break that a file uses. */
export const lineBreakOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

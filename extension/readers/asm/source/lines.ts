import type { Comment } from '../../directives';
import { asTyped } from '../../pasted';
import type { Span } from '../../reading';

export interface Token extends Span {
  readonly kind: 'name' | 'number' | 'string' | 'symbol';
  /** In upper case, except for a string, which is as written with its quotes. */
  readonly text: string;
}

export type Line = readonly Token[];

const TOKEN =
  /([\r\n]+)|((?:;|\/\/).*|\/\*[\s\S]*?(?:\*\/|$))|("[^"\r\n]*"|'[^'\r\n]*(?:''[^'\r\n]*){0,99}')|(\d\w*\$?|\$[\da-f]+\b)|((?:(?<![\w)])\.)?[a-z_?][\w?]*)|<<|>>|<>|[<>=!]=|\S/gi;

/** More than fills the 8051's 64 KB of code. Each character between quotes counts as one. */
export const MOST_TOKENS = 200_000;

export const spanOver = (first: Span, last: Span): Span => ({ file: first.file, start: first.start, end: last.end });

/** Splits a listing into the tokens of each line that has any, and its comments. */
export function splitLines(file: string, text: string): { lines: Line[]; comments: Comment[]; isCut: boolean } {
  const lines: Token[][] = [[]];
  const comments: Comment[] = [];
  let count = 0;
  for (const match of asTyped(text).matchAll(TOKEN)) {
    const [whole, lineEnd, comment, string, number, name] = match;
    count += string?.length ?? Number(!lineEnd);
    if (count > MOST_TOKENS) break;
    const [start, end] = [match.index, match.index + whole.length];
    if (lineEnd && lines.at(-1)?.length) lines.push([]);
    else if (comment) comments.push({ text: text.slice(start, end), span: { file, start, end } });
    else if (!lineEnd) {
      const kind = string ? 'string' : number ? 'number' : name ? 'name' : 'symbol';
      lines.at(-1)?.push({ kind, text: string ? text.slice(start, end) : whole.toUpperCase(), file, start, end });
    }
  }
  return { lines: lines.filter((line) => line.length > 0), comments, isCut: count > MOST_TOKENS };
}

export function splitAtCommas(tokens: Line): Line[] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === ',') parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

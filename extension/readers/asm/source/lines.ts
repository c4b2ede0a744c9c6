import { asTyped } from '../../pasted';
import type { Span } from '../../reading';

export interface Token extends Span {
  readonly kind: 'name' | 'number' | 'string' | 'symbol';
  /** In upper case, except for a string, which is as written with its quotes. */
  readonly text: string;
}

export type Line = readonly Token[];

export interface Comment {
  readonly text: string;
  readonly span: Span;
}

const TOKEN =
  /([\r\n]+)|((?:;|\/\/).*|\/\*[\s\S]*?(?:\*\/|$))|("[^"\r\n]*"|'(?:[^'\r\n]|'')*')|(\d\w*\$?|\$[\da-f]+\b)|((?:(?<![\w)])\.)?[a-z_?][\w?]*)|<<|>>|<>|[<>=!]=|\S/gi;

export const spanOver = (first: Span, last: Span): Span => ({ file: first.file, start: first.start, end: last.end });

/** Splits a listing into the tokens of each line that has any, and its comments. */
export function splitLines(file: string, text: string): { lines: Line[]; comments: Comment[] } {
  const lines: Token[][] = [[]];
  const comments: Comment[] = [];
  for (const match of asTyped(text).matchAll(TOKEN)) {
    const [whole, lineEnd, comment, string, number, name] = match;
    const [start, end] = [match.index, match.index + whole.length];
    if (lineEnd) lines.push([]);
    else if (comment) comments.push({ text: text.slice(start, end), span: { file, start, end } });
    else {
      const kind = string ? 'string' : number ? 'number' : name ? 'name' : 'symbol';
      lines.at(-1)?.push({ kind, text: string ? text.slice(start, end) : whole.toUpperCase(), file, start, end });
    }
  }
  return { lines: lines.filter((line) => line.length > 0), comments };
}

export function splitAtCommas(tokens: Line): Line[] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === ',') parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

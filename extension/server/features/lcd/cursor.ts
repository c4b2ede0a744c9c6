import type { Position } from 'vscode-languageserver';
import type { Extent, Token } from '../../../readers/lcd/syntax/tree';
import type { LcdDocument } from './document';

/** The statement being typed, read from its tokens, since it seldom parses yet. */
export interface Cursor {
  readonly offset: number;
  /** The statement's first word in lower case, once the cursor is past it. */
  readonly head: string | undefined;
  /** The tokens between the head and the word being typed. */
  readonly before: readonly Token[];
  /** Those after that word. */
  readonly after: readonly Token[];
  /** The word being typed, which may be empty. A field's value, such as `1/13`, counts as one. */
  readonly word: Extent;
  /** The quoted text that the cursor is inside. */
  readonly quoted: Token | undefined;
}

const endsStatement = ({ kind, text }: Token) => kind === 'newline' || text === '{' || text === '}';

const IN_VALUE = /^[\w./]+$/;

/** All of a value after `FIELD=` that is written as several tokens. */
function widened(word: Extent, line: readonly Token[]): Extent {
  let { start, end } = word;
  for (const token of line.toReversed()) if (token.end === start && IN_VALUE.test(token.text)) start = token.start;
  for (const token of line) if (token.start === end && IN_VALUE.test(token.text)) end = token.end;
  return fieldBefore(line.filter((token) => token.end <= start)) === undefined ? word : { start, end };
}

/** Absent in a comment. */
export function cursorAt({ context, reading }: LcdDocument, position: Position): Cursor | undefined {
  const { tokens, comments } = reading.script;
  const offset = context.lines.offsetAt(position);
  if (comments.some(({ start, end }) => start < offset && offset <= end)) return undefined;
  const first = tokens.findLastIndex((token) => token.end <= offset && endsStatement(token)) + 1;
  const end = tokens.findIndex((token, index) => index >= first && endsStatement(token));
  const line = tokens.slice(first, end < 0 ? undefined : end);
  const current = line.find(({ kind, start, end }) => kind !== 'symbol' && start < offset && offset <= end);
  const word = widened(current ?? { start: offset, end: offset }, line);
  const [head, ...before] = line.filter((token) => token.end <= word.start);
  const after = line.filter((token) => token.start >= word.end);
  const quoted = current?.kind === 'string' || current?.kind === 'character' ? current : undefined;
  return { offset, head: head?.text.toLowerCase(), before, after, word, quoted };
}

/** The name in the `FIELD=` that these tokens end with. */
export function fieldBefore(tokens: readonly Token[]): string | undefined {
  if (tokens.at(-1)?.text !== '=') return undefined;
  const name = tokens.at(-3)?.text === '/' ? tokens.slice(-4, -1) : tokens.slice(-2, -1);
  return name.flatMap(({ kind, text }) => (kind === 'name' ? text : [])).join('');
}

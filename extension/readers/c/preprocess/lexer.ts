import { LIMITS } from '../../../core/limits';
import { asTyped } from '../../pasted';
import type { Span } from '../../reading';
import type { SourceFile } from '../../workspace';
import { RecentCache } from '../cache';
import { scanNumberRun } from './number-run';
import { ENCODING_PREFIXES, type EncodingPrefix, type NumberRun, type Token, type TokenKind } from './token';

export interface Comment {
  readonly text: string;
  readonly span: Span;
}

export interface Lexed {
  readonly file: string;
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  /** A comment or a string was left open. */
  readonly isUnfinished: boolean;
  /** Where lexing stopped, in a file with too many tokens. */
  readonly cut: Span | undefined;
}

const PUNCTUATOR = /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|::|[-+*/%&|^<>=!]=|[\s\S]/y;
/** Small compilers take `0x3E+1` for a sum, though the standard makes one token of it. */
const NUMBER = /0[xX][\da-fA-F.']{1,99}[pP][+-]?\w{1,9}|0[xX](?:'?\w){0,99}|\.?\d(?:[eE][+-]|'\w|[\w.]){0,999}/y;
const RAW_OPENING = /"([^\s()\\"]{0,16})\(/y;
const LINE_COMMENT = /(?:[^\r\n\\]+|\\(?:\r\n|[\s\S])?){0,4096}/y;
const SPLICE = /\\[ \t]*(?:\r\n|\r|\n)/y;

/** Enough of a file that is cut off to hold its `lcd-lens:` settings. */
const KEPT_COMMENTS = 100;

const SINGLE = new Set([...'(){}[],;?~'].map((character) => character.charCodeAt(0)));

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36 || code > 127;

/** The dot of `.5`, as against that of the bit `PORTB.5`. */
const startsFraction = (text: string, dot: number): boolean =>
  isDigit(text.charCodeAt(dot + 1)) && !/[\w\]]/.test(text.charAt(dot - 1));

/** The encoding that a word before a quote gives, as in `u8"…"` and `u8R"(…)"`. */
const prefixIn = (word: string, quote: string | undefined): EncodingPrefix | undefined =>
  ENCODING_PREFIXES.find((prefix) => word === prefix || (quote === '"' && word === `${prefix}R`));

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** An unclosed literal ends with its line. */
function endOfQuoted(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === text[start]) return at + 1;
    if (text[at] === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return Math.min(at, text.length);
}

/** Undefined where no raw string starts at this quote. */
function endOfRawString(text: string, quote: number): number | undefined {
  RAW_OPENING.lastIndex = quote;
  const mark = RAW_OPENING.exec(text)?.[1];
  if (mark === undefined) return undefined;
  const close = text.indexOf(`)${mark}"`, quote);
  return close < 0 ? text.length : close + mark.length + 2;
}

function endOfComment(text: string, start: number): number {
  if (text[start + 1] === '/') return endOfMatch(LINE_COMMENT, text, start);
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}

/** Pasted lookalikes count as what they look like, except inside comments and properly quoted literals. */
export function lex(file: string, { text: original, encoding }: SourceFile): Lexed {
  const text = asTyped(original);
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  let spaced = false;
  let startsLine = true;
  let inDirective = false;
  let isUnfinished = false;
  let parentheses = 0;
  let noRunBefore = 0;
  let prefix: EncodingPrefix | undefined;

  for (let start = 0, end = 0; start < text.length; start = end) {
    const code = text.charCodeAt(start);
    end = start + 1;
    if (code <= 32) {
      spaced = true;
      if (code === 10 || code === 13) startsLine = true;
      continue;
    }
    if (tokens.length + comments.length >= LIMITS.tokens) {
      const cut = { file, start, end };
      return { file, text, tokens: [], comments: comments.slice(0, KEPT_COMMENTS), isUnfinished, cut };
    }
    if (code === 92) {
      end = Math.max(end, endOfMatch(SPLICE, text, start));
      continue;
    }
    if (code === 47 && (text[end] === '/' || text[end] === '*')) {
      end = endOfComment(original.startsWith(text.slice(start, start + 2), start) ? original : text, start);
      comments.push({ text: original.slice(start, end), span: { file, start, end } });
      isUnfinished ||= text[start + 1] === '*' && !text.startsWith('*/', end - 2);
      spaced = true;
      continue;
    }
    if (startsLine) inDirective = code === 35;

    let kind: TokenKind = 'punctuator';
    let run: NumberRun | undefined;
    let spelt: string | undefined;
    if (isLetter(code)) {
      while (isLetter(text.charCodeAt(end)) || isDigit(text.charCodeAt(end))) end++;
      spelt = text.slice(start, end);
      const found = text[end] === '"' || text[end] === "'" ? prefixIn(spelt, text[end]) : undefined;
      if (found) {
        prefix = found;
        end = start + found.length;
        continue;
      }
      const rawEnd = spelt === 'R' ? endOfRawString(original, end) : undefined;
      kind = rawEnd ? 'string' : 'name';
      end = rawEnd ?? end;
      if (rawEnd) spelt = original.slice(start, end);
    } else if (isDigit(code) || (code === 46 && startsFraction(text, start))) {
      const before = tokens[tokens.length - 1]?.text;
      if (start >= noRunBefore && parentheses <= 0 && !inDirective && (before === '{' || before === ',')) {
        ({ run, end: noRunBefore } = scanNumberRun(text, start));
      }
      kind = run ? 'numbers' : 'number';
      end = run ? noRunBefore : endOfMatch(NUMBER, text, start);
      if (run) spelt = '0';
    } else if (code === 34 || code === 39) {
      kind = code === 34 ? 'string' : 'character';
      end = endOfQuoted(original[start] === text[start] ? original : text, start);
      const closed = end > start + 1 && text[end - 1] === text[start];
      isUnfinished ||= !closed && code === 34;
      spelt = text[start] + original.slice(start + 1, closed ? end - 1 : end) + text[start];
    } else if (!SINGLE.has(code)) end = endOfMatch(PUNCTUATOR, text, start);
    else if (code === 40) parentheses++;
    else if (code === 41) parentheses--;
    else if (code === 59) parentheses = 0;

    spelt ??= text.slice(start, end);
    // biome-ignore format: one line
    tokens.push({ kind, text: spelt, file, start, end, encoding, prefix, spaced, startsLine, via: undefined, spent: false, run, body: undefined });
    spaced = false;
    startsLine = false;
    prefix = undefined;
  }
  return { file, text, tokens, comments, isUnfinished, cut: undefined };
}

const CACHED_TOKENS = 300_000;

/** By path, so that each edit lets go of the last one's tokens at once. In a WeakMap they would live to grow old. */
const lexedFiles = new RecentCache<{ source: SourceFile; lexed: Lexed }>(
  CACHED_TOKENS,
  (_, { lexed }) => lexed.tokens.length,
);

export function lexFile(file: string, source: SourceFile): Lexed {
  const known = lexedFiles.get(file);
  return (known?.source === source ? known : lexedFiles.set(file, { source, lexed: lex(file, source) })).lexed;
}

/** Text that stands in no file: the built-in libraries, `-D` flags and the `entry` setting. */
export const BUILT_IN = '<built-in>';

export const lexBuiltIn = (text: string): readonly Token[] => lex(BUILT_IN, { text, encoding: 'utf8' }).tokens;

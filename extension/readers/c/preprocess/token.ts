import type { Span } from '../../reading';

/** `numbers` is a long run of literals in a table, and `body` a function's braces with all that is between them. */
export type TokenKind = 'name' | 'number' | 'string' | 'character' | 'punctuator' | 'numbers' | 'body';

export const ENCODING_PREFIXES = ['L', 'u', 'U', 'u8'] as const;
export type EncodingPrefix = (typeof ENCODING_PREFIXES)[number];

/** One use of a macro that a token came through. */
export interface Expansion {
  readonly name: Token;
  /** The closing parenthesis, or the name again. */
  readonly last: Token;
  /** True where the token was handed to the macro, false where it is part of its definition. */
  readonly isArgument: boolean;
  /** What an argument had come through already. */
  readonly earlier: Expansion | undefined;
}

export interface NumberRun {
  readonly values: readonly number[];
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** Its span is where it is spelt, which may be inside a `#define`. */
export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  readonly encoding: string;
  /** What stands before a literal's quote. It is part of neither the text nor the span. */
  readonly prefix?: EncodingPrefix | undefined;
  readonly spaced: boolean;
  readonly startsLine: boolean;
  readonly via: Expansion | undefined;
  /** A macro's name met inside its own expansion, which never expands. */
  readonly spent: boolean;
  readonly run: NumberRun | undefined;
  readonly body: readonly Token[] | undefined;
}

/** Spelt out, since a spread is several times slower and every expanded token passes through here. */
export const derived = (token: Token, via: Expansion | undefined, kind = token.kind, text = token.text): Token => ({
  kind,
  text,
  file: token.file,
  start: token.start,
  end: token.end,
  encoding: token.encoding,
  prefix: token.prefix,
  spaced: token.spaced,
  startsLine: token.startsLine,
  via,
  spent: token.spent,
  run: token.run,
  body: token.body,
});

export const respelt = (token: Token, kind: TokenKind, text: string): Token => derived(token, token.via, kind, text);

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** The index of the first token that matches, or of where the search gave up. */
export function indexOfText(tokens: readonly Token[], from: number, pattern: RegExp, reach: number): number {
  let at = from;
  while (at < tokens.length && at < from + reach && !pattern.test(tokens[at]?.text ?? '')) at++;
  return at;
}

/** The index of the bracket that closes the one at `open`, or -1. */
export function closerOf(tokens: readonly Token[], open: number, reach = tokens.length): number {
  const opener = tokens[open]?.text ?? '';
  const closer = CLOSERS[opener];
  let depth = 0;
  for (let at = open; at < tokens.length && at < open + reach; at++) {
    const text = tokens[at]?.text;
    if (text === opener) depth++;
    else if (text === closer && --depth === 0) return at;
  }
  return -1;
}

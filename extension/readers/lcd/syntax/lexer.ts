import { asTyped } from '../../pasted';
import type { Token, TokenKind } from './tree';

/** Room for ten frames written a word to a line. Each character between quotes counts as one. */
export const MOST_TOKENS = 600_000;

const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['number', /\.?\d[\w.µ]*/y],
  ['name', /[\p{L}_][\p{L}\d_]*/uy],
  ['newline', /\r\n?|[\n\u2028\u2029]/y],
  ['comment', /(?:#|;|\/\/).*/y],
  ['symbol', /<<|>>|[<>=!]=|&&|\|\||./uy],
];

/** A straight quote is closed by a straight one where the line has one, so that curly quotes can stand inside it. */
function quotedEnd(text: string, plain: string, start: number): number {
  const quote = plain[start];
  let lookalike: number | undefined;
  let at = start + 1;
  for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === '\\' && (plain[at + 1] === quote || text[at + 1] === '\\')) at++;
    else if (plain[at] === quote) {
      if (text[at] === quote || text[start] !== quote) return at + 1;
      lookalike ??= at + 1;
    }
  }
  return lookalike ?? at;
}

function tokenAt(text: string, plain: string, start: number): Token {
  const first = plain[start];
  if (first === '"' || first === "'") {
    const end = quotedEnd(text, plain, start);
    return { kind: first === '"' ? 'string' : 'character', text: text.slice(start, end), start, end };
  }
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    if (!pattern.test(plain)) continue;
    const end = pattern.lastIndex;
    return { kind, text: (kind === 'comment' ? text : plain).slice(start, end), start, end };
  }
  return { kind: 'symbol', text: text.charAt(start), start, end: start + 1 };
}

/** Any character that starts no other token is a symbol. `cutAt` is where `MOST_TOKENS` was passed, if it was. */
export function tokenize(text: string): { tokens: Token[]; comments: Token[]; cutAt?: Token } {
  const plain = asTyped(text);
  const tokens: Token[] = [];
  const comments: Token[] = [];
  for (let at = 0, count = 0; at < text.length; ) {
    if (plain[at] === ' ' || plain[at] === '\t') {
      at++;
      continue;
    }
    const token = tokenAt(text, plain, at);
    count += token.kind === 'string' || token.kind === 'character' ? token.text.length : 1;
    if (count > MOST_TOKENS) return { tokens, comments, cutAt: token };
    (token.kind === 'comment' ? comments : tokens).push(token);
    at = token.end;
  }
  return { tokens, comments };
}

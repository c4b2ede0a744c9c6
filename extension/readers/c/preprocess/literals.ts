import iconv from 'iconv-lite';
import type { Token } from './token';

interface IntegerLiteral {
  readonly value: bigint;
  readonly isDecimal: boolean;
  /** In lower case: `ul`, or a unit such as `ms`. */
  readonly suffix: string;
}

export function parseInteger(spelt: string): IntegerLiteral | undefined {
  const match = /^(0x[\da-f]+|0b[01]+|\d{1,30})([ul]*|[mun]?s)$/.exec(spelt.replaceAll("'", '').toLowerCase());
  const [, digits, suffix = ''] = match ?? [];
  if (digits === undefined || digits.length > 70) return undefined;
  const isOctal = /^0[0-7]+$/.test(digits);
  return { value: BigInt(isOctal ? `0o${digits}` : digits), isDecimal: !isOctal && /^\d+$/.test(digits), suffix };
}

/** One byte of a string or character literal. */
export interface LiteralByte {
  readonly value: number;
  /** The code point that it is a part of, or 0 where it was written as an escape. */
  readonly character: number;
  /** Where it is spelt, from the start of the token. */
  readonly start: number;
  readonly end: number;
}

const PIECE = /\\(?:x[\da-fA-F]+|[0-7]{1,3}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|\r\n|[\s\S])|[\s\S]/gu;
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

/** The compiler copies the file's own bytes, and turns UTF-16 into UTF-8. */
function encode(character: number, encoding: string): number[] {
  if (character < 0x80) return [character];
  return [...iconv.encode(String.fromCodePoint(character), /^(utf|ucs)/i.test(encoding) ? 'utf8' : encoding)];
}

function decodePiece(piece: string, encoding: string): { bytes: number[]; character: number } {
  const escaped = piece.startsWith('\\') ? piece.slice(1) : undefined;
  if (escaped !== undefined) {
    if (/^[\r\n]/.test(escaped)) return { bytes: [], character: 0 };
    if (/^x./.test(escaped)) return { bytes: [Number.parseInt(escaped.slice(1).slice(-2), 16)], character: 0 };
    if (/^[0-7]/.test(escaped)) return { bytes: [Number.parseInt(escaped, 8) & 0xff], character: 0 };
    const control = ESCAPES[escaped];
    if (control !== undefined) return { bytes: [control], character: 0 };
    if (/^[uU]./.test(escaped)) {
      const character = Number.parseInt(escaped.slice(1), 16);
      return { bytes: encode(character, 'utf8'), character };
    }
  }
  const character = (escaped || piece).codePointAt(0) ?? 0;
  return { bytes: encode(character, encoding), character };
}

export function bytesOf({ text, encoding }: Token): LiteralByte[] {
  const isRaw = text.startsWith('R');
  const from = isRaw ? text.indexOf('(') + 1 : 1;
  const found: LiteralByte[] = [];
  for (const { 0: piece, index } of text.slice(from, isRaw ? 1 - from : -1).matchAll(isRaw ? /[^\r]/gu : PIECE)) {
    const { bytes, character } = decodePiece(piece, encoding);
    const start = from + index;
    for (const value of bytes) found.push({ value, character, start, end: start + piece.length });
  }
  return found;
}

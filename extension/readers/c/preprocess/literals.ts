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

interface FloatingLiteral {
  readonly value: number;
  /** In lower case: `f`, `l`, or a unit such as `ms`. */
  readonly suffix: string;
}

const DECIMAL_FLOAT = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)([fl]?|[mun]?s)$/;
const HEX_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)([fl]?)$/;

/** Undefined for an integer, too. */
export function parseFloating(spelt: string): FloatingLiteral | undefined {
  const text = spelt.replaceAll("'", '').toLowerCase();
  const [, digits, unit = ''] = DECIMAL_FLOAT.exec(text) ?? [];
  if (digits) return { value: Number(digits), suffix: unit };
  const [, whole, fraction = '', exponent, suffix = ''] = HEX_FLOAT.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const mantissa = Number(BigInt(`0x${whole}${fraction}`)) / 16 ** fraction.length;
  return { value: mantissa && mantissa * 2 ** Number(exponent), suffix };
}

/** One byte of a string or character literal, or one code unit of a wide one. */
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

type UnitBits = 8 | 16 | 32;

/** For plain text the compiler copies the file's own bytes, and turns UTF-16 into UTF-8. */
function encode(character: number, encoding: string, bits: UnitBits): number[] {
  if (character < 0x80 || bits === 32) return [character];
  const text = String.fromCodePoint(character);
  if (bits === 16) return text.split('').map((unit) => unit.charCodeAt(0));
  return [...iconv.encode(text, /^(utf|ucs)/i.test(encoding) ? 'utf8' : encoding)];
}

function decodePiece(piece: string, encoding: string, bits: UnitBits): { units: number[]; character: number } {
  const escaped = piece.startsWith('\\') ? piece.slice(1) : undefined;
  if (escaped !== undefined) {
    if (/^[\r\n]/.test(escaped)) return { units: [], character: 0 };
    if (/^x./.test(escaped)) return { units: [Number.parseInt(escaped.slice(1).slice(-bits / 4), 16)], character: 0 };
    if (/^[0-7]/.test(escaped)) return { units: [Number.parseInt(escaped, 8) % 2 ** bits], character: 0 };
    const control = ESCAPES[escaped];
    if (control !== undefined) return { units: [control], character: 0 };
    if (/^[uU]./.test(escaped)) {
      const character = Number.parseInt(escaped.slice(1), 16);
      return { units: encode(character, 'utf8', bits), character };
    }
  }
  const character = (escaped || piece).codePointAt(0) ?? 0;
  return { units: encode(character, encoding, bits), character };
}

/** The caller gives the width, since that of `L"…"` is the target's, and a wide literal widens its neighbours. */
export function unitsOf({ text, encoding, prefix }: Token, bits: UnitBits): LiteralByte[] {
  const isRaw = text.startsWith('R');
  const from = isRaw ? text.indexOf('(') + 1 : 1;
  const found: LiteralByte[] = [];
  for (const { 0: piece, index } of text.slice(from, isRaw ? 1 - from : -1).matchAll(isRaw ? /[^\r]/gu : PIECE)) {
    const { units, character } = decodePiece(piece, prefix === 'u8' ? 'utf8' : encoding, bits);
    const start = from + index;
    for (const value of units) found.push({ value, character, start, end: start + piece.length });
  }
  return found;
}

export const bytesOf = (token: Token): LiteralByte[] => unitsOf(token, 8);

import { cached, RecentCache } from '../cache';
import type { Expression } from '../parse/syntax';
import { bytesOf, type LiteralByte, parseInteger } from '../preprocess/literals';
import type { Token } from '../preprocess/token';
import { tokensOf } from '../program/code';
import { wrappedWide } from '../values/convert';
import type { Place } from '../values/memory';
import { arrayOf, CHAR, DOUBLE, DURATION, FLOAT, INT, integer } from '../values/types';
import { copyOf, type Num, number, traced, unknownOf } from '../values/value';
import type { Frame } from './frame';
import type { Machine } from './machine';

const MICROSECONDS: Readonly<Record<string, number>> = { s: 1e6, ms: 1e3, us: 1, ns: 1e-3 };

const LONGEST_CHARACTER = 20;

const numbers = new RecentCache<Num>(10_000, () => 1);

function parseNumber(text: string): Num {
  const literal = parseInteger(text);
  if (!literal) {
    const value = Number(text.replace(/[fl]$/i, ''));
    if (!Number.isFinite(value)) return unknownOf();
    return /f$/i.test(text) ? number(Math.fround(value), FLOAT) : number(value, DOUBLE);
  }
  const { value, suffix, isDecimal } = literal;
  const unit = MICROSECONDS[suffix];
  if (unit) return number(Number(value) * unit, DURATION);
  const isUnsigned = suffix.includes('u');
  const size = suffix.includes('ll') || value >= (isDecimal && !isUnsigned ? 2n ** 31n : 2n ** 32n) ? 8 : 4;
  return wrappedWide(value, integer(size, !isUnsigned && value < 2n ** BigInt(size * 8 - 1)));
}

function valueOfToken(token: Token | undefined): Num {
  if (token?.kind === 'number') return cached(numbers, token.text, () => parseNumber(token.text));
  if (token?.kind !== 'character') return token?.run ? number(token.run.values[0] ?? 0) : unknownOf();
  if (token.text.length > LONGEST_CHARACTER) return unknownOf();
  const bytes = bytesOf(token);
  const value = bytes.reduce((sum, byte) => (sum << 8) | byte.value, 0);
  return number(value, bytes.length > 1 ? INT : CHAR);
}

export const valueOfLiteral = (frame: Frame, node: Expression): Num =>
  traced(copyOf(valueOfToken(frame.code.tokens[node.first])), node, frame);

const decoded = new WeakMap<Token, readonly (LiteralByte & { readonly token: Token })[]>();

/** The bytes of adjacent string literals, or of a character literal. */
export function bytesOfLiteral(
  { code }: Frame,
  node: Expression,
): readonly (LiteralByte & { readonly token: Token })[] {
  const quoted = tokensOf(code, node).filter(({ kind }) => kind !== 'punctuator');
  // A name among them, such as `__DATE__`, is a text that is not known.
  const own = (token: Token) =>
    token.kind === 'name' ? [{ value: Number.NaN, character: 0, start: 0, end: token.text.length }] : bytesOf(token);
  const bytes = (token: Token) => cached(decoded, token, () => own(token).map((byte) => ({ ...byte, token })));
  return quoted.length === 1 && quoted[0] ? bytes(quoted[0]) : quoted.flatMap(bytes);
}

/** Made anew each time, so that each character knows the calls that it was passed from. */
export function placeOfString(machine: Machine, frame: Frame, node: Expression): Place {
  machine.spend(8 * tokensOf(frame.code, node).reduce((sum, { text }) => sum + text.length, 0), frame, node);
  const bytes = bytesOfLiteral(frame, node);
  const block = machine.memory.allocate('a string', bytes.length + 1, 'zeroed');
  bytes.forEach(({ value }, part) => {
    const character = traced(Number.isNaN(value) ? unknownOf(CHAR) : number(value, CHAR), node, frame);
    character.part = part;
    machine.memory.write(block, part, 1, character);
  });
  return { block, offset: 0, type: arrayOf(CHAR, block.size) };
}

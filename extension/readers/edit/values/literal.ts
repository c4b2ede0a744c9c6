import type { TextEdit } from '../../reading';
import { numberIn, respell } from '../../spelling';
import { bareBodyOf, type Definition, soleLiteralOf } from '../source/definitions';
import type { Sources } from '../source/sources';
import type { Token } from '../source/tokens';
import { replacement } from '../text';

/** A number in the source that an edit could change. */
export interface Literal {
  readonly token: Token;
  /** In units of its last digit: 19.2 is 192. */
  readonly value: number;
  readonly isOctal: boolean;
  /** The constant or variable that it is the whole value of. */
  readonly owner: Definition | undefined;
}

const BOOLEANS = ['false', 'true'];
const FRACTION = /^(\d+)\.(\d+)(f?)$/i;

function valueOfText(text: string): number | undefined {
  if (BOOLEANS.includes(text)) return BOOLEANS.indexOf(text);
  const [, whole, fraction] = FRACTION.exec(text) ?? [];
  return whole === undefined ? numberIn(text) : Number(whole + fraction);
}

export function literalAt(sources: Sources, token: Token): Literal | undefined {
  const isOctal = sources.request.language === 'c' && /^0[0-7]+$/.test(token.text);
  const value = isOctal ? Number.parseInt(token.text, 8) : valueOfText(token.text);
  const owner = sources.ownersOf(token).find((each) => soleLiteralOf(each) === token);
  return value === undefined ? undefined : { token, value, isOctal, owner };
}

/** Another value, written as the literal is. */
export function spelt({ token: { text }, isOctal }: Literal, value: number): string {
  if (isOctal) return `0${value.toString(8)}`;
  if (BOOLEANS.includes(text)) return BOOLEANS[value] ?? String(value);
  const [, , fraction, suffix] = FRACTION.exec(text) ?? [];
  if (fraction !== undefined) return (value / 10 ** fraction.length).toFixed(fraction.length) + suffix;
  return respell(text, value);
}

export const changed = (literal: Literal, value: number): TextEdit => replacement(literal.token, spelt(literal, value));

/** A constant's value, where it is a literal or a shifted one. Others are known only by trying them. */
export function plainValueOf(constant: Definition): number | undefined {
  const [first, operator, second, more] = bareBodyOf(constant).map(({ text }) => text);
  const [left, right] = [valueOfText(first ?? ''), valueOfText(second ?? '')];
  if (operator === '<<' && !more && left !== undefined && right !== undefined) return left << right;
  return valueOfText(soleLiteralOf(constant)?.text ?? '');
}

const COMPARISON = /^([<>]=?|[=!]=)$/;
const SCALING = /^(<<=?|>>=?|&=?|[~%*/-]|\[)$/;

export const isCompared = (sources: Sources, token: Token): boolean =>
  [-1, 1].some((offset) => COMPARISON.test(sources.neighbourOf(token, offset)));

/** Whether it is part of the arithmetic that carries a value, as a mask, a shift or a bound is, and not a value. */
export function isMachinery(sources: Sources, { token }: Literal): boolean {
  const [previous = '', next = '', other = ''] = [-1, 1, 2].map((offset) => sources.neighbourOf(token, offset));
  const scalesNext = /^[&*/-]$/.test(next) && valueOfText(other) === undefined;
  return SCALING.test(previous) || scalesNext || isCompared(sources, token);
}

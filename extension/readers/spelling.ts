import { asTyped } from './pasted';

const NUMBER_FORMS: readonly (readonly [RegExp, string])[] = [
  [/^(?:0x|\$)([\da-f]+)u?l{0,2}$/i, '0x'],
  [/^(\d+\.?\d*|\.\d+)u?l{0,2}$/i, ''],
  [/^([\da-f]+)h$/i, '0x'],
  [/^0b([01]+)u?l{0,2}$/i, '0b'],
  [/^([01]{2,})b$/i, '0b'],
  [/^B([01]{3,8})$/, '0b'],
];
const LONGEST_NUMBER = 80;

/** The value of `0x3F`, `3Fh`, `$3F`, `0b0011_1111`, `00111111b`, Arduino's `B00111111`, `63` or `1.5`. */
export function numberIn(text: string): number | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const digits = text.replace(/(?<=\w)[_']/g, '');
  for (const [pattern, prefix] of NUMBER_FORMS) {
    const match = pattern.exec(digits);
    if (match) return Number(prefix + match[1]);
  }
  return undefined;
}

const inCaseOf = (model: string, digits: string) => (/[a-f]/.test(model) ? digits : digits.toUpperCase());

/** The digits of `value`, as many as `model` has and with its separators in the same places from the right. */
function digitsLike(model: string, value: number, radix: number): string {
  const digits = [...inCaseOf(model, value.toString(radix))];
  const kept = [...model].reverse().map((mark) => (/[_']/.test(mark) ? mark : (digits.pop() ?? '0')));
  return digits.join('') + kept.reverse().join('');
}

/** A whole number written as `literal` is: in its radix, width, case and suffix. Hexadecimal for a character. */
export function respell(literal: string, value: number): string {
  const text = asTyped(literal);
  const prefixed = /^(0x|\$)([\da-f_']+)(\w*)$/i.exec(text) ?? /^(0?b|%)([01_']+)([ul]*)$/i.exec(text);
  if (prefixed) {
    const [, prefix = '', digits = '', suffix = ''] = prefixed;
    return prefix + digitsLike(digits, value, /[b%]/i.test(prefix) ? 2 : 16) + suffix;
  }
  const suffixed = /^([\da-f_]+)(h)$/i.exec(text) ?? /^([01_]+)(b)$/i.exec(text);
  if (suffixed) {
    const [, model = '', suffix = ''] = suffixed;
    const digits = digitsLike(model, value, suffix.toLowerCase() === 'h' ? 16 : 2);
    return (/^\d/.test(digits) ? digits : `0${digits}`) + suffix;
  }
  if (/^[0-7]+[oq]$/i.test(text)) return value.toString(8) + text.slice(-1);
  return /^\d/.test(text) ? text.replace(/^[\d_'.]+/, String(value)) : `0x${digitsLike('00', value, 16)}`;
}

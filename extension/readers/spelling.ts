import { asTyped } from './pasted';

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
  const prefixed = /^(0x|\$)([\da-f_']+)(\w*)$/i.exec(text) ?? /^(0b|%)([01_']+)([ul]*)$/i.exec(text);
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
  return /^\d/.test(text) ? text.replace(/^[\d_']+/, String(value)) : `0x${digitsLike('00', value, 16)}`;
}

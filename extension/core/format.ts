import { isKnown } from './unknown';

/** `0x0461` for 16 bits, `0x6C` for 8. */
export const hex = (value: number, bits = 8): string =>
  isKnown(value) ? `0x${hexDigits(value, bits)}` : `0x${'?'.repeat(Math.ceil(bits / 4))}`;

export const hexDigits = (value: number, bits = 8): string =>
  value
    .toString(16)
    .toUpperCase()
    .padStart(Math.ceil(bits / 4), '0');

/** A 7707's register, as its datasheet names it: `R0D`. */
export const registerName = (index: number): string => `R${hexDigits(index & 0xff)}`;

export const binary = (value: number, bits: number): string =>
  isKnown(value) ? value.toString(2).padStart(bits, '0') : '?'.repeat(bits);

/** At most `places` decimals, without trailing zeros. */
export const decimal = (value: number, places = 2): string =>
  isKnown(value) ? String(Number(value.toFixed(places))) : '?';

export const volts = (value: number): string => `${decimal(value)} V`;

export function duration(microseconds: number): string {
  if (microseconds >= 1e6) return `${decimal(microseconds / 1e6)} s`;
  if (microseconds >= 1e3) return `${decimal(microseconds / 1e3)} ms`;
  return `${decimal(microseconds, 1)} µs`;
}

export function hertz(frequency: number): string {
  if (frequency >= 1e6) return `${decimal(frequency / 1e6)} MHz`;
  if (frequency >= 1e3) return `${decimal(frequency / 1e3)} kHz`;
  return `${decimal(frequency, 1)} Hz`;
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** `a, b or c` */
export const listed = (items: readonly string[], conjunction = 'or'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;

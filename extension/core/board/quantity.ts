import { listed } from '../format';

export type Dimension = 'volts' | 'time' | 'frequency' | 'ohms' | 'temperature';

export type Parsed<T> = T | { readonly error: string };

interface Units {
  readonly example: string;
  /** By unit in lower case. The empty unit is allowed only where it cannot be mistaken. */
  readonly scales: Readonly<Record<string, number>>;
  readonly shown: readonly string[];
}

const UNITS: Readonly<Record<Dimension, Units>> = {
  volts: { example: '3.3V', scales: { '': 1, v: 1, mv: 1e-3 }, shown: ['V', 'mV'] },
  time: { example: '40ms', scales: { s: 1e6, ms: 1e3, us: 1, μs: 1 }, shown: ['s', 'ms', 'us'] },
  frequency: { example: '400kHz', scales: { '': 1, hz: 1, khz: 1e3, mhz: 1e6 }, shown: ['Hz', 'kHz', 'MHz'] },
  ohms: {
    example: '100k',
    scales: { '': 1, k: 1e3, m: 1e6, ω: 1, kω: 1e3, mω: 1e6, ohm: 1, kohm: 1e3, mohm: 1e6 },
    shown: ['k', 'M'],
  },
  temperature: { example: '25C', scales: { '': 1, c: 1, '°c': 1 }, shown: ['C'] },
};

/** Reads a number with its unit, into volts, microseconds, hertz, ohms or °C. */
export function parseQuantity(text: string, dimension: Dimension): Parsed<{ readonly value: number }> {
  const { example, scales, shown } = UNITS[dimension];
  // NFKC folds full-width digits, no-break spaces, the micro sign and ℃.
  const plain = text.normalize('NFKC').replace('−', '-').trim();
  if (/\d,\d/.test(plain)) {
    return {
      error: `"${plain}" has a comma in its number. Write decimals with a point, as in ${plain.replace(',', '.')}.`,
    };
  }
  const [, number, unit = ''] = /^([-+]?(?:\d[\d_]*\.?\d*|\.\d+))\s*(\D*)$/.exec(plain) ?? [];
  if (number === undefined) return { error: `Expected a value such as ${example}${plain && `, not "${plain}"`}.` };
  const scale = Object.hasOwn(scales, unit.toLowerCase()) ? scales[unit.toLowerCase()] : undefined;
  if (scale === undefined) {
    return {
      error: `${unit ? `"${unit}" is not a unit here` : `${number} needs a unit`}. Use ${listed(shown)}, as in ${example}.`,
    };
  }
  // Rounding keeps 3300mV from landing a hair above 3.3 V.
  const value = Number((Number(number.replaceAll('_', '')) * scale).toPrecision(12));
  if (!Number.isFinite(value)) return { error: 'This number is too large.' };
  return value < 0 && dimension !== 'temperature' ? { error: `"${plain}" cannot be negative.` } : { value };
}

import type { Machine } from '../evaluate/machine';
import { exactly } from '../values/convert';
import { asNumber, knownNumber, type Num, type Value } from '../values/value';
import { fromText, isWhole, type Text, textOf, toText, unknownText } from './text';

const CONVERSION = /%([-+ 0#]*)(\*|\d*)(?:\.(\*|\d*))?(hh?|ll?|z)?(.)/y;
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8 };
const WIDEST = 255;

/** Undefined for a conversion that is not modelled. */
function digitsOf(shown: Num, letter: string, length: string, precision: number | undefined): string | undefined {
  if (shown.unknown || !Number.isFinite(shown.value)) return undefined;
  if (letter === 'f') return shown.value.toFixed(Math.min(precision ?? 6, 20));
  const radix = RADIXES[letter];
  if (!radix) return undefined;
  const bits = { hh: 8, h: 16, ll: 64 }[length] ?? 32;
  const whole = /[di]/.test(letter) ? BigInt.asIntN(bits, exactly(shown)) : BigInt.asUintN(bits, exactly(shown));
  const digits = whole.toString(radix).replace(/\w+/, (plain) => plain.padStart(precision ?? 0, '0'));
  return letter === 'X' ? digits.toUpperCase() : digits;
}

export function padded(text: Text, width: number, source: Num): Text {
  const spaces = toText(' '.repeat(Math.max(0, Math.min(Math.abs(width), WIDEST) - text.length)), source);
  return !isWhole(text) ? text : width < 0 ? [...text, ...spaces] : [...spaces, ...text];
}

/** What `printf` writes. */
export function format(machine: Machine, pattern: Value | undefined, values: readonly Value[]): Num[] {
  const characters = textOf(machine, pattern);
  const spelt = fromText(characters);
  const output: Num[] = [];
  let next = 0;
  const amount = (part: string) => Math.min(WIDEST, part === '*' ? (knownNumber(values[next++]) ?? 0) : Number(part));
  for (let at = 0, character = characters[0]; character; character = characters[at]) {
    CONVERSION.lastIndex = at;
    const [whole, flags = '', widthPart = '', precisionPart, length = '', letter = ''] = CONVERSION.exec(spelt) ?? [];
    at += whole?.length ?? 1;
    if (!whole || letter === '%') {
      output.push(character);
      continue;
    }
    const width = amount(widthPart) * (flags.includes('-') ? -1 : 1);
    const precision = precisionPart === undefined ? undefined : Math.max(0, amount(precisionPart));
    const value = values[next++];
    const shown = asNumber(value);
    let text: Text;
    if (letter === 's' || letter === 'S') text = textOf(machine, value).slice(0, precision);
    else if (letter === 'c') text = [shown];
    else {
      const digits = digitsOf(shown, letter, length, precision);
      const [, minus = '', plain = ''] = /^(-?)(.*)/.exec(digits ?? '') ?? [];
      const sign = minus || (/[dif]/.test(letter) ? (/[+ ]/.exec(flags)?.[0] ?? '') : '');
      const prefix = sign + (flags.includes('#') && /x/i.test(letter) && shown.value ? `0${letter}` : '');
      const zeros = flags.includes('0') ? width - prefix.length : 0;
      text = digits === undefined ? unknownText(shown) : toText(prefix + plain.padStart(zeros, '0'), shown);
    }
    output.push(...padded(text, width, character));
  }
  return output;
}

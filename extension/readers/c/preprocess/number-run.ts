import type { NumberRun } from './token';

const SHORTEST_RUN = 16;
const LARGEST = 2 ** 31 - 1;

function digitOf(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 102 ? lower - 87 : 16;
}

function skipSpace(text: string, start: number): number {
  let at = start;
  while (text.charCodeAt(at) <= 32) at++;
  return at;
}

/**
 * Reads the plain decimal and hex literals of a bitmap in one go, so that they cost one token and no parsing.
 * `end` is where the last of them ends, even where they are too few to make a run.
 */
export function scanNumberRun(text: string, start: number): { run: NumberRun | undefined; end: number } {
  const values: number[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  for (let first = start; ; ) {
    const leadingZero = text.charCodeAt(first) === 48;
    const radix = leadingZero && (text.charCodeAt(first + 1) | 32) === 120 ? 16 : 10;
    const digits = radix === 16 ? first + 2 : first;
    let at = digits;
    let value = 0;
    for (let digit = digitOf(text.charCodeAt(at)); digit < radix; digit = digitOf(text.charCodeAt(++at))) {
      value = value * radix + digit;
    }
    const next = skipSpace(text, at);
    const isOctal = radix === 10 && leadingZero && at > first + 1;
    if (at === digits || isOctal || value > LARGEST || (text[next] !== ',' && text[next] !== '}')) break;
    values.push(value);
    starts.push(first);
    ends.push(at);
    if (text[next] === '}') break;
    first = skipSpace(text, next + 1);
  }
  return { run: values.length < SHORTEST_RUN ? undefined : { values, starts, ends }, end: ends.at(-1) ?? start };
}

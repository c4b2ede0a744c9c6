import { load } from '../evaluate/access';
import type { Machine } from '../evaluate/machine';
import { convertNumber, exactly } from '../values/convert';
import type { Place } from '../values/memory';
import { CHAR, UNSIGNED } from '../values/types';
import { asNumber, inPlaceOf, knownNumber, type Num, number, unknownOf, type Value } from '../values/value';

/** Characters, each with where it came from. Where the rest cannot be known, the last is unknown. */
export type Text = readonly Num[];

const LONGEST_TEXT = 4096;

export const isWhole = (text: Text): boolean => text.every(({ unknown }) => unknown === 0);

export const toText = (string: string, source?: Num): Num[] =>
  [...string].map((character) => {
    const made = number(character.charCodeAt(0), CHAR);
    return source ? inPlaceOf(made, source) : made;
  });

export const fromText = (text: Text): string => text.map(({ value }) => String.fromCharCode(value)).join('');

export const unknownText = (source: Num): Num[] => [inPlaceOf(unknownOf(CHAR), source)];

function stringAt(machine: Machine, { block, offset }: Place): Num[] {
  const text: Num[] = [];
  while (text.length < LONGEST_TEXT) {
    const character = asNumber(load(machine, { block, offset: offset + text.length, type: CHAR }));
    if (character.value === 0 && !character.unknown) break;
    text.push(character);
    if (character.value === 0) break;
  }
  machine.budget.steps += text.length;
  return text;
}

/** As Arduino's `print` shows it. `format` is a radix, or a float's decimals. */
export function textOf(machine: Machine, value: Value | undefined, format?: Value): Num[] {
  if (value?.kind === 'pointer') return stringAt(machine, value.place);
  const shown = asNumber(value);
  const detail = knownNumber(format);
  if (shown.unknown) return unknownText(shown);
  if (shown.type.kind === 'pointer') return [];
  if (shown.type.kind === 'float')
    return toText(shown.value.toFixed(detail !== undefined && detail >= 0 ? Math.min(detail, 20) : 2), shown);
  const radix = detail !== undefined && detail >= 2 && detail <= 36 ? Math.floor(detail) : undefined;
  if (shown.type === CHAR && !radix) return [shown];
  const digits = (radix ?? 10) === 10 ? exactly(shown) : BigInt.asUintN(32, exactly(shown));
  return toText(digits.toString(radix ?? 10).toUpperCase(), shown);
}

/** Writes characters and the closing zero. */
export function writeText(machine: Machine, { block, offset }: Place, text: Text): void {
  machine.budget.steps += text.length;
  [...text, number(0, CHAR)].forEach((character, index) => {
    machine.memory.write(block, offset + index, 1, convertNumber(character, CHAR));
  });
}

export function stringOf(machine: Machine, text: Text): Value {
  const kept = text.slice(0, LONGEST_TEXT);
  const place = { block: machine.memory.allocate('String', kept.length + 1, 'zeroed'), offset: 0, type: CHAR };
  writeText(machine, place, kept);
  return { kind: 'pointer', place, isString: true };
}

export const newText = (machine: Machine, value: Value): Value => stringOf(machine, textOf(machine, value));

/** As the constructors of Arduino's `String`, or those of `std::string`, make it. */
export function stringFrom(machine: Machine, className: string, [first, second]: readonly Value[]): Value {
  if (!first) return stringOf(machine, []);
  if (!second) return newText(machine, first);
  if (className === 'String') return stringOf(machine, textOf(machine, first, second).map(inLowerCase));
  if (first.kind === 'pointer') return stringOf(machine, textOf(machine, first).slice(0, knownNumber(second)));
  const count = knownNumber(first);
  const character = asNumber(second);
  return stringOf(
    machine,
    count === undefined
      ? unknownText(character)
      : Array.from({ length: Math.min(count, LONGEST_TEXT) }, () => character),
  );
}

/** As `strncmp` does. */
export function compareTexts(machine: Machine, a: Value | undefined, b: Value | undefined, most?: number): Num {
  const [left = [], right = []] = [a, b].map((value) => textOf(machine, value).slice(0, most));
  if (!isWhole(left) || !isWhole(right)) return unknownOf();
  return number(Number(fromText(left) > fromText(right)) - Number(fromText(left) < fromText(right)));
}

export const lengthOfText = (text: Text): Num => (isWhole(text) ? number(text.length, UNSIGNED) : unknownOf(UNSIGNED));

export const inUpperCase = (character: Num): Num => shiftedWithin(character, 'a', -32);
export const inLowerCase = (character: Num): Num => shiftedWithin(character, 'A', 32);

function shiftedWithin(character: Num, firstLetter: string, distance: number): Num {
  if (character.unknown) return inPlaceOf(unknownOf(character.type), character);
  const letter = character.value - firstLetter.charCodeAt(0);
  return letter >= 0 && letter < 26
    ? inPlaceOf(number(character.value + distance, character.type), character)
    : character;
}

export const integerIn = (text: Text): Num =>
  isWhole(text) ? number(Number.parseInt(fromText(text), 10) | 0) : unknownOf();

export const concatenate = (machine: Machine, left: Value, right: Value): Value =>
  stringOf(machine, [...textOf(machine, left), ...textOf(machine, right)]);

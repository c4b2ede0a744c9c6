// What a name says about its value. Reading an edit back shows that it works, but not that it leaves a name true.
import type { Field } from '../../../core/chips/instruction';

const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/control/g, '')
    .replace(/(?<=display|cursor|blink|shift|boost|booster|follower|icon|icons|power)(on|off)(?![a-z])/g, '_$1')
    .split('_')
    .filter(Boolean);

const STATE =
  /^(on|off|no|none|disabled?|left|right|inc(rement)?|dec(rement)?|normal|inverted|reversed?|min|mid|max|half|full|empty|blank|solid|one|two|four|quarter|fifth|\d(line|bit)\w*)$/;
const LEVEL = /^(high|low)$/;
/** `x10`, `8x` or the `5` of `1_5`, but not a supply such as `3V3`. */
const AMOUNT = /^(?!\d+v\d*$)x?\d/;

/** Whether it is the datasheet's name for one bit of a wider field, as `RAB2` is. */
export const namesOneBit = (name: string, fields: readonly Field[]): boolean =>
  fields.some((field) => field.width > 1 && new RegExp(`^${field.name}\\d$`, 'i').test(wordsOf(name).at(-1) ?? ''));

/** The words by which a name tells its own value. */
function statesIn(name: string, fields: readonly Field[]): string[] {
  const words = wordsOf(name);
  const last = words.at(-1) ?? '';
  const isHalf = words.some((word) => /^(contrast|c|bits|nibble|byte)$/.test(word));
  const isOneBit = namesOneBit(name, fields);
  const isAmount = AMOUNT.test(last) && !/^(r|reg|register)$/.test(words.at(-2) ?? '');
  return words.filter(
    (word) =>
      STATE.test(word) ||
      (LEVEL.test(word) && !isHalf) ||
      (isAmount && AMOUNT.test(word)) ||
      (isOneBit && word === last),
  );
}

/** Whether the name would lie with any other value: `BOOST_ON`, `BIAS_1_5`, `LCD_2LINE`, `RAB2`. */
export const statesItsValue = (name: string, fields: readonly Field[]): boolean => statesIn(name, fields).length > 0;

/** Whether it names a place in a word, and no value. */
export const isLayoutName = (name: string): boolean => /^(mask|msk|pos|bp|bm)$/.test(wordsOf(name).at(-1) ?? '');

const SWITCH = /^(en|enabled?|bit|flag)$/;

/** Whether two names are values of one thing, as `BOOST_ON` and `BOOST_OFF` are. */
export function areAlternatives(a: string, b: string, fields: readonly Field[]): boolean {
  const stemOf = (name: string) => {
    const states = statesIn(name, fields);
    const rest = wordsOf(name).filter((word) => !SWITCH.test(word));
    return rest.flatMap((word) => (states.includes(word) ? (/line|bit|dot/.exec(word)?.[0] ?? []) : word)).join();
  };
  return a !== b && stemOf(a) === stemOf(b);
}

const STEM = 4;

/** How much of a field's name or short description a word is, from 0 to 1. */
function likeness(word: string, { name, summary }: Field): number {
  if (word.replace(/\d$/, '') === name.toLowerCase()) return 1;
  const own = wordsOf(summary.replace(/[,:].*/, '').replaceAll(' ', '_')).filter(({ length }) => length >= STEM);
  const matches = (each: string) => word.includes(each.slice(0, STEM)) || (word.length >= 3 && each.startsWith(word));
  return own.some(matches) ? 1 / own.length : 0;
}

/** The field that a name is about. Its later words are the more specific, as in `FOLLOWER_GAIN`. */
export function topicOf(name: string, fields: readonly Field[]): Field | undefined {
  const word = wordsOf(name).findLast((each) => fields.some((field) => likeness(each, field) > 0));
  return word === undefined ? undefined : fields.toSorted((a, b) => likeness(word, b) - likeness(word, a))[0];
}

/** Whether a name is that of a field's bit or of one of its values. `DISPLAY_ON` is, and `DISPLAY_ROWS` is not. */
export function isFlagFor(name: string, field: Field, fields: readonly Field[]): boolean {
  const last = wordsOf(name).at(-1) ?? '';
  if (topicOf(name, fields) !== field) return false;
  if (field.width > 1) return /\d/.test(last) && statesItsValue(name, fields);
  return statesIn(name, fields).includes(last) || SWITCH.test(last) || likeness(last, field) > 0;
}

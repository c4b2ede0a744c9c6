import { load, store } from '../evaluate/access';
import type { Call } from '../evaluate/calls';
import { binary } from '../values/arithmetic';
import { truthValue } from '../values/convert';
import { arrayAt, moved, type Place } from '../values/memory';
import { CHAR, lengthOf, UNSIGNED } from '../values/types';
import { asNumber, knownNumber, number, pointer, unknownOf, type Value } from '../values/value';
import { tableOf } from './native';
import {
  compareTexts,
  fromText,
  inLowerCase,
  integerIn,
  inUpperCase,
  isWhole,
  stringOf,
  type Text,
  textOf,
  unknownText,
  writeText,
} from './text';

/** `length` is NaN where it is not known. */
type SequenceMethod = (call: Call, first: Place, length: number) => Value;

const elementAt = ({ machine }: Call, first: Place, index = Number.NaN): Value => load(machine, moved(first, index));

/** Of `std::array` and its like, and of strings. */
const SEQUENCE_METHODS = tableOf<SequenceMethod>({
  'size length': (_call, _first, length) => (Number.isNaN(length) ? unknownOf(UNSIGNED) : number(length, UNSIGNED)),
  'empty isEmpty': (_call, _first, length) => truthValue(Number.isNaN(length) ? undefined : length === 0),
  'data begin cbegin c_str': (_call, first) => pointer(first),
  'end cend': (_call, first, length) => pointer(moved(first, length)),
  'at charAt': (call, first) => elementAt(call, first, knownNumber(call.values[0])),
  front: (call, first) => elementAt(call, first, 0),
  back: (call, first, length) => elementAt(call, first, length - 1),
  fill(call, first, length) {
    call.machine.spend(length || 0, call.frame, call.node);
    for (let at = 0; at < length; at++) store(call.machine, moved(first, at), call.values[0] ?? unknownOf(), call);
    return unknownOf();
  },
});

/** Undefined where a bound is not known. */
function between(text: Text, from: Value | undefined, to: Value | undefined): Text | undefined {
  const [start, end] = [from ? knownNumber(from) : 0, to ? knownNumber(to) : text.length];
  return start === undefined || end === undefined ? undefined : text.slice(start >>> 0, end >>> 0);
}

const isBlank = ({ value, unknown }: Text[number]): boolean => value <= 32 && !unknown;

/** Each gives the string's new text. */
const CHANGES = tableOf<(call: Call, text: Text) => Text | undefined>({
  'concat append push_back': ({ machine, values: [more, count] }, text) =>
    count ? undefined : [...text, ...textOf(machine, more)],
  clear: () => [],
  reserve: (_call, text) => text,
  toUpperCase: (_call, text) => text.map(inUpperCase),
  toLowerCase: (_call, text) => text.map(inLowerCase),
  trim: (_call, text) =>
    text.slice(
      text.findIndex((each) => !isBlank(each)),
      text.findLastIndex((each) => !isBlank(each)) + 1,
    ),
  'remove erase replace insert resize setCharAt pop_back assign': () => undefined,
});

const QUESTIONS = tableOf<(call: Call, text: Text, self: Value) => Value | Text | undefined>({
  substring: ({ values: [from, to] }, text) => between(text, from, to),
  substr: ({ values: [from, count] }, text) =>
    between(text, from, count && binary('+', asNumber(from), asNumber(count))),
  equals: ({ machine, values }, _text, self) => binary('==', compareTexts(machine, self, values[0]), number(0)),
  toInt: (_call, text) => integerIn(text),
  'indexOf find'({ machine, values: [sought, from] }, text) {
    const part = textOf(machine, sought);
    return isWhole(text) && isWhole(part)
      ? number(fromText(text).indexOf(fromText(part), knownNumber(from)))
      : unknownOf();
  },
  'toCharArray getBytes'({ machine, values: [buffer, size] }, text) {
    if (buffer?.kind === 'pointer') writeText(machine, buffer.place, text.slice(0, (knownNumber(size) ?? 1) - 1));
    return unknownOf();
  },
});

/** The methods of `String`, `std::string`, `std::array` and their like. */
export function callStringMethod(call: Call): Value | undefined {
  const { machine, name, object } = call;
  const isArray = object?.type.kind === 'array';
  const self = object && (isArray || object.block.cells[object.offset]) ? load(machine, object) : undefined;
  if (!object || self?.kind !== 'pointer') return undefined;
  const { place } = self;
  if (isArray || place.type !== CHAR)
    return SEQUENCE_METHODS.get(name)?.(call, place, lengthOf((isArray ? object : arrayAt(place)).type));
  const text = textOf(machine, self);
  const made = (result: Text | undefined) => stringOf(machine, result ?? unknownText(unknownOf()));
  const change = CHANGES.get(name);
  if (change) return store(machine, object, made(change(call, text)), call);
  const question = QUESTIONS.get(name);
  if (!question) return SEQUENCE_METHODS.get(name)?.(call, place, isWhole(text) ? text.length : Number.NaN);
  const answer = question(call, text, self);
  return answer && 'kind' in answer ? answer : made(answer);
}

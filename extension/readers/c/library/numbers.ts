import { load, store } from '../evaluate/access';
import type { Call } from '../evaluate/calls';
import { binary } from '../values/arithmetic';
import { convertNumber, truthValue } from '../values/convert';
import { BYTE, DOUBLE, INT, type Type } from '../values/types';
import { asNumber, inPlaceOf, knownNumber, type Num, number, truthOf, unknownOf, type Value } from '../values/value';
import { type Native, nativesOf } from './native';
import { inLowerCase, integerIn, inUpperCase, textOf } from './text';

/** A function of as many known numbers as `compute` has parameters. */
const calculated =
  (type: Type, compute: (...values: number[]) => number): Native =>
  ({ values }) => {
    if (values.length !== compute.length) return undefined;
    const result = compute(...values.map((value) => knownNumber(value) ?? Number.NaN));
    return inPlaceOf(
      Number.isFinite(result) ? convertNumber(number(result, DOUBLE), type) : unknownOf(type),
      asNumber(values[0]),
    );
  };

function picked(operator: string, a: Value | undefined, b: Value | undefined): Value | undefined {
  const truth = truthOf(binary(operator, asNumber(a), asNumber(b)));
  return truth === undefined ? unknownOf() : truth ? a : b;
}

const isOneOf =
  (pattern: RegExp): Native =>
  ({ values }) => {
    const code = knownNumber(values[0]);
    return truthValue(code === undefined ? undefined : pattern.test(String.fromCharCode(code)));
  };

const bitOf = (byte: Num, bit: number): Num => inPlaceOf(binary('&', binary('>>', byte, number(bit)), number(1)), byte);

/** CCS shifts a byte in place, and gives the bit that it loses. That bit goes round where none is given. */
function shiftInPlace(call: Call, isLeft: boolean): Value | undefined {
  const [address, size, given] = call.values;
  if (address?.kind !== 'pointer' || knownNumber(size) !== 1) return undefined;
  const place = { ...address.place, type: BYTE };
  const byte = asNumber(load(call.machine, place));
  const lost = bitOf(byte, isLeft ? 7 : 0);
  const entering = binary('<<', given ? bitOf(asNumber(given), 0) : lost, number(isLeft ? 0 : 7));
  store(
    call.machine,
    place,
    inPlaceOf(binary('|', binary(isLeft ? '<<' : '>>', byte, number(1)), entering), byte),
    call,
  );
  return lost;
}

const rounded = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

/** `math.h`, `ctype.h` and their like. */
export const NUMBER_FUNCTIONS = nativesOf({
  'min MIN fmin': ({ values: [a, b] }) => picked('<', a, b),
  'max MAX fmax': ({ values: [a, b] }) => picked('>', a, b),
  clamp: ({ values: [value, low, high] }) => picked('<', picked('>', value, low), high),
  'abs labs fabs fabsf': ({ values: [value] }) => picked('>', value, binary('-', number(0), asNumber(value))),
  'round roundf': calculated(DOUBLE, rounded),
  'lround lroundf': calculated(INT, rounded),
  'floor floorf': calculated(DOUBLE, Math.floor),
  'ceil ceilf': calculated(DOUBLE, Math.ceil),
  'sqrt sqrtf': calculated(DOUBLE, Math.sqrt),
  'sin sinf': calculated(DOUBLE, Math.sin),
  'cos cosf': calculated(DOUBLE, Math.cos),
  'pow powf': calculated(DOUBLE, (base, power) => base ** power + 0 * base),
  map: calculated(INT, (value, low, high, from, to) => Math.trunc(((value - low) * (to - from)) / (high - low)) + from),
  to_underlying: ({ values: [value] }) => convertNumber(asNumber(value), asNumber(value).type.underlying ?? INT),
  'atoi atol': ({ machine, values }) => integerIn(textOf(machine, values[0])),
  toupper: ({ values }) => inUpperCase(asNumber(values[0])),
  tolower: ({ values }) => inLowerCase(asNumber(values[0])),
  'isdigit isDigit': isOneOf(/\d/),
  isxdigit: isOneOf(/[\da-f]/i),
  'isalpha isAlpha': isOneOf(/[a-z]/i),
  isalnum: isOneOf(/[\da-z]/i),
  isupper: isOneOf(/[A-Z]/),
  islower: isOneOf(/[a-z]/),
  isspace: isOneOf(/[\t-\r ]/),
  'isprint isPrintable': isOneOf(/[ -~]/),
  'shift_left rotate_left': (call) => shiftInPlace(call, true),
  'shift_right rotate_right': (call) => shiftInPlace(call, false),
  __rotate({ values: [value, count] }) {
    const byte = convertNumber(asNumber(value), BYTE);
    const doubled = binary(
      '<<',
      binary('|', binary('<<', byte, number(8)), byte),
      binary('&', asNumber(count), number(7)),
    );
    return inPlaceOf(convertNumber(binary('>>', doubled, number(8)), BYTE), byte);
  },
});

import { load } from '../evaluate/access';
import { type Call, dispatch } from '../evaluate/calls';
import { loadRegister } from '../evaluate/registers';
import { convertNumber } from '../values/convert';
import { arrayAt, moved } from '../values/memory';
import { ANY, DOUBLE, INT, lengthOf } from '../values/types';
import { asNumber, knownNumber, number, unknownOf, type Value } from '../values/value';
import { format, padded } from './format';
import { nativesOf } from './native';
import { inLowerCase, lengthOfText, stringOf, type Text, textOf, toText, writeText } from './text';

/** The functions through which small C libraries let `printf` write, a character at a time. */
const PUT_CHARACTER = ['putch', '__io_putchar', 'fputc', 'putchar'];
const MOST_ARGUMENTS = 64;

function put({ machine }: Call, buffer: Value | undefined, text: Text, room?: Value): Value {
  const kept = room ? text.slice(0, Math.max(0, (knownNumber(room) ?? text.length + 1) - 1)) : text;
  if (buffer?.kind === 'pointer') writeText(machine, buffer.place, kept);
  return convertNumber(lengthOfText(text), INT);
}

/** The arguments that a `va_list` has left. */
function restOf({ machine }: Call, list: Value | undefined): Value[] {
  if (list?.kind !== 'pointer') return [];
  const first = { ...list.place, type: ANY };
  const length = Math.min(MOST_ARGUMENTS, lengthOf(arrayAt(first).type));
  return Array.from({ length }, (_, index) => load(machine, moved(first, index)));
}

/** The text of a pattern at one of the arguments, and of those that follow it or of their `va_list`. */
const formatted = ({ machine, values }: Call, at: number): Text => format(machine, values[at], values.slice(at + 1));
const formattedList = (call: Call, at: number): Text =>
  format(call.machine, call.values[at], restOf(call, call.values[at + 1]));

/** A stream of avr-libc or CCS is the function that takes each character. Other libraries call one of a fixed name. */
function print(call: Call, text: Text, stream?: Value): Value {
  const { machine } = call;
  const given = stream ?? loadRegister(machine, { block: machine.foreign('stdout', 'hardware'), offset: 0, type: ANY });
  const sink = given.kind === 'pointer' ? load(machine, given.place) : given;
  const defined = (names: readonly string[]) =>
    names.flatMap((name) => machine.program.routines.get(name) ?? []).find(({ syntax }) => syntax.body);
  const each = defined(sink.kind === 'function' ? [sink.name] : stream ? [] : PUT_CHARACTER);
  const whole = each || stream ? undefined : defined(['_write']);
  if (each) for (const character of text) dispatch({ ...call, name: each.syntax.name, values: [character] }, each);
  if (whole)
    dispatch({ ...call, name: '_write', values: [number(1), stringOf(machine, text), number(text.length)] }, whole);
  return unknownOf();
}

export const STDIO_FUNCTIONS = nativesOf({
  'sprintf sprintf_P xsprintf siprintf': (call) => put(call, call.values[0], formatted(call, 1)),
  'snprintf snprintf_P snprintk scnprintf chsnprintf': (call) =>
    put(call, call.values[0], formatted(call, 2), call.values[1]),
  'vsprintf vsprintf_P': (call) => put(call, call.values[0], formattedList(call, 1)),
  'vsnprintf vsnprintf_P vsnprintk': (call) => put(call, call.values[0], formattedList(call, 2), call.values[1]),
  __format: (call) => stringOf(call.machine, formattedList(call, 0)),
  'printf printf_P': (call) =>
    call.values[0]?.kind === 'function'
      ? print(call, formatted(call, 1), call.values[0])
      : print(call, formatted(call, 0)),
  'fprintf fprintf_P': (call) => print(call, formatted(call, 1), call.values[0]),
  'fputs fputs_P': (call) => print(call, textOf(call.machine, call.values[0]), call.values[1]),
  'puts puts_P': (call) => print(call, [...textOf(call.machine, call.values[0]), ...toText('\n')]),
  'itoa ltoa utoa ultoa'(call) {
    // XC8 takes the buffer first.
    const buffer = call.values.find(({ kind }) => kind === 'pointer');
    const [value, radix] = call.values.filter((each) => each !== buffer);
    put(call, buffer, textOf(call.machine, convertNumber(asNumber(value), INT), radix).map(inLowerCase));
    return buffer;
  },
  dtostrf(call) {
    const [value, width, decimals, buffer] = call.values;
    const shown = convertNumber(asNumber(value), DOUBLE);
    put(call, buffer, padded(textOf(call.machine, shown, decimals), knownNumber(width) ?? 0, shown));
    return buffer;
  },
});

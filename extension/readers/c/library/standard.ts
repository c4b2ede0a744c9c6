import { copyBytes, forget, load, store } from '../evaluate/access';
import { type Call, dispatch } from '../evaluate/calls';
import { binary } from '../values/arithmetic';
import { convertNumber } from '../values/convert';
import { moved } from '../values/memory';
import { ANY, BYTE, DOUBLE, INT, UNSIGNED } from '../values/types';
import { asNumber, knownNumber, number, pointer, truthOf, unknownOf, type Value } from '../values/value';
import { scaled } from './delays';
import { format, padded } from './format';
import { fromText, isWhole, stringOf, type Text, textOf, toText, writeText } from './text';

/** Undefined where the arguments show that it is another function of the same name. */
export type Native = (call: Call) => Value | undefined;

export const nativesOf = (table: Readonly<Record<string, Native>>): ReadonlyMap<string, Native> =>
  new Map(Object.entries(table).flatMap(([names, native]) => names.split(' ').map((name) => [name, native] as const)));

const LARGEST_ALLOCATION = 2 ** 22;
/** The functions through which small C libraries let `printf` write. */
const PUT_CHARACTER = ['putch', '__io_putchar', 'fputc', 'putchar'];

const lengthOfText = (text: Text): Value => (isWhole(text) ? number(text.length, UNSIGNED) : unknownOf(UNSIGNED));

function put({ machine }: Call, buffer: Value | undefined, text: Text, room?: Value): Value {
  const kept = room ? text.slice(0, Math.max(0, (knownNumber(room) ?? text.length + 1) - 1)) : text;
  if (buffer?.kind === 'pointer') writeText(machine, buffer.place, kept);
  return convertNumber(asNumber(lengthOfText(text)), INT);
}

/** The arguments that a `va_list` has left. */
function restOf({ machine }: Call, list: Value | undefined): Value[] {
  if (list?.kind !== 'pointer') return [];
  const { place } = list;
  return Array.from(
    { length: Math.max(0, Math.min(64, (place.block.size - place.offset) / ANY.size)) || 0 },
    (_, index) => load(machine, moved({ ...place, type: ANY }, index)),
  );
}

function allocate({ machine }: Call, size: number | undefined, isZeroed: boolean): Value {
  const block = machine.memory.allocate(
    'the heap',
    Math.min(size ?? 1024, LARGEST_ALLOCATION),
    isZeroed ? 'zeroed' : 'unknown',
  );
  return pointer({ block, offset: 0, type: BYTE });
}

/** CCS names the function that takes each character, and other compilers call one of a fixed name. */
function print(call: Call): Value {
  const { machine, values } = call;
  const [first, ...rest] = values;
  const [pattern, ...given] = first?.kind === 'function' ? rest : values;
  const names = first?.kind === 'function' ? [first.name] : PUT_CHARACTER;
  const routine = names.flatMap((name) => machine.program.routines.get(name) ?? []).find(({ syntax }) => syntax.body);
  if (!routine) return unknownOf();
  for (const character of format(machine, pattern, given))
    dispatch({ ...call, name: routine.syntax.name, values: [character] }, routine);
  return unknownOf();
}

const pick =
  (operator: string): Native =>
  ({ values: [a, b] }) => {
    const truth = truthOf(binary(operator, asNumber(a), asNumber(b)));
    return truth === undefined ? unknownOf() : truth ? a : b;
  };

const duration =
  (microseconds: number): Native =>
  ({ values }) =>
    scaled(asNumber(values[0]), microseconds);

export const STANDARD_FUNCTIONS = nativesOf({
  'strlen strlen_P': ({ machine, values }) => lengthOfText(textOf(machine, values[0])),
  'strcmp strncmp'({ machine, values: [a, b, most] }) {
    const [left = [], right = []] = [a, b].map((value) => textOf(machine, value).slice(0, knownNumber(most)));
    if (!isWhole(left) || !isWhole(right)) return unknownOf();
    return number(Number(fromText(left) > fromText(right)) - Number(fromText(left) < fromText(right)));
  },
  'strcpy strcpy_P': (call) => put(call, call.values[0], textOf(call.machine, call.values[1])) && call.values[0],
  'strncpy strncpy_P'({ machine, values: [to, from, most] }) {
    const text = [...textOf(machine, from), ...toText('\0')].slice(0, knownNumber(most));
    for (const [at, character] of text.entries()) {
      if (to?.kind === 'pointer') machine.memory.write(to.place.block, to.place.offset + at, 1, character);
    }
    return to;
  },
  'strcat strncat'(call) {
    const [to, from, most] = call.values;
    return (
      put(call, to, [...textOf(call.machine, to), ...textOf(call.machine, from).slice(0, knownNumber(most))]) && to
    );
  },
  'String to_string': ({ machine, values }) =>
    stringOf(machine, values.length > 0 ? textOf(machine, values[0], values[1]) : []),
  '__text strdup': ({ machine, values }) => stringOf(machine, textOf(machine, values[0], values[1])),
  __format: (call) => stringOf(call.machine, format(call.machine, call.values[0], restOf(call, call.values[1]))),
  'memcpy memcpy_P memmove'(call) {
    const [to, from, size] = call.values;
    const count = knownNumber(size);
    if (to?.kind !== 'pointer') return to;
    if (from?.kind === 'pointer' && count !== undefined)
      copyBytes(call.machine, to.place, from.place, Math.min(count, to.place.block.size, LARGEST_ALLOCATION), call);
    else forget(call.machine, to.place, count ?? to.place.block.size, call);
    return to;
  },
  memset(call) {
    const [to, value, size] = call.values;
    if (to?.kind !== 'pointer' || to.place.type.kind === 'opaque') return to;
    const count = Math.min(knownNumber(size) ?? 0, to.place.block.size, LARGEST_ALLOCATION);
    call.machine.spend(count >> 2, call.frame, call.node);
    const byte = convertNumber(asNumber(value), BYTE);
    for (let at = 0; at < count; at++) call.machine.memory.write(to.place.block, to.place.offset + at, 1, byte);
    return to;
  },
  'malloc kmalloc pvPortMalloc k_malloc heap_caps_malloc': (call) => allocate(call, knownNumber(call.values[0]), false),
  'calloc kzalloc devm_kzalloc heap_caps_calloc': (call) => allocate(call, LARGEST_ALLOCATION, true),
  'sprintf sprintf_P xsprintf': (call) =>
    put(call, call.values[0], format(call.machine, call.values[1], call.values.slice(2))),
  'snprintf snprintf_P': (call) =>
    put(call, call.values[0], format(call.machine, call.values[2], call.values.slice(3)), call.values[1]),
  vsprintf: (call) => put(call, call.values[0], format(call.machine, call.values[1], restOf(call, call.values[2]))),
  vsnprintf: (call) =>
    put(call, call.values[0], format(call.machine, call.values[2], restOf(call, call.values[3])), call.values[1]),
  printf: print,
  'itoa ltoa utoa ultoa'(call) {
    // XC8 takes the buffer first.
    const buffer = call.values.find(({ kind }) => kind === 'pointer');
    const [value, radix] = call.values.filter((each) => each !== buffer);
    const text = textOf(call.machine, convertNumber(asNumber(value), INT), radix);
    return put(call, buffer, isWhole(text) ? toText(fromText(text).toLowerCase(), asNumber(value)) : text) && buffer;
  },
  dtostrf(call) {
    const [value, width, decimals, buffer] = call.values;
    const shown = convertNumber(asNumber(value), DOUBLE);
    return put(call, buffer, padded(textOf(call.machine, shown, decimals), knownNumber(width) ?? 0, shown)) && buffer;
  },
  'min MIN': pick('<'),
  'max MAX': pick('>'),
  abs: (call) => pick('>')({ ...call, values: [...call.values, binary('-', number(0), asNumber(call.values[0]))] }),
  'pdMS_TO_TICKS K_MSEC milliseconds': duration(1e3),
  'K_USEC microseconds': duration(1),
  'K_SECONDS seconds': duration(1e6),
  __rest({ machine, frame, node }) {
    const rest = frame.rest ?? [];
    const place = { block: machine.memory.allocate('...', rest.length * ANY.size, 'unknown'), offset: 0, type: ANY };
    for (const [index, value] of rest.entries()) store(machine, moved(place, index), value, { frame, node });
    return pointer(place);
  },
  __next(call) {
    const [list] = call.values;
    const held = list?.kind === 'pointer' ? load(call.machine, list.place) : undefined;
    if (list?.kind !== 'pointer' || held?.kind !== 'pointer') return unknownOf();
    store(call.machine, list.place, pointer(moved(held.place, 1)), call);
    return load(call.machine, held.place);
  },
  'va_end free': () => unknownOf(),
});

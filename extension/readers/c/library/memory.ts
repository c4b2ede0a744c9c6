import { copyBytes, forget, store } from '../evaluate/access';
import type { Call } from '../evaluate/calls';
import { LARGEST_OBJECT } from '../evaluate/layout';
import { convertNumber } from '../values/convert';
import { arrayAt, moved, type Place } from '../values/memory';
import { BYTE, lengthOf, UNSIGNED } from '../values/types';
import { asNumber, knownNumber, number, pointer, unknownOf, type Value } from '../values/value';
import { elementsAt } from './buffers';
import { nativesOf } from './native';
import { compareTexts, isWhole, lengthOfText, type Text, textOf, writeText } from './text';

/** For an allocation whose size is not known. */
const ROOM_ENOUGH = 1024;

function allocate({ machine }: Call, size: number | undefined, isZeroed: boolean): Value {
  machine.budget.steps += 16;
  const block = machine.memory.allocate(
    'the heap',
    Math.min(size || ROOM_ENOUGH, LARGEST_OBJECT),
    isZeroed ? 'zeroed' : 'unknown',
  );
  return pointer({ block, offset: 0, type: BYTE });
}

function written({ machine, values: [to] }: Call, text: Text): Value | undefined {
  if (to?.kind === 'pointer') writeText(machine, to.place, text);
  return to;
}

function copy(call: Call, to: Value | undefined, from: Value | undefined, size: number | undefined): Value | undefined {
  if (to?.kind !== 'pointer') return to;
  const { place } = to;
  if (from?.kind !== 'pointer' || size === undefined) forget(call.machine, place, size ?? place.block.size, call);
  else copyBytes(call.machine, place, from.place, Math.min(size, place.block.size, LARGEST_OBJECT), call);
  return to;
}

function fill(call: Call, first: Place, count: number | undefined, value: Value): void {
  const length = Math.min(count ?? 0, first.block.size, LARGEST_OBJECT);
  call.machine.spend(length, call.frame, call.node);
  if (count === undefined) forget(call.machine, first, first.block.size, call);
  for (let at = 0; at < length; at++) store(call.machine, moved(first, at), value, call);
}

/** In bytes. */
const distance = (from: Value | undefined, to: Value | undefined): number | undefined =>
  from?.kind === 'pointer' && to?.kind === 'pointer' ? Math.max(0, to.place.offset - from.place.offset) : undefined;

const wholeOf = ({ values: [first, more] }: Call): Place | undefined =>
  first?.kind === 'pointer' && !more ? first.place : undefined;

/** `string.h`, the heap, and those of C++'s algorithms that move bytes. */
export const MEMORY_FUNCTIONS = nativesOf({
  'strlen strlen_P strnlen': ({ machine, values }) =>
    lengthOfText(textOf(machine, values[0]).slice(0, knownNumber(values[1]))),
  'strcmp strcmp_P strncmp': ({ machine, values: [a, b, most] }) => compareTexts(machine, a, b, knownNumber(most)),
  'strcpy strcpy_P': (call) => written(call, textOf(call.machine, call.values[1])),
  'strlcpy strscpy': (call) =>
    written(call, textOf(call.machine, call.values[1]).slice(0, (knownNumber(call.values[2]) ?? 0) - 1)),
  'strncpy strncpy_P'(call) {
    const [to, from, most] = call.values;
    if (to?.kind !== 'pointer') return to;
    const text = textOf(call.machine, from).slice(0, knownNumber(most));
    const first = { ...to.place, type: BYTE };
    fill(call, first, isWhole(text) ? knownNumber(most) : undefined, number(0));
    for (const [at, character] of text.entries()) store(call.machine, moved(first, at), character, call);
    return to;
  },
  'strcat strcat_P strncat'(call) {
    const [to, from, most] = call.values;
    return written(call, [...textOf(call.machine, to), ...textOf(call.machine, from).slice(0, knownNumber(most))]);
  },
  strchr({ machine, values: [string, sought] }) {
    const text = textOf(machine, string);
    const character = knownNumber(sought);
    if (string?.kind !== 'pointer' || !isWhole(text) || character === undefined) return unknownOf();
    const at = character === 0 ? text.length : text.findIndex(({ value }) => value === character);
    return at < 0 ? number(0) : pointer(moved(string.place, at));
  },
  memcmp(call) {
    const [left = [], right = []] = call.values
      .slice(0, 2)
      .map((each) => elementsAt(call, each, knownNumber(call.values[2])));
    const at = left.findIndex(({ value }, index) => value !== right[index]?.value);
    return isWhole(left) && isWhole(right) ? number((left[at]?.value ?? 0) - (right[at]?.value ?? 0)) : unknownOf();
  },
  'memcpy memcpy_P memmove': (call) => copy(call, call.values[0], call.values[1], knownNumber(call.values[2])),
  memset(call) {
    const [to, value, size] = call.values;
    if (to?.kind !== 'pointer' || to.place.type.kind === 'opaque') return to;
    fill(call, { ...to.place, type: BYTE }, knownNumber(size), convertNumber(asNumber(value), BYTE));
    return to;
  },
  copy(call) {
    const [from, end, to] = call.values;
    const size = distance(from, end);
    return size === undefined ? undefined : copy(call, to, from, size);
  },
  fill(call) {
    const [first, end, value] = call.values;
    const size = distance(first, end);
    if (first?.kind !== 'pointer' || size === undefined || !value) return undefined;
    fill(call, first.place, size / first.place.type.size, value);
    return unknownOf();
  },
  size(call) {
    const first = wholeOf(call);
    return first && number(lengthOf(arrayAt(first).type), UNSIGNED);
  },
  begin: (call) => wholeOf(call) && call.values[0],
  end(call) {
    const first = wholeOf(call);
    return first && pointer(moved(first, lengthOf(arrayAt(first).type)));
  },
  'malloc kmalloc pvPortMalloc k_malloc heap_caps_malloc': (call) => allocate(call, knownNumber(call.values[0]), false),
  'calloc heap_caps_calloc kcalloc': (call) =>
    allocate(call, asNumber(call.values[0]).value * asNumber(call.values[1]).value, true),
  kzalloc: (call) => allocate(call, knownNumber(call.values[0]), true),
  devm_kzalloc: (call) => allocate(call, knownNumber(call.values[1]), true),
  free: () => unknownOf(),
  __offset: ({ values: [member] }) =>
    member?.kind === 'pointer' ? number(member.place.offset, UNSIGNED) : unknownOf(),
});

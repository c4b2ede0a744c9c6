import type { Word } from './bytecode';
import type { Machine } from './machine';

// Reads and writes through any pointer. What does not lie inside an object is the host's business.

export const offsetBy = ({ value, unknown, origin, tag }: Word, offset: number): Word => ({
  value: (value + offset) | 0,
  unknown,
  origin,
  tag,
});

export const allBitsOf = (size: number): number => (size >= 4 ? -1 : (1 << (8 * size)) - 1);

const isInside = ({ memory }: Machine, pointer: Word, size: number): boolean =>
  size > 0 && memory.roomAt(pointer) >= size;

export function load(machine: Machine, pointer: Word, size: number): Word {
  const { memory, symbols } = machine;
  if (!isInside(machine, pointer, size)) return machine.host.load(pointer, size);
  const word = memory.read(pointer.value, size);
  if (pointer.unknown) return { ...word, unknown: allBitsOf(size), tag: Math.max(0, word.tag) };
  if (!word.unknown || word.tag) return word;
  // Nothing has been written there, so it goes by its place.
  const offset = pointer.value - memory.startOf(pointer.tag);
  return { ...word, tag: symbols.tagOf(`${memory.blueprints[pointer.tag]?.name}#${pointer.tag}#${offset}`) };
}

/** A write to a place that is not known may have gone wherever the pointer's known bits allow. */
function doubtAround(machine: Machine, { value, unknown, tag }: Word, size: number): void {
  const { memory } = machine;
  const start = memory.startOf(tag);
  const reach = unknown >>> 0;
  const from = Math.max(start, value - reach);
  const length = Math.min(start + memory.sizeOf(tag), value + reach + size) - from;
  machine.steps += Math.max(0, length) >> 2;
  memory.doubt(from, length, 0);
}

export function store(machine: Machine, pointer: Word, size: number, word: Word): void {
  const isVague = pointer.unknown !== 0 && pointer.tag > 0 && machine.memory.sizeOf(pointer.tag) > 0;
  if (isInside(machine, pointer, size)) machine.memory.write(pointer.value, size, word);
  else if (!isVague) machine.host.store(pointer, size, word);
  if (isVague) doubtAround(machine, pointer, size);
}

/** Beyond this many bytes outside any object, one more says nothing new. */
const LONGEST_STRAY = 64;

export function copy(machine: Machine, to: Word, from: Word, size: number): void {
  const { memory } = machine;
  const whole = Math.min(size, memory.roomAt(to), memory.roomAt(from));
  const kept = Math.min(size, memory.roomAt(to) + LONGEST_STRAY);
  machine.steps += kept >> 2;
  memory.copy(to.value, from.value, whole);
  if (from.unknown) memory.doubt(to.value, whole, 0);
  for (let at = whole; at < kept; at++) store(machine, offsetBy(to, at), 1, load(machine, offsetBy(from, at), 1));
  if (to.unknown && to.tag > 0) doubtAround(machine, to, size);
}

export function fill(machine: Machine, to: Word, size: number, byte: Word): void {
  const inside = Math.min(size, machine.memory.roomAt(to));
  machine.steps += inside >> 2;
  machine.memory.fill(to.value, inside, byte.value, byte.unknown, byte.origin, byte.tag);
  if (to.unknown && to.tag > 0) doubtAround(machine, to, size);
  else if (inside < size) store(machine, offsetBy(to, inside), 1, byte);
}

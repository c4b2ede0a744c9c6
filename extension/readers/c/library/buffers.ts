import { load, memberOf, target } from '../evaluate/access';
import type { Call } from '../evaluate/calls';
import type { Machine } from '../evaluate/machine';
import { moved, type Place } from '../values/memory';
import { BYTE, type Type } from '../values/types';
import { asNumber, knownNumber, type Num, unknownOf, type Value } from '../values/value';

/** How many elements of a type lie between a place and the end of its object. */
export const roomAt = ({ block, offset }: Place, { size }: Type): number => Math.floor((block.size - offset) / size);

/** The elements behind a pointer. Where their number is not known, one unknown element stands for them. */
export function elementsAt(call: Call, buffer: Value | undefined, length: number | undefined, type = BYTE): Num[] {
  if (length === 0) return [];
  if (buffer?.kind !== 'pointer' || length === undefined) return [unknownOf(type, asNumber(buffer).symbol)];
  const { block, offset } = buffer.place;
  const room = roomAt(buffer.place, type);
  // Past the end of its object, the first element that cannot be known says enough.
  const count = Math.min(length, Number.isFinite(room) ? room + 1 : 256);
  call.machine.spend(count * 8, call.frame, call.node);
  const elements: Num[] = [];
  for (let index = 0; index < count; index++)
    elements.push(asNumber(load(call.machine, moved({ block, offset, type }, index))));
  return elements;
}

/** The first of some members that a struct has been given a value for. */
export function memberValue(machine: Machine, object: Value | undefined, names: readonly string[]): Value | undefined {
  if (!object || knownNumber(object) !== undefined) return undefined;
  const place = target(machine, object);
  for (const name of names) {
    const value = load(machine, memberOf(machine, place, name));
    if (value.kind !== 'number' || value.node || value.unknown === 0) return value;
  }
  return undefined;
}

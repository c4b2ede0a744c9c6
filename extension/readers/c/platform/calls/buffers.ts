import { type Num, UNKNOWN_NUMBER } from '../../origin/num';
import { sizeOf } from '../../resolve/layout';
import { ANY, BYTE, pointerTo, type Type } from '../../resolve/types';
import type { Platform } from '../platform';
import { isPointer, knownNumber, numberOf, pointeeOf, read, type Value } from '../values';

/** The elements behind a pointer. Where their number is not known, one unknown element stands for them. */
export function elementsAt(
  platform: Platform,
  buffer: Value | undefined,
  length: number | undefined,
  type: Type = BYTE,
): Num[] {
  if (length === 0) return [];
  const size = sizeOf(type, platform.model);
  const room = isPointer(buffer) ? Math.floor(platform.machine.memory.roomAt(buffer) / size) : 0;
  const lost = numberOf(platform, buffer).with(0, 2 ** (8 * size) - 1);
  if (!buffer || room === 0 || length === undefined) return [lost];
  const count = Math.min(length, room);
  const elements: Num[] = [];
  platform.machine.steps += count;
  for (let index = 0; index < count; index++)
    elements.push(numberOf(platform, read(platform, buffer, type, index * size)));
  // Past the end of its object, the first element that cannot be known says enough.
  return length > room ? [...elements, UNKNOWN_NUMBER.masked(lost.unknown)] : elements;
}

/** The characters of a string. Where the rest cannot be known, the last is unknown. */
export function textAt(platform: Platform, text: Value | undefined): Num[] {
  const characters: Num[] = [];
  for (let at = 0; text; at++) {
    const character = numberOf(platform, read(platform, text, BYTE, at));
    if (character.value !== 0 || character.unknown !== 0) characters.push(character);
    if (character.value === 0) break;
  }
  platform.machine.steps += characters.length;
  return characters;
}

export const stringAt = (platform: Platform, text: Value | undefined): string =>
  textAt(platform, text)
    .map(({ value }) => String.fromCharCode(value))
    .join('');

/** The members of a struct that have values. One that is an array or a struct is given as its address. */
export function membersAt(platform: Platform, object: Value): [name: string, value: Value][] {
  const type = isPointer(object) ? pointeeOf(platform, object) : ANY;
  if (type.kind !== 'record') return platform.outside.membersOf(object);
  return type.of.layout().fields.map(({ name, type: own, offset }) => {
    const isWhole = own.kind === 'array' || own.kind === 'record';
    return [
      name,
      isWhole ? { ...object, type: pointerTo(own), value: object.value + offset } : read(platform, object, own, offset),
    ];
  });
}

/** The first of some members that a struct has been given a value for. */
export function memberValue(
  platform: Platform,
  object: Value | undefined,
  names: readonly string[],
): Value | undefined {
  if (!object || knownNumber(object) !== undefined) return undefined;
  const members = new Map(membersAt(platform, object));
  return names.flatMap((name) => members.get(name) ?? [])[0];
}

/** The struct after so many others in an array of them. */
export const nthOf = (platform: Platform, first: Value, index: number): Value => ({
  ...first,
  value: first.value + index * sizeOf(pointeeOf(platform, first), platform.model),
});

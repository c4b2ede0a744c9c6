import { newText } from '../library/text';
import { PIN_TYPE } from '../parse/dialect';
import { convert, convertNumber, wrapped } from '../values/convert';
import { byteAt, contentOf, type Place } from '../values/memory';
import { ANY, BYTE, fieldOf, INT, integer, isString, POINTER_SIZE, type Type, UNSIGNED } from '../values/types';
import { asNumber, inPlaceOf, type Num, number, pointer, unknownOf, type Value } from '../values/value';
import { scalarOf } from './implicit-calls';
import type { Machine } from './machine';
import { loadRegister, storeRegister } from './registers';
import type { Site } from './signal';

/** Objects that are pins or ports: `sbit` and mbed's. */
const OUTPUT_TYPE = new RegExp(`^(${PIN_TYPE}|(Digital|Bus|Port)(In)?Out)$`);

export const isOutput = ({ kind, name }: Type): boolean => kind === 'opaque' && name !== '' && OUTPUT_TYPE.test(name);

export const isRegister = (place: Place): boolean => place.block.nature === 'hardware' || isOutput(place.type);

/** A name that no other place has. What follows a `#` only makes it so. */
export function keyOf({ block, offset, member }: Place): string {
  const whole = block.serial === 0 ? block.name : `${block.name}#${block.serial}`;
  return `${whole}${member ? `.${member}` : ''}${offset ? `#${offset}` : ''}`;
}

function loadBits(place: Place, { shift, width }: NonNullable<Place['bits']>): Num {
  const unit = asNumber(contentOf(place));
  const spare = 32 - width;
  const cut = (bits: number) =>
    place.type.isSigned ? (bits << (spare - shift)) >> spare : (bits << (spare - shift)) >>> spare;
  const made = wrapped(cut(unit.value), cut(unit.unknown), width < 32 || place.type.isSigned ? INT : UNSIGNED);
  return inPlaceOf(made, unit);
}

export function load(machine: Machine, place: Place): Value {
  const { block, offset, type } = place;
  if (type.kind === 'array') return pointer({ block, offset, type: type.to ?? BYTE });
  if (type.kind === 'record') return { kind: 'compound', place };
  const cell = block.cells[offset];
  let value: Value;
  if (isRegister(place)) value = loadRegister(machine, place, machine.updating === block);
  else if (place.bits) value = loadBits(place, place.bits);
  else if (!cell && (type.kind === 'opaque' || (block.nature === 'unknown' && block.unit === 0)))
    value = unknownOf(type, keyOf(place));
  else value = cell && type.kind === 'opaque' ? cell : convert(contentOf(place), type);
  if (!cell && value.kind === 'number' && value.unknown && !value.symbol) value.symbol = keyOf(place);
  const seen = value.kind === 'number' ? value.value : value.kind === 'pointer' ? value.place.offset : 0;
  machine.digest = (Math.imul(machine.digest, 0x01000193) + (seen << 1)) | 1;
  return value;
}

export function copyBytes(machine: Machine, to: Place, from: Place, size: number, site: Site): void {
  machine.spend(size * 2, site.frame, site.node);
  const pieces: { at: number; size: number; value: Value }[] = [];
  const isBlank = to.block.unit === 0 && to.block.nature === from.block.nature;
  for (let at = 0; at < size; ) {
    const cell = from.block.cells[from.offset + at];
    const whole = cell?.kind === 'number' ? cell.type.size : POINTER_SIZE;
    const fits = cell !== undefined && at + whole <= size;
    const value = fits ? cell : byteAt(from.block, from.offset + at);
    if (fits || !isBlank || (value.kind === 'number' && value.node)) pieces.push({ at, size: fits ? whole : 1, value });
    at += fits ? whole : 1;
  }
  for (const piece of pieces) machine.memory.write(to.block, to.offset + piece.at, piece.size, piece.value);
}

/** Makes unknown what code that cannot be seen may have written. */
export function forget(machine: Machine, { block, offset }: Place, size: number, site: Site): void {
  const end = Math.min(block.size, offset + size);
  if (!Number.isFinite(end) || (block.nature === 'unknown' && block.unit === 0)) return;
  machine.spend((end - offset) * 2, site.frame, site.node);
  for (let at = offset; at < end; at++) machine.memory.write(block, at, 1, unknownOf(BYTE, block.name));
}

export function clear(machine: Machine, { block, offset, type }: Place, site: Site): void {
  machine.spend(type.size, site.frame, site.node);
  const zero = number(0, BYTE);
  for (let at = offset; at < offset + type.size; at++) machine.memory.write(block, at, 1, zero);
}

function withBits(place: Place, { shift, width }: NonNullable<Place['bits']>, field: Num): Num {
  const unit = asNumber(contentOf(place));
  const mask = (2 ** width - 1) << shift;
  const merge = (part: 'value' | 'unknown') => (unit[part] & ~mask) | ((field[part] << shift) & mask);
  return inPlaceOf(wrapped(merge('value'), merge('unknown'), place.type), field);
}

function converted(machine: Machine, site: Site, value: Value, type: Type): Value {
  if (type.kind === 'opaque') return isString(type) ? newText(machine, value) : value;
  return convert(value.kind === 'compound' ? scalarOf(machine, site, value) : value, type);
}

/** Returns the value as it was stored. */
export function store(machine: Machine, place: Place, value: Value, site: Site): Value {
  const { block, offset, type, bits } = place;
  if (isRegister(place)) {
    storeRegister(machine, place, value, site);
    return value;
  }
  if (Number.isNaN(offset)) forget(machine, { ...place, offset: 0 }, block.size, site);
  else if (type.kind === 'record' || type.kind === 'array') {
    if (value.kind === 'compound')
      copyBytes(machine, place, value.place, Math.min(type.size, value.place.type.size), site);
    else if (value.kind === 'pointer' && type.kind === 'array') copyBytes(machine, place, value.place, type.size, site);
    else forget(machine, place, type.size, site);
  } else if (bits) {
    machine.memory.write(block, offset, type.size, withBits(place, bits, convertNumber(asNumber(value), type)));
    return loadBits(place, bits);
  } else {
    const stored = converted(machine, site, value, type);
    machine.memory.write(block, offset, type.size, stored);
    return stored;
  }
  return value;
}

/** What a pointer points at. A known address is a register, and so is a number behind an unknown pointer. */
export function target(machine: Machine, value: Value): Place {
  if (value.kind === 'pointer' || value.kind === 'compound') return value.place;
  const address = asNumber(value);
  const type = address.type.kind === 'pointer' ? (address.type.to ?? ANY) : ANY;
  const isFixed = address.unknown === 0 && address.value !== 0;
  const name = isFixed ? `@${address.value.toString(16)}` : address.symbol || '?';
  const isHardware = isFixed || machine.isHardware(name) || type.kind === 'integer';
  return { block: machine.foreign(name, isHardware ? 'hardware' : 'unknown'), offset: 0, type };
}

/** Follows pointers as needed, since `.` and `->` come to the same. */
export function objectAt(machine: Machine, place: Place): Place {
  const { kind } = place.type;
  const holdsPointer = kind === 'pointer' || kind === 'array' || (kind === 'opaque' && place.block.cells[place.offset]);
  return holdsPointer ? target(machine, load(machine, place)) : place;
}

export function memberOf(machine: Machine, object: Place, member: string): Place {
  const field = fieldOf(object.type, member);
  if (!field) {
    // mikroC, CodeVision and Keil name the bits of an integer.
    const bit = object.type.kind === 'integer' && !isRegister(object) ? /^[BF](\d\d?)$/.exec(member)?.[1] : undefined;
    if (bit) return { ...object, type: integer(object.type.size, false), bits: { shift: Number(bit), width: 1 } };
    // Vendors spell their registers in capitals.
    const isHardware =
      object.block.nature === 'hardware' || (object.block.serial === 0 && /^[A-Z][A-Z\d_]+$/.test(member));
    return {
      block: machine.foreign(`${keyOf(object)}.${member}`, isHardware ? 'hardware' : 'unknown'),
      offset: 0,
      type: ANY,
    };
  }
  const place = {
    block: object.block,
    offset: object.offset + field.offset,
    type: field.type,
    bits: field.bits,
    member,
  };
  return field.type.kind === 'reference' ? referent(machine, place) : place;
}

/** A reference member holds a pointer. */
function referent(machine: Machine, place: Place): Place {
  const held = place.block.cells[place.offset];
  if (held?.kind === 'pointer') return held.place;
  return { block: machine.foreign(keyOf(place), 'unknown'), offset: 0, type: place.type.to ?? ANY };
}

import { stringFrom } from '../library/text';
import type { Expression, Item, ListSyntax } from '../parse/syntax';
import { wrapped } from '../values/convert';
import type { Place } from '../values/memory';
import { type Field, isAggregate, isString, lengthOf } from '../values/types';
import { copyOf, knownNumber, number, traced, unknownOf, type Value } from '../values/value';
import { clear, copyBytes, isOutput, memberOf, store } from './access';
import { construct, constructFromList, hasConstructor } from './construct';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { placeOfString } from './literals';
import type { Machine } from './machine';
import { valuesOf } from './templates';
import { typeOf } from './type-of';

const LONGEST_RANGE = 2 ** 16;

/** Goes through the items of one pair of braces. A run of numbers or a pack is one item with many values. */
class Items {
  index = 0;
  private part = 0;
  private pack: Value[] | undefined;

  constructor(
    readonly machine: Machine,
    readonly frame: Frame,
    readonly list: ListSyntax,
    /** The table that these items are in, and the row of it. */
    readonly table: { readonly list: ListSyntax; readonly row?: number } | undefined,
  ) {}

  get current(): Item | undefined {
    return this.list.items[this.index];
  }

  /** The value is marked as a table's entry, where it is one. */
  take({ value: node }: Item): Value {
    const { machine, frame, table } = this;
    const run = node.kind === 'literal' ? frame.code.tokens[node.first]?.run : undefined;
    if (run) {
      const made = traced(number(run.values[this.part] ?? 0), node, frame);
      made.part = this.part++;
      if (this.part >= run.values.length) this.skip();
      return made;
    }
    if (node.kind === 'pack') {
      this.pack ??= valuesOf(machine, frame, node);
      const value = this.pack[this.part++] ?? unknownOf();
      if (this.part >= this.pack.length) this.skip();
      return value;
    }
    const row = table?.row ?? this.index;
    this.skip();
    const value = evaluate(machine, frame, node);
    if (!table || value.kind !== 'number') return value;
    const entry = traced(copyOf(value), table.list, frame, value);
    entry.part = row;
    return entry;
  }

  /** Stores a run of numbers in an array of small integers at one go, and returns how many. A bitmap is one such run. */
  takeRun({ block, offset, type }: Place, position: number, { value: node }: Item): number {
    const { machine, frame } = this;
    const element = type.kind === 'array' ? type.to : undefined;
    const run = node.kind === 'literal' && this.part === 0 ? frame.code.tokens[node.first]?.run : undefined;
    if (!run || element?.kind !== 'integer' || element.size > 4 || block.nature === 'hardware') return 0;
    const { values } = run;
    if (type.size > 0 && position + values.length > lengthOf(type)) return 0;
    machine.spend(4 * values.length, frame, node);
    for (let part = 0; part < values.length; part++) {
      const made = traced(wrapped(values[part] ?? 0, 0, element), node, frame);
      made.part = part;
      machine.memory.write(block, offset + (position + part) * element.size, element.size, made);
    }
    this.skip();
    return values.length;
  }

  skip(): void {
    this.index++;
    this.part = 0;
    this.pack = undefined;
  }
}

const fieldPlace = ({ block, offset }: Place, field: Field): Place => ({
  block,
  offset: offset + field.offset,
  type: field.type,
  bits: field.bits,
  member: field.name,
});

/** An array without a length takes as many elements as it is given. */
export function partOf(place: Place, position: number): Place | undefined {
  const { block, offset, type } = place;
  if (type.kind === 'array' && type.to) {
    const isInside = position < lengthOf(type) || (type.size === 0 && type.to.size > 0);
    return isInside ? { block, offset: offset + position * type.to.size, type: type.to } : undefined;
  }
  const field = type.layout?.isUnion && position > 0 ? undefined : type.layout?.fields[position];
  return field && fieldPlace(place, field);
}

/** Initialises one element or member from the next item, or from several where its own braces are left out. */
function fillOne(items: Items, place: Place, item: Item): void {
  const { machine, frame, table } = items;
  const { value: node } = item;
  if (node.kind === 'list') {
    const inner = table && { list: table.list, row: table.row ?? items.index };
    items.skip();
    fillFrom(machine, frame, place, node, inner);
  } else if (place.type.kind === 'array' && node.kind === 'string' && place.type.to?.size === 1) {
    items.skip();
    initialise(machine, frame, place, node);
  } else if (hasConstructor(machine, place.type)) {
    items.skip();
    construct(machine, { frame, node }, place, [node]);
  } else if (isAggregate(place.type) && !isWholeObject(machine, frame, place, node)) {
    const { index } = items;
    const count = fill(items, place, false);
    if (count === 0 && items.index === index) items.skip();
  } else store(machine, place, items.take(item), { frame, node });
}

function isWholeObject(machine: Machine, frame: Frame, { type }: Place, node: Expression): boolean {
  if (node.kind === 'literal' || (type.kind === 'array' && type.name === '')) return false;
  const given = typeOf(machine, frame, node);
  return given.kind === type.kind && given.name === type.name && given.size === type.size;
}

/** GNU's `[first ... last] = value` fills all but the last here. Returns the last. */
function fillRange(items: Items, place: Place, first: number, item: Item, through: Expression): number {
  const { machine, frame, index } = items;
  const last = Math.min(knownNumber(evaluate(machine, frame, through)) ?? first, first + LONGEST_RANGE);
  for (let at = first; at < last; at++) {
    const part = partOf(place, at);
    machine.spend(1, frame, through);
    if (part) fillOne(items, part, item);
    items.index = index;
  }
  return last;
}

/** Returns how many elements or members it reached. */
function fill(items: Items, place: Place, ownsItems: boolean): number {
  const { machine, frame } = items;
  let reached = 0;
  for (let position = 0, item = items.current; item; item = items.current) {
    const taken = item.designators.length === 0 ? items.takeRun(place, position, item) : 0;
    position += taken;
    reached = Math.max(reached, position);
    if (taken > 0) continue;
    let part = partOf(place, position);
    if (item.designators.length > 0) {
      if (!ownsItems && position > 0) break;
      part = ownsItems ? place : part;
      for (const [depth, designator] of (ownsItems ? item.designators : []).entries()) {
        const isMember = typeof designator === 'string';
        const at = isMember
          ? part?.type.layout?.fields.findIndex(({ name }) => name === designator)
          : knownNumber(evaluate(machine, frame, designator));
        if (depth === 0) position = at ?? position;
        part = part && (isMember ? memberOf(machine, part, designator) : partOf(part, at ?? 0));
      }
    }
    if (item.through && ownsItems) {
      position = fillRange(items, place, position, item, item.through);
      part = partOf(place, position);
    }
    if (!part && !ownsItems) break;
    machine.spend(4, frame, item.value);
    if (part) fillOne(items, part, item);
    else items.skip();
    reached = Math.max(reached, ++position);
  }
  return reached;
}

/** Of the types that are not declared, those that hold the one value that they are given. */
const isScalarName = (name: string): boolean => /^(PinName|function|\w+_t)$/.test(name);

/** The one item of a list that initialises the whole object, as in `char text[] = {"…"}` and `copy{original}`. */
function soleItemOf(machine: Machine, frame: Frame, place: Place, { items }: ListSyntax): Expression | undefined {
  const { kind, name, to } = place.type;
  const only = items.length === 1 && items[0]?.designators.length === 0 ? items[0].value : undefined;
  if (!only) return undefined;
  if (kind === 'record') return isWholeObject(machine, frame, place, only) ? only : undefined;
  if (kind !== 'array' || !to) return kind === 'opaque' && isScalarName(name) ? only : undefined;
  if (only.kind === 'string') return to.kind === 'integer' && to.size === 1 ? only : undefined;
  // A `std::array` may have a pair of braces to spare.
  return only.kind === 'list' && name !== '' && (!isAggregate(to) || only.items[0]?.value.kind === 'list')
    ? only
    : undefined;
}

/** Braces or parentheses for what is neither an array nor a record. */
function fillScalar(items: Items, place: Place): void {
  const { machine, frame, list, current } = items;
  const site = { frame, node: list };
  const { type } = place;
  if (isString(type)) {
    const values = list.items.map(({ value }) => evaluate(machine, frame, value));
    store(machine, place, stringFrom(machine, type.name, values), site);
  } else if (type.kind !== 'opaque') store(machine, place, current ? items.take(current) : number(0), site);
  else if (!isOutput(type)) {
    // The members of a vendor's struct, or its constructor's arguments, are known by their positions.
    for (const [position, item] of list.items.entries())
      fillOne(items, memberOf(machine, place, String(position)), item);
  }
}

function fillFrom(machine: Machine, frame: Frame, place: Place, list: ListSyntax, table?: Items['table']): number {
  const { type, block } = place;
  const site = { frame, node: list };
  if (hasConstructor(machine, type)) {
    constructFromList(machine, frame, place, list);
    return 0;
  }
  const sole = soleItemOf(machine, frame, place, list);
  if (sole) return initialise(machine, frame, place, sole);
  if (isAggregate(type) && block.nature === 'unknown' && !table) clear(machine, place, site);
  if (type.kind === 'record') construct(machine, site, place, []);
  const items = new Items(machine, frame, list, table ?? (type.kind === 'array' ? { list } : undefined));
  if (isAggregate(type) || items.current?.designators.length) return fill(items, place, true);
  fillScalar(items, place);
  return 0;
}

/** Returns the length that the initialiser gives an array. */
export function initialise(machine: Machine, frame: Frame, place: Place, node: Expression): number {
  const site = { frame, node };
  const { type } = place;
  if (node.kind === 'list') return fillFrom(machine, frame, place, node);
  if (type.kind === 'array' && node.kind === 'string') {
    const text = placeOfString(machine, frame, node);
    const length = text.type.size;
    copyBytes(machine, place, text, Math.min(length, type.size || length), site);
    return length;
  }
  if (hasConstructor(machine, type)) construct(machine, site, place, [node]);
  else store(machine, place, evaluate(machine, frame, node), site);
  return 0;
}

import { newText } from '../library/text';
import type { Expression, Item, ListSyntax, Node, VariableSyntax } from '../parse/syntax';
import type { Place } from '../values/memory';
import { ANY, arrayOf, type Field, INT, isAggregate, lengthOf, type Type } from '../values/types';
import { copyOf, knownNumber, number, traced, type Value } from '../values/value';
import { copyBytes, isOutput, memberOf, store } from './access';
import { construct, hasConstructor } from './construct';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { bytesOfLiteral, placeOfString } from './literals';
import type { Machine } from './machine';
import { placeOf } from './places';
import { resolveType } from './resolve-type';

/** Goes through the items of one pair of braces. A run of numbers is one item with many values. */
class Items {
  index = 0;
  private part = 0;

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
    const row = table?.row ?? this.index;
    this.skip();
    const value = evaluate(machine, frame, node);
    if (!table || value.kind !== 'number') return value;
    const entry = traced(copyOf(value), table.list, frame, value);
    entry.part = row;
    return entry;
  }

  skip(): void {
    this.index++;
    this.part = 0;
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
function partOf(place: Place, position: number): Place | undefined {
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
  } else if (isAggregate(place.type) && !isWholeObject(items, place, node)) {
    const { index } = items;
    const count = fill(items, place, false);
    if (count === 0 && items.index === index) items.skip();
  } else store(machine, place, items.take(item), { frame, node });
}

function isWholeObject({ machine, frame }: Items, { type }: Place, node: Expression): boolean {
  if (type.kind !== 'record') return false;
  return node.kind === 'call' || node.kind === 'cast'
    ? hasConstructor(machine, type) || (node.kind === 'cast' && node.operand.kind === 'list')
    : node.kind === 'name' && placeOf(machine, frame, node).type === type;
}

/** Returns how many elements or members it reached. */
function fill(items: Items, place: Place, ownsItems: boolean): number {
  const { machine, frame } = items;
  let reached = 0;
  for (let position = 0, item = items.current; item; item = items.current) {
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
    if (!part && !ownsItems) break;
    machine.spend(0.25, frame, item.value);
    if (part) fillOne(items, part, item);
    else items.skip();
    reached = Math.max(reached, ++position);
  }
  return reached;
}

/** Of the types that are not declared, those that hold the one value that they are given. */
const isScalarName = (name: string): boolean => /^([sS]tring|PinName|function|\w+_t)$/.test(name);

function fillFrom(machine: Machine, frame: Frame, place: Place, list: ListSyntax, table?: Items['table']): number {
  const { type } = place;
  const [first] = list.items;
  if (type.kind === 'record' && hasConstructor(machine, type)) {
    construct(
      machine,
      { frame, node: list },
      place,
      list.items.map(({ value }) => value),
    );
    return 0;
  }
  if (type.kind === 'record') construct(machine, { frame, node: list }, place, []);
  const items = new Items(machine, frame, list, table ?? (type.kind === 'array' ? { list } : undefined));
  if (isAggregate(type) || first?.designators.length) return fill(items, place, true);
  if (type.kind !== 'opaque') store(machine, place, first ? items.take(first) : number(0), { frame, node: list });
  else if (first && list.items.length === 1 && isScalarName(type.name)) initialise(machine, frame, place, first.value);
  else if (!isOutput(type)) {
    // The members of a vendor's struct, or its constructor's arguments, are known by their positions.
    for (const [position, item] of list.items.entries())
      fillOne(items, memberOf(machine, place, String(position)), item);
  }
  return 0;
}

/** Returns the length that the initialiser gives an array. */
export function initialise(machine: Machine, frame: Frame, place: Place, node: Expression): number {
  const site = { frame, node };
  const { type } = place;
  if (node.kind === 'list') return fillFrom(machine, frame, place, node);
  if (type.kind === 'array' && node.kind === 'string') {
    const length = bytesOfLiteral(frame, node).length + 1;
    copyBytes(machine, place, placeOfString(machine, frame, node), Math.min(length, type.size || length), site);
    return length;
  }
  if (type.kind === 'record' && hasConstructor(machine, type)) construct(machine, site, place, [node]);
  else {
    const value = evaluate(machine, frame, node);
    store(machine, place, /^[sS]tring$/.test(type.name) ? newText(machine, value) : value, site);
  }
  return 0;
}

function createIn(machine: Machine, frame: Frame, place: Place, initial: Expression | undefined, node: Node): Place {
  const { type, block } = place;
  if (!initial) construct(machine, { frame, node }, place, []);
  const length = initial ? initialise(machine, frame, place, initial) : 0;
  if (block.size !== Number.POSITIVE_INFINITY || !type.to) return place;
  const sized = arrayOf(type.to, length);
  block.size = sized.size;
  return { block, offset: 0, type: sized };
}

function allocate(
  machine: Machine,
  name: string,
  declared: Type,
  initial: Expression | undefined,
  isStatic: boolean,
): Place {
  const isBareList = initial?.kind === 'list' && (declared === ANY || declared.name === 'auto');
  const type = isBareList ? arrayOf(INT, 0) : declared;
  const size = type.kind === 'array' && type.size === 0 ? Number.POSITIVE_INFINITY : type.size;
  const isZeroed = isStatic || (initial && isAggregate(type) && !hasConstructor(machine, type));
  return { block: machine.memory.allocate(name, size, isZeroed ? 'zeroed' : 'unknown'), offset: 0, type };
}

/** Makes and initialises an object. */
export function create(
  machine: Machine,
  frame: Frame,
  name: string,
  type: Type,
  initial?: Expression,
  node?: Node,
): Place {
  if (type.kind === 'reference' && initial) {
    return placeOf(machine, frame, initial.kind === 'list' ? (initial.items[0]?.value ?? initial) : initial);
  }
  if (type.name === 'auto' && initial && initial.kind !== 'list') {
    const value = evaluate(machine, frame, initial);
    const own = value.kind === 'compound' ? value.place.type : value.kind === 'number' ? value.type : ANY;
    const place = allocate(machine, name, own, undefined, false);
    store(machine, place, value, { frame, node: initial });
    return place;
  }
  return createIn(
    machine,
    frame,
    allocate(machine, name, type, initial, false),
    initial,
    node ?? initial ?? { first: 0, last: 0 },
  );
}

/** A global or static variable, which is made when it is first used. */
export function createStatic(machine: Machine, frame: Frame, syntax: VariableSyntax): Place {
  const { statics, memory } = machine;
  const token = frame.code.tokens[syntax.nameAt];
  const known = token && statics.get(token);
  if (known) return known;
  const { name, initial } = syntax;
  const type = resolveType(machine, frame, syntax.type);
  if (!token || (syntax.isExtern && !initial && !type.layout)) {
    const isRegister = syntax.isVolatile && !isAggregate(type);
    return { block: machine.foreign(name, isRegister ? 'hardware' : 'unknown'), offset: 0, type };
  }
  const blank = allocate(machine, name, type, initial, !syntax.isExtern);
  statics.set(token, blank);
  const isDeduced = type.kind === 'reference' || type.name === 'auto';
  const place = memory.timeless(() =>
    isDeduced ? create(machine, frame, name, type, initial) : createIn(machine, frame, blank, initial, syntax),
  );
  place.block.isStatic = true;
  statics.set(token, place);
  return place;
}

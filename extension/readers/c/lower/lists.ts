import { Op } from '../machine/bytecode';
import type { Expression, ListSyntax } from '../parse/syntax';
import { isPlainC } from '../program/code';
import { Depth } from '../resolve/budget';
import { derivesFrom, isTrivial } from '../resolve/classes';
import { type Field, fieldOf } from '../resolve/layout';
import { type ArrayType, isAggregate, isBool, type OpaqueType, type RecordType, type Type } from '../resolve/types';
import { copyObject } from './assignments';
import { convert } from './conversions';
import { Cursor, type Entry } from './cursor';
import { eachElement, elementAt } from './elements';
import { lower } from './expressions';
import { clear, initialise, isSyntax, stringFor } from './initialise';
import type { Lowering } from './lowering';
import { opaqueMember } from './names';
import { constant, type List, type Place, placeAt, through } from './operands';
import { addressOf, alongBases, fieldPlace, store } from './places';

// Lists in braces that give arrays and plain structs their values.

/** The row of a table that a value stands in. */
interface Row {
  readonly node: ListSyntax;
  readonly part: number;
}

const isPlain = (l: Lowering, type: Type): boolean =>
  type.kind === 'array' ||
  (type.kind === 'record' &&
    (isPlainC(l.context.code.unit) || isPlainC(type.of.context.code.unit) || type.of.isAggregate()));

/** Gives one element or member its value, from as many items as it takes. */
function fillPart(l: Lowering, place: Place, cursor: Cursor, row: Row | undefined): void {
  const { entry } = cursor;
  const { type } = place;
  if (!entry) return;
  const { top } = l.out;
  l.within(entry.context, () => {
    if (entry.designators.length > 0) {
      if (isAggregate(type)) fillFrom(l, place, cursor, false, row);
      else cursor.take();
      return;
    }
    const isOwn = entry.value.kind === 'list' || stringFor(type, entry.value) || !isPlain(l, type);
    if (!isOwn && isSyntax(entry.value) && !/^(literal|string)$/.test(entry.value.kind))
      entry.value = lower(l, entry.value, place);
    const given = isSyntax(entry.value) ? undefined : entry.value.type;
    const isWhole =
      given &&
      (derivesFrom(given, type) || (given.kind === 'array' && type.kind === 'array' && given.to.key === type.to.key));
    if (!isOwn && !isWhole) {
      fillFrom(l, place, cursor, false, row);
      return;
    }
    const source = cursor.take();
    if (!source || source === place) return;
    // In C++, one item in braces may be a whole object to copy.
    const mayCopy =
      source.kind === 'list' && source.items.length === 1 && type.kind !== 'array' && !isPlainC(l.context.code.unit);
    if (source.kind === 'list' && !mayCopy && isPlain(l, type) && !stringFor(type, source))
      fillFrom(l, place, new Cursor(l, source), true, row);
    else if (isAggregate(type) || source.kind === 'list' || type.kind === 'reference')
      initialise(l, place, source, { isZeroed: true, isLasting: cursor.node === l.declared });
    else {
      const value = convert(l, isSyntax(source) ? lower(l, source) : source, type);
      store(l, place, row ? through(l, value, row.node, { part: row.part }) : value);
    }
  });
  l.out.top = top;
}

/** A list for a part that has been given values already takes their place. */
const overrides = ({ designators, value }: Entry): boolean =>
  designators.length === 0 && (value.kind === 'list' || value.kind === 'string');

function indexOf(l: Lowering, node: string | Expression | undefined): number | undefined {
  const index = typeof node === 'object' ? l.compiler.constantOf(node, l.context) : undefined;
  return index && !index.unknown ? Number(index.value) : undefined;
}

/** Gives one element its value, or all those that a run of numbers or a range is for. Gives the index of the last. */
function fillElements(
  l: Lowering,
  element: (index: number) => Place,
  index: number,
  end: number,
  cursor: Cursor,
  outer: Row | undefined,
  isAgain: boolean,
): number {
  const { entry } = cursor;
  const first = element(index);
  const { type } = first;
  const unit = l.sizeOf(type);
  const takesRun = (type.kind === 'integer' || type.kind === 'opaque') && unit <= 4 && !isBool(type);
  const run = takesRun ? cursor.run(end - index) : undefined;
  if (run && entry) {
    l.emit(Op.Data, addressOf(l, first).register, l.compiler.image.addBlob({ ...run, unit, code: entry.context.code }));
    return index + run.values.length - 1;
  }
  const last = Math.max(index, Math.min(end - 1, indexOf(l, entry?.through) ?? index));
  if (isAgain && entry && overrides(entry)) clear(l, first);
  fillPart(l, first, cursor, outer ?? { node: cursor.node, part: cursor.at });
  if (last > index)
    eachElement(l, constant(l.model.sized(4, true), (last - index) | 0), (at) =>
      copyObject(l, elementAt(l, element(index + 1), type, at), first),
    );
  return last;
}

/** Gives the number of elements that it reached. */
function fillArray(
  l: Lowering,
  place: Place,
  { to, length }: ArrayType,
  cursor: Cursor,
  isOwn: boolean,
  outer?: Row,
): number {
  const size = l.sizeOf(to);
  const end = length ?? Number.POSITIVE_INFINITY;
  const element = (index: number) => placeAt(to, place.base, place.offset + index * size);
  let [index, reached] = [0, 0];
  for (let entry = cursor.entry, isFirst = true; entry; entry = cursor.entry, isFirst = false) {
    const [designator, ...rest] = entry.designators;
    if (designator !== undefined && !isOwn && !isFirst) break;
    const stated = designator === undefined ? index : indexOf(l, designator);
    entry.designators = rest;
    if (stated === undefined || stated < 0 || (stated >= end && isOwn)) {
      cursor.at++;
      continue;
    }
    if (stated >= end) break;
    index = stated;
    const { progress } = cursor;
    const last = fillElements(l, element, index, end, cursor, outer, index < reached);
    // An element with no room takes no item.
    if (cursor.progress === progress) cursor.at++;
    index = last + 1;
    reached = Math.max(reached, index);
  }
  if (length === undefined) l.openEnd = place.offset + reached * size;
  if (length !== undefined && reached < length && !isTrivial(to, 'make')) {
    const rest = element(reached);
    eachElement(l, constant(l.model.size, length - reached), (at) =>
      initialise(l, elementAt(l, rest, to, at), undefined),
    );
  }
  return reached;
}

function fillRecord(l: Lowering, place: Place, { of }: RecordType, cursor: Cursor, isOwn: boolean, row?: Row): void {
  const { bases, fields } = of.layout();
  const whole = { ...place, type: of.type };
  const parts = [
    ...bases.map((base) => () => alongBases(l, whole, [base])),
    ...fields.map((field) => () => fieldPlace(l, whole, field, false)),
  ];
  const given = new Set<number>();
  const byDefault = (field: Field) => {
    const { self } = l;
    l.self = whole;
    l.within(of.context, () =>
      initialise(l, fieldPlace(l, whole, field, false), field.syntax.initial, { isZeroed: true }),
    );
    l.self = self;
  };
  let index = 0;
  for (let entry = cursor.entry, isFirst = true; entry; entry = cursor.entry, isFirst = false) {
    const [designator, ...rest] = entry.designators;
    if (designator !== undefined && !isOwn && !isFirst) break;
    if (typeof designator === 'string') {
      const holds = ({ name, type }: Field) =>
        name === designator || (name === '' && type.kind === 'record' && fieldOf(type.of, designator));
      const at = fields.findIndex(holds);
      index = at < 0 ? parts.length : bases.length + at;
      if (fields[at]?.name !== '') entry.designators = rest;
    }
    const part = of.syntax.isUnion && designator === undefined && !isFirst ? undefined : parts[index];
    if (!part && !isOwn && !isFirst) break;
    if (part && given.has(index) && overrides(entry) && isAggregate(fields[index - bases.length]?.type ?? of.type))
      clear(l, part());
    if (part) fillPart(l, part(), cursor, row);
    else cursor.at++;
    given.add(index++);
  }
  if (isTrivial(of.type, 'make') || (of.syntax.isUnion && given.size > 0)) return;
  parts.forEach((part, at) => {
    const field = fields[at - bases.length];
    if (given.has(at)) return;
    if (field) byDefault(field);
    else initialise(l, part(), undefined);
  });
}

function fillFrom(l: Lowering, place: Place, cursor: Cursor, isOwn: boolean, row?: Row): number {
  const { type } = place;
  return l.descend(Depth.Construct, () => {
    if (type.kind === 'array') return fillArray(l, place, type, cursor, isOwn, row);
    if (type.kind === 'record') fillRecord(l, place, type, cursor, isOwn, row);
    return 1;
  });
}

/** The size of a struct with what its initialiser puts in the array of open length at its end. */
export function sizeWith(l: Lowering, type: Type, initial: Expression | undefined): number {
  const last = type.kind === 'record' ? type.of.layout().fields.at(-1)?.type : undefined;
  if (last?.kind !== 'array' || last.length !== undefined || initial?.kind !== 'list') return l.sizeOf(type);
  l.openEnd = 0;
  l.unevaluated(() => fillAggregate(l, placeAt(type, l.out.register()), initial, true));
  return Math.max(l.sizeOf(type), l.openEnd);
}

/** What the list leaves out is zero. Gives the number of an array's elements that it reaches. */
export function fillAggregate(l: Lowering, place: Place, source: ListSyntax | List, isZeroed: boolean): number {
  if (!isZeroed) clear(l, place);
  return fillFrom(l, place, new Cursor(l, source), true);
}

/**
 * An object of a missing header's type keeps each value as a member, by its name or its number. One value alone may as
 * well be the object's own, and a constructor's arguments are only worked out.
 */
export function fillOpaque(l: Lowering, place: Place, type: OpaqueType, source: ListSyntax | List): void {
  const list = isSyntax(source) ? lower(l, source) : source;
  if (list.kind !== 'list' || l.compiler.sources.isDevice(type)) return;
  l.trap({ kind: 'renewal' }, 0, addressOf(l, place).register);
  const [only, more] = list.items;
  if (only && !more && only.kind !== 'list' && !list.designators[0]?.length) store(l, place, convert(l, only, type));
  else if (list.node.isBraced)
    list.items.forEach((item, at) => {
      const names = list.designators[at]?.length ? list.designators[at] : [`${at}`];
      const member = names.reduce(
        (object: Place, name) => opaqueMember(l, object, typeof name === 'string' ? name : `${indexOf(l, name)}`),
        place,
      );
      if (item.kind === 'list') fillOpaque(l, member, { ...type, name: '' }, item);
      else
        store(
          l,
          member,
          convert(l, item.type.kind === 'record' && item.kind === 'place' ? addressOf(l, item) : item, member.type),
        );
    });
}

import { Op } from '../machine/bytecode';
import type { Expression, ListSyntax } from '../parse/syntax';
import { isPlainC } from '../program/code';
import { Depth } from '../resolve/budget';
import { type Class, classOf, derivesFrom, isTrivial } from '../resolve/classes';
import { constructorFor, conversionFor, elementOfList } from '../resolve/overloads';
import type { Routine } from '../resolve/routines';
import { MISMATCH } from '../resolve/scope';
import type { ArrayType, RecordType } from '../resolve/types';
import { arrayOf, isAggregate, pointerTo, type Type } from '../resolve/types';
import { copyObject } from './assignments';
import { callRoutine, callUndeclared } from './calls';
import { bindReference, convert } from './conversions';
import { eachElement, elementAt } from './elements';
import { lower } from './expressions';
import { keepAlive, temporaryOf } from './lifetimes';
import { fillAggregate, fillOpaque } from './lists';
import { writeString } from './literals';
import type { Lowering } from './lowering';
import { constant, type List, type Operand, type Place, placeAt, type Value } from './operands';
import { addressOf, placeOf, store } from './places';

/** What an object is given: syntax that can still be lowered in its place, or an operand. */
export type Source = Expression | Operand;

export const isSyntax = (source: Source): source is Expression => 'first' in source;

export function clear(l: Lowering, place: Place, size = l.sizeOf(place.type)): void {
  if (size > 0) l.emit(Op.Clear, addressOf(l, place).register, 0, 0, size);
}

export interface How {
  /** Explicit constructors and conversions may be used. */
  readonly isDirect?: boolean;
  /** Its memory is all zero already. */
  readonly isZeroed?: boolean;
  /** It is a base's part of another object. */
  readonly isBase?: boolean;
  /** A temporary that it refers to lives as long as the scope. */
  readonly isLasting?: boolean;
}

export function callConstructor(
  l: Lowering,
  place: Place,
  of: Class,
  declared: Routine,
  given: readonly Operand[],
  how: How,
): void {
  const [only] = given;
  if (declared.syntax.provided === 'default' && declared.owner === of) {
    if (!only && isTrivial(of.type, 'make')) return;
    if (only && isTrivial(of.type, 'copy') && only.kind === 'place' && classOf(only.type)?.lineage().includes(of)) {
      copyObject(l, place, only);
      return;
    }
  }
  const routine = declared.owner === of ? declared : l.compiler.inherited(declared, of);
  callRoutine(l, how.isBase ? l.compiler.asBase(routine, l.wholeClass) : routine, given, { object: place });
}

function construct(l: Lowering, place: Place, of: Class, list: List | undefined, how: How): void {
  const items = list?.items ?? [];
  const found = constructorFor(of, items, list?.node.isBraced ?? false, l.context, !l.context.isTrial);
  if (!found && l.context.isTrial) throw MISMATCH;
  if (!found) return;
  // Empty parentheses or braces ask for zeros, unless the class has a constructor of its own for them.
  if (list && items.length === 0 && found.routine.syntax.provided && !how.isZeroed)
    clear(l, place, how.isBase ? of.layout().baseSize : undefined);
  callConstructor(l, place, of, found.routine, found.takesList && list ? [list] : items, how);
}

/** `std::initializer_list` is the address and the length of an array that nothing else names. */
function fillList(l: Lowering, place: Place, of: Class, element: Type, list: List): void {
  const array = temporaryOf(l, arrayOf(element, list.items.length), list);
  if (list.node === l.declared) keepAlive(l, array);
  const values = [addressOf(l, array), constant(l.model.size, list.items.length)];
  of.layout().fields.forEach(({ type, offset }, at) => {
    if (values[at]) store(l, placeAt(type, place.base, place.offset + offset), values[at]);
  });
}

/** Whether a list gives an aggregate its members, as against a whole object of its class, or zeros. */
function listsMembers(l: Lowering, of: Class, list: ListSyntax | List): boolean {
  const { isBraced } = isSyntax(list) ? list : list.node;
  if (list.items.length !== 1) return isBraced || list.items.length > 0;
  const { designators, value } = isSyntax(list)
    ? (list.items[0] ?? {})
    : { designators: list.designators[0], value: list.items[0] };
  if (!value || designators?.length || value.kind === 'list' || isPlainC(l.context.code.unit)) return true;
  const { type } = isSyntax(value) ? l.unevaluated(() => lower(l, value)) : value;
  return !derivesFrom(type, of.type);
}

function initialiseObject(l: Lowering, place: Place, of: Class, source: Source, how: How): void {
  const isC = isPlainC(of.context.code.unit) || isPlainC(l.context.code.unit);
  const element = elementOfList(of.type);
  // The elements of a pack are known only once they are lowered.
  if (
    isSyntax(source) &&
    source.kind === 'list' &&
    source.items.length === 1 &&
    source.items[0]?.value.kind === 'pack'
  ) {
    initialiseObject(l, place, of, lower(l, source), how);
    return;
  }
  if (source.kind === 'list' && !element && (isC || of.isAggregate()) && listsMembers(l, of, source)) {
    fillAggregate(l, place, source, how.isZeroed ?? false);
    return;
  }
  const only =
    isSyntax(source) && source.kind === 'list' && !source.isBraced && source.items.length === 1
      ? source.items[0]?.value
      : undefined;
  const into = how.isBase ? undefined : place;
  const operand = isSyntax(source) ? lower(l, only && only.kind !== 'list' ? only : source, into) : source;
  if (operand === place) return;
  if (operand.kind === 'list') {
    if (element) fillList(l, place, of, element, operand);
    else construct(l, place, of, operand, how);
    return;
  }
  const isRelated = classOf(operand.type)?.lineage().includes(of);
  if (operand.kind === 'place' && isRelated && (isC || isTrivial(of.type, 'copy'))) copyObject(l, place, operand);
  else
    convertInto(l, place, of, operand, {
      ...how,
      isDirect: isRelated || only !== undefined || (how.isDirect ?? false),
    });
}

function convertInto(l: Lowering, place: Place, of: Class, operand: Operand, how: How): void {
  const direct = how.isDirect ? constructorFor(of, [operand], false, l.context)?.routine : undefined;
  const routine = direct ?? conversionFor(operand, of.type, l.context, how.isDirect);
  if (routine?.isConstructor) callConstructor(l, place, of, routine, [operand], how);
  else if (routine) {
    const result = callRoutine(l, routine, [], { object: placeOf(l, operand), into: place });
    if (result !== place) initialise(l, place, result);
  } else if (l.context.isTrial) throw MISMATCH;
  // What an unseen function gives for a struct is not known.
  else callUndeclared(l, '__forget', [addressOf(l, place), constant(l.model.size, l.sizeOf(of.type)), operand]);
}

/** The string that an array of characters is given, with or without braces. */
export function stringFor(type: Type, source: Source | undefined): Expression | undefined {
  if (type.kind !== 'array' || !source || !isSyntax(source)) return undefined;
  if (type.to.kind !== 'integer' && type.to.kind !== 'opaque') return undefined;
  const only =
    source.kind === 'list' && source.items.length === 1 && type.to.kind === 'integer' ? source.items[0]?.value : source;
  return only?.kind === 'string' ? only : undefined;
}

function initialiseArray(l: Lowering, place: Place, { to, length = 0 }: ArrayType, source: Source, how: How): void {
  const string = stringFor(place.type, source);
  if (string) {
    if (!how.isZeroed) clear(l, place);
    writeString(l, place, string, length, l.sizeOf(to));
  } else if (source.kind === 'list') fillAggregate(l, place, source, how.isZeroed ?? false);
  else {
    const other = placeOf(l, isSyntax(source) ? lower(l, source) : source);
    const size = Math.min(l.sizeOf(other.type), l.sizeOf(place.type));
    if (size < l.sizeOf(place.type) && !how.isZeroed) clear(l, place);
    if (isTrivial(to, 'copy')) l.emit(Op.Copy, addressOf(l, place).register, addressOf(l, other).register, 0, size);
    else
      eachElement(l, constant(l.model.size, length), (at) =>
        initialise(l, elementAt(l, place, to, at), elementAt(l, other, to, at)),
      );
  }
}

/** The scalar that a source gives, which may stand in braces or parentheses. */
export function scalarFrom(l: Lowering, source: Source, type: Type, isLasting = false): Value {
  const list = isSyntax(source) && source.kind === 'list' ? source : undefined;
  const inner = list?.items[0]?.value.kind === 'pack' ? undefined : list?.items[0]?.value;
  if (type.kind === 'reference' && isSyntax(source)) l.referred = inner ?? source;
  const isWhole = type.kind === 'reference' && isAggregate(type.to) && list?.isBraced && list.items.length !== 1;
  const operand = isSyntax(source) ? lower(l, isWhole ? source : (inner ?? source)) : source;
  if (type.kind !== 'reference') return convert(l, operand, type, inner !== undefined);
  return bindReference(
    l,
    operand.kind === 'list' && !operand.node.isBraced ? (operand.items[0] ?? operand) : operand,
    type,
    isLasting,
  );
}

function initialiseAggregate(
  l: Lowering,
  place: Place,
  type: ArrayType | RecordType,
  source: Source | undefined,
  how: How,
): void {
  if (!source && isTrivial(type, 'make')) return;
  if (type.kind === 'record') {
    if (source) initialiseObject(l, place, type.of, source, how);
    else construct(l, place, type.of, undefined, how);
  } else if (source) initialiseArray(l, place, type, source, how);
  else
    eachElement(l, constant(l.model.size, type.length ?? 0), (index) =>
      initialise(l, elementAt(l, place, type.to, index), undefined),
    );
}

/** Begins the life of an object. With no source, only a constructor gives it a value. */
export function initialise(l: Lowering, place: Place, source: Source | undefined, how: How = {}): void {
  const { type } = place;
  if (isAggregate(type)) l.descend(Depth.Construct, () => initialiseAggregate(l, place, type, source, how));
  else if (type.kind === 'opaque' && source?.kind === 'list') fillOpaque(l, place, type, source);
  else if (source)
    store(
      l,
      type.kind === 'reference' ? { ...place, type: pointerTo(type.to) } : place,
      scalarFrom(l, source, type, how.isLasting),
    );
}

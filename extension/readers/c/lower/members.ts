import type { FunctionSyntax } from '../parse/syntax';
import { partsOfIn, subobjectsOf } from '../resolve/bases';
import { type Class, isTrivial } from '../resolve/classes';
import { type Field, fieldOf } from '../resolve/layout';
import { expansionsOf } from '../resolve/packs';
import { resolveType } from '../resolve/resolve-type';
import { isSame, pointerTo, type Type, VOID } from '../resolve/types';
import { assign } from './assignments';
import { eachElement, elementAt } from './elements';
import { initialise, type Source } from './initialise';
import { destroy } from './lifetimes';
import type { Lowering } from './lowering';
import { constant, type Place, placeAt } from './operands';
import { addressOf, alongBases, basePlace, fieldPlace, staticPlace, store } from './places';

// What constructors, destructors and assignments do to an object's bases and members, beside their own bodies.

/** From here on, virtual calls on the object go to this class's methods. */
export function setTables(l: Lowering, self: Place, of: Class): void {
  const { top } = l.out;
  const whole = l.wholeClass ?? of;
  const parts = partsOfIn(of, whole);
  const start = self.offset - (parts[0]?.offset ?? 0);
  const offsets = new Set(parts.flatMap((part) => (part.of.layout().isPolymorphic ? part.offset : [])));
  for (const offset of offsets) {
    const table = staticPlace(l, l.compiler.pointables.tableOf(of, offset, whole));
    store(l, placeAt(pointerTo(VOID), self.base, start + offset), addressOf(l, table));
    l.out.top = top;
  }
}

/** Tells each part of a whole object how far away its virtual bases are. */
function setDistances(l: Lowering, self: Place, of: Class): void {
  const { shared } = of.layout();
  const { difference } = l.model;
  for (const part of subobjectsOf(of))
    for (const base of part.of.layout().bases) {
      const at = base.isVirtual ? shared.find(({ type }) => isSame(type, base.type))?.offset : undefined;
      if (at !== undefined)
        store(
          l,
          placeAt(difference, self.base, self.offset + part.offset + base.offset),
          constant(difference, at - part.offset),
        );
    }
}

/** The parts of an object in the order in which they are made, each as a way from an object of the class to it. */
function partsOf(l: Lowering, of: Class, isBase: boolean) {
  const { shared, bases, fields } = of.layout();
  return {
    bases: [
      ...(isBase ? [] : shared).map(({ type }) => ({ type, of: (whole: Place) => basePlace(l, whole, type) })),
      ...bases.flatMap((base) =>
        base.isVirtual ? [] : { type: base.type, of: (whole: Place) => alongBases(l, whole, [base]) },
      ),
    ],
    fields,
  };
}

interface Construction {
  readonly syntax: FunctionSyntax;
  readonly isBase: boolean;
  /** The object that an implicit constructor copies or moves. */
  readonly copied?: Place | undefined;
  /** Makes the base whose constructor this one inherits. */
  readonly inherits?: { readonly base: Type; make(place: Place): void } | undefined;
}

export function constructParts(
  l: Lowering,
  self: Place,
  of: Class,
  { syntax, isBase, copied, inherits }: Construction,
): void {
  const { initialisers } = syntax;
  const named = initialisers.flatMap(({ member, value, isPack }) => {
    const contexts = isPack ? expansionsOf(member, l.context) : [l.context];
    return fieldOf(of, member.name)
      ? []
      : contexts.map((context) => ({ value, context, type: resolveType(member, context) }));
  });
  const forType = (type: Type) => named.find((each) => isSame(each.type, type));
  const make = (place: Place, source: Source | undefined, isPart = false) => {
    const { top } = l.out;
    l.whole(() => initialise(l, place, source, { isDirect: true, isBase: isPart }));
    l.out.top = top;
  };
  const delegate = forType(of.type);
  if (delegate) {
    make(self, delegate.value, isBase);
    return;
  }
  if (copied && of.syntax.isUnion) assign(l, self, copied);
  if (!isBase) setDistances(l, self, of);
  const { bases, fields } = partsOf(l, of, isBase);
  for (const base of bases) {
    const { value, context = l.context } = forType(base.type) ?? {};
    if (inherits && isSame(inherits.base, base.type)) inherits.make(base.of(self));
    else l.within(context, () => make(base.of(self), copied ? base.of(copied) : value, true));
  }
  setTables(l, self, of);
  const stated = (field: Field) => initialisers.find(({ member }) => member.name === field.name)?.value;
  const makeField = (whole: Place, field: Field, isUnion: boolean): void => {
    const place = fieldPlace(l, whole, field, false);
    const { name, type } = field;
    const { initial } = field.syntax;
    if (copied) make(place, { ...fieldPlace(l, copied, field), temporary: undefined });
    else if (name === '' && type.kind === 'record')
      for (const inner of type.of.layout().fields) makeField(place, inner, type.of.syntax.isUnion);
    else if (stated(field)) make(place, stated(field));
    else if (initial || !isUnion) l.within(of.context, () => make(place, initial));
  };
  for (const field of copied && of.syntax.isUnion ? [] : fields) makeField(self, field, of.syntax.isUnion);
}

export function destroyParts(l: Lowering, self: Place, of: Class, isBase: boolean): void {
  const { bases, fields } = partsOf(l, of, isBase);
  for (const field of of.syntax.isUnion ? [] : fields.toReversed()) destroy(l, fieldPlace(l, self, field, false));
  for (const base of bases.toReversed()) destroy(l, base.of(self), true);
}

export function assignParts(l: Lowering, self: Place, of: Class, other: Place): void {
  const assignPart = (to: Place, from: Place): void => {
    const { type } = to;
    if (type.kind !== 'array' || isTrivial(type, 'assign')) l.whole(() => assign(l, to, from));
    else
      eachElement(l, constant(l.model.size, type.length ?? 0), (at) =>
        assignPart(elementAt(l, to, type.to, at), elementAt(l, from, type.to, at)),
      );
  };
  const { bases, fields } = partsOf(l, of, false);
  for (const base of bases) assignPart(base.of(self), base.of(other));
  for (const field of fields) assignPart(fieldPlace(l, self, field), fieldPlace(l, other, field));
}

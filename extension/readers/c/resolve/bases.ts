import type { Class } from './classes';
import type { BasePart } from './layout';
import type { Type } from './types';

// Where a class's bases lie in it.

/** The bases to go through from a class to one that it derives from. Undefined where it does not. */
export function pathToBase(from: Class, isMeant: (type: Type) => boolean): BasePart[] | undefined {
  if (isMeant(from.type)) return [];
  from.spend();
  for (const base of from.layout().bases) {
    const rest = base.type.kind === 'record' ? pathToBase(base.type.of, isMeant) : isMeant(base.type) ? [] : undefined;
    if (rest) return [base, ...rest];
  }
  return undefined;
}

/** How far into a class one of its bases lies, where no virtual base is on the way. Negative the other way round. */
export function distanceBetween(from: Type, to: Type): number {
  const down = (derived: Type, base: Type) =>
    (derived.kind === 'record' ? pathToBase(derived.of, ({ key }) => key === base.key) : undefined)?.reduce(
      (sum, { offset }) => sum + offset,
      0,
    );
  return down(from, to) ?? 0 - (down(to, from) ?? 0);
}

export interface Subobject {
  readonly of: Class;
  readonly offset: number;
  /** It and the parts of the object that it has as bases, direct or not. */
  readonly holds: readonly Subobject[];
}

/** The whole object of a class, and each of its bases' parts. */
export function subobjectsOf(whole: Class): readonly Subobject[] {
  const { shared } = whole.layout();
  const partAt = (of: Class, offset: number): Subobject => {
    const holds: Subobject[] = [];
    const part = { of, offset, holds };
    holds.push(part);
    for (const base of of.layout().bases) {
      const at = base.isVirtual ? shared.find(({ type }) => type.key === base.type.key)?.offset : offset + base.offset;
      if (base.type.kind === 'record' && at !== undefined)
        for (const held of partAt(base.type.of, at).holds) holds.push(held);
    }
    of.spend(holds.length);
    return part;
  };
  return partAt(whole, 0).holds;
}

/** The part of a whole object that is of some class, and the parts that it holds. */
export const partsOfIn = (of: Class, whole: Class): readonly Subobject[] =>
  subobjectsOf(whole).find((part) => part.of === of)?.holds ?? [];

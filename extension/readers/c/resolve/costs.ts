import { pathToBase } from './bases';
import { classOf } from './classes';
import type { DataModel } from './data-model';
import type { Given } from './deduction';
import { decayed, isArithmetic, isBool, isSame, type Type } from './types';

// How well a value fits a type, by the conversions that the language itself has.

/** What it costs to pass a value as another type. Fractions between these break ties. */
export enum Cost {
  Exact = 0,
  Promotion = 10,
  /** A value or a parameter of a missing header's type fits anything, more or less. */
  Opaque = 15,
  Conversion = 20,
  User = 100,
  Ellipsis = 200,
  Impossible = 1000,
}

export function distanceTo(from: Type, base: Type): number | undefined {
  if (isSame(from, base)) return 0;
  return from.kind === 'record' ? pathToBase(from.of, (type) => isSame(type, base))?.length : undefined;
}

function pointerCost(from: Type, to: Type): number {
  if (from.isConst && !to.isConst) return Cost.Impossible;
  const addsConst = Number(to.isConst && !from.isConst);
  const distance = distanceTo(from, to);
  if (distance !== undefined) return addsConst + (distance > 0 ? Cost.Conversion + distance / 100 : Cost.Exact);
  if (from.kind === 'pointer' && to.kind === 'pointer') return pointerCost(from.to, to.to) > 1 ? Cost.Impossible : 1;
  if (to.kind === 'void') return Cost.Conversion + 2 + addsConst;
  const isOpen = from.kind === 'opaque' || to.kind === 'opaque' || classOf(from)?.isOpen();
  return isOpen ? Cost.Conversion + 4 : Cost.Impossible;
}

export function standardCost({ type, isZero }: Given, to: Type, model: DataModel): number {
  const from = decayed(type);
  const distance = distanceTo(from, to);
  if (distance !== undefined) return distance > 0 ? Cost.Conversion + distance / 100 : Cost.Exact;
  if (from.kind === 'opaque') {
    if (to.kind === 'integer') return Cost.Opaque + (isSame(to, model.int) ? 0 : to.size >= model.int.size ? 1 : 2);
    return to.kind === 'record' ? Cost.Impossible : Cost.Conversion + 5;
  }
  if (to.kind === 'opaque') return Cost.Conversion + 8;
  if (to.kind === 'pointer' && to.to.kind === 'function' && classOf(from)?.invoker()) return Cost.User;
  if (to.kind === 'pointer' || to.kind === 'member pointer' || to.kind === 'null') {
    if (from.kind === to.kind && 'to' in from && 'to' in to) return pointerCost(from.to, to.to);
    return from.kind === 'null' || isZero ? Cost.Conversion + 1 : Cost.Impossible;
  }
  if (from.kind === 'pointer' || from.kind === 'member pointer')
    return isBool(to) ? Cost.Conversion + 6 : Cost.Impossible;
  if (!isArithmetic(from) || !isArithmetic(to) || (to.kind === 'integer' && to.enumeration)) return Cost.Impossible;
  if (from.kind === 'float') return to.key === 'double' ? Cost.Promotion : Cost.Conversion;
  if (from.enumeration?.isScoped) return Cost.Impossible;
  if (from.enumeration && isSame(from.enumeration.underlying, to)) return Cost.Promotion - 1;
  return isSame(model.promoted(from), to) ? Cost.Promotion : Cost.Conversion;
}

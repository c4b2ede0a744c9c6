import type { Expression, TypeSyntax } from '../parse/syntax';
import { alignmentOf } from '../resolve/layout';
import { applied, lookUp } from '../resolve/lookup';
import { mistakenFor, resolveType } from '../resolve/resolve-type';
import { BEYOND, isSame, referred, type Type } from '../resolve/types';
import { operate } from './arithmetic';
import { convert } from './conversions';
import { lower } from './expressions';
import type { Lowering } from './lowering';
import { constant, inRegister, kept, type Operand, through, unknown, type Value } from './operands';
import { indexed } from './places';

// Sizes, which for an array of variable length only the run knows.

export const isVariablySized = (type: Type): boolean => type.kind === 'array' && type.sizeRegister !== undefined;

export function sizeValueOf(l: Lowering, type: Type): Value {
  const register = type.kind === 'array' ? type.sizeRegister : undefined;
  return register === undefined
    ? constant(l.model.size, l.sizeOf(type))
    : { ...inRegister(l.model.size, register), isLvalue: true };
}

/** Works out the lengths in a declarator that are no constants. Gives the same type back where it has none. */
export function withLengths(l: Lowering, type: Type, syntax: TypeSyntax): Type {
  if (syntax.kind === 'const') return withLengths(l, type, syntax.to);
  if ((syntax.kind !== 'array' && syntax.kind !== 'pointer') || (type.kind !== 'array' && type.kind !== 'pointer'))
    return type;
  const to = withLengths(l, type.to, syntax.to);
  const node = syntax.kind === 'array' ? syntax.length : undefined;
  const varies = type.kind === 'array' && node && (type.length === undefined || isVariablySized(to));
  if (!varies) return to === type.to ? type : { ...type, to };
  const size = l.whole(() => operate(l, '*', convert(l, lower(l, node), l.model.size), sizeValueOf(l, to)));
  return { ...type, to, sizeRegister: kept(l, size).register };
}

/** The register with a pointer that has moved on by some elements, or back where `sign` is negative. */
export function advanced(l: Lowering, base: number, count: Value, element: Type, sign = 1): number {
  if (!isVariablySized(element))
    return indexed(l, base, count, sign * (isSame(element, BEYOND) ? 1 : l.sizeOf(element)));
  const word = l.model.sized(4, true);
  return indexed(l, base, operate(l, '*', convert(l, count, word), convert(l, sizeValueOf(l, element), word)), sign);
}

/** The type that `sizeof` is given, or that of the operand that it is given in place of one. */
function measured(l: Lowering, syntax: TypeSyntax): Type {
  const { context } = l;
  const node = syntax.kind === 'typeof' ? syntax.operand : mistakenFor(syntax, context);
  if (!node) return withLengths(l, referred(resolveType(syntax, context)), syntax);
  if (node.kind === 'name') {
    const found = lookUp(context, node);
    const named = applied(context, found, node);
    const type = named?.kind === 'type' ? named.type() : found.length === 0 && l.model.named(node.name);
    if (type) return referred(type);
  }
  return l.unevaluated(() => lower(l, node)).type;
}

export function lowerSizeof(l: Lowering, node: Extract<Expression, { kind: 'sizeof' | 'alignof' }>): Operand {
  const { size } = l.model;
  const type = measured(l, node.type);
  if (node.kind === 'alignof') return through(l, constant(size, alignmentOf(type, l.model)), node);
  if (isVariablySized(type)) return sizeValueOf(l, type);
  // The length of a table of opaque rows is known, though their size is not.
  const isKnown = type.kind !== 'array' || (type.length !== undefined && !type.isAssumed);
  return through(l, { ...constant(size, l.sizeOf(type)), unknown: isKnown ? 0 : unknown(size).unknown }, node);
}

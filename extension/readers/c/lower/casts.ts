import type { CastSyntax } from '../parse/syntax';
import { type Class, classOf } from '../resolve/classes';
import { resolveType } from '../resolve/resolve-type';
import { isAggregate, isSame, plain, pointerTo, type Type, VOID } from '../resolve/types';
import { callUndeclared } from './calls';
import { asValue, convert } from './conversions';
import { completedType, deducedClass } from './deduced';
import { lower } from './expressions';
import { temporaryOf } from './lifetimes';
import type { Lowering } from './lowering';
import { NOTHING, type Operand, type Place, type Value } from './operands';
import { addressOf, placeOf, pointedAt, staticPlace } from './places';

/** The platform looks at the object's virtual table, and at one of the class that is asked for. */
function castDynamically(l: Lowering, pointer: Value, to: Class, type: Type): Value {
  const wanted = addressOf(l, staticPlace(l, l.compiler.pointables.tableOf(to, 0)));
  return asValue(l, callUndeclared(l, '__dynamic_cast', [pointer, wanted], { returns: type }));
}

function castPointer(l: Lowering, pointer: Value, type: Type, how: string): Value {
  const to = type.kind === 'pointer' ? classOf(type.to) : undefined;
  const from = pointer.type.kind === 'pointer' ? classOf(pointer.type.to) : undefined;
  if (how === 'dynamic' && to && from && !from.lineage().includes(to)) return castDynamically(l, pointer, to, type);
  return convert(l, how === 'reinterpret' && from ? { ...pointer, type: pointerTo(VOID) } : pointer, type, true);
}

export function castTo(l: Lowering, operand: Operand, type: Type, how: string, into?: Place): Operand {
  if (type.kind === 'void') return NOTHING;
  if (type.kind === 'reference') {
    const isTemporary =
      type.to.isConst &&
      how !== 'reinterpret' &&
      !isSame(operand.type, type.to) &&
      !(classOf(operand.type) && classOf(type.to));
    const place = isTemporary ? temporaryOf(l, type.to, operand) : placeOf(l, operand);
    const own = isSame(place.type, type.to)
      ? place
      : pointedAt(l, castPointer(l, addressOf(l, place), pointerTo(type.to), how), type.to);
    return { ...own, type: type.to, isLvalue: !type.isRvalue, temporary: undefined };
  }
  if (isAggregate(type)) return temporaryOf(l, plain(type), operand, into, true);
  const value =
    operand.type.kind === 'pointer' ? castPointer(l, asValue(l, operand), type, how) : convert(l, operand, type, true);
  // What a cast gives is no variable.
  return value.kind === 'register' ? { ...value, variable: undefined } : { ...value, place: undefined };
}

export function lowerCast(l: Lowering, node: CastSyntax, into?: Place): Operand {
  const { operand } = node;
  const deduced =
    operand.kind === 'list' && node.type.kind === 'named' ? deducedClass(l, node.type, operand) : undefined;
  const type = deduced ?? resolveType(node.type, l.context);
  // In C, a compound literal is a variable without a name.
  if (operand.kind === 'list' && (isAggregate(type) || type.kind === 'opaque'))
    return temporaryOf(l, completedType(l, type, operand), operand, into, true);
  if (type.kind === 'reference') l.referred = operand;
  const given = lower(l, operand, type.kind === 'record' ? into : undefined);
  l.node = node;
  return given === into ? into : castTo(l, given, type, node.how, into);
}

import type { Expression, MemberSyntax, Name, Path, VariableSyntax } from '../parse/syntax';
import { pathToBase } from '../resolve/bases';
import { CLOSURE, type Class, classOf } from '../resolve/classes';
import { fieldOf } from '../resolve/layout';
import { applied, lookUp, lookUpIn, scopeOf } from '../resolve/lookup';
import type { Routine } from '../resolve/routines';
import { type Context, type Entity, type Local, MISMATCH, type Scope } from '../resolve/scope';
import { ANY, BEYOND, BOOL, NULL } from '../resolve/types';
import { asValue } from './conversions';
import { lower } from './expressions';
import { functionsOf } from './functions';
import { madeString } from './literals';
import type { Lowering } from './lowering';
import { constant, inRegister, type Operand, type Place, placeAt, through, unknown } from './operands';
import { callOperator } from './operators';
import { addressOf, alongBases, basePlace, fieldPlace, placeOf, pointedAt, staticPlace } from './places';
import { variableOperand } from './statics';

export interface LocalVariable extends Local {
  readonly role: 'parameter' | 'local';
  readonly owner: Lowering;
  readonly syntax: VariableSyntax | undefined;
  /** Emits the way to it, in the procedure that owns it. */
  operand(): Operand;
  /** A constant's value, for code that is lowered by itself: a lambda's body, or an array's length. */
  elsewhere?(l: Lowering): Operand;
  /** A static, which a lambda needs no capture for. */
  readonly isShared?: boolean;
}

export const isLocalVariable = (entity: Entity | undefined): entity is LocalVariable =>
  entity?.kind === 'local' && 'owner' in entity;

/** The function's own variable that a name means, if it means one. */
export function localNamed(context: Context, path: Path): LocalVariable | undefined {
  const [found] = lookUp(context, path);
  return isLocalVariable(found) ? found : undefined;
}

/** The capture that holds a lambda's `this`. */
export const CAPTURED_THIS = '#this';

const KEYWORDS = new Map([
  ['true', constant(BOOL, 1)],
  ['false', constant(BOOL, 0)],
  ['nullptr', constant(NULL, 0)],
]);

/** The object of the method under way, or of one around its lambdas, that is of a class or derives from it. */
export function selfOf(l: Lowering, of?: Class): Place | undefined {
  for (let { self } = l; self?.type.kind === 'record'; ) {
    const own = self.type.of;
    if (of ? own.lineage().includes(of) : own.name !== CLOSURE) return self;
    const captured = fieldOf(own, CAPTURED_THIS);
    self = captured && fieldPlace(l, self, captured);
  }
  return undefined;
}

export function memberPlace(l: Lowering, object: Place, owner: Class, name: string): Operand {
  const field = fieldOf(owner, name);
  return field ? fieldPlace(l, basePlace(l, object, owner.type), field) : unknown();
}

function localOperand(l: Lowering, local: Local): Operand {
  if (isLocalVariable(local) && local.owner === l) return local.operand();
  const elsewhere = isLocalVariable(local) ? local.elsewhere?.(l) : undefined;
  l.isConstant &&= elsewhere !== undefined;
  // It is named where it is never read, as in `decltype` and `sizeof`.
  const type = local.type.kind === 'reference' ? local.type.to : local.type;
  return elsewhere ?? pointedAt(l, unknown(), type);
}

/** What some entities of one name are as an operand. `object` is what their members belong to. */
export function operandOf(l: Lowering, found: readonly Entity[], path: Path, object?: Place): Operand {
  const routines = found.filter((each): each is Routine => each.kind === 'routine');
  const entity = applied(l.context, found, path);
  switch (entity?.kind) {
    case 'routine':
      return functionsOf(l, routines, path.given);
    case 'local':
      return localOperand(l, entity);
    case 'variable':
      return variableOperand(l, entity);
    case 'value': {
      const value = entity.value();
      const { spelt } = value;
      return spelt ? l.within(spelt.context, () => lower(l, spelt.syntax)) : value;
    }
    case 'field': {
      l.isConstant &&= object !== undefined;
      const named = (path.qualifiers.length > 0 && scopeOf(l.context, path.qualifiers)?.owner) || entity.owner;
      const own = object ? undefined : selfOf(l, named);
      const self = object ?? (own ? basePlace(l, own, named.type) : pointedAt(l, unknown(), entity.owner.type));
      return memberPlace(l, self, entity.owner, entity.name);
    }
    default:
      return unknown();
  }
}

/** A member of an object whose type a missing header would give. */
export function opaqueMember(l: Lowering, object: Place, name: string): Place {
  const { register } = addressOf(l, object);
  const base = l.out.register();
  l.trap({ kind: 'member', name }, base, register);
  return placeAt(ANY, base);
}

/** The part of an object that is of a missing header's class. */
export function opaqueBaseOf(l: Lowering, object: Place | undefined): Place | undefined {
  const of = object && classOf(object.type);
  const path = of && pathToBase(of, ({ kind }) => kind === 'opaque');
  return object && path && alongBases(l, object, path);
}

/** A name that nothing declares is a register, or a constant of a missing header. */
function undeclared(l: Lowering, node: Name): Operand {
  const { name, qualifiers } = node;
  const { compiler, model } = l;
  const known = KEYWORDS.get(name) ?? compiler.sources.constantNamed(name);
  if (known) return known;
  if (/^__(func|FUNCTION)__$/.test(name) && l.routine) return madeString(l, l.routine.name, node);
  if (name === 'CY' && l.carry !== undefined) return { ...inRegister(model.int, l.carry), isLvalue: true };
  if (l.context.isTrial && qualifiers.length === 0 && !/^[A-Z]/.test(name)) throw MISMATCH;
  return staticPlace(l, compiler.foreign(name));
}

export function lowerName(l: Lowering, node: Name): Operand {
  const found = lookUp(l.context, node);
  const operand = found.length > 0 ? operandOf(l, found, node) : undeclared(l, node);
  const [first] = found;
  return spelt(l, operand, node, isLocalVariable(first) ? first.role : undefined);
}

/** An operand as one expression gives it. */
export function spelt(l: Lowering, operand: Operand, node: Expression, role?: LocalVariable['role']): Operand {
  const passed = through(l, operand, node, { role });
  return passed.kind === 'place' ? { ...passed, node } : passed;
}

/** What a pointer points at. */
export function dereferenced(l: Lowering, pointer: Operand): Place {
  const value = asValue(l, pointer);
  return pointedAt(l, value, value.type.kind === 'pointer' ? value.type.to : BEYOND);
}

/** What stands before a `.`, or what a `->` leads to. Code that mixes them up is taken at its meaning. */
export function objectOf(l: Lowering, { object, isArrow, qualifiers }: MemberSyntax): Place {
  let operand = lower(l, object);
  for (let hops = 0; isArrow && operand.type.kind === 'record' && hops < 8; hops++)
    operand = callOperator(l, '->', [operand]) ?? addressOf(l, placeOf(l, operand));
  const isPointer = isArrow || operand.type.kind === 'pointer';
  const place = isPointer ? dereferenced(l, operand) : placeOf(l, operand);
  // A qualifier picks among the parts of an object that has one base twice.
  const named = qualifiers.length > 0 ? scopeAfter(l, place, qualifiers)?.owner : undefined;
  return named ? basePlace(l, place, named.type) : place;
}

function scopeAfter({ context }: Lowering, object: Place, qualifiers: Path['qualifiers']): Scope | undefined {
  const scope = classOf(object.type)?.members();
  if (!scope || qualifiers.length === 0) return scope;
  return scopeOf({ ...context, scope }, qualifiers) ?? scopeOf(context, qualifiers);
}

/** The members of an object's class that a path names. */
export function membersOf(l: Lowering, object: Place, path: Path): readonly Entity[] {
  const of = classOf(object.type);
  const scope = scopeAfter(l, object, path.qualifiers);
  if (!of || !scope) return [];
  if (path.name === 'operator=') scope.owner?.assignments();
  const found = lookUpIn(scope, path.name, l.context);
  if (found.length === 0 && l.context.isTrial && !of.isOpen()) throw MISMATCH;
  return found;
}

export function memberOf(l: Lowering, object: Place, path: Path): Operand {
  const { type } = object;
  const found = membersOf(l, object, path);
  if (found.length > 0) return operandOf(l, found, path, object);
  if (l.context.isTrial && type.kind !== 'opaque' && type.kind !== 'record') throw MISMATCH;
  // mikroC, CodeVision and Keil name the bits of an integer.
  const bit = type.kind === 'integer' ? /^[BF](\d\d?)$/.exec(path.name)?.[1] : undefined;
  if (bit === undefined) return opaqueMember(l, opaqueBaseOf(l, object) ?? object, path.name);
  const bits = { shift: Number(bit) % 8, width: 1, size: 1 };
  return {
    ...object,
    type: l.model.sized(1, false),
    offset: object.offset + (Number(bit) >> 3),
    bits,
    member: path.name,
  };
}

export const lowerMember = (l: Lowering, node: MemberSyntax): Operand =>
  spelt(l, memberOf(l, objectOf(l, node), node), node);

export function lowerThis(l: Lowering): Operand {
  l.isConstant = false;
  const self = selfOf(l);
  return self ? addressOf(l, self) : unknown(ANY, l.compiler.image.symbols.tagOf('this'));
}

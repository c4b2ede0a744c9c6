import { listOf } from '../parse/expressions';
import type { BinarySyntax, CallSyntax, Expression, MemberSyntax, Name, Path } from '../parse/syntax';
import { isPlainC } from '../program/code';
import { type Class, classOf, derivesFrom, isTrivial } from '../resolve/classes';
import { inLibrary, lookUp, lookUpIn, scopeOf } from '../resolve/lookup';
import { bestOf } from '../resolve/overloads';
import { typeNamed } from '../resolve/resolve-type';
import type { Routine } from '../resolve/routines';
import { type Constant, type Entity, inside, MISMATCH, type Scope } from '../resolve/scope';
import { expanded, isType } from '../resolve/templates';
import { ANY, type Type } from '../resolve/types';
import { callPointer, callRoutine, callUndeclared, type Manner } from './calls';
import { castTo } from './casts';
import { asValue, convert } from './conversions';
import { deducedClass } from './deduced';
import { lower } from './expressions';
import { intrinsic } from './intrinsics';
import { temporaryOf } from './lifetimes';
import type { Lowering } from './lowering';
import { dereferenced, memberOf, membersOf, objectOf, opaqueBaseOf, selfOf } from './names';
import { constant, type List, NOTHING, type Operand, type Place, placeAt, unknown, type Value } from './operands';
import { callOperator } from './operators';
import { basePlace, indexed, placeOf } from './places';

// From the syntax of a call to what it calls.

export const lowerAll = (l: Lowering, nodes: readonly Expression[]): Operand[] =>
  expanded(nodes, l.context).map(([node, context]) => l.within(context, () => lower(l, node)));

const routinesIn = (found: readonly Entity[]): Routine[] => found.filter((each) => each.kind === 'routine');

function classesOf(type: Type): Class[] {
  if ('to' in type) return classesOf(type.to);
  const lineage = classOf(type)?.lineage() ?? [];
  return [...lineage, ...(lineage[0]?.instance?.given.filter(isType).flatMap(classesOf) ?? [])];
}

/** The functions that are found through the arguments' own classes and namespaces. */
export function associated(l: Lowering, name: string, given: readonly Operand[]): Routine[] {
  const classes = given.flatMap(({ type }) => classesOf(type));
  const enums = given.flatMap(({ type }) => (type.kind === 'integer' && type.enumeration?.scope) || []);
  const scopes = new Set<Scope>(
    [...classes.map(({ context }) => context.scope), ...enums].flatMap(({ namespace }) =>
      namespace.isTransparent && namespace.parent ? [namespace, namespace.parent] : namespace,
    ),
  );
  return [
    ...classes.flatMap((of) => of.friends(name)),
    ...[...scopes].flatMap((scope) =>
      routinesIn([...lookUpIn(scope, name, l.context), ...inLibrary(l.context, name, scope.name)]),
    ),
  ];
}

function callBest(l: Lowering, routines: readonly Routine[], path: Path, given: readonly Operand[], manner: Manner) {
  const { context } = l;
  const options = { object: manner.object, stated: path.given };
  const routine =
    bestOf(routines, given, context, options) ??
    (manner.object ? undefined : bestOf(routinesIn(inLibrary(context, path.name, '')), given, context, options)) ??
    (context.isTrial ? undefined : bestOf(routines, given, context, { ...options, isLenient: true }));
  if (!routine && context.isTrial) throw MISMATCH;
  if (!routine) return undefined;
  const whole = routine.isMethod ? (manner.object ?? selfOf(l, routine.owner)) : undefined;
  const named = whole && path.qualifiers.length > 0 ? scopeOf(context, path.qualifiers)?.owner : undefined;
  const object = whole && named && derivesFrom(whole.type, named.type) ? basePlace(l, whole, named.type) : whole;
  return callRoutine(l, routine, given, { ...manner, object, isDirect: path.qualifiers.length > 0 });
}

function callValue(l: Lowering, callee: Operand, node: CallSyntax, name: string, into?: Place): Operand {
  const given = lowerAll(l, node.values);
  l.node = node;
  if (callee.kind === 'functions')
    return callBest(l, callee.routines, { name, qualifiers: [], given: callee.stated }, given, { into }) ?? unknown();
  const overloaded = callee.type.kind === 'record' ? callOperator(l, '()', [callee, ...given], into) : undefined;
  if (overloaded) return overloaded;
  const pointer = asValue(l, callee);
  const { type } = pointer;
  if (type.kind === 'pointer' && type.to.kind === 'function')
    return callPointer(l, pointer, type.to, name, given, { into });
  if (l.context.isTrial && type.kind !== 'opaque') throw MISMATCH;
  l.isConstant = false;
  return callUndeclared(l, name, given, { pointer, nodes: node.values });
}

/** A function of `std` that the language itself calls, with one argument for its template. */
export function callLibrary(l: Lowering, name: string, given: readonly Operand[], argument: Constant): Operand {
  const context = inside(l.context);
  context.scope.add('#argument', { kind: 'value', value: () => argument });
  const stated = [{ kind: 'name', first: 0, last: 0, name: '#argument', qualifiers: [] } as const];
  const routines = routinesIn(inLibrary(context, name, 'std'));
  return (
    l.within(context, () => callBest(l, routines, { name, qualifiers: [], given: stated }, given, {})) ?? unknown()
  );
}

/** `uint8_t(x)` or `Lcd(1, 2)`. */
function callType(l: Lowering, node: CallSyntax, type: Type | undefined, path: Name, into?: Place): Operand {
  // An object of the class itself is made in the right place at once.
  if (type?.kind === 'record' && node.values.length === 1) return temporaryOf(l, type, listOf(node, node.values), into);
  const items = lowerAll(l, node.values);
  l.node = node;
  const list: List = {
    kind: 'list',
    type: ANY,
    items,
    designators: [],
    node: listOf(node, []),
  };
  const own = type ?? deducedClass(l, { ...path, kind: 'named' }, list) ?? ANY;
  const [only, more] = items;
  if (own.kind === 'record' || (more && own.kind === 'opaque')) return temporaryOf(l, own, list, into);
  return only ? castTo(l, only, own, '') : convert(l, constant(l.model.int, 0), own);
}

function callName(l: Lowering, node: CallSyntax, callee: Name, into?: Place): Operand {
  const { context, compiler } = l;
  const { name, qualifiers } = callee;
  let found = lookUp(context, callee);
  // C needs no prototype, and a sketch's other files may have the function too.
  const isUndeclared = found.length === 0 || found.every((each) => each.kind === 'routine' && compiler.isLibrary(each));
  if (isUndeclared && qualifiers.length === 0 && !compiler.isLibrary(l.routine) && compiler.seek(name))
    found = lookUp(context, callee);
  const [first] = found;
  if (name === 'word' && node.values.length === 2 && found.every(({ kind }) => kind === 'type'))
    return callName(l, node, { ...callee, name: 'makeWord' });
  const isTypeName = (each: Entity) =>
    each.kind === 'type' || (each.kind === 'template' && each.syntax.kind === 'type');
  if (first && found.every(isTypeName))
    return callType(l, node, typeNamed({ ...callee, kind: 'named' }, context), callee, into);
  if (first && routinesIn(found).length === 0) return callValue(l, lower(l, callee), node, name, into);
  const builtIn = first
    ? undefined
    : (l.model.named(name) ?? (node.mayBeCast && /^[A-Z]|_[te]$/.test(name) ? ANY : undefined));
  if (builtIn) return callType(l, node, builtIn, callee, into);

  const given = lowerAll(l, node.values);
  l.node = node;
  const special = name.startsWith('__') ? intrinsic(l, callee, given) : undefined;
  if (special) return special;
  const own = routinesIn(found);
  const isParenthesised = callee.first > node.first;
  const looksFurther = qualifiers.length === 0 && !isParenthesised && !own[0]?.owner && !isPlainC(context.code.unit);
  const routines = [...new Set([...own, ...(looksFurther ? associated(l, name, given) : [])])];
  const self =
    own[0]?.owner && l.self?.type.kind === 'record' && l.self.type.of.lineage().includes(own[0].owner)
      ? l.self
      : undefined;
  const result =
    routines.length > 0 || context.isTrial ? callBest(l, routines, callee, given, { object: self, into }) : undefined;
  if (result) return result;
  // In C, empty parentheses say nothing of the parameters.
  const defined = own.find(({ syntax }) => syntax.body);
  if (defined && isPlainC(context.code.unit)) return callRoutine(l, defined, given, { into });
  l.isConstant &&= /^[A-Z][A-Z\d_]+$/.test(name);
  const bases = (qualifiers.length > 0 && l.self && classOf(l.self.type)?.bases()) || [];
  const isInherited = bases.some(({ type }) => type.kind === 'opaque' && type.name === qualifiers.at(-1)?.name);
  const object = isInherited ? opaqueBaseOf(l, l.self) : undefined;
  return callUndeclared(l, name, given, { nodes: node.values, object });
}

function callMember(l: Lowering, node: CallSyntax, callee: MemberSyntax, into?: Place): Operand {
  const object = objectOf(l, callee);
  if (callee.name.startsWith('~')) {
    const destructor = isTrivial(object.type, 'destroy') ? undefined : classOf(object.type)?.destructor();
    return destructor ? callRoutine(l, destructor, [], { object }) : NOTHING;
  }
  const found = membersOf(l, object, callee);
  const routines = routinesIn(found);
  if (found.length > 0 && routines.length === 0)
    return callValue(l, memberOf(l, object, callee), node, callee.name, into);
  if (l.context.isTrial && found.length === 0 && object.type.kind !== 'opaque' && object.type.kind !== 'record')
    throw MISMATCH;
  const given = lowerAll(l, node.values);
  l.node = node;
  const result = routines.length > 0 ? callBest(l, routines, callee, given, { object, into }) : undefined;
  if (result) return result;
  l.isConstant = false;
  // A struct of a missing header may have been given a function as this member.
  const owner = opaqueBaseOf(l, object) ?? object;
  return callUndeclared(l, callee.name, given, { object: owner, nodes: node.values });
}

/** `(object.*method)(…)`. */
function callMemberPointer(l: Lowering, node: CallSyntax, object: Place, pointer: Operand, into?: Place): Operand {
  const value = asValue(l, pointer);
  const { type } = value;
  if (type.kind !== 'member pointer') return unknown();
  if (type.to.kind !== 'function') return callValue(l, memberThrough(l, object, value), node, 'a member', into);
  const given = lowerAll(l, node.values);
  l.node = node;
  return callPointer(l, value, type.to, 'a method', given, { object: basePlace(l, object, type.owner), into });
}

/** `object.*member`. */
export function memberThrough(l: Lowering, object: Place, pointer: Value): Operand {
  const { type } = pointer;
  if (type.kind !== 'member pointer') return unknown();
  const { base, offset } = basePlace(l, object, type.owner);
  return placeAt(type.to, indexed(l, base, pointer, 1), offset - 1);
}

export const objectBefore = (l: Lowering, { operator, left }: BinarySyntax): Place =>
  operator === '->' ? dereferenced(l, lower(l, left)) : placeOf(l, lower(l, left));

export function lowerCall(l: Lowering, node: CallSyntax, into?: Place): Operand {
  const { callee } = node;
  if (callee.kind === 'name') return callName(l, node, callee, into);
  if (callee.kind === 'member') return callMember(l, node, callee, into);
  if (callee.kind === 'binary' && (callee.operator === '.' || callee.operator === '->'))
    return callMemberPointer(l, node, objectBefore(l, callee), lower(l, callee.right), into);
  let inner: Expression = callee;
  while (inner.kind === 'dereference') inner = inner.operand;
  const operand = lower(l, inner);
  // A pointer to a function is the function, but one to a pointer or an object has to be followed.
  const isFunction =
    operand.type.kind === 'opaque' ||
    operand.type.kind === 'function' ||
    (operand.type.kind === 'pointer' && operand.type.to.kind === 'function');
  let target = operand;
  for (let part: Expression = callee; part.kind === 'dereference' && !isFunction; part = part.operand)
    target = callOperator(l, '*', [target]) ?? dereferenced(l, target);
  return callValue(l, target, node, 'name' in inner ? inner.name : 'a function pointer', into);
}

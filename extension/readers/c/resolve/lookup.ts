import type { Path, Segment } from '../parse/syntax';
import { BUILT_IN } from '../preprocess/lexer';
import { isPlainC } from '../program/code';
import { type Context, type Entity, MISMATCH, type Scope } from './scope';
import { instanceOf } from './templates';
import type { Type } from './types';

/** A name before `::` or in a type's place is not hidden by a variable's. A tag is spelt after `struct`. */
export type Wanted = 'any' | 'type' | 'tag';

const NOTHING: readonly Entity[] = [];

function isWanted(entity: Entity, wanted: Wanted): boolean {
  if (wanted === 'any' || entity.kind === 'template') return true;
  if (entity.kind === 'type') return wanted === 'type' || entity.isTag === true;
  return wanted === 'type' && (entity.kind === 'namespace' || entity.kind === 'pack');
}

const isOwn = (entity: Entity, unit: string): boolean =>
  !('context' in entity) || !entity.context || entity.context.code.units.has(unit);

const isInternal = (entity: Entity): boolean =>
  (entity.kind === 'routine' || entity.kind === 'variable') && entity.syntax.isStatic;

/** The using-declarations that are being followed, since one may lead back to itself. */
const following = new Set<Entity | Scope>();

function once(step: Entity | Scope, find: () => readonly Entity[]): readonly Entity[] {
  if (following.has(step)) return NOTHING;
  following.add(step);
  try {
    return find();
  } finally {
    following.delete(step);
  }
}

const usedScopes = new WeakMap<() => Scope | undefined, Scope | undefined>();

/** The namespace of a using-directive. Its own name is looked up without it. */
function usedBy(using: () => Scope | undefined): Scope | undefined {
  if (usedScopes.has(using)) return usedScopes.get(using);
  usedScopes.set(using, undefined);
  const scope = using();
  usedScopes.set(using, scope);
  return scope;
}

/** All source files share their namespaces. Each sees its own declarations before those of the others. */
function declaredIn(scope: Scope, name: string, { code }: Context, wanted: Wanted): readonly Entity[] {
  scope.supply?.(name);
  const all = scope.names.get(name);
  if (!all) return NOTHING;
  const found = all
    .flatMap((each) => (each.kind === 'using' ? once(each, () => lookUp(each.context, each.path, wanted)) : each))
    .filter((entity) => isWanted(entity, wanted));
  if (scope.kind !== 'namespace') return found;
  const own = found.filter((entity) => isOwn(entity, code.unit));
  return own.length > 0 ? own : found.filter((entity) => !isInternal(entity));
}

/** What a name means in one scope, with its bases and the namespaces that it uses. */
export function lookUpIn(scope: Scope, name: string, context: Context, wanted: Wanted = 'any'): readonly Entity[] {
  const own = declaredIn(scope, name, context, wanted);
  if (scope.owner) {
    if (own.length > 0) return own;
    for (const { type } of scope.owner.bases()) {
      scope.owner.spend();
      const inherited = type.kind === 'record' ? lookUpIn(type.of.members(), name, context, wanted) : NOTHING;
      if (inherited.length > 0) return inherited;
    }
    return NOTHING;
  }
  if (scope.usings.length === 0 || own.some(({ kind }) => kind !== 'routine')) return own;
  const used = once(scope, () =>
    scope.usings.flatMap((using) => {
      const other = usedBy(using);
      return other ? lookUpIn(other, name, context, wanted) : NOTHING;
    }),
  );
  return [...own, ...used];
}

/** The library stands behind the program's own namespaces. */
export function inLibrary(
  context: Context,
  name: string,
  namespace: string,
  wanted: Wanted = 'any',
): readonly Entity[] {
  const scope = context.world.library(namespace);
  return scope ? declaredIn(scope, name, context, wanted) : NOTHING;
}

/** In C++, a function or a variable that is declared further down hides nothing yet. A sketch's functions are hoisted. */
function inSight(found: readonly Entity[], { position, code }: Context): readonly Entity[] {
  if (position === undefined || found.length === 0 || isPlainC(code.unit) || code.unit === BUILT_IN) return found;
  return found.filter((entity) => {
    if (entity.kind !== 'routine' && entity.kind !== 'variable') return true;
    const { context } = entity;
    const isHoisted = entity.kind === 'routine' && /\.(ino|pde)$/i.test(code.unit);
    return isHoisted || context.code.unit !== code.unit || (context.position ?? 0) <= position;
  });
}

const encloses = (outer: Scope, inner: Scope | undefined): boolean =>
  inner !== undefined && (inner === outer || encloses(outer, inner.parent));

/** Whether a class has a name only from a base that depends on its template's parameters. */
const isFromDependentBase = ({ owner, names }: Scope, name: string, context: Context, wanted: Wanted): boolean =>
  owner?.instance !== undefined &&
  !names.has(name) &&
  owner
    .bases()
    .every(
      ({ type, isDependent }) =>
        isDependent || type.kind !== 'record' || lookUpIn(type.of.members(), name, context, wanted).length === 0,
    );

function lookUpPlain(context: Context, name: string, wanted: Wanted): readonly Entity[] {
  // What a compiler would not see is still better than nothing, for code that is being typed or lacks a header.
  let hidden: readonly Entity[] | undefined;
  // The names of a namespace that a function uses count as those of the innermost namespace around both.
  const used: Scope[] = [];
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    if (scope.kind === 'namespace') {
      const here = scope;
      const more = used.flatMap((other) =>
        !here.parent || encloses(here, other) ? lookUpIn(other, name, context, wanted) : NOTHING,
      );
      const found = [...lookUpIn(scope, name, context, wanted), ...more];
      const seen = inSight(found, context);
      if (seen.length > 0) return seen;
      if (found.length > 0) hidden ??= found;
      continue;
    }
    const found = scope.owner ? lookUpIn(scope, name, context, wanted) : declaredIn(scope, name, context, wanted);
    if (found.length > 0 && !isFromDependentBase(scope, name, context, wanted)) return found;
    if (found.length > 0) hidden ??= found;
    for (const using of scope.usings) {
      const other = usedBy(using);
      if (other) used.push(other);
    }
  }
  return hidden ?? inLibrary(context, name, '', wanted);
}

export function scopeOfType(type: Type): Scope | undefined {
  if (type.kind === 'reference') return scopeOfType(type.to);
  return type.kind === 'record' ? type.of.members() : type.kind === 'integer' ? type.enumeration?.scope : undefined;
}

function step(context: Context, scope: Scope | undefined, name: string, wanted: Wanted): readonly Entity[] {
  if (!scope) return lookUpPlain(context, name, wanted);
  const found = lookUpIn(scope, name, context, wanted);
  if (scope.kind !== 'namespace') return found;
  const seen = inSight(found, context);
  if (seen.length > 0) return seen;
  return found.length > 0 ? found : inLibrary(context, name, scope.name, wanted);
}

/** The entity that a template stands for with a segment's arguments. Any other stands for itself. */
export function applied(context: Context, found: readonly Entity[], { given }: Segment): Entity | undefined {
  const templates = found.flatMap((entity) => {
    if (entity.kind === 'template') return entity;
    // Inside a class template its own name is both the class and the template.
    const type = given && entity.kind === 'type' ? entity.type() : undefined;
    return (type?.kind === 'record' && type.of.instance?.templates) || [];
  });
  if (templates.length > 0 && given) return instanceOf(templates, given, context);
  // A typedef comes before a tag of its name, and a variable before both.
  return found.find(({ kind }) => kind !== 'type') ?? found.find((each) => !('isTag' in each)) ?? found[0];
}

/** The scope that some qualifiers lead to. Undefined where a missing header would have declared one of them. */
export function scopeOf(context: Context, qualifiers: readonly Segment[]): Scope | undefined {
  const { world } = context;
  let scope: Scope | undefined;
  for (const segment of qualifiers) {
    if (segment.typeOf) scope = scopeOfType(world.typeOf(segment.typeOf, context));
    else if (segment.name === '') scope = world.global;
    else {
      const entity = applied(context, step(context, scope, segment.name, 'type'), segment);
      const type = entity?.kind === 'type' ? entity.type() : undefined;
      scope = entity?.kind === 'namespace' ? entity.scope : type && scopeOfType(type);
      if (context.isTrial && type && !scope && type.kind !== 'opaque') throw MISMATCH;
    }
    if (!scope) return undefined;
  }
  return scope;
}

/** All that a path may mean: several where it names overloads, or a template with its specialisations. */
export function lookUp(context: Context, { qualifiers, name }: Path, wanted: Wanted = 'any'): readonly Entity[] {
  if (qualifiers.length === 0) return lookUpPlain(context, name, wanted);
  const scope = scopeOf(context, qualifiers);
  const found = scope ? step(context, scope, name, wanted) : NOTHING;
  if (found.length === 0 && context.isTrial && scope?.owner && !scope.owner.isOpen()) throw MISMATCH;
  return found;
}

import type { Expression, FunctionSyntax, VariableSyntax } from '../parse/syntax';
import { isPlainC } from '../program/code';
import type { Class } from './classes';
import { resolveType } from './resolve-type';
import { Routine } from './routines';
import { type Context, type Entity, inside, type OutOfLine, type Scope, tried, type Variable } from './scope';
import { type Argument, bind, matched } from './templates';

// From a declaration to its definition, which may stand outside its class, or in a file that is not loaded yet.

/** The context in which a definition outside a class is read, if it is for that class. */
function contextFor(
  { syntax, context, headers }: OutOfLine,
  owner: Class,
): [Context, OutOfLine['headers']] | undefined {
  const classes: Class[] = [];
  for (let scope: Scope | undefined = owner.context.scope; scope; scope = scope.parent)
    if (scope.owner) classes.unshift(scope.owner);
  const segments = syntax.qualifiers.slice(-classes.length);
  const meant = classes.slice(-segments.length);
  if (segments.some(({ name }, at) => name !== meant[at]?.name)) return undefined;
  const namespace = syntax.qualifiers.at(-segments.length - 1)?.name ?? context.scope.name;
  if (namespace !== owner.context.scope.namespace.name && context.scope.usings.length === 0) return undefined;
  const left = [...headers];
  const own = inside({ ...context, scope: owner.context.scope });
  for (const [at, { given }] of segments.entries()) {
    const instance = meant[at]?.instance;
    if (!given || !instance) continue;
    const bound = matched({ parameters: left.shift() ?? [], context }, given, instance.given);
    if (!bound) return undefined;
    for (const [name, entities] of bound.scope.names) own.scope.names.set(name, entities);
  }
  return [own, left];
}

function membersDefined(owner: Class, name: string) {
  const all = owner.context.world.outOfLine.get(name) ?? [];
  const isSpecialised = ({ headers }: OutOfLine) => Number(headers.some(({ length }) => length === 0));
  return all
    .toSorted((a, b) => isSpecialised(b) - isSpecialised(a))
    .flatMap((definition) => {
      const [context, headers] = contextFor(definition, owner) ?? [];
      return context ? [{ syntax: definition.syntax, context, template: headers?.[0] }] : [];
    });
}

/** A template's definition with the arguments of one of its instances. Its parameters may have other names. */
function withArguments(
  syntax: FunctionSyntax,
  context: Context,
  template: readonly VariableSyntax[],
  instance: NonNullable<Routine['instance']>,
): Routine | undefined {
  const fits = (pattern: readonly Expression[]) => matched({ parameters: [], context }, pattern, instance.given);
  if (template.length === 0 ? syntax.given && !fits(syntax.given) : template.length !== instance.of.template?.length)
    return undefined;
  const own = inside(context);
  const left: Argument[] = [...instance.given];
  for (const parameter of template) bind(own, parameter, left.splice(0, parameter.isPack ? left.length : 1));
  const routine = new Routine(syntax, own, undefined, instance);
  const trial = { ...own, isTrial: true };
  return tried(() => {
    for (const { type } of template) resolveType(type, trial);
    routine.signature(trial);
    return routine;
  });
}

const isDefined = ({ body, provided }: FunctionSyntax): boolean => body !== undefined || provided !== undefined;

/** The names that a declaration in a namespace or a function may be another of. */
function peersOf({ context, syntax }: Routine | Variable): readonly Entity[] {
  const { names, isTransparent, parent } = context.scope.namespace;
  return [...(names.get(syntax.name) ?? []), ...((isTransparent && parent?.names.get(syntax.name)) || [])];
}

const isLinked = (a: Routine | Variable, b: Routine | Variable): boolean =>
  b.context.code.units.has(a.context.code.unit) || (!a.syntax.isStatic && !b.syntax.isStatic);

function definitionsOf(routine: Routine): Routine[] {
  const { owner, instance, name } = routine;
  const found = owner
    ? membersDefined(owner, name)
    : peersOf(routine).filter((peer): peer is Routine => peer.kind === 'routine' && isLinked(routine, peer));
  return found
    .toSorted((a, b) => Number(b.template?.length === 0) - Number(a.template?.length === 0))
    .flatMap((each) => {
      const { syntax, context, template } = each;
      if (syntax.kind !== 'function' || !isDefined(syntax) || !instance !== !template) return [];
      if (instance && template) {
        if (each === instance.of) return routine;
        // Two templates may differ in nothing but their conditions.
        const isRival = template.length > 0 && isDefined(instance.of.syntax);
        return isRival ? [] : (withArguments(syntax, context, template, instance) ?? []);
      }
      return each instanceof Routine ? each : new Routine({ ...syntax, isStatic: routine.syntax.isStatic }, context);
    });
}

function findDefinition(routine: Routine): Routine | undefined {
  const own = routine.context.code.unit;
  const all = definitionsOf(routine).sort(
    (a, b) => Number(b.context.code.unit === own) - Number(a.context.code.unit === own),
  );
  // C links by the name alone, and a missing header may spell one type in two ways.
  const isLoose = (other: Routine) =>
    isPlainC(own) ||
    isPlainC(other.context.code.unit) ||
    (other.parameters.length === routine.parameters.length &&
      other.parameters.every(
        ({ type }, at) =>
          [type.key, routine.parameters[at]?.type.key].some((key) => key?.includes('?')) ||
          type.key === routine.parameters[at]?.type.key,
      ));
  return all.find((other) => other.takesAs(routine)) ?? (routine.instance ? undefined : all.find(isLoose));
}

const definitions = new WeakMap<Routine, Routine | null>();

/** Undefined where no file that can be found defines it. */
export function definitionOf(routine: Routine): Routine | undefined {
  const { syntax, context, owner, instance } = routine;
  const maySpecialise = instance !== undefined || (owner?.instance && context.world.outOfLine.has(syntax.name));
  if (isDefined(syntax) && !maySpecialise) return routine;
  if (!definitions.has(routine)) {
    let found = findDefinition(routine) ?? (isDefined(syntax) ? routine : undefined);
    if (!found) {
      context.world.seek(routine.isDestructor ? syntax.name.slice(1) : syntax.name);
      found = findDefinition(routine);
    }
    definitions.set(routine, found ?? null);
  }
  return definitions.get(routine) ?? undefined;
}

function findStorage(variable: Variable): Variable | undefined {
  const { owner } = variable.context.scope;
  const all = owner
    ? membersDefined(owner, variable.syntax.name).flatMap(({ syntax, context }): Variable[] =>
        syntax.kind === 'variable' ? [{ kind: 'variable', syntax, context }] : [],
      )
    : peersOf(variable).filter((peer): peer is Variable => peer.kind === 'variable' && isLinked(variable, peer));
  return all.find(({ syntax }) => syntax.initial) ?? all.find(({ syntax }) => !syntax.isExtern);
}

const storages = new WeakMap<Variable, Variable>();

/** The declaration that gives a variable its storage. It is still `extern` where no file that can be found does. */
export function storageOf(variable: Variable): Variable {
  const { syntax, context } = variable;
  const isShared = context.scope.kind === 'namespace' || context.scope.kind === 'class' || syntax.isExtern;
  if (syntax.initial || !isShared) return variable;
  let storage = storages.get(variable) ?? findStorage(variable);
  if (!storage) {
    context.world.seek(syntax.name);
    const isExtern = (peer: Entity): peer is Variable => peer.kind === 'variable' && peer.syntax.isExtern;
    storage = findStorage(variable) ?? peersOf(variable).find(isExtern) ?? variable;
  }
  storages.set(variable, storage);
  return storage;
}

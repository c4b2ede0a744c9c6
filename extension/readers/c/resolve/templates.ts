import { asType } from '../parse/expressions';
import { type Declaration, type Expression, TYPENAME, type VariableSyntax } from '../parse/syntax';
import { textOf } from '../program/code';
import { Class } from './classes';
import { Deduction, specificityOf } from './deduction';
import { applied, lookUp } from './lookup';
import { expansionsOf } from './packs';
import { mistakenFor, resolveType, typeNamed } from './resolve-type';
import { type Constant, type Context, type Entity, inside, MISMATCH, type Template, tried } from './scope';
import { ANY, fullKeyOf, holdsAuto, opaque, type Type } from './types';

/** A template's argument: a type, a value or another template. */
export type Argument = Type | Constant | Template;

export const isType = (argument: Argument): argument is Type =>
  argument.kind !== 'constant' && argument.kind !== 'template';

function keyOfConstant({ value, unknown, tag, spelt }: Constant): string {
  if (spelt) return textOf(spelt.context.code, spelt.syntax);
  return unknown ? `?${tag}` : `${value}`;
}

export function keyOfArgument(argument: Argument): string {
  if (argument.kind === 'constant') return keyOfConstant(argument);
  return argument.kind === 'template' ? argument.name : fullKeyOf(argument);
}

export const keyOfArguments = (all: readonly Argument[]): string => all.map(keyOfArgument).join();

function entityFor(argument: Argument): Entity {
  if (argument.kind === 'template') return argument;
  return argument.kind === 'constant'
    ? { kind: 'value', value: () => argument }
    : { kind: 'type', type: () => argument };
}

export function bind({ scope }: Context, { name, isPack }: VariableSyntax, given: readonly Argument[]): void {
  const items = given.map(entityFor);
  for (const entity of isPack ? [{ kind: 'pack', items } as const] : items) scope.add(name, entity);
}

function argumentOf(node: Expression, context: Context, type: Type | undefined): Argument {
  const syntax = asType(node);
  const value = syntax ? mistakenFor(syntax, context) : node;
  if (value || !syntax) {
    const constant = context.world.constantOf(value ?? node, context, type);
    if (!constant && context.isTrial) throw MISMATCH;
    return constant ?? { kind: 'constant', type: type ?? ANY, value: 0, unknown: -1, tag: 0, from: undefined };
  }
  if (syntax.kind !== 'named') return resolveType(syntax, context);
  const entity = applied(context, lookUp(context, syntax, 'type'), syntax);
  if (entity?.kind === 'template') return entity;
  // A name of a missing header is a constant where the parameter is one.
  const isValue = type !== undefined || syntax.name === 'true' || syntax.name === 'false' || syntax.name === 'nullptr';
  return (
    typeNamed(syntax, context) ??
    (isValue ? context.world.constantOf(node, context, type) : undefined) ??
    opaque(syntax.name)
  );
}

/** The arguments that some syntax gives, with its packs expanded. */
export const expanded = (given: readonly Expression[], context: Context): [Expression, Context][] =>
  given.flatMap((node): [Expression, Context][] =>
    node.kind === 'pack' && node.operator === ''
      ? expansionsOf(node.pattern, context).map((each) => [node.pattern, each])
      : [[node, context]],
  );

/** What a value has to be converted to, for a parameter that takes one. */
function valueTypeOf(parameter: VariableSyntax | undefined, bound: Context): Type | undefined {
  if (!parameter || parameter.type === TYPENAME) return undefined;
  const type = resolveType(parameter.type, bound);
  return holdsAuto(type) ? undefined : type;
}

export const argumentFor = (parameter: VariableSyntax | undefined, node: Expression, from: Context, bound: Context) =>
  argumentOf(node, from, valueTypeOf(parameter, bound));

/** Gives each parameter its argument or its default. */
function bindAll(primary: Template, given: readonly Expression[], from: Context): [Argument[], Context] {
  const context = inside({ ...primary.context, isTrial: from.isTrial });
  const left = expanded(given, from);
  const all = primary.parameters.flatMap((parameter) => {
    const taken = left.splice(0, parameter.isPack ? left.length : 1);
    if (taken.length === 0 && parameter.initial) taken.push([parameter.initial, context]);
    const own = taken.map(([node, each]) => argumentFor(parameter, node, each, context));
    bind(context, parameter, own);
    return own;
  });
  return [all, context];
}

/** The context of a specialisation's body, if it is for these arguments. */
export function matched(
  { parameters, context }: Pick<Template, 'parameters' | 'context'>,
  pattern: readonly Expression[],
  given: readonly Argument[],
  primary?: Template,
): Context | undefined {
  return tried(() => {
    const deduction = new Deduction(parameters, context);
    deduction.fromArguments(pattern, given);
    const bound = deduction.complete().context;
    const meant = primary
      ? bindAll(primary, pattern, bound)[0]
      : expanded(pattern, bound).map(([node, each]) => argumentOf(node, each, undefined));
    return keyOfArguments(meant) === keyOfArguments(primary ? given : given.slice(0, meant.length)) ? bound : undefined;
  });
}

function instantiate(templates: readonly Template[], primary: Template, given: Argument[], bound: Context): Entity {
  const fitting = templates
    .flatMap((template) => {
      const context = template.pattern && matched(template, template.pattern, given, primary);
      return context ? [{ template, context, worth: specificityOf(template.pattern ?? [], template.parameters) }] : [];
    })
    .sort((a, b) => b.worth - a.worth);
  const { template, context: own } = fitting[0] ?? { template: primary, context: bound };
  const { syntax } = template;
  const context = { ...own, isTrial: false };
  if (syntax.kind === 'variable') return { kind: 'variable', syntax, context };
  if (syntax.kind !== 'type') return { kind: 'type', type: () => ANY };
  if (isOnlyDeclared(syntax)) return { kind: 'type', type: () => opaque(template.name) };
  const isClass = syntax.name === '' && syntax.type.kind === 'record';
  const type = isClass ? new Class(syntax.type, context, { templates, given }).type : resolveType(syntax.type, own);
  return { kind: 'type', type: () => type };
}

const isOnlyDeclared = ({ name, type }: Extract<Declaration, { kind: 'type' }>): boolean =>
  name === '' && type.kind === 'named';

/** What a template stands for with some arguments. `templates` are all of one name: it, and its specialisations. */
export function instanceOf(some: readonly Template[], given: readonly Expression[], from: Context): Entity | undefined {
  const [first] = some;
  // One that was handed over as an argument comes without the others.
  const others = first && some.length === 1 ? first.context.scope.names.get(first.name) : undefined;
  const templates = first && others?.includes(first) ? others.filter((each) => each.kind === 'template') : some;
  const primaries = templates.filter(({ pattern }) => !pattern);
  const primary = primaries.find(({ syntax }) => syntax.kind !== 'type' || !isOnlyDeclared(syntax)) ?? primaries[0];
  if (!primary) return undefined;
  return from.world.nested(from, () => {
    const [all, bound] = bindAll(primary, given, from);
    const key = keyOfArguments(all);
    const instance = primary.instances.get(key) ?? instantiate(templates, primary, all, bound);
    primary.instances.set(key, instance);
    return instance;
  });
}

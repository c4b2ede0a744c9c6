import {
  type Expression,
  type Name,
  NO_SLOT,
  type PackSyntax,
  TYPENAME,
  type TypeSyntax,
  type VariableSyntax,
} from '../parse/syntax';
import { type Code, type Routine, tokensOf } from '../program/code';
import { arrayAt, moved, type Place } from '../values/memory';
import { ANY, arrayOf, lengthOf, lineageOf, pointerTo, type Type, UNSIGNED } from '../values/types';
import { knownNumber, number, type Value } from '../values/value';
import { evaluate } from './expressions';
import { type Frame, frameFor } from './frame';
import type { Instance } from './instance';
import type { Machine } from './machine';
import type { Argument } from './overloads';
import { resolveType, typeIn } from './resolve-type';
import { partsOf } from './shapes';

const PACK = '...';

/** Holds the arguments of a `...`, each with its own type. */
export function packOf({ memory }: Machine, values: readonly Value[]): Place {
  const type = arrayOf(ANY, values.length);
  const block = memory.allocate(PACK, type.size, 'unknown');
  for (const [at, value] of values.entries()) memory.write(block, at * ANY.size, ANY.size, value);
  return { block, offset: 0, type };
}

/** A template's pack is kept as its length, under this name, and its elements, under this name and their index. */
const packName = (name: string, index: number | '' = ''): string => `${name}${PACK}${index}`;

/** One frame for each element of the packs that a pattern names, in which their names stand for that element. */
export function expansionsOf(machine: Machine, frame: Frame, { pattern }: PackSyntax): Frame[] {
  const { code } = frame;
  const lengthOfPack = (name: string) => knownNumber(code.instance?.value(packName(name)));
  const names = tokensOf(code, pattern).flatMap(({ text }) => (lengthOfPack(text) === undefined ? [] : [text]));
  const parameters = partsOf(pattern).flatMap((part) => {
    const place = part.kind === 'name' ? frame.slots[part.slot] : undefined;
    return part.kind === 'name' && place?.block.name === PACK && place.type.kind === 'array'
      ? [{ slot: part.slot, place }]
      : [];
  });
  const length = parameters[0] ? lengthOf(parameters[0].place.type) : (lengthOfPack(names[0] ?? '') ?? 0);
  machine.spend(length, frame, pattern);
  return Array.from({ length }, (_, at) => {
    const slots = [...frame.slots];
    for (const { slot, place } of parameters) slots[slot] = moved({ ...place, type: ANY }, at);
    const instance = names.reduce((outer, name) => outer?.withAlias(name, packName(name, at)), code.instance);
    return { ...frame, slots, code: { ...code, instance } };
  });
}

/** An expression and where to work it out. */
type Written = readonly [frame: Frame, node: Expression];

const expanded = (machine: Machine, frame: Frame, node: Expression): Written[] =>
  node.kind === 'pack' && node.operator === ''
    ? expansionsOf(machine, frame, node).map((own) => [own, node.pattern])
    : [[frame, node]];

export const valuesOf = (machine: Machine, frame: Frame, node: Expression): Value[] =>
  expanded(machine, frame, node).map((written) => evaluate(machine, ...written));

function bound(
  machine: Machine,
  instance: Instance,
  name: string,
  { type }: VariableSyntax,
  [frame, node]: Written,
): Instance {
  if (type !== TYPENAME) {
    // The grammar takes a variable template, as in `f<twice<3>>`, for a type.
    const named = node.kind === 'type' && node.type.kind === 'named' ? node.type : undefined;
    const value: Expression = named ? { qualifier: undefined, ...node, ...named, kind: 'name', slot: NO_SLOT } : node;
    return instance.withValue(name, evaluate(machine, frame, value));
  }
  if (node.kind === 'type') return instance.withType(name, resolveType(machine, frame, node.type));
  return node.kind === 'name'
    ? instance.withType(name, resolveType(machine, frame, { ...node, kind: 'named', given: node.given ?? [] }))
    : instance;
}

/** Gives default arguments to the parameters that have none yet. */
function completed(machine: Machine, code: Code, parameters: readonly VariableSyntax[]): Instance {
  let instance = code.instance ?? machine.outermost;
  for (const parameter of parameters) {
    const { name, initial } = parameter;
    if (!initial || instance.type(name) || instance.value(name)) continue;
    instance = bound(machine, instance, name, parameter, [frameFor({ ...code, instance }), initial]);
  }
  return instance;
}

function withArguments(
  machine: Machine,
  frame: Frame,
  code: Code,
  parameters: readonly VariableSyntax[],
  given: readonly Expression[],
): Instance {
  const written = given.flatMap((node) => expanded(machine, frame, node));
  let instance = code.instance ?? machine.outermost;
  for (const [at, parameter] of parameters.entries()) {
    const { name, isPack } = parameter;
    const own = written.slice(at, isPack ? undefined : at + 1);
    for (const [index, each] of own.entries())
      instance = bound(machine, instance, isPack ? packName(name, index) : name, parameter, each);
    if (isPack) instance = instance.withValue(packName(name), number(own.length));
  }
  return instance;
}

/** The code of a class, alias or variable template, with the arguments that are written in `frame`. */
export function instantiated(
  machine: Machine,
  frame: Frame,
  code: Code,
  parameters: readonly VariableSyntax[],
  given: readonly Expression[],
): Code {
  const partial = { ...code, instance: withArguments(machine, frame, code, parameters, given) };
  return { ...code, instance: completed(machine, partial, parameters).named('', parameters) };
}

/** The code of a class template's member, with the arguments of `scope` or else of the class that `frame` is in. */
export function asMember(machine: Machine, frame: Frame, code: Code, scope: Type | undefined): Code {
  if (!machine.program.records.get(code.owner)?.parameters) return code;
  const from = scope ?? frame.self?.type ?? typeIn(machine, frame, frame.code.owner);
  const own = from && lineageOf(from).find(({ name }) => name === code.owner);
  return { ...code, instance: own?.layout?.code.instance };
}

/** A function with the template arguments of its class, and those that its call spells out. */
export function asCalled(
  machine: Machine,
  frame: Frame,
  routine: Routine,
  scope: Type | undefined,
  given: Name['given'],
): Routine {
  const code = asMember(machine, frame, routine.code, scope);
  const { template } = routine.syntax;
  const instance = template && given ? withArguments(machine, frame, code, template, given) : code.instance;
  return instance?.routine(routine) ?? routine;
}

function typeOfArgument({ value, place }: Argument, pattern: TypeSyntax): Type | undefined {
  const wanted = pattern.kind === 'reference' ? pattern.to : pattern;
  if (value.kind === 'function') return undefined;
  if (value.kind !== 'pointer') return value.kind === 'number' ? value.type : value.place.type;
  if (place?.type.kind === 'array') return place.type;
  return wanted.kind === 'array' ? arrayAt(value.place).type : value.isString ? undefined : pointerTo(value.place.type);
}

/** A function template with the arguments that follow from those of its call. */
export function deduced(
  machine: Machine,
  routine: Routine,
  template: readonly VariableSyntax[],
  given: readonly Argument[],
): Routine {
  let instance = routine.code.instance ?? machine.outermost;
  const isOpen = (name: string) =>
    template.some((each) => each.name === name && !each.isPack) && !instance.type(name) && !instance.value(name);
  const match = (pattern: TypeSyntax, type: Type | undefined): void => {
    if (!type || type.kind === 'opaque') return;
    if (pattern.kind === 'named' && isOpen(pattern.name)) instance = instance.withType(pattern.name, type);
    else if (pattern.kind === 'reference') match(pattern.to, type);
    else if (pattern.kind === 'pointer') match(pattern.to, type.to);
    else if (pattern.kind === 'array') {
      const { length } = pattern;
      if (length?.kind === 'name' && isOpen(length.name))
        instance = instance.withValue(length.name, number(lengthOf(type), UNSIGNED));
      match(pattern.of, type.to);
    }
  };
  routine.syntax.parameters.forEach(({ type }, at) => {
    const argument = given[at];
    if (argument) match(type, typeOfArgument(argument, type));
  });
  return completed(machine, { ...routine.code, instance }, template).routine(routine);
}

import { TYPENAME } from '../parse/declarations';
import type { Expression, Name, PackSyntax, TypeSyntax, VariableSyntax } from '../parse/syntax';
import type { Code, Routine } from '../program/code';
import { arrayAt, moved, type Place } from '../values/memory';
import { ANY, arrayOf, lengthOf, lineageOf, pointerTo, type Type, UNSIGNED } from '../values/types';
import { number, pointer, type Value } from '../values/value';
import { load } from './access';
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

/** One frame for each element of the packs that a pattern names, in which their names stand for that element. */
export function expansionsOf(machine: Machine, frame: Frame, { pattern }: PackSyntax): Frame[] {
  const packs = partsOf(pattern).flatMap((name) => {
    if (name.kind !== 'name') return [];
    const given = frame.code.instance?.value(name.name);
    const place = name.slot >= 0 ? frame.slots[name.slot] : given?.kind === 'pointer' ? given.place : undefined;
    return place?.block.name === PACK && place.type.kind === 'array' ? [{ name, first: { ...place, type: ANY } }] : [];
  });
  return Array.from({ length: (packs[0]?.first.block.size ?? 0) / ANY.size }, (_, at) => {
    const slots = [...frame.slots];
    let { instance } = frame.code;
    for (const { name, first } of packs) {
      if (name.slot >= 0) slots[name.slot] = moved(first, at);
      else instance = instance?.withValue(name.name, load(machine, moved(first, at)));
    }
    return { ...frame, slots, code: { ...frame.code, instance } };
  });
}

export const valuesOf = (machine: Machine, frame: Frame, node: Expression): Value[] =>
  node.kind === 'pack' && node.operator === ''
    ? expansionsOf(machine, frame, node).map((own) => evaluate(machine, own, node.pattern))
    : [evaluate(machine, frame, node)];

function bound(
  machine: Machine,
  frame: Frame,
  instance: Instance,
  parameter: VariableSyntax,
  given: readonly Expression[],
): Instance {
  const { name, type, isPack } = parameter;
  const [first] = given;
  if (type === TYPENAME) {
    if (first?.kind === 'type') return instance.withType(name, resolveType(machine, frame, first.type));
    return first?.kind === 'name'
      ? instance.withType(name, resolveType(machine, frame, { ...first, kind: 'named', given: [] }))
      : instance;
  }
  if (isPack)
    return instance.withValue(
      name,
      pointer(
        packOf(
          machine,
          given.flatMap((node) => valuesOf(machine, frame, node)),
        ),
      ),
    );
  return first ? instance.withValue(name, evaluate(machine, frame, first)) : instance;
}

/** Gives default arguments to the parameters that have none yet. */
function completed(machine: Machine, code: Code, parameters: readonly VariableSyntax[]): Instance {
  let instance = code.instance ?? machine.outermost;
  for (const parameter of parameters) {
    const { name, initial } = parameter;
    if (!initial || instance.type(name) || instance.value(name)) continue;
    instance = bound(machine, frameFor({ ...code, instance }), instance, parameter, [initial]);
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
  return parameters
    .slice(0, given.length)
    .reduce(
      (instance, parameter, at) => bound(machine, frame, instance, parameter, given.slice(at)),
      code.instance ?? machine.outermost,
    );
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

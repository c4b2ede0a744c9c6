import type { Expression, Name, VariableSyntax } from '../parse/syntax';
import type { Code, Declared, Routine } from '../program/code';
import { promoted } from '../values/convert';
import type { Place } from '../values/memory';
import { isAggregate, isString, lineageOf, type Type } from '../values/types';
import { passedThrough, type Value } from '../values/value';
import { load } from './access';
import { create } from './create';
import { evaluate } from './expressions';
import { type Frame, frameFor } from './frame';
import type { Machine } from './machine';
import { nearness } from './names';
import { namesObject, placeOf } from './places';
import { resolveType } from './resolve-type';
import { valuesOf } from './templates';

export interface Argument {
  readonly value: Value;
  /** Where it is, for a parameter that is a reference. */
  readonly place?: Place;
}

const hasBody = ({ syntax }: Routine): boolean => syntax.body !== undefined;

function withDefinitions(machine: Machine, name: string, find: () => Routine[]): Routine[] {
  const found = find();
  if (
    found.length > 0 &&
    found.every((routine) => hasBody(routine) || found.some((other) => hasBody(other) && isSame(routine, other)))
  ) {
    return found;
  }
  machine.program.seek(name);
  return find();
}

/** A C prototype need not agree with its definition in anything but the name. */
const isSame = (a: Routine, b: Routine): boolean =>
  a.code.owner === b.code.owner && (a.syntax.parameters.length === b.syntax.parameters.length || a.code.owner === '');

/** The methods of that name in a class and its bases, nearest first. */
export function methodsOf(machine: Machine, type: Type, name: string): Routine[] {
  const { routines } = machine.program;
  if (!routines.has(name)) return [];
  const find = () =>
    lineageOf(type).flatMap(({ name: owner, layout }) => {
      const own = routines.get(name)?.filter(({ code }) => owner !== '' && code.owner === owner) ?? [];
      const instance = layout?.code.instance;
      return instance ? own.map((routine) => instance.routine(routine)) : own;
    });
  return find().length === 0 ? [] : withDefinitions(machine, name, find);
}

export function functionsNamed(
  machine: Machine,
  from: Code,
  { name, qualifier }: Pick<Name, 'name' | 'qualifier'>,
): Routine[] {
  return withDefinitions(machine, name, () => {
    const all = machine.program.routines.get(name) ?? [];
    const near = ({ code, syntax }: Routine) => nearness(machine, from, qualifier, code, syntax.isStatic);
    return all.filter((routine) => near(routine) > 0).sort((a, b) => near(b) - near(a));
  });
}

/** A list in braces is made as the object that a parameter in its position would take. */
function listArgument(
  machine: Machine,
  frame: Frame,
  node: Expression,
  index: number,
  routines: readonly Routine[],
): Argument {
  const types = routines.flatMap(({ syntax, code }) => {
    const declared = syntax.parameters[index] && resolveType(machine, frameFor(code), syntax.parameters[index].type);
    const type = declared?.kind === 'reference' ? declared.to : declared;
    return type && isAggregate(type) && !(syntax.template && type.kind === 'array') && type.name !== syntax.name
      ? [type]
      : [];
  });
  if (!types[0]) return { value: evaluate(machine, frame, node) };
  const place = create(machine, frame, '', types[0], node);
  return { value: load(machine, place), place };
}

/** `index` is its position in a call of one of `routines`. */
export function argumentAt(
  machine: Machine,
  frame: Frame,
  node: Expression,
  index: number,
  routines: readonly Routine[],
): Argument {
  if (node.kind === 'list') return listArgument(machine, frame, node, index, routines);
  const isReferred = routines.some(({ syntax }) => syntax.parameters[index]?.type.kind === 'reference');
  if (!isReferred || !namesObject(machine, frame, node)) return { value: evaluate(machine, frame, node) };
  const place = placeOf(machine, frame, node);
  return { value: passedThrough(load(machine, place), node, frame), place };
}

export function argumentsOf(
  machine: Machine,
  frame: Frame,
  nodes: readonly Expression[],
  routines: readonly Routine[],
): Argument[] {
  const given: Argument[] = [];
  for (const node of nodes) {
    if (node.kind === 'pack') given.push(...valuesOf(machine, frame, node).map((value) => ({ value })));
    else given.push(argumentAt(machine, frame, node, given.length, routines));
  }
  return given;
}

/** A default argument, which may stand in the prototype alone, or in the virtual function that this one overrides. */
export function defaultOf(machine: Machine, routine: Routine, index: number): Declared<Expression> | undefined {
  const { name, parameters } = routine.syntax;
  for (const other of [routine, ...(machine.program.routines.get(name) ?? [])]) {
    const initial = other.syntax.parameters[index]?.initial;
    if (
      initial &&
      (isSame(routine, other) || other.syntax.isVirtual) &&
      other.syntax.parameters.length === parameters.length
    ) {
      return { syntax: initial, code: { ...other.code, instance: routine.code.instance } };
    }
  }
  return undefined;
}

const MISMATCH = -100;

function fitOf(declared: Type, value: Value): number {
  const type = declared.kind === 'reference' ? (declared.to ?? declared) : declared;
  const takesPointer = type.kind === 'pointer' || type.kind === 'array';
  if (value.kind === 'function') return type.kind === 'opaque' ? 3 : MISMATCH;
  if (value.kind === 'compound')
    return type.layout ? (type === value.place.type ? 4 : 2) : type.kind === 'opaque' ? 1 : MISMATCH;
  if (value.kind === 'pointer') {
    if (takesPointer) return (type.to === value.place.type ? 4 : 3) - (value.isString ? 2 : 0);
    return type.kind === 'opaque' ? (value.isString && isString(type) ? 5 : 2) : MISMATCH;
  }
  if (type === value.type || (type.name !== '' && type.name === value.type.name)) return 5;
  if (takesPointer) return value.type.kind === 'pointer' ? 4 : value.value === 0 ? 0 : MISMATCH;
  if (type.underlying) return 0.5;
  if (type.kind === 'opaque' || type.kind === 'record') return value.type.kind === 'opaque' ? 2.5 : 1;
  return type === promoted(value.type) ? 4 : (type.kind === 'float') === (value.type.kind === 'float') ? 3 : 2;
}

function scoreOf(machine: Machine, routine: Routine, given: readonly Argument[]): number {
  const { parameters, isVariadic } = routine.syntax;
  const frame = frameFor(routine.code);
  const fit = ({ type, isPack }: VariableSyntax, index: number): number => {
    if (isPack) return -0.2;
    const argument = given[index];
    if (!argument) return defaultOf(machine, routine, index) ? -0.1 : 10 * MISMATCH;
    return fitOf(resolveType(machine, frame, type), argument.value);
  };
  const extra = given.length > parameters.length && !isVariadic && !parameters.at(-1)?.isPack ? 10 * MISMATCH : 0;
  return parameters.reduce(
    (sum, parameter, index) => sum + fit(parameter, index),
    extra + Number(hasBody(routine)) / 2,
  );
}

export function bestOverload(
  machine: Machine,
  routines: readonly Routine[],
  given: readonly Argument[],
): Routine | undefined {
  if (routines.length <= 1) return routines[0];
  const defined = routines.filter(
    (routine) => hasBody(routine) || !routines.some((other) => hasBody(other) && isSame(routine, other)),
  );
  if (defined.length === 1) return defined[0];
  const scores = defined.map((routine) => scoreOf(machine, routine, given));
  return defined[scores.indexOf(Math.max(...scores))];
}

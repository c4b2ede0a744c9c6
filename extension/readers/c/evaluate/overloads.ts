import type { Expression, Name, VariableSyntax } from '../parse/syntax';
import type { Code, Declared, Routine } from '../program/code';
import { promoted } from '../values/convert';
import type { Place } from '../values/memory';
import type { Type } from '../values/types';
import { passedThrough, type Value } from '../values/value';
import { load } from './access';
import { evaluate } from './expressions';
import { type Frame, frameFor } from './frame';
import type { Machine } from './machine';
import { constantOf, lineageOf, nearness } from './names';
import { isPlace, placeOf } from './places';
import { resolveType } from './resolve-type';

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
  const owners = lineageOf(type).map((each) => each.name);
  const find = () =>
    owners.flatMap((owner) => routines.get(name)?.filter(({ code }) => owner !== '' && code.owner === owner) ?? []);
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

export function argumentsOf(
  machine: Machine,
  frame: Frame,
  nodes: readonly Expression[],
  routines: readonly Routine[],
): Argument[] {
  return nodes.map((node, index) => {
    const isReferred = routines.some(({ syntax }) => syntax.parameters[index]?.type.kind === 'reference');
    if (!isReferred || !isPlace(node) || (node.kind === 'name' && constantOf(machine, frame, node))) {
      return { value: evaluate(machine, frame, node) };
    }
    const place = placeOf(machine, frame, node);
    return { value: passedThrough(load(machine, place), node, frame), place };
  });
}

/** A default argument, which may stand in the prototype alone. */
export function defaultOf(machine: Machine, routine: Routine, index: number): Declared<Expression> | undefined {
  const { name, parameters } = routine.syntax;
  for (const other of [routine, ...(machine.program.routines.get(name) ?? [])]) {
    const initial = other.syntax.parameters[index]?.initial;
    if (initial && isSame(routine, other) && other.syntax.parameters.length === parameters.length) {
      return { syntax: initial, code: other.code };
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
    const isText = value.place.block.name === 'String';
    if (takesPointer) return (type.to === value.place.type ? 4 : 3) - Number(isText) * 2;
    return type.kind === 'opaque' ? (isText ? 3 : 2) : MISMATCH;
  }
  if (type === value.type || (type.name !== '' && type.name === value.type.name)) return 5;
  if (takesPointer) return value.type.kind === 'pointer' ? 4 : value.value === 0 ? 0 : MISMATCH;
  if (type.kind === 'opaque' || type.kind === 'record') return value.type.kind === 'opaque' ? 2.5 : 1;
  return type === promoted(value.type) ? 4 : (type.kind === 'float') === (value.type.kind === 'float') ? 3 : 2;
}

function scoreOf(machine: Machine, routine: Routine, given: readonly Argument[]): number {
  const { parameters, isVariadic } = routine.syntax;
  const frame = frameFor(routine.code);
  const fit = ({ type }: VariableSyntax, index: number): number => {
    const argument = given[index];
    if (!argument) return defaultOf(machine, routine, index) ? -0.1 : 10 * MISMATCH;
    return fitOf(resolveType(machine, frame, type), argument.value);
  };
  const extra = given.length > parameters.length && !isVariadic ? 10 * MISMATCH : 0;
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

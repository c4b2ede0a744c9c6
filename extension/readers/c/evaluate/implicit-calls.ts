import { CONVERSION } from '../parse/types';
import { basePart, type Place } from '../values/memory';
import type { Value } from '../values/value';
import { invoke } from './invoke';
import type { Machine } from './machine';
import { bestOverload, methodsOf } from './overloads';
import type { Site } from './signal';

/** Calls an operator or another method that the code does not spell out. Undefined where the class has none. */
export function callOn(
  machine: Machine,
  site: Site,
  object: Place,
  name: string,
  values: readonly Value[],
): Value | undefined {
  const given = values.map((value) => ({ value }));
  const routine = bestOverload(machine, methodsOf(machine, object.type, name), given);
  if (!routine?.syntax.body || routine.syntax.parameters.length < given.length) return undefined;
  return invoke(machine, site, routine, given, basePart(object, routine.code.owner));
}

/** An operator with an object on either side, which may be a method or a function. */
export function callOperator(
  machine: Machine,
  site: Site,
  operator: string,
  [left, ...rest]: readonly [Value, ...Value[]],
): Value | undefined {
  const name = `operator${operator}`;
  if (!machine.program.routines.has(name)) return undefined;
  const result = left.kind === 'compound' ? callOn(machine, site, left.place, name, rest) : undefined;
  if (result) return result;
  const given = [left, ...rest].map((value) => ({ value }));
  const fitting = machine.program.routines
    .get(name)
    ?.filter(({ syntax }) => syntax.parameters.length === given.length && given.length > 1);
  const routine = bestOverload(machine, fitting ?? [], given);
  return routine?.syntax.body && invoke(machine, site, routine, given);
}

/** An object as its conversion operator gives it, and any other value as it is. */
export const scalarOf = (machine: Machine, site: Site, value: Value): Value =>
  (value.kind === 'compound' && callOn(machine, site, value.place, CONVERSION, [])) || value;

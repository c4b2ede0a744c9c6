import type { Routine } from '../program/code';
import { convert } from '../values/convert';
import { arrayAt, type Place, retyped } from '../values/memory';
import { isString, pointerTo, type Type } from '../values/types';
import { pointer, unknownOf } from '../values/value';
import { store } from './access';
import { constructWith, hasConstructor } from './construct';
import { type Frame, frameFor } from './frame';
import type { Machine } from './machine';
import { type Argument, argumentAt, defaultOf, methodsOf } from './overloads';
import { temporary } from './places';
import { resolveType } from './resolve-type';
import type { Site } from './signal';
import { packOf } from './templates';

/** An argument that nobody gives is unknown, and so is all that it points at. */
function missingArgument(machine: Machine, name: string, type: Type): Argument {
  const { to } = type;
  if (!to || (to.kind === 'integer' && type.kind === 'pointer')) return { value: unknownOf(type, name) };
  const place = { block: machine.foreign(name, 'unknown'), offset: 0, type: to };
  return { value: pointer(place), place };
}

function omittedArgument(machine: Machine, routine: Routine, index: number, name: string, type: Type): Argument {
  const fallback = defaultOf(machine, routine, index);
  if (!fallback) return missingArgument(machine, name, type);
  return argumentAt(machine, frameFor(fallback.code), fallback.syntax, index, [routine]);
}

/** Whether an argument is not of the parameter's class, but is what one can be made from. */
function needsConstructor(machine: Machine, wanted: Type, { value, place }: Argument): boolean {
  if (value.kind === 'compound' || place?.type.layout || (value.kind === 'number' && value.type === wanted))
    return false;
  return hasConstructor(machine, wanted);
}

/** What a reference refers to. Undefined where an object has to be made for it. */
function referent(machine: Machine, wanted: Type, argument: Argument): Place | undefined {
  const { value, place } = argument;
  if (value.kind === 'compound') return wanted.layout ? retyped(value.place, wanted) : value.place;
  if (needsConstructor(machine, wanted, argument)) return undefined;
  if (isString(wanted) && !(value.kind === 'pointer' && value.isString) && place?.type.kind !== 'opaque')
    return undefined;
  if (wanted.kind === 'array' && value.kind === 'pointer' && place?.type.kind !== 'array') return arrayAt(value.place);
  return place ?? temporary(machine, convert(value, wanted));
}

/** What a parameter's name stands for. */
function bind(machine: Machine, site: Site, name: string, type: Type, argument: Argument): Place {
  const wanted = (type.kind === 'reference' && type.to) || type;
  const shared = type.kind === 'reference' || type.kind === 'array' ? referent(machine, wanted, argument) : undefined;
  if (shared) return shared;
  const own = { block: machine.memory.allocate(name, wanted.size, 'unknown'), offset: 0, type: wanted };
  if (wanted.layout && needsConstructor(machine, wanted, argument)) {
    constructWith(machine, site, own, methodsOf(machine, wanted, wanted.name), [argument]);
  } else if (wanted.kind === 'opaque' && !isString(wanted))
    machine.memory.write(own.block, 0, wanted.size, argument.value);
  else store(machine, own, argument.value, site);
  return own;
}

/** Fills the slots of a function's parameters. Those of a lambda lie among the slots that it captures. */
export function bindParameters(
  machine: Machine,
  site: Site,
  head: Frame,
  routine: Routine,
  given: readonly Argument[],
  isLambda: boolean,
): void {
  const { parameters } = routine.syntax;
  for (let index = 0, parameter = parameters[0]; parameter; parameter = parameters[++index]) {
    const { name, isPack } = parameter;
    const declared = resolveType(machine, head, parameter.type);
    const type = declared.kind === 'array' && declared.to && declared.name === '' ? pointerTo(declared.to) : declared;
    const rest = isPack ? given.slice(index).map(({ value }) => value) : undefined;
    head.slots[isLambda ? parameter.slot : index] = rest
      ? packOf(machine, rest)
      : bind(machine, site, name, type, given[index] ?? omittedArgument(machine, routine, index, name, type));
  }
}

import { LIMITS } from '../../../core/limits';
import { newText } from '../library/text';
import type { Routine } from '../program/code';
import { convert } from '../values/convert';
import { arrayAt, type Place, retyped } from '../values/memory';
import { isString, pointerTo, type Type } from '../values/types';
import { either, pointer, unknownOf, type Value } from '../values/value';
import { load, store } from './access';
import { constructWith, hasConstructor, initialiseMembers } from './construct';
import { create } from './create';
import { evaluate } from './expressions';
import { Flow, type Frame, frameFor, stackOf } from './frame';
import { HALT, limitAt, type Machine } from './machine';
import { type Argument, defaultOf, methodsOf } from './overloads';
import { temporary } from './places';
import { resolveType } from './resolve-type';
import type { Site } from './signal';
import { execute } from './statements';
import { deduced, packOf } from './templates';

/** Ends a run once the one call that was wanted is over. */
export const FOCUS_ENDED = new Error('The wanted call has returned.');

/** An argument that nobody gives is unknown, and so is all that it points at. */
function missingArgument(machine: Machine, name: string, type: Type): Argument {
  const { to } = type;
  if (!to) return { value: unknownOf(type, name) };
  const place = { block: machine.foreign(name, 'unknown'), offset: 0, type: to };
  return to.kind === 'integer' && type.kind === 'pointer'
    ? { value: unknownOf(type, name) }
    : { value: pointer(place), place };
}

function omittedArgument(machine: Machine, routine: Routine, index: number, name: string, type: Type): Argument {
  const fallback = defaultOf(machine, routine, index);
  if (!fallback) return missingArgument(machine, name, type);
  const frame = frameFor(fallback.code);
  if (fallback.syntax.kind !== 'list') return { value: evaluate(machine, frame, fallback.syntax) };
  return {
    value: load(machine, create(machine, frame, name, (type.kind === 'reference' && type.to) || type, fallback.syntax)),
  };
}

/** What a parameter's name stands for. */
function bind(machine: Machine, site: Site, name: string, type: Type, argument: Argument): Place {
  const { value, place } = argument;
  const wanted = (type.kind === 'reference' && type.to) || type;
  const isConverted =
    value.kind !== 'compound' &&
    ((wanted.layout && hasConstructor(machine, wanted)) ||
      (isString(wanted) && !(value.kind === 'pointer' && value.isString)));
  if ((type.kind === 'reference' || type.kind === 'array') && !(isConverted && place?.type.kind !== 'opaque')) {
    if (value.kind === 'compound') return wanted.layout ? retyped(value.place, wanted) : value.place;
    if (place && (wanted.kind !== 'array' || place.type.kind === 'array')) return place;
    return value.kind === 'pointer' && wanted.kind === 'array'
      ? arrayAt(value.place)
      : temporary(machine, convert(value, wanted));
  }
  const own = { block: machine.memory.allocate(name, wanted.size, 'unknown'), offset: 0, type: wanted };
  const isConstructed = wanted.layout && isConverted && !(value.kind === 'number' && value.type === wanted);
  if (isConstructed) constructWith(machine, site, own, methodsOf(machine, wanted, wanted.name), [argument]);
  else if (wanted.kind === 'opaque' && !isString(wanted)) machine.memory.write(own.block, 0, wanted.size, value);
  else store(machine, own, value, site);
  return own;
}

/** A lambda's parameters have slots among those that it captures. */
function bindAll(
  machine: Machine,
  site: Site,
  head: Frame,
  routine: Routine,
  given: readonly Argument[],
  isLambda: boolean,
): void {
  routine.syntax.parameters.forEach((parameter, index) => {
    const { name, isPack } = parameter;
    const declared = resolveType(machine, head, parameter.type);
    const type = declared.kind === 'array' && declared.to && declared.name === '' ? pointerTo(declared.to) : declared;
    head.slots[isLambda ? parameter.slot : index] = isPack
      ? packOf(
          machine,
          given.slice(index).map(({ value }) => value),
        )
      : bind(machine, site, name, type, given[index] ?? omittedArgument(machine, routine, index, name, type));
  });
}

const BLIND_RECURSIONS = 2;
/** Each unknown condition that a call is nested in may double the work. */
const DEEPEST_TRIAL = 16;

/** Recursion on an unknown value, or under unknown conditions, would never reach its end. */
function recursesBlindly({ memory }: Machine, caller: Frame, routine: Routine, given: readonly Argument[]): boolean {
  const isBlind =
    memory.trials > BLIND_RECURSIONS || given.some(({ value }) => value.kind === 'number' && value.unknown !== 0);
  if (!isBlind) return false;
  return (
    memory.trials > DEEPEST_TRIAL ||
    stackOf(caller).filter((frame) => frame.routine?.syntax === routine.syntax).length >= BLIND_RECURSIONS
  );
}

/** Runs a function's body. A lambda is given the frame that it captured. */
export function invoke(
  machine: Machine,
  site: Site,
  called: Routine,
  given: readonly Argument[],
  self?: Place,
  captured?: Frame,
): Value {
  const { parameters, name, returns, template } = called.syntax;
  const member = (!called.code.instance && !captured && self?.type.layout?.code.instance?.routine(called)) || called;
  const routine = template ? deduced(machine, member, template, given) : member;
  const body = machine.program.bodyOf(routine);
  if (!body) return unknownOf();
  if (site.frame.depth >= LIMITS.callDepth) {
    throw limitAt(site.frame.code, site.node, `Calls are nested more than ${LIMITS.callDepth} deep.`);
  }
  if (site.frame.depth > BLIND_RECURSIONS && recursesBlindly(machine, site.frame, routine, given)) return unknownOf();
  machine.spend(4, site.frame, site.node);
  const slots = captured ? [...captured.slots] : [];
  // The parameters and initialisers index the declaration's tokens, and the body its own.
  const head = frameFor(routine.code, routine, self, site.frame, site.node, slots);
  bindAll(machine, site, head, routine, given, captured !== undefined);
  const { focus, updating } = machine;
  const isFocus =
    focus?.routine.syntax === routine.syntax &&
    focus.routine.code.tokens === routine.code.tokens &&
    focus.start === undefined;
  if (isFocus) focus.start = machine.signals.length;
  machine.updating = undefined;
  if (self && name === self.type.name) initialiseMembers(machine, site, self, head);

  const frame = frameFor(body.code, routine, self, site.frame, site.node, slots);
  if (routine.syntax.isVariadic) frame.rest = given.slice(parameters.length).map(({ value }) => value);
  if (execute(machine, frame, body.syntax) === Flow.Halt) throw HALT;
  if (isFocus) throw FOCUS_ENDED;
  machine.updating = updating;
  const { result, otherResult, referred } = frame;
  if (!result) return unknownOf();
  if (referred) machine.referred = { node: site.node, place: referred };
  const value = otherResult ? either(result, otherResult) : result;
  const type = resolveType(machine, head, returns);
  return isString(type) ? newText(machine, value) : type.kind === 'reference' ? value : convert(value, type);
}

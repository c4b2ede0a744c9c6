import { LIMITS } from '../../../core/limits';
import { newText } from '../library/text';
import type { Routine } from '../program/code';
import { convert } from '../values/convert';
import type { Place } from '../values/memory';
import { isString } from '../values/types';
import { either, unknownOf, type Value } from '../values/value';
import { initialiseMembers } from './construct';
import { Flow, type Frame, frameFor } from './frame';
import { HALT, limitAt, type Machine } from './machine';
import type { Argument } from './overloads';
import { bindParameters } from './parameters';
import { resolveType } from './resolve-type';
import type { Site } from './signal';
import { execute } from './statements';
import { deduced } from './templates';

/** Ends a run once the one call that was wanted is over. */
export const FOCUS_ENDED = new Error('The wanted call has returned.');

const BLIND_RECURSIONS = 2;
/** Each unknown condition that a call is nested in may double the work. */
const DEEPEST_TRIAL = 16;

/** Recursion on an unknown value, or under unknown conditions, would never reach its end. */
function recursesBlindly({ memory }: Machine, caller: Frame, routine: Routine, given: readonly Argument[]): boolean {
  let recursions = 0;
  let trials = 0;
  for (let frame: Frame | undefined = caller; frame; frame = frame.caller) {
    if (frame.routine?.syntax !== routine.syntax) continue;
    recursions++;
    trials = memory.trials - frame.trials;
  }
  if (memory.trials > DEEPEST_TRIAL || trials >= BLIND_RECURSIONS) return true;
  return recursions >= BLIND_RECURSIONS && given.some(({ value }) => value.kind === 'number' && value.unknown !== 0);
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
  head.trials = machine.memory.trials;
  bindParameters(machine, site, head, routine, given, captured !== undefined);
  const { focus, updating } = machine;
  const isFocus =
    focus?.routine.syntax === routine.syntax &&
    focus.routine.code.tokens === routine.code.tokens &&
    focus.start === undefined;
  if (isFocus) focus.start = machine.signals.length;
  machine.updating = undefined;
  if (self && name === self.type.name) initialiseMembers(machine, site, self, head);

  const frame = frameFor(body.code, routine, self, site.frame, site.node, slots);
  frame.trials = machine.memory.trials;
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

import { LIMITS } from '../../../core/limits';
import { newText } from '../library/text';
import type { VariableSyntax } from '../parse/syntax';
import type { Routine } from '../program/code';
import { convert } from '../values/convert';
import type { Place } from '../values/memory';
import { arrayOf, pointerTo, type Type } from '../values/types';
import { either, pointer, unknownOf, type Value } from '../values/value';
import { store } from './access';
import { initialiseMembers } from './construct';
import { evaluate } from './expressions';
import { Flow, type Frame, frameFor, stackOf } from './frame';
import { HALT, limitAt, type Machine } from './machine';
import { type Argument, defaultOf } from './overloads';
import { temporary } from './places';
import { resolveType } from './resolve-type';
import type { Site } from './signal';
import { execute } from './statements';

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

function bind(
  machine: Machine,
  site: Site,
  head: Frame,
  routine: Routine,
  index: number,
  parameter: VariableSyntax,
  given?: Argument,
): Place {
  const declared = resolveType(machine, head, parameter.type);
  const type =
    declared.kind === 'array' && declared.to && !isContainer(head, parameter) ? pointerTo(declared.to) : declared;
  const fallback = given ? undefined : defaultOf(machine, routine, index);
  const { value, place } =
    given ??
    (fallback
      ? { value: evaluate(machine, frameFor(fallback.code), fallback.syntax), place: undefined }
      : missingArgument(machine, parameter.name, type));
  if (type.kind === 'reference' || type.kind === 'array') {
    if (place) return place;
    if (value.kind === 'pointer' && (type.kind === 'array' || type.to?.kind === 'array'))
      return wholeArray(value.place);
    return temporary(machine, convert(value, type.to ?? type));
  }
  const own = { block: machine.memory.allocate(parameter.name, type.size, 'unknown'), offset: 0, type };
  if (type.name === 'String') store(machine, own, newText(machine, value), site);
  else if (type.kind === 'opaque') machine.memory.write(own.block, 0, type.size, value);
  else store(machine, own, value, site);
  return own;
}

/** `std::array` and its like are passed whole, where a C array is passed as a pointer. */
const isContainer = ({ code }: Frame, { nameAt, last }: VariableSyntax): boolean =>
  code.tokens[last]?.text !== ']' && code.tokens[nameAt - 1]?.text === '>';

const wholeArray = ({ block, offset, type }: Place): Place => ({
  block,
  offset,
  type: arrayOf(type, Number.isFinite(block.size) ? Math.floor((block.size - offset) / type.size) : 0),
});

const BLIND_RECURSIONS = 2;

/** Recursion on an unknown value would never reach its end. */
const recursesBlindly = (caller: Frame, routine: Routine, given: readonly Argument[]): boolean =>
  given.some(({ value }) => value.kind === 'number' && value.unknown !== 0) &&
  stackOf(caller).filter((frame) => frame.routine === routine).length >= BLIND_RECURSIONS;

/** Runs a function's body. A lambda is given the frame that it captured. */
export function invoke(
  machine: Machine,
  site: Site,
  routine: Routine,
  given: readonly Argument[],
  self?: Place,
  captured?: Frame,
): Value {
  const body = machine.program.bodyOf(routine);
  const { parameters, name, returns } = routine.syntax;
  if (!body) return unknownOf();
  if (site.frame.depth >= LIMITS.callDepth) {
    throw limitAt(site.frame.code, site.node, `Calls are nested more than ${LIMITS.callDepth} deep.`);
  }
  if (site.frame.depth > BLIND_RECURSIONS && recursesBlindly(site.frame, routine, given)) return unknownOf();
  machine.spend(1, site.frame, site.node);
  const slots = captured ? [...captured.slots] : [];
  // The parameters and initialisers index the declaration's tokens, and the body its own.
  const head = frameFor(routine.code, routine, self, site.frame, site.node, slots);
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index];
    if (parameter)
      slots[captured ? parameter.slot : index] = bind(machine, site, head, routine, index, parameter, given[index]);
  }
  const { focus, updating } = machine;
  const isFocus = focus?.routine === routine && focus.start === undefined;
  if (isFocus) focus.start = machine.signals.length;
  machine.updating = undefined;
  if (self && name === self.type.name) initialiseMembers(machine, site, self, head);

  const frame = frameFor(body.code, routine, self, site.frame, site.node, slots);
  if (routine.syntax.isVariadic) frame.rest = given.slice(parameters.length).map(({ value }) => value);
  if (execute(machine, frame, body.syntax) === Flow.Halt) throw HALT;
  if (isFocus) throw FOCUS_ENDED;
  machine.updating = updating;
  const { result, otherResult } = frame;
  if (!result) return unknownOf();
  return convert(otherResult ? either(result, otherResult) : result, resolveType(machine, head, returns));
}

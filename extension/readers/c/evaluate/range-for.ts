import { textOf } from '../library/text';
import type { EachSyntax, VariableSyntax } from '../parse/syntax';
import { arrayAt, moved, type Place } from '../values/memory';
import { lengthOf } from '../values/types';
import { unknownOf } from '../values/value';
import { load, store } from './access';
import { Flow, type Frame } from './frame';
import { callOn } from './implicit-calls';
import { partOf } from './initialise';
import type { Machine } from './machine';
import { placeOf, temporary } from './places';
import { resolveType } from './resolve-type';
import type { Site } from './signal';
import { execute } from './statements';

/** Gives a variable its place, and each name of an `auto [a, b]` its part of that. */
export function bindVariable({ slots }: Frame, { slot, parts }: VariableSyntax, place: Place): void {
  slots[slot] = place;
  if (parts) for (const [position, part] of parts.entries()) slots[part] = partOf(place, position);
}

/** One unknown element stands for those of a range that cannot be seen. */
function elementsOf(machine: Machine, site: Site, range: Place): { first: Place; length: number } {
  const value = load(machine, range);
  if (value.kind === 'pointer') {
    const array = range.type.kind === 'array' ? range : arrayAt(value.place);
    return { first: value.place, length: value.isString ? textOf(machine, value).length : lengthOf(array.type) };
  }
  const [begin, end] =
    value.kind === 'compound' ? ['begin', 'end'].map((name) => callOn(machine, site, value.place, name, [])) : [];
  const length =
    begin?.kind === 'pointer' && end?.kind === 'pointer'
      ? (end.place.offset - begin.place.offset) / begin.place.type.size
      : Number.NaN;
  return begin?.kind === 'pointer' && Number.isFinite(length)
    ? { first: begin.place, length }
    : { first: temporary(machine, unknownOf()), length: 1 };
}

export function executeEach(machine: Machine, frame: Frame, node: EachSyntax): Flow {
  const { variable, body } = node;
  const site = { frame, node };
  const { first, length } = elementsOf(machine, site, placeOf(machine, frame, node.range));
  const declared = resolveType(machine, frame, variable.type);
  const type = declared.name === 'auto' ? first.type : declared;
  const isShared = declared.kind === 'reference' || (first.type.kind === 'array' && declared.name === 'auto');
  for (let index = 0; index < length; index++) {
    const element = moved(first, index);
    const own = isShared
      ? element
      : { block: machine.memory.allocate(variable.name, type.size, 'unknown'), offset: 0, type };
    if (!isShared) store(machine, own, load(machine, element), site);
    bindVariable(frame, variable, own);
    const flow = execute(machine, frame, body);
    if (flow > Flow.Continue) return flow === Flow.Break ? Flow.Next : flow;
  }
  return Flow.Next;
}

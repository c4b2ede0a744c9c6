import { load } from '../evaluate/access';
import type { Call } from '../evaluate/calls';
import { moved } from '../values/memory';
import { lengthOf, UNSIGNED } from '../values/types';
import { knownNumber, number, pointer, unknownOf, type Value } from '../values/value';
import { isWhole, textOf, writeText } from './text';

/** The methods of `String`, `std::string`, `std::array` and their like. */
export function callStringMethod({ machine, name, object, values }: Call): Value | undefined {
  const isArray = object?.type.kind === 'array';
  const start = object && (isArray || object.block.cells[object.offset]) ? load(machine, object) : undefined;
  if (!object || start?.kind !== 'pointer') return undefined;
  const text = isArray ? [] : textOf(machine, start);
  const length = isArray ? lengthOf(object.type) : isWhole(text) ? text.length : Number.NaN;
  const [first] = values;
  switch (name) {
    case 'size':
    case 'length':
      return Number.isNaN(length) ? unknownOf(UNSIGNED) : number(length, UNSIGNED);
    case 'data':
    case 'begin':
    case 'c_str':
      return start;
    case 'end':
      return pointer(moved(start.place, length));
    case 'at':
    case 'charAt':
      return load(machine, moved(start.place, knownNumber(first) ?? Number.NaN));
    case 'toCharArray':
      if (first?.kind === 'pointer') writeText(machine, first.place, text.slice(0, (knownNumber(values[1]) ?? 1) - 1));
      return unknownOf();
    default:
      return undefined;
  }
}

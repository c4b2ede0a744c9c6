import type { Expression, MemberSyntax } from '../parse/syntax';
import type { Place } from '../values/memory';
import { ANY, fieldOf } from '../values/types';
import { truthOf, type Value } from '../values/value';
import { memberOf, objectAt, target } from './access';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { placeOfString } from './literals';
import type { Machine } from './machine';
import { findGlobal, placeOfGlobal, placeOfName } from './names';
import { offsetPointer } from './operators';

export const isPlace = ({ kind }: Expression): boolean =>
  kind === 'name' || kind === 'index' || kind === 'member' || kind === 'dereference' || kind === 'string';

/** A place that holds a value which has none of its own. */
export function temporary(machine: Machine, value: Value): Place {
  if (value.kind === 'compound') return value.place;
  const type = value.kind === 'number' ? value.type : ANY;
  const block = machine.memory.allocate('', type.size, 'unknown');
  machine.memory.write(block, 0, type.size, value);
  return { block, offset: 0, type };
}

/** The object to the left of a `.` or `->`. */
export function objectOf(machine: Machine, frame: Frame, { object }: MemberSyntax): Place {
  if (isPlace(object)) return objectAt(machine, placeOf(machine, frame, object));
  return target(machine, evaluate(machine, frame, object));
}

function placeOfMember(machine: Machine, frame: Frame, node: MemberSyntax): Place {
  const object = objectOf(machine, frame, node);
  const { name } = node;
  const isStatic = object.type.layout && !fieldOf(object.type, name);
  const global = isStatic ? findGlobal(machine, frame, { name, qualifier: object.type.name }) : undefined;
  return global ? placeOfGlobal(machine, global) : memberOf(machine, object, name);
}

export function placeOf(machine: Machine, frame: Frame, node: Expression): Place {
  switch (node.kind) {
    case 'name':
      return placeOfName(machine, frame, node);
    case 'index': {
      const array = evaluate(machine, frame, node.array);
      const index = evaluate(machine, frame, node.index);
      return target(machine, index.kind === 'number' ? offsetPointer(machine, array, index, 1) : array);
    }
    case 'member':
      return placeOfMember(machine, frame, node);
    case 'dereference':
      return target(machine, evaluate(machine, frame, node.operand));
    case 'string':
      return placeOfString(machine, frame, node);
    case 'choice':
      return placeOf(machine, frame, truthOf(evaluate(machine, frame, node.condition)) === false ? node.no : node.yes);
    default:
      return temporary(machine, evaluate(machine, frame, node));
  }
}

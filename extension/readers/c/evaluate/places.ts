import type { Expression, MemberSyntax } from '../parse/syntax';
import type { Place } from '../values/memory';
import { ANY, fieldOf } from '../values/types';
import { truthOf, type Value } from '../values/value';
import { load, memberOf, objectAt, target } from './access';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { callOperator } from './implicit-calls';
import { placeOfString } from './literals';
import type { Machine } from './machine';
import { constantOf, findGlobal, placeOfGlobal, placeOfName } from './names';
import { offsetPointer } from './operators';
import { asMember } from './templates';

export const isPlace = ({ kind }: Expression): boolean =>
  kind === 'name' || kind === 'index' || kind === 'member' || kind === 'dereference' || kind === 'string';

/** Whether a reference can refer to it: a place, and no constant's name. */
export const namesObject = (machine: Machine, frame: Frame, node: Expression): boolean =>
  isPlace(node) && !(node.kind === 'name' && constantOf(machine, frame, node));

/** A place that holds a value which has none of its own. */
export function temporary(machine: Machine, value: Value): Place {
  if (value.kind === 'compound') return value.place;
  const type = value.kind === 'number' ? value.type : ANY;
  const block = machine.memory.allocate('', type.size, 'unknown');
  machine.memory.write(block, 0, type.size, value);
  return { block, offset: 0, type };
}

/** The object to the left of a `.` or `->`, given the place of that expression. */
export const objectIn = (machine: Machine, node: Expression, place: Place): Place =>
  isPlace(node) ? objectAt(machine, place) : target(machine, load(machine, place));

function placeOfMember(machine: Machine, frame: Frame, node: MemberSyntax): Place {
  const object = objectIn(machine, node.object, placeOf(machine, frame, node.object));
  const { name } = node;
  const isStatic = object.type.layout && !fieldOf(object.type, name);
  const global = isStatic ? findGlobal(machine, frame, { name, qualifier: object.type.name }) : undefined;
  return global
    ? placeOfGlobal(machine, { ...global, code: asMember(machine, frame, global.code, object.type) })
    : memberOf(machine, object, name);
}

/** A call that returns a reference is a place. */
function placeOfResult(machine: Machine, node: Expression, result: Value): Place {
  const { referred } = machine;
  machine.referred = undefined;
  return referred?.node === node ? referred.place : temporary(machine, result);
}

export function placeOf(machine: Machine, frame: Frame, node: Expression): Place {
  switch (node.kind) {
    case 'name':
      return placeOfName(machine, frame, node);
    case 'index': {
      const array = evaluate(machine, frame, node.array);
      const index = evaluate(machine, frame, node.index);
      const result =
        array.kind === 'compound' ? callOperator(machine, { frame, node }, '[]', [array, index]) : undefined;
      if (result) return placeOfResult(machine, node, result);
      if (index.kind === 'number') return target(machine, offsetPointer(machine, array, index, 1));
      return target(machine, array.kind === 'number' ? offsetPointer(machine, index, array, 1) : array);
    }
    case 'call':
      return placeOfResult(machine, node, evaluate(machine, frame, node));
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

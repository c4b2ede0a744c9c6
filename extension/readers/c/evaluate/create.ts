import type { Expression, Node, VariableSyntax } from '../parse/syntax';
import { type Place, retyped } from '../values/memory';
import { ANY, arrayOf, INT, isAggregate, opaque, type Type } from '../values/types';
import type { Value } from '../values/value';
import { store } from './access';
import { construct, constructWith, hasConstructor } from './construct';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { initialise } from './initialise';
import type { Machine } from './machine';
import { methodsOf } from './overloads';
import { placeOf } from './places';
import { resolveType } from './resolve-type';
import { typeOf } from './type-of';

const NOWHERE = { first: 0, last: 0 };

function createIn(machine: Machine, frame: Frame, place: Place, initial: Expression | undefined, node: Node): Place {
  const { type, block } = place;
  if (!initial) construct(machine, { frame, node }, place, []);
  const length = initial ? initialise(machine, frame, place, initial) : 0;
  if (block.size !== Number.POSITIVE_INFINITY || !type.to) return place;
  const sized = arrayOf(type.to, length, type.name);
  block.size = sized.size;
  return { block, offset: 0, type: sized };
}

function allocate(machine: Machine, name: string, type: Type, isZeroed: boolean): Place {
  const size = type.kind === 'array' && type.size === 0 ? Number.POSITIVE_INFINITY : type.size;
  return { block: machine.memory.allocate(name, size, isZeroed ? 'zeroed' : 'unknown'), offset: 0, type };
}

/** A list in braces with no type but `auto` or `std::array` is an array of what its first item is. */
function typeOfList(machine: Machine, frame: Frame, declared: Type, initial: Expression | undefined): Type {
  if (initial?.kind !== 'list' || declared.kind !== 'opaque' || !/^(|auto|array)$/.test(declared.name)) return declared;
  const first = initial.items[0]?.value;
  const element = first?.kind === 'string' ? ANY : first && typeOf(machine, frame, first);
  return arrayOf(element && (element !== ANY || first?.kind === 'string') ? element : INT, 0, 'array');
}

function deducedType(machine: Machine, frame: Frame, value: Value, initial: Expression): Type {
  if (value.kind !== 'pointer')
    return value.kind === 'compound' ? value.place.type : value.kind === 'number' ? value.type : ANY;
  const own = typeOf(machine, frame, initial);
  return value.isString ? opaque('String') : own.kind === 'array' && own.name ? own : ANY;
}

function createDeduced(machine: Machine, frame: Frame, name: string, node: Expression): Place {
  const value = evaluate(machine, frame, node);
  const place = allocate(machine, name, deducedType(machine, frame, value, node), false);
  const { type } = place;
  if (type.layout) constructWith(machine, { frame, node }, place, methodsOf(machine, type, type.name), [{ value }]);
  else store(machine, place, value, { frame, node });
  return place;
}

/** Makes and initialises an object. */
export function create(
  machine: Machine,
  frame: Frame,
  name: string,
  declared: Type,
  initial?: Expression,
  node?: Node,
): Place {
  if (declared.kind === 'reference' && initial) {
    const place = placeOf(machine, frame, initial.kind === 'list' ? (initial.items[0]?.value ?? initial) : initial);
    return declared.to?.layout && place.type.layout ? retyped(place, declared.to) : place;
  }
  if (declared.name === 'auto' && initial && initial.kind !== 'list')
    return createDeduced(machine, frame, name, initial);
  const type = typeOfList(machine, frame, declared, initial);
  const isZeroed = initial !== undefined && isAggregate(type) && !hasConstructor(machine, type);
  return createIn(machine, frame, allocate(machine, name, type, isZeroed), initial, node ?? initial ?? NOWHERE);
}

/** A global or static variable, which is made when it is first used. */
export function createStatic(machine: Machine, frame: Frame, syntax: VariableSyntax): Place {
  const { statics } = frame.code.instance ?? machine.outermost;
  const token = frame.code.tokens[syntax.nameAt];
  const known = token && statics.get(token);
  if (known) return known;
  const { name, initial } = syntax;
  const type = typeOfList(machine, frame, resolveType(machine, frame, syntax.type), initial);
  if (!token || (syntax.isExtern && !initial && !type.layout)) {
    const isRegister = syntax.isVolatile && !isAggregate(type);
    return { block: machine.foreign(name, isRegister ? 'hardware' : 'unknown'), offset: 0, type };
  }
  const blank = allocate(machine, name, type, !syntax.isExtern || initial !== undefined);
  statics.set(token, blank);
  const isDeduced = type.kind === 'reference' || type.name === 'auto';
  const place = machine.memory.timeless(() =>
    isDeduced ? create(machine, frame, name, type, initial) : createIn(machine, frame, blank, initial, syntax),
  );
  place.block.isStatic = true;
  statics.set(token, place);
  return place;
}

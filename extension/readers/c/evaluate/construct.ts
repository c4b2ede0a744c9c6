import type { Expression } from '../parse/syntax';
import type { Routine } from '../program/code';
import type { Place } from '../values/memory';
import { lengthOf, type Type } from '../values/types';
import { pointer } from '../values/value';
import { store } from './access';
import { type Frame, frameFor } from './frame';
import { initialise } from './initialise';
import { invoke } from './invoke';
import type { Machine } from './machine';
import { type Argument, argumentsOf, bestOverload, methodsOf } from './overloads';
import { placeOf } from './places';
import type { Site } from './signal';

export const hasConstructor = ({ program }: Machine, { kind, name }: Type): boolean =>
  kind === 'record' && (program.routines.get(name)?.some(({ code }) => code.owner === name) ?? false);

const itemsOf = (node: Expression): Expression[] =>
  node.kind === 'list' ? node.items.map(({ value }) => value) : [node];

/** Runs a constructor's initialisers, and the default ones of the members that it leaves out. */
export function initialiseMembers(machine: Machine, site: Site, self: Place, head?: Frame): void {
  const { layout, name: className } = self.type;
  const given = head?.routine?.syntax.initialisers ?? [];
  const delegated = given.find(({ name }) => name === className);
  if (head && delegated) {
    construct(machine, { frame: head, node: delegated.value }, self, itemsOf(delegated.value));
    return;
  }
  for (const { name, type, offset, bits, syntax } of layout?.fields ?? []) {
    const place = { block: self.block, offset: self.offset + offset, type, bits, member: name };
    const own = given.find((initialiser) => initialiser.name === (syntax ? name : type.name))?.value;
    const node = own ?? syntax?.initial;
    const frame =
      own && head ? head : layout && node ? frameFor(layout.code, undefined, self, site.frame, site.node) : undefined;
    const [first] = node ? itemsOf(node) : [];
    if (!node || !frame) construct(machine, site, place, []);
    else if (type.kind !== 'reference') initialise(machine, frame, place, node);
    else if (first) machine.memory.write(place.block, place.offset, type.size, pointer(placeOf(machine, frame, first)));
  }
}

export function constructWith(
  machine: Machine,
  site: Site,
  self: Place,
  routines: readonly Routine[],
  given: readonly Argument[],
): void {
  const { block, offset, type } = self;
  const [first] = given;
  block.classes ??= new Map();
  if (!block.classes.has(offset)) block.classes.set(offset, type);
  if (given.length === 1 && first?.value.kind === 'compound' && first.value.place.type === type) {
    store(machine, self, first.value, site);
    return;
  }
  const routine = bestOverload(machine, routines, given);
  if (routine?.syntax.body) invoke(machine, site, routine, given, self);
  else initialiseMembers(machine, site, self);
}

function needsConstruction(machine: Machine, type: Type): boolean {
  if (type.kind === 'array') return type.to !== undefined && needsConstruction(machine, type.to);
  const fields = type.layout?.fields ?? [];
  return (
    hasConstructor(machine, type) ||
    fields.some(({ syntax, type: own }) => !syntax || syntax.initial || needsConstruction(machine, own))
  );
}

/** Does nothing for a type that C would leave as it is. */
export function construct(machine: Machine, site: Site, self: Place, values: readonly Expression[]): void {
  const { block, offset, type } = self;
  if (!needsConstruction(machine, type)) return;
  machine.spend(1, site.frame, site.node);
  if (type.kind === 'array' && type.to) {
    for (let index = 0; index < lengthOf(type); index++) {
      construct(machine, site, { block, offset: offset + index * type.to.size, type: type.to }, []);
    }
    return;
  }
  const routines = methodsOf(machine, type, type.name);
  constructWith(machine, site, self, routines, argumentsOf(machine, site.frame, values, routines));
}

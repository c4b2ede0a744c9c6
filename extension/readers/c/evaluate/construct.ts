import { cached } from '../cache';
import { stringOf } from '../library/text';
import type { Expression, ListSyntax } from '../parse/syntax';
import type { Routine } from '../program/code';
import type { Place } from '../values/memory';
import { basesOf, isString, lengthOf, type Type } from '../values/types';
import { pointer } from '../values/value';
import { store } from './access';
import { type Frame, frameFor } from './frame';
import { callOn } from './implicit-calls';
import { initialise } from './initialise';
import { invoke } from './invoke';
import type { Machine } from './machine';
import { type Argument, argumentsOf, bestOverload, methodsOf } from './overloads';
import { placeOf } from './places';
import type { Site } from './signal';

const declares = ({ program }: Machine, { name: owner }: Type, name: string): boolean =>
  program.routines.get(name)?.some(({ code }) => code.owner === owner) ?? false;

/** Its own, or one that it inherits. */
export const hasConstructor = (machine: Machine, type: Type): boolean =>
  type.kind === 'record' &&
  (declares(machine, type, type.name) || basesOf(type).some((base) => hasConstructor(machine, base.type)));

const itemsOf = (node: Expression): Expression[] =>
  node.kind === 'list' ? node.items.map(({ value }) => value) : [node];

/** Runs a constructor's initialisers, and the default ones of the members that it leaves out. */
export function initialiseMembers(machine: Machine, site: Site, self: Place, head?: Frame, skipped?: Type): void {
  const { layout, name: className } = self.type;
  const given = head?.routine?.syntax.initialisers ?? [];
  const delegated = given.find(({ name }) => name === className);
  if (head && delegated) {
    construct(machine, { frame: head, node: delegated.value }, self, itemsOf(delegated.value));
    return;
  }
  for (const { name, type, offset, bits, syntax } of layout?.fields ?? []) {
    if (type === skipped) continue;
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
  const [base] = basesOf(type);
  if (base && !block.objects?.some((object) => object.offset === offset && object.type === type)) {
    block.objects ??= [];
    machine.spend(block.objects.push(self) >> 4, site.frame, site.node);
  }
  const original =
    given.length === 1 && first?.value.kind === 'compound' && first.value.place.type === type ? first.value : undefined;
  const routine = bestOverload(machine, original ? routines.filter(isCopyConstructor) : routines, given);
  if (routine?.syntax.body) invoke(machine, site, routine, given, self);
  else if (original) store(machine, self, original, site);
  else if (routines.length > 0 || !base || given.length === 0) initialiseMembers(machine, site, self);
  else {
    initialiseMembers(machine, site, self, undefined, base.type);
    const part = { block, offset: offset + base.offset, type: base.type };
    constructWith(machine, site, part, methodsOf(machine, base.type, base.type.name), given);
  }
}

function isCopyConstructor({ syntax: { name, parameters } }: Routine): boolean {
  const type = parameters.length === 1 ? parameters[0]?.type : undefined;
  return type?.kind === 'reference' && type.to.kind === 'named' && type.to.name === name;
}

/** Braces go whole to a constructor that takes a `std::initializer_list`, and are otherwise its arguments. */
export function constructFromList(machine: Machine, frame: Frame, self: Place, list: ListSyntax): void {
  const takesList = ({ syntax: { parameters } }: Routine) =>
    parameters.length === 1 && parameters[0]?.type.kind === 'array';
  const hasBraces = frame.code.tokens[list.first]?.text === '{' && list.items.length > 0;
  const isWhole = hasBraces && methodsOf(machine, self.type, self.type.name).some(takesList);
  construct(machine, { frame, node: list }, self, isWhole ? [list] : itemsOf(list));
}

export const hasDestructor = (machine: Machine, type: Type): boolean =>
  type.kind === 'record' && declares(machine, type, `~${type.name}`);

/** Destroys the local objects but the oldest `kept`, newest first. One that is being returned lives on. */
export function destroyLocals(machine: Machine, site: Site, kept: number): void {
  const { alive = [], result } = site.frame;
  for (const object of alive.splice(kept).reverse()) {
    const isReturned = result?.kind === 'compound' && result.place.block === object.block;
    if (!isReturned) callOn(machine, site, object, `~${object.type.name}`, []);
  }
}

const constructed = new WeakMap<Type, boolean>();

function needsConstruction(machine: Machine, type: Type): boolean {
  const { kind, to, layout } = type;
  if (!layout) return kind === 'array' && to ? needsConstruction(machine, to) : isString(type);
  return cached(
    constructed,
    type,
    () =>
      hasConstructor(machine, type) ||
      layout.fields.some(({ syntax, type: own }) => !syntax || syntax.initial || needsConstruction(machine, own)),
  );
}

/** Does nothing for a type that C would leave as it is. */
export function construct(machine: Machine, site: Site, self: Place, values: readonly Expression[]): void {
  const { block, offset, type } = self;
  if (!needsConstruction(machine, type)) return;
  machine.spend(8, site.frame, site.node);
  if (type.kind === 'array' && type.to) {
    for (let index = 0; index < lengthOf(type); index++) {
      construct(machine, site, { block, offset: offset + index * type.to.size, type: type.to }, []);
    }
    return;
  }
  if (isString(type)) {
    store(machine, self, stringOf(machine, []), site);
    return;
  }
  const routines = methodsOf(machine, type, type.name);
  constructWith(machine, site, self, routines, argumentsOf(machine, site.frame, values, routines));
}

import { constantNamed } from '../library/constants';
import type { Name } from '../parse/syntax';
import type { Code, Declared, Enumerator, Global } from '../program/code';
import { binary } from '../values/arithmetic';
import { convertNumber } from '../values/convert';
import type { Place } from '../values/memory';
import { ANY, fieldOf, lineageOf } from '../values/types';
import { asNumber, number, passedThrough, traced, unknownOf, type Value } from '../values/value';
import { load, memberOf } from './access';
import { createStatic } from './create';
import { evaluate } from './expressions';
import { type Frame, frameFor } from './frame';
import type { Machine, Resolved } from './machine';
import { resolveType, scopeOf, typeNamed } from './resolve-type';
import { asMember, instantiated } from './templates';

/** How near a symbol is to the code that names it: higher is nearer, and 0 is out of sight. */
export function nearness(
  machine: Machine,
  from: Code,
  qualifier: string | undefined,
  code: Code,
  isStatic: boolean,
): number {
  const { records } = machine.program;
  const owner = qualifier ?? from.owner;
  // `::write` and `std::min` are never the functions of the namespace that says so.
  if ((qualifier === '' || qualifier === 'std') && code.owner !== qualifier) return 0;
  const isOwnUnit = code.unit === from.unit;
  if (code.owner !== owner && records.has(code.owner)) {
    const own = records.has(owner) ? typeNamed(machine, owner) : undefined;
    return own && lineageOf(own).some(({ name }) => name === code.owner) ? 4 : 0;
  }
  if (isStatic && !isOwnUnit && !records.has(code.owner)) return 0;
  return (code.owner === owner && owner !== '' ? 6 : 2) + Number(isOwnUnit);
}

function nearest<Item extends Declared<unknown>>(
  items: readonly Item[] | undefined,
  rank: (item: Item) => number,
): Item | undefined {
  let best: Item | undefined;
  let bestRank = 0;
  for (const item of items ?? []) {
    const itemRank = rank(item);
    if (itemRank <= bestRank) continue;
    best = item;
    bestRank = itemRank;
  }
  return best;
}

type Spelt = Pick<Name, 'name' | 'qualifier'>;

/** A definition is preferred to a declaration, and is looked for in other files where there is none. */
export function findGlobal(machine: Machine, { code: from }: Frame, { name, qualifier }: Spelt): Global | undefined {
  const { program } = machine;
  const find = () =>
    nearest(program.variables.get(name), ({ code, syntax }) => {
      const near = nearness(machine, from, qualifier, code, syntax.isStatic);
      return near && near + (syntax.initial ? 1.5 : syntax.isExtern ? -1.5 : 0);
    });
  const found = find();
  if (!found || found.syntax.initial || !(found.syntax.isExtern || program.records.has(found.code.owner))) return found;
  program.seek(name);
  return find();
}

export function placeOfGlobal(machine: Machine, { syntax, code }: Global): Place {
  return createStatic(machine, frameFor(code), syntax);
}

function valueOfEnumerator(machine: Machine, { syntax, code, index }: Enumerator): Value {
  const { constants } = code.instance ?? machine.outermost;
  const own = code.tokens[syntax.members[index]?.first ?? 0];
  const known = own && constants.get(own);
  if (known) return known;
  const frame = frameFor(code);
  const type = resolveType(machine, frame, syntax);
  let value: Value = number(-1);
  for (const member of syntax.members.slice(0, index + 1)) {
    const token = code.tokens[member.first];
    const earlier: Value | undefined = token && constants.get(token);
    if (!token || earlier) value = earlier ?? unknownOf();
    else {
      constants.set(token, unknownOf());
      value = member.value ? evaluate(machine, frame, member.value) : binary('+', asNumber(value), number(1));
      if (type.underlying && value.kind === 'number' && !value.unknown) value = convertNumber(value, type);
      constants.set(token, value);
    }
  }
  machine.budget.steps += index;
  return value;
}

const isField = ({ type }: Place, { name, qualifier }: Name): boolean =>
  fieldOf(type, name) !== undefined &&
  (qualifier === undefined || lineageOf(type).some((own) => own.name === qualifier));

/** The variable that a name stands for, if it is one that the program declares. */
export function declaredPlace(machine: Machine, frame: Frame, node: Name): Place | undefined {
  const { self } = frame;
  const { name, slot, given = [] } = node;
  if (slot >= 0) return frame.slots[slot];
  if (self && isField(self, node)) return memberOf(machine, self, name);
  const scope = scopeOf(machine, frame, node);
  const global = findGlobal(machine, frame, { name, qualifier: scope?.name ?? node.qualifier });
  if (!global) return undefined;
  const { syntax } = global;
  const code = asMember(machine, frame, global.code, scope);
  return placeOfGlobal(machine, {
    syntax,
    code: syntax.template ? instantiated(machine, frame, code, syntax.template, given) : code,
  });
}

/** A name that nothing declares is a register, or a constant of a missing header. */
const findPlace = (machine: Machine, frame: Frame, node: Name): Place =>
  declaredPlace(machine, frame, node) ?? {
    block: machine.foreign(node.name, node.slot >= 0 ? 'unknown' : 'hardware'),
    offset: 0,
    type: ANY,
  };

/** The bit that the last shift lost. */
function carryOf({ shift }: Machine, frame: Frame, node: Name): Value | undefined {
  if (!shift) return undefined;
  const { operator, left, right } = shift;
  const bit = operator === '<<' ? binary('-', number(left.type.size * 8), right) : binary('-', right, number(1));
  return traced(binary('&', binary('>>', left, bit), number(1)), node, frame, left);
}

/** What a name stands for where that is no variable. */
export function constantOf(machine: Machine, frame: Frame, node: Name): Value | undefined {
  const { name } = node;
  const { program } = machine;
  if (node.slot >= 0 || (frame.self && isField(frame.self, node))) return undefined;
  const special =
    name === 'CY' ? carryOf(machine, frame, node) : node.qualifier ? undefined : frame.code.instance?.value(name);
  if (special) return special;
  const scope = scopeOf(machine, frame, node);
  const qualifier = scope?.name ?? node.qualifier;
  const isEnum = scope?.underlying !== undefined;
  const owner = qualifier ?? frame.code.owner;
  const global = isEnum ? undefined : findGlobal(machine, frame, { name, qualifier });
  const isHidden =
    global && global.code.owner !== owner && program.enumerators.get(name)?.some(({ code }) => code.owner === owner);
  if (global && !isHidden) return undefined;
  const enumerator = nearest(program.enumerators.get(name), ({ code, syntax }) => {
    const isMeant = qualifier ? syntax.name === qualifier : code.tokens === frame.code.tokens;
    return (isMeant ? 10 : 1) + nearness(machine, frame.code, isEnum ? undefined : qualifier, code, false);
  });
  if (enumerator)
    return valueOfEnumerator(machine, { ...enumerator, code: asMember(machine, frame, enumerator.code, scope) });
  return program.routines.has(name) ? { kind: 'function', name } : constantNamed(name);
}

/** Outside classes and templates, a global name means the same each time that it is met. */
function resolved(machine: Machine, frame: Frame, node: Name): Resolved {
  const { code, self } = frame;
  const known = machine.globals.get(node);
  if (known?.code === code && !self) return known;
  const found = { code, constant: constantOf(machine, frame, node), place: findPlace(machine, frame, node) };
  if (!self && !code.instance && node.name !== 'CY') machine.globals.set(node, found);
  return found;
}

export const placeOfName = (machine: Machine, frame: Frame, node: Name): Place =>
  node.slot < 0 ? resolved(machine, frame, node).place : (frame.slots[node.slot] ?? findPlace(machine, frame, node));

export function valueOfName(machine: Machine, frame: Frame, node: Name): Value {
  const global = node.slot < 0 ? resolved(machine, frame, node) : undefined;
  const value = global?.constant ?? load(machine, global?.place ?? placeOfName(machine, frame, node));
  return passedThrough(value, node, frame);
}

import { LIMITS } from '../../../core/limits';
import { cached } from '../cache';
import type { EnumSyntax, Name, RecordSyntax, TypeSyntax } from '../parse/syntax';
import type { Code, NamedType } from '../program/code';
import {
  ANY,
  arrayOf,
  builtInType,
  enumOf,
  INT,
  opaque,
  pointerTo,
  recordOf,
  referenceTo,
  type Type,
} from '../values/types';
import { knownNumber } from '../values/value';
import { evaluate } from './expressions';
import { type Frame, frameFor } from './frame';
import { LARGEST_OBJECT, layOut } from './layout';
import type { Machine } from './machine';
import { asMember, instantiated } from './templates';
import { typeByTrial } from './type-of';

type Named = Omit<Extract<TypeSyntax, { kind: 'named' }>, 'kind'>;

const NOWHERE = { first: 0, last: 0 };

/** Past this, templates that are nested in others count as missing, since they may be recursive. */
const MOST_INSTANTIATIONS = 500;

/** For an array whose length is not known. */
const ROOM_ENOUGH = 256;

const definedIn = (machine: Machine, { instance, tokens }: Code): Map<TypeSyntax, Type> =>
  cached((instance ?? machine.outermost).definedTypes, tokens, () => new Map());

function resolveRecord(machine: Machine, { code: outer }: Frame, syntax: RecordSyntax): Type {
  const { name, isUnion } = syntax;
  const first = machine.program.records.get(name);
  // A header's record is parsed once in each source file that includes it.
  const isRepeated = first?.syntax === syntax && !machine.program.homonyms.has(name);
  const code = { ...(isRepeated ? first.code : outer), owner: name || outer.owner, instance: outer.instance };
  const known = definedIn(machine, code);
  const earlier = known.get(syntax);
  if (earlier) return earlier;
  const record = recordOf(name, { isUnion, code, fields: [], alignment: 1 });
  known.set(syntax, record);
  if (first?.parameters) code.instance?.types.set(name, record);
  layOut(machine, frameFor(code), syntax, record);
  return record;
}

function resolveEnum(machine: Machine, frame: Frame, syntax: EnumSyntax): Type {
  const base = syntax.base ? resolveType(machine, frame, syntax.base) : INT;
  if (syntax.name === '' || base.kind !== 'integer') return base;
  return cached(definedIn(machine, frame.code), syntax, () => enumOf(syntax.name, base));
}

/** Of the types that share a name, the one in the same function, class or file. */
function nearestType({ code: from }: Frame, owner: string, all: readonly NamedType[]): NamedType | undefined {
  const rank = ({ code }: NamedType) =>
    4 * Number(code.tokens === from.tokens) + 2 * Number(code.owner === owner) + Number(code.unit === from.unit);
  return all.toSorted((a, b) => rank(b) - rank(a))[0];
}

function lookUp(machine: Machine, frame: Frame, { name, qualifier, given }: Named): Type | undefined {
  const { program, namedTypes } = machine;
  const known = (given.length === 0 && !qualifier && frame.code.instance?.type(name)) || namedTypes.get(name);
  if (known) return known;
  if (!program.records.has(name) && !program.types.has(name)) program.seekClass(name);
  const scope = qualifier ? typeIn(machine, frame, qualifier) : undefined;
  const homonyms = program.homonyms.get(name);
  const declared = homonyms
    ? nearestType(frame, scope?.name ?? qualifier ?? frame.code.owner, homonyms)
    : (program.records.get(name) ?? program.types.get(name));
  const builtIn = builtInType(name, program.intSize);
  // As in `typedef struct Missing Missing;`
  if (!declared || (declared.syntax.kind === 'named' && declared.syntax.name === name)) {
    if (builtIn) namedTypes.set(name, builtIn);
    return builtIn;
  }
  if (declared.parameters && ++machine.instantiations > MOST_INSTANTIATIONS && machine.nesting > 4) return undefined;
  const member = asMember(machine, frame, declared.code, scope);
  const code = declared.parameters ? instantiated(machine, frame, member, declared.parameters, given) : member;
  const type = resolveType(machine, frameFor(code), declared.syntax);
  if (!homonyms && code === declared.code) namedTypes.set(name, type);
  return type;
}

/** Undefined where no such type is declared or built in. */
export const typeIn = (machine: Machine, frame: Frame, name: string): Type | undefined =>
  lookUp(machine, frame, { name, given: [] });

const OUTSIDE = frameFor({ tokens: [], unit: '', owner: '' });

export const typeNamed = (machine: Machine, name: string): Type | undefined => typeIn(machine, OUTSIDE, name);

/** The type that a name in an expression stands for, if it does stand for one. */
export const typeCalled = (machine: Machine, frame: Frame, { name, qualifier, given = [] }: Name): Type | undefined =>
  machine.program.isType(name) || frame.code.instance?.type(name)
    ? lookUp(machine, frame, { name, qualifier, given })
    : undefined;

/** The class, enum or renamed namespace before a name's `::`. */
export function scopeOf(
  machine: Machine,
  frame: Frame,
  { scope, qualifier }: Pick<Name, 'scope' | 'qualifier'>,
): Type | undefined {
  return scope ? resolveType(machine, frame, scope) : qualifier ? typeIn(machine, frame, qualifier) : undefined;
}

function resolveNested(machine: Machine, frame: Frame, syntax: TypeSyntax): Type {
  switch (syntax.kind) {
    case 'named':
      return lookUp(machine, frame, syntax) ?? opaque(syntax.name);
    case 'pointer':
      return pointerTo(resolveType(machine, frame, syntax.to));
    case 'reference':
      return referenceTo(resolveType(machine, frame, syntax.to));
    case 'array': {
      const element = resolveType(machine, frame, syntax.of);
      const length = syntax.length ? (knownNumber(evaluate(machine, frame, syntax.length)) ?? -1) : 0;
      const room = Math.min(length < 0 ? ROOM_ENOUGH : length, LARGEST_OBJECT / Math.max(1, element.size));
      return arrayOf(element, Math.floor(room), syntax.isWhole && 'array');
    }
    case 'enum':
      return resolveEnum(machine, frame, syntax);
    case 'record':
      return resolveRecord(machine, frame, syntax);
    case 'typeof':
      return typeByTrial(machine, frame, syntax.operand);
  }
}

export function resolveType(machine: Machine, frame: Frame, syntax: TypeSyntax): Type {
  const known = syntax.kind === 'named' && !frame.code.instance ? machine.namedTypes.get(syntax.name) : undefined;
  if (known) return known;
  if (machine.nesting > LIMITS.nesting) return ANY;
  machine.spend(syntax.kind === 'named' ? 4 : 1, frame, NOWHERE);
  machine.nesting++;
  try {
    return resolveNested(machine, frame, syntax);
  } finally {
    machine.nesting--;
  }
}

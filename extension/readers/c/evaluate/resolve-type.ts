import { LIMITS } from '../../../core/limits';
import { cached } from '../cache';
import type { Expression, RecordSyntax, TypeSyntax } from '../parse/syntax';
import type { NamedType } from '../program/code';
import {
  ANY,
  arrayOf,
  builtInType,
  type Field,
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
import type { Machine } from './machine';
import { findGlobal } from './names';
import { isPlace, placeOf } from './places';

/** A longer array is cut short, since no display has that much memory. */
const LARGEST_OBJECT = 2 ** 22;

function alignmentOf({ kind, size, to, layout }: Type): number {
  if (kind === 'array' && to) return alignmentOf(to);
  return layout ? Math.max(1, ...layout.fields.map(({ type }) => alignmentOf(type))) : size;
}

const roundUp = (bits: number, unit: number): number => Math.ceil(bits / unit) * unit;

/** As GCC lays it out. Small targets need no alignment. */
function layOut(machine: Machine, frame: Frame, syntax: RecordSyntax, record: Type, fields: Field[]): void {
  const isPacked = machine.program.intSize === 2;
  let end = 0;
  let largest = 0;
  const members = syntax.members.flatMap((member) => (member.kind === 'variable' && !member.isStatic ? [member] : []));
  for (const member of [...syntax.bases.map((type) => ({ type })), ...members]) {
    const declared = 'name' in member ? member : undefined;
    const named = resolveType(machine, frame, member.type);
    const width = declared?.bits && knownNumber(evaluate(machine, frame, declared.bits));
    // While typing, a record may seem to hold itself.
    const type = isUnfinished(named) ? ANY : width !== undefined && named.size > 4 ? INT : named;
    const unit = type.size * 8;
    if (syntax.isUnion) end = 0;
    if (width === undefined) end = roundUp(end, isPacked ? 8 : alignmentOf(type) * 8);
    else if (width === 0 || (end % unit) + width > unit) end = roundUp(end, unit);
    const shift = width === undefined ? 0 : end % unit;
    const bits = width === undefined ? undefined : { shift, width: Math.min(32, width) };
    if (!bits || declared?.name)
      fields.push({ name: declared?.name ?? '', type, offset: (end - shift) / 8, bits, syntax: declared });
    largest = Math.max(largest, end - shift + unit);
    end += width ?? unit;
  }
  record.size = Math.min(LARGEST_OBJECT, Math.max(1, roundUp(largest / 8, isPacked ? 1 : alignmentOf(record))));
}

const isUnfinished = ({ kind, size, to }: Type): boolean =>
  kind === 'array' && to ? isUnfinished(to) : kind === 'record' && size === 0;

function resolveRecord(machine: Machine, frame: Frame, syntax: RecordSyntax): Type {
  const { tokens } = frame.code;
  const known = cached(machine.types, tokens, () => new Map<TypeSyntax, Type>());
  const shared = machine.program.records.get(syntax.name);
  // A header's record is parsed once in each source file that includes it.
  if (shared && shared.syntax === syntax && shared.code.tokens !== tokens) return resolveDeclared(machine, shared);
  const earlier = known.get(syntax);
  if (earlier) return earlier;
  const code = syntax.name ? { ...frame.code, owner: syntax.name } : frame.code;
  const fields: Field[] = [];
  const record = recordOf(syntax.name, { isUnion: syntax.isUnion, code, fields });
  known.set(syntax, record);
  layOut(machine, frameFor(code), syntax, record, fields);
  return record;
}

const resolveDeclared = (machine: Machine, { syntax, code }: NamedType): Type =>
  resolveType(machine, frameFor(code), syntax);

function bindTemplate(
  machine: Machine,
  frame: Frame,
  { parameters = [], code }: NamedType,
  given: readonly Expression[],
): void {
  parameters.forEach(({ name, initial, type }, index) => {
    const argument = given[index];
    if (type.kind === 'named' && type.name === 'typename') {
      if (argument?.kind === 'name')
        machine.namedTypes.set(name, typeNamed(machine, argument.name) ?? opaque(argument.name));
    } else if (argument) machine.templateValues.set(name, evaluate(machine, frame, argument));
    else if (initial) machine.templateValues.set(name, evaluate(machine, frameFor(code), initial));
  });
}

/** Undefined where no such type is declared or built in. */
export function typeNamed(machine: Machine, name: string): Type | undefined {
  const { program, namedTypes } = machine;
  const known = namedTypes.get(name);
  if (known) return known;
  if (!program.records.has(name)) program.seekClass(name);
  const record = program.records.get(name);
  const declared = record ?? program.types.get(name);
  // Stands in while a typedef is being resolved, in case that leads back here.
  if (declared && !record) namedTypes.set(name, builtInType(name, program.intSize) ?? opaque(name));
  const type = declared ? resolveDeclared(machine, declared) : builtInType(name, program.intSize);
  if (type) namedTypes.set(name, type);
  return type;
}

/** Whatever the operand does is undone. */
function typeOf(machine: Machine, frame: Frame, operand: Expression): Type {
  if (
    operand.kind === 'name' &&
    operand.slot < 0 &&
    machine.program.isType(operand.name) &&
    !findGlobal(machine, frame, operand)
  ) {
    return typeNamed(machine, operand.name) ?? ANY;
  }
  if (operand.kind === 'cast' && operand.operand.kind !== 'list') return resolveType(machine, frame, operand.type);
  if (isPlace(operand)) return placeOf(machine, frame, operand).type;
  let type = ANY;
  const { length } = machine.signals;
  machine.memory.trial(() => {
    const value = evaluate(machine, frame, operand);
    type = value.kind === 'number' ? value.type : value.kind === 'compound' ? value.place.type : pointerTo(ANY);
  });
  machine.signals.length = length;
  return type;
}

function resolveNested(machine: Machine, frame: Frame, syntax: TypeSyntax): Type {
  switch (syntax.kind) {
    case 'named': {
      const template = syntax.given.length > 0 ? machine.program.records.get(syntax.name) : undefined;
      if (template) bindTemplate(machine, frame, template, syntax.given);
      return typeNamed(machine, syntax.name) ?? opaque(syntax.name);
    }
    case 'pointer':
      return pointerTo(resolveType(machine, frame, syntax.to));
    case 'reference':
      return referenceTo(resolveType(machine, frame, syntax.to));
    case 'array': {
      const element = resolveType(machine, frame, syntax.of);
      const length = syntax.length ? (knownNumber(evaluate(machine, frame, syntax.length)) ?? -1) : 0;
      // An array of unknown length is given room enough.
      const room = length < 0 ? 256 : Math.floor(length);
      return arrayOf(element, Math.min(room, Math.floor(LARGEST_OBJECT / Math.max(1, element.size))));
    }
    case 'enum':
      return syntax.base ? resolveType(machine, frame, syntax.base) : INT;
    case 'record':
      return resolveRecord(machine, frame, syntax);
    case 'typeof':
      return typeOf(machine, frame, syntax.operand);
  }
}

export function resolveType(machine: Machine, frame: Frame, syntax: TypeSyntax): Type {
  const known = syntax.kind === 'named' && syntax.given.length === 0 ? machine.namedTypes.get(syntax.name) : undefined;
  if (known) return known;
  if (machine.nesting > LIMITS.nesting) return ANY;
  machine.nesting++;
  try {
    return resolveNested(machine, frame, syntax);
  } finally {
    machine.nesting--;
  }
}

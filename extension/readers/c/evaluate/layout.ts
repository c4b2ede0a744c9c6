import { PACKED } from '../parse/dialect';
import type { RecordSyntax } from '../parse/syntax';
import { ANY, type Field, INT, type Type } from '../values/types';
import { knownNumber } from '../values/value';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import type { Machine } from './machine';
import { resolveType } from './resolve-type';

/** A larger object is cut short, since no display has that much memory. */
export const LARGEST_OBJECT = 2 ** 20;

const alignmentOf = ({ kind, size, to, layout }: Type): number =>
  kind === 'array' && to ? alignmentOf(to) : (layout?.alignment ?? size);

const roundUp = (bits: number, unit: number): number => Math.ceil(bits / unit) * unit;

/** While typing, a record may seem to hold itself. */
const isUnfinished = ({ kind, size, to }: Type): boolean =>
  kind === 'array' && to ? isUnfinished(to) : kind === 'record' && size === 0;

const MOST_MERGED = 100;

/** How many base classes and unnamed members a search for a name goes through. */
const mergedIn = ({ layout }: Type): number =>
  layout?.fields.reduce((sum, { name, type }) => sum + (name ? 0 : mergedIn(type)), 1) ?? 1;

/** Gives a record its members and its size, as GCC does. Small targets need no alignment. */
export function layOut(machine: Machine, frame: Frame, syntax: RecordSyntax, record: Type): void {
  const { layout } = record;
  if (!layout) return;
  const isPacked =
    machine.program.intSize <= 2 || syntax.members.some((each) => each.kind === 'type' && each.name === PACKED);
  const members = syntax.members.flatMap((member) => (member.kind === 'variable' && !member.isStatic ? [member] : []));
  machine.budget.steps += 100 * (members.length + 1);
  let end = 0;
  let largest = 0;
  for (const member of [...syntax.bases.map((type) => ({ type })), ...members]) {
    const declared = 'name' in member ? member : undefined;
    const named = resolveType(machine, frame, member.type);
    const width = declared?.bits && knownNumber(evaluate(machine, frame, declared.bits));
    const type =
      isUnfinished(named) || (!declared?.name && mergedIn(named) > MOST_MERGED)
        ? ANY
        : width !== undefined && named.size > 4
          ? INT
          : named;
    const unit = type.size * 8 || (width === undefined ? 0 : 8);
    const alignment = isPacked ? 1 : alignmentOf(type);
    if (syntax.isUnion) end = 0;
    if (width === undefined) end = roundUp(end, alignment * 8);
    else if (width === 0 || (end % unit) + width > unit) end = roundUp(end, unit);
    const shift = width === undefined ? 0 : end % unit;
    const bits = width === undefined ? undefined : { shift, width: Math.min(32, width) };
    const field: Field = { name: declared?.name ?? '', type, offset: (end - shift) / 8, bits, syntax: declared };
    if (!bits || field.name) {
      layout.fields.push(field);
      layout.alignment = Math.max(layout.alignment, alignment);
    }
    largest = Math.max(largest, end - shift + unit);
    end += width ?? unit;
  }
  record.size = Math.min(LARGEST_OBJECT, Math.max(1, roundUp(largest / 8, layout.alignment)));
}

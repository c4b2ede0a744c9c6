import { withBits } from '../bits';
import { isKnown } from '../unknown';
import type { Chip } from './chip';
import { type Field, type Fields, fieldOf, type Instruction } from './instruction';

export interface Bits {
  readonly shift: number;
  readonly width: number;
}

export interface Assignment extends Bits {
  readonly value: number;
}

export const instructionsNamed = (chip: Chip, name: string): Instruction[] =>
  chip.instructions.filter((instruction) => instruction.name === name.toLowerCase());

/** A field by its name, or one bit of it by the datasheet's name for that bit (`C5`, `Rab2`), in any case. */
export function bitsNamed(instruction: Instruction, name: string): (Bits & { readonly field: Field }) | undefined {
  const named = (wanted: string) =>
    instruction.fields.find((field) => field.name.toUpperCase() === wanted.toUpperCase());
  const whole = named(name);
  if (whole) return { field: whole, shift: whole.shift, width: whole.width };
  for (const digits of [1, 2]) {
    const field = named(name.slice(0, -digits));
    const bit = Number(name.slice(-digits)) - (field?.firstBit ?? 0);
    if (field && field.width > 1 && bit >= 0 && bit < field.width) return { field, shift: field.shift + bit, width: 1 };
  }
  return undefined;
}

/** The instruction's word. A field that is not assigned keeps its present value. */
export function encode(instruction: Instruction, present: Fields, assignments: readonly Assignment[] = []): number {
  const kept = instruction.fields.map((field) => ({
    ...field,
    value: field.selects ?? (field.reset === undefined ? 0 : fieldOf(present, field.key)),
  }));
  return [...kept, ...assignments].reduce(
    (word, { shift, width, value }) => withBits(word, shift, width, value),
    instruction.opcode | instruction.fixedBits,
  );
}

/** Of instructions that share a name, the one that has the given fields and allows their values. */
export function chooseVariant(
  variants: readonly Instruction[],
  given: Readonly<Record<string, number>>,
  present: Fields,
): Instruction | undefined {
  const fitting = variants.filter((variant) => Object.keys(given).every((name) => bitsNamed(variant, name)));
  const allows = ({ fields }: Instruction) =>
    fields.every(
      ({ name, key, selects }) => selects === undefined || selects === (given[name.toUpperCase()] ?? present[key]),
    );
  return fitting.find(allows) ?? fitting[0] ?? variants[0];
}

/** Every instruction of a character chip that a byte may be, given what is not known of it and of the fields. */
export function candidatesFor(chip: Chip, word: number, unknownBits: number, fields: Fields): Instruction[] {
  const mayBe = (key: string | undefined, wanted: number | undefined) => {
    const value = fieldOf(fields, key ?? '');
    return wanted === undefined || value === wanted || !isKnown(value);
  };
  return chip.instructions.filter(
    ({ opcode, opcodeMask, table, requires }) =>
      ((word ^ opcode) & opcodeMask & ~unknownBits) === 0 &&
      mayBe(chip.tableField, table) &&
      (!requires || Object.entries(requires).every(([key, wanted]) => mayBe(key, wanted))),
  );
}

export function decode(chip: Chip, word: number, fields: Fields): Instruction | undefined {
  const candidates = candidatesFor(chip, word, 0, fields);
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** The instruction that stores a field. */
export const holderOf = (chip: Chip, key: string): Instruction | undefined =>
  chip.instructions.find((instruction) => storesField(instruction, key));

export const storesField = (instruction: Instruction, key: string): boolean =>
  instruction.fields.some((field) => field.key === key && field.reset !== undefined);

export const fieldWithKey = (chip: Chip, key: string): Field | undefined =>
  holderOf(chip, key)?.fields.find((field) => field.key === key);

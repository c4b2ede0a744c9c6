import { maskOf } from '../../core/bits';
import type { Chip } from '../../core/chips/chip';
import { bitsNamed, chooseVariant, encode, instructionsNamed } from '../../core/chips/encode';
import { type Field, type Fields, type Instruction, valueIn } from '../../core/chips/instruction';
import { hex } from '../../core/format';
import { asTyped } from '../pasted';
import type { Assignment } from './syntax/tree';

/** A field, or one bit of it. */
export interface Bits {
  readonly field: Field;
  readonly shift: number;
  readonly width: number;
}

/** What an assignment sets. A value without a name goes to the instruction's only field. */
export function bitsAssigned(instruction: Instruction, { field }: Pick<Assignment, 'field'>): Bits | undefined {
  if (field) return bitsNamed(instruction, field.text.replace('/', ''));
  const [only, second] = instruction.fields;
  return only && !second ? { field: only, shift: only.shift, width: only.width } : undefined;
}

/** The same, in the first of the instructions that share a name and have such a field. */
export const bitsInAny = (variants: readonly Instruction[], assignment: Pick<Assignment, 'field'>): Bits | undefined =>
  variants.map((variant) => bitsAssigned(variant, assignment)).find((bits) => bits !== undefined);

const comparable = (spelling: string) => asTyped(spelling).replaceAll(' ', '').toLowerCase();

/** The bits that a meaning such as `1/13` stands for. A bare integer is never a meaning. */
export function valueMeant({ field, width }: Bits, { spelling, value }: Assignment): number | undefined {
  if (width !== field.width || (value.kind === 'number' && !spelling.includes('.'))) return undefined;
  const written = comparable(spelling);
  const index = field.spellings?.findIndex((known) => known !== undefined && comparable(known) === written) ?? -1;
  return index < 0 ? undefined : index;
}

/** A field's value as `.lcd` writes it: by its meaning where it has one. */
export function spell(field: Field, value: number): string {
  const spelling = field.spellings?.[value];
  const isUsable = spelling !== undefined && !/^\d+$/.test(spelling) && field.spellings?.indexOf(spelling) === value;
  if (isUsable) return spelling.replaceAll(' ', '');
  return field.reset === undefined && field.width > 3 ? hex(value, field.width) : String(value);
}

/** The statement that sends `word` by name, with every field. Absent where that would send other bits. */
export function namedStatement(chip: Chip, instruction: Instruction, word: number, before: Fields): string | undefined {
  const assignments = instruction.fields.map((field) => ({ ...field, value: valueIn(word, 0, field) }));
  const given = Object.fromEntries(assignments.map(({ name, value }) => [name.toUpperCase(), value]));
  const chosen = chooseVariant(instructionsNamed(chip, instruction.name), given, before);
  if (chosen !== instruction || encode(instruction, before, assignments) !== (word & maskOf(chip.wordBits))) {
    return undefined;
  }
  return [instruction.name, ...assignments.map((field) => `${field.name}=${spell(field, field.value)}`)].join(' ');
}

import { bitsOf, maskOf } from '../bits';
import { memoised } from '../memo';
import { isKnown, UNKNOWN } from '../unknown';

/** The chip's settings by field key. A value may be `UNKNOWN`. Never changed in place, so steps can share one. */
export type Fields = Readonly<Record<string, number>>;

export interface FieldSpec {
  readonly summary: string;
  /** What each value means, as a list or a function. */
  readonly meanings?: readonly string[] | ((value: number) => string);
  /** What `.lcd` accepts in place of each value's bits, such as `1/13` or `x10`. */
  readonly spellings?: readonly (string | undefined)[];
  /** True for a value that the datasheet marks NA or forbidden. */
  readonly isReserved?: (value: number) => boolean;
  /** The value after reset. A field without one is an operand, such as an address, and is not kept in `Fields`. */
  readonly reset?: number;
  /** The value of this field that identifies the instruction, as RE does for the RW1073's two Function Sets. */
  readonly selects?: number;
  /** The key in `Fields`, where two instructions use one name for different things. */
  readonly key?: string;
  /** The datasheet's spelling, where `.lcd` cannot use it: `I/D`. */
  readonly label?: string;
  /** The number of the lowest bit in the datasheet's names for single bits: 4 for C5 and C4. */
  readonly firstBit?: number;
}

export interface Field extends FieldSpec {
  readonly name: string;
  readonly key: string;
  readonly label: string;
  readonly shift: number;
  readonly width: number;
}

export interface InstructionSpec {
  /** Its name in `.lcd`. The RW1073's two Function Sets share one. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /**
   * The bits from the top, as a datasheet lists them: `0` and `1` identify the instruction, `[0]` and `[1]` are fixed
   * but identify nothing, `x` is ignored, and `NAME` or `NAME:WIDTH` is a field. `[0]:8` repeats.
   */
  readonly pattern: string;
  readonly fields?: Readonly<Record<string, FieldSpec>>;
  /** 7707: the index that selects this register. */
  readonly index?: number;
  /** The value that the chip's table field (IS or RE) must have. */
  readonly table?: number;
  /** Other fields that must have these values. */
  readonly requires?: Fields;
  /** Values that are each legal, but forbidden together. */
  readonly forbids?: Fields;
  /** 7707: the register cannot be read back. */
  readonly isWriteOnly?: true;
  /** Takes the chip's long execution time, as Clear does. */
  readonly isSlow?: true;
}

export interface Instruction extends Omit<InstructionSpec, 'fields'> {
  readonly fields: readonly Field[];
  readonly opcode: number;
  readonly opcodeMask: number;
  readonly fixedBits: number;
  readonly fixedMask: number;
}

export function defineInstruction(spec: InstructionSpec): Instruction {
  const masks = { opcode: 0, opcodeMask: 0, fixedBits: 0, fixedMask: 0 };
  const fields: Field[] = [];
  let shift = 0;
  for (const token of spec.pattern.split(' ').reverse()) {
    const [name = '', count = '1'] = token.split(':');
    const width = Number(count);
    const mask = maskOf(width) << shift;
    if (name === '0' || name === '1') masks.opcodeMask |= mask;
    if (name === '1') masks.opcode |= mask;
    if (name === '[0]' || name === '[1]') masks.fixedMask |= mask;
    if (name === '[1]') masks.fixedBits |= mask;
    const field = spec.fields?.[name];
    if (field) fields.unshift({ key: name, label: name, ...field, name, shift, width });
    if (field?.selects !== undefined) {
      masks.opcodeMask |= mask;
      masks.opcode |= field.selects << shift;
    }
    shift += width;
  }
  return { ...spec, ...masks, fields };
}

/** `UNKNOWN` for a field that this chip lacks, too. */
export const fieldOf = (fields: Fields, key: string): number => fields[key] ?? UNKNOWN;

export const valueIn = (word: number, unknownBits: number, { shift, width }: Field): number =>
  bitsOf(unknownBits, shift, width) === 0 ? bitsOf(word, shift, width) : UNKNOWN;

/** `10..8`, or `3`. */
export const bitRange = ({ shift, width }: Field): string =>
  width > 1 ? `${shift + width - 1}..${shift}` : `${shift}`;

export function meaningOf({ meanings }: Field, value: number): string {
  if (!isKnown(value)) return 'not known';
  return (typeof meanings === 'function' ? meanings(value) : meanings?.[value]) ?? String(value);
}

/** The fields after the instruction has stored `word`. The same object where nothing changes. */
export function storeFields(fields: Fields, instruction: Instruction, word: number, unknownBits = 0): Fields {
  let stored = fields;
  for (const field of instruction.fields) {
    const value = valueIn(word, unknownBits, field);
    if (field.reset !== undefined && !Object.is(stored[field.key], value)) stored = { ...stored, [field.key]: value };
  }
  return stored;
}

export const resetFields = memoised((instructions: readonly Instruction[]): Fields => {
  const fields = instructions.flatMap((instruction) => instruction.fields);
  return Object.fromEntries(fields.flatMap(({ key, reset }) => (reset === undefined ? [] : [[key, reset]])));
});

/** The value that a word gives one of its instruction's fields, by name. */
export function operandIn(instruction: Instruction, name: string, word: number, unknownBits = 0): number {
  const field = instruction.fields.find((candidate) => candidate.name === name);
  return field ? valueIn(word, unknownBits, field) : UNKNOWN;
}

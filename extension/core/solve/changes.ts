import { withBits } from '../bits';
import type { Chip } from '../chips/chip';
import { chooseVariant, encode, holderOf, instructionsNamed } from '../chips/encode';
import { type Fields, fieldOf, type Instruction, storeFields } from '../chips/instruction';
import type { Change, Insertion } from '../repair';
import { displayOnStep, type InstructionStep, lastWriterOf, type Run } from '../run';
import type { Step } from '../step';
import { isKnown } from '../unknown';

interface AddedWord {
  readonly instruction: Instruction;
  readonly value: number;
}

/** How a sequence must change to end with some field values. */
export interface Plan {
  /** New words, by step. */
  readonly words: ReadonlyMap<number, number>;
  /** Instructions that the sequence lacks, and the step that they go after. */
  readonly added: readonly AddedWord[];
  readonly after: Step | undefined;
}

export const command = (value: number): Insertion => ({ kind: 'command', value });

/** The Function Set that keeps these fields, but selects a table. */
export function tableSwitch(chip: Chip, fields: Fields, table: number): Insertion[] {
  const key = chip.tableField ?? '';
  const functionSet = chooseVariant(instructionsNamed(chip, 'function_set'), { [key]: table }, fields);
  return functionSet ? [command(encode(functionSet, { ...fields, [key]: table }))] : [];
}

const withFields = ({ instruction, value }: InstructionStep, values: Fields): number =>
  instruction.fields.reduce((word, { key, shift, width, reset }) => {
    const wanted = reset === undefined ? undefined : values[key];
    return wanted === undefined ? word : withBits(word, shift, width, wanted);
  }, value);

/** Among its like where the table allows, or else just before the display comes on. */
function placeFor(run: Run, [first]: readonly AddedWord[]): Step | undefined {
  const { chip, steps, instructions } = run;
  const table = first?.instruction.table;
  const resetAt = run.notable.findLast(({ kind }) => kind === 'reset')?.index ?? -1;
  const inTable = instructions.filter((step) => step.index > resetAt && step.fields[chip.tableField ?? ''] === table);
  const like = inTable.findLast(
    (step) => step.instruction.table === table && steps.get(step.index + 1)?.kind !== 'data',
  );
  if (table !== undefined && table > 0 && (like ?? inTable[0])) return like ?? inTable[0];
  const on = displayOnStep(run);
  const start = on && run.notable.findLast(({ index, kind }) => index <= on.index && kind === 'command');
  return steps.get((start?.index ?? 0) - 1) ?? steps.last;
}

/** With `everywhere`, each write of a field gets the value, and not only the last. */
export function planFor(run: Run, values: Fields, everywhere = false): Plan | undefined {
  const final = { ...run.core.fields, ...values };
  const words = new Map<number, number>();
  const missing = new Set<Instruction | undefined>();
  for (const [key, value] of Object.entries(values)) {
    const last = lastWriterOf(run, [key]);
    if (!last && run.core.fields[key] !== value) missing.add(holderOf(run.chip, key));
    for (const step of run.instructions) {
      if (step !== last && !(everywhere && step.instruction === last?.instruction)) continue;
      const word = withFields({ ...step, value: words.get(step.index) ?? step.value }, { [key]: value });
      if (word === step.value && isKnown(fieldOf(step.fields, key))) continue;
      if (step.unknownBits !== 0) return undefined;
      words.set(step.index, word);
    }
  }
  if (missing.has(undefined)) return undefined;
  // Switches come last, so that nothing runs with half of its settings.
  const isSwitch = ({ fields }: Instruction) => fields.some(({ key }) => run.chip.controls.switches.includes(key));
  const added = run.chip.instructions
    .filter((instruction) => missing.has(instruction))
    .sort((a, b) => Number(isSwitch(a)) - Number(isSwitch(b)))
    .map((instruction) => ({ instruction, value: encode(instruction, final) }));
  const after = added.length > 0 ? placeFor(run, added) : undefined;
  return added.length > 0 && !after ? undefined : { words, added, after };
}

function insertionsFor({ chip }: Run, added: readonly AddedWord[], fields: Fields): Insertion[] {
  if (chip.family === 'graphic') {
    return added.flatMap(({ instruction, value }) => [command(instruction.index ?? 0), { kind: 'data', value }]);
  }
  const present = fieldOf(fields, chip.tableField ?? '');
  let table = present;
  const select = (wanted = table) => {
    const items = Object.is(wanted, table) ? [] : tableSwitch(chip, fields, wanted);
    table = wanted;
    return items;
  };
  const items = added.flatMap(({ instruction, value }): Insertion[] => [
    ...select(instruction.table),
    command(value),
    ...(instruction.name === 'follower' ? [{ kind: 'wait', microseconds: chip.timing.followerUs ?? 0 } as const] : []),
  ]);
  return [...items, ...select(present)];
}

export function changesOf(run: Run, { words, added, after }: Plan): Change[] {
  const changes = [...words].map(([step, value]): Change => ({ kind: 'set', step, value }));
  if (!after) return changes;
  // A switch of table repeats the other fields of Function Set, so it must repeat their new values.
  const fields = run.instructions.reduce((present, { index, instruction }) => {
    const word = index <= after.index ? words.get(index) : undefined;
    return word === undefined ? present : storeFields(present, instruction, word);
  }, after.fields);
  const table = run.chip.tableField ?? '';
  const items = insertionsFor(run, added, { ...fields, [table]: fieldOf(after.fields, table) });
  return [...changes, { kind: 'insert', where: 'after', step: after.index, items }];
}

/** What makes a sequence end with these field values. Absent where a word that holds one is not known. */
export function changesFor(run: Run, values: Fields): Change[] | undefined {
  const plan = planFor(run, values);
  return plan && changesOf(run, plan);
}

import { cellOf } from '../chips/character/geometry';
import { decode } from '../chips/encode';
import { bitRange, type Field, type Instruction, meaningOf, operandIn, valueIn } from '../chips/instruction';
import { executionUs } from '../controller';
import { binary, decimal, duration, hex, registerName } from '../format';
import type { Outcome } from '../outcome';
import type { Run } from '../run';
import { knownValue, type Step, takenValue } from '../step';
import { isKnown } from '../unknown';
import type { Explanation, FieldRow } from './explanation';
import { interimPower, powerResults } from './power';

export const isIndexWrite = ({ chip }: Run, { kind }: Step): boolean => chip.family === 'graphic' && kind === 'command';

/** What a write ran or, for a lost command, would have run. */
export const instructionOf = ({ chip }: Run, step: Step): Instruction | undefined =>
  step.lost && step.kind === 'command' && chip.family === 'character' && step.unknownBits === 0
    ? decode(chip, takenValue(step), step.before)
    : step.instruction;

function rowOf(field: Field, step: Step): FieldRow {
  const value = valueIn(takenValue(step), step.unknownBits, field);
  const shown = field.width > 1 && isKnown(value) ? `${value} (${binary(value, field.width)})` : decimal(value);
  return { bits: bitRange(field), name: field.label, value: shown, meaning: meaningOf(field, value) };
}

/** Where a DDRAM address is on the glass. */
export function placeNote({ board }: Outcome, { fields }: Step, address: number): string[] {
  if (!isKnown(address)) return [];
  const cell = cellOf(board, fields, address);
  const { columns, rows } = board.size;
  const where = cell ? `is row ${cell.row}, column ${cell.column} of` : 'is outside';
  return [`Address ${hex(address)} ${where} the unshifted ${columns}x${rows} glass.`];
}

/** The same byte is another instruction in the other table, which is the commonest surprise. */
function tableNote({ chip }: Run, step: Step, instruction: Instruction | undefined): string[] {
  const key = chip.tableField;
  if (!key || step.unknownBits !== 0 || !isKnown(step.before[key] ?? 0)) return [];
  const table = step.before[key] === 0 ? 1 : 0;
  const other = decode(chip, takenValue(step), { ...step.before, [key]: table });
  return other && other !== instruction
    ? [`Decoded with ${key}=${step.before[key]}. With ${key}=${table} it would be ${other.title}.`]
    : [];
}

function explainIndex({ chip }: Run, { instruction, value, unknownBits, lost }: Step): Explanation {
  if (unknownBits & 0xff) return { title: 'Register index', notes: ['Its value could not be worked out.'] };
  const name = registerName(value);
  if (instruction)
    return { title: `Select ${instruction.title}`, value: name, summary: instruction.summary, notes: [] };
  return { title: 'Register index', value: name, notes: lost ? [] : [`The ${chip.title} has no such register.`] };
}

export function explainInstruction(outcome: Outcome, step: Step): Explanation {
  const { run, board } = outcome;
  const { chip } = run;
  if (isIndexWrite(run, step)) return explainIndex(run, step);
  const instruction = instructionOf(run, step);
  const word = hex(knownValue(step), chip.wordBits);
  const tables = step.isData ? [] : tableNote(run, step, instruction);
  if (!instruction) {
    const reason = step.unknownBits ? 'Its value could not be worked out.' : `The ${chip.title} does nothing with it.`;
    const notes = step.lost ? [] : [reason, ...tables];
    return { title: step.isData ? 'Data' : 'No known instruction', value: word, notes };
  }
  const address =
    instruction.name === 'ddram_address' ? operandIn(instruction, 'AC', takenValue(step), step.unknownBits) : undefined;
  return {
    title: instruction.title,
    value: instruction.index === undefined ? word : `${registerName(instruction.index)} = ${word}`,
    results: step.lost ? [] : powerResults(outcome, step, instruction),
    summary: instruction.summary,
    fields: instruction.fields.map((field) => rowOf(field, step)),
    notes: [
      ...(step.lost ? [] : interimPower(outcome, step, instruction)),
      ...(address === undefined ? [] : placeNote(outcome, step, address)),
      ...(instruction.isSlow ? [`It takes ${duration(executionUs(chip, board, step.fields, 'slowUs'))}.`] : []),
      ...tables,
    ],
  };
}

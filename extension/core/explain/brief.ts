import { cellOf } from '../chips/character/geometry';
import { type Instruction, meaningOf, operandIn, valueIn } from '../chips/instruction';
import { duration, volts } from '../format';
import type { Outcome } from '../outcome';
import { lastWriterOf, type Run } from '../run';
import type { Step } from '../step';
import { isKnown } from '../unknown';
import { characterName, dotsOf, levelsOf } from './data';
import { instructionOf, isIndexWrite, registerName } from './instruction';
import { setsV0 } from './power';
import { readResult } from './read';

/** Leaves room for a voltage within what editors show of a hint. */
const GIST_LENGTH = 30;

const meaningsIn = (fields: Instruction['fields'], { value, unknownBits }: Step): string[] =>
  fields.map((field) => meaningOf(field, valueIn(value, unknownBits, field)));

function describeData(run: Run, step: Step): string {
  if (step.ram === 'ddram') return `Character ${characterName(run, step)}`;
  if (step.unknownBits) return 'Data, not known';
  if (step.ram === 'graphic') return `Pixels ${levelsOf(step).join(' ')}`;
  const dots = dotsOf(step.value, step.fields.FW === 1 ? 6 : 5);
  if (!isKnown(step.address)) return `Dots ${dots}`;
  return step.ram === 'cgram' ? `Glyph ${step.address >> 3}, row ${step.address & 7}: ${dots}` : `Icons ${dots}`;
}

/** One line, for lists and comments. */
export function describeStep(run: Run, step: Step): string {
  const { kind, value, polls } = step;
  if (kind === 'reset') return 'Reset';
  if (kind === 'read') return `Read ${step.isData ? 'data' : 'status'}: ${readResult(run, step)}`;
  if (kind === 'wait')
    return polls ? 'Wait until ready' : `Wait ${isKnown(value) ? duration(value) : 'of unknown length'}`;
  if (step.ram) return describeData(run, step);
  const instruction = instructionOf(run, step);
  if (isIndexWrite(run, step)) {
    return step.unknownBits
      ? 'Select a register'
      : `Select ${registerName(value)}${instruction ? `, ${instruction.title}` : ''}`;
  }
  if (instruction)
    return [instruction.title, meaningsIn(instruction.fields, step).join(', ')].filter(Boolean).join(': ');
  if (step.isData) return step.lost && run.chip.rom ? `Character ${characterName(run, step)}` : 'Data';
  return step.unknownBits ? 'Instruction, not known' : 'No instruction';
}

function gistOf({ board }: Outcome, step: Step, instruction: Instruction): string {
  const { name, fields } = instruction;
  const cell =
    name === 'ddram_address' && cellOf(board, step.fields, operandIn(instruction, 'AC', step.value, step.unknownBits));
  if (cell) return `row ${cell.row}, column ${cell.column}`;
  if (fields.length === 0) return name;
  if (name === 'follower') return meaningsIn(fields, step).join(' ');
  // Of many fields, those that this write changes or switches on say the most.
  const telling = fields.filter((field) => {
    const value = valueIn(step.value, step.unknownBits, field);
    return field.reset === undefined || value !== 0 || value !== step.before[field.key];
  });
  const meanings = meaningsIn(telling.length > 0 ? telling : fields, step);
  while (meanings.length > 1 && meanings.join(', ').length > GIST_LENGTH) meanings.shift();
  return meanings.join(', ');
}

/** A few words to show after a raw value. The write that completes V0's settings also gives V0. */
export function hintFor(outcome: Outcome, step: Step): string | undefined {
  const { run, board } = outcome;
  const { chip } = run;
  if (step.lost) return 'lost';
  if (step.kind === 'read') return readResult(run, step);
  if (step.ram === 'ddram') return step.character || step.unknownBits ? undefined : characterName(run, step);
  if (step.ram === 'cgram') return step.unknownBits ? undefined : dotsOf(step.value, step.fields.FW === 1 ? 6 : 5);
  const { instruction } = step;
  if (!instruction || step.ram || isIndexWrite(run, step)) return undefined;
  const gist = gistOf(outcome, step, instruction);
  if (!setsV0(chip, instruction)) return gist;
  const { v0, asked, isRegulatorOn } = chip.power(step.fields, board);
  const isLast = step === lastWriterOf(run, [...chip.controls.contrast, ...chip.controls.gain]);
  const shown = isRegulatorOn ? v0 : asked.v0.value;
  const isFinal = chip.power(run.core.fields, board).asked.v0.value === asked.v0.value;
  return isKnown(shown) && (isLast || (isRegulatorOn && isFinal)) ? `${gist} → ${volts(shown)}` : gist;
}

import { cellOf } from '../chips/character/geometry';
import { cellWidthOf } from '../chips/character/layout';
import { storesField } from '../chips/encode';
import { type Instruction, meaningOf, operandIn, valueIn } from '../chips/instruction';
import { duration, registerName, volts } from '../format';
import type { Outcome } from '../outcome';
import { lastWriterOf, type Run } from '../run';
import { type Step, takenValue } from '../step';
import { isKnown } from '../unknown';
import { characterName, dotsOf, levelsOf } from './data';
import { instructionOf, isIndexWrite } from './instruction';
import { readResult } from './read';

/** What editors show of a hint, with and without a voltage after it. */
const GIST_LENGTH = { alone: 40, withVoltage: 30 };

const isWindow = ({ instruction }: Step): boolean => instruction?.name.startsWith('window') ?? false;

/** From the top bit down, except that a window's start comes before its end. */
const meaningsIn = (fields: Instruction['fields'], step: Step): string[] =>
  (isWindow(step) ? fields.toReversed() : fields).map((field) =>
    meaningOf(field, valueIn(takenValue(step), step.unknownBits, field)),
  );

function describeData(run: Run, step: Step): string {
  if (step.ram === 'ddram') return `Character ${characterName(run, step)}`;
  if (step.unknownBits) return 'Data, not known';
  if (step.ram === 'graphic') return `Pixels ${levelsOf(step).join(' ')}`;
  const dots = dotsOf(takenValue(step), cellWidthOf(step.fields));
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

function gistOf({ board, run }: Outcome, step: Step, instruction: Instruction, room: number): string {
  const { name, fields } = instruction;
  const cell =
    name === 'ddram_address' &&
    cellOf(board, step.fields, operandIn(instruction, 'AC', takenValue(step), step.unknownBits));
  if (cell) return `row ${cell.row}, column ${cell.column}`;
  if (fields.length === 0) return name;
  if (name === 'follower') return meaningsIn(fields, step).join(' ');
  // Of many fields, those that this write changes or switches on say the most, with those that a picture depends on.
  const vital = ['D', ...run.chip.controls.boost, ...run.chip.controls.bias];
  const telling = fields.filter((field) => {
    const value = valueIn(takenValue(step), step.unknownBits, field);
    const isVital = vital.includes(field.key) || isWindow(step);
    return isVital || field.reset === undefined || value !== 0 || value !== step.before[field.key];
  });
  const meanings = meaningsIn(telling.length > 0 ? telling : fields, step);
  while (meanings.length > 1 && meanings.join(', ').length > room) meanings.shift();
  return meanings.join(', ');
}

/** A few words to show after a raw value. The write that completes V0's settings also gives V0. */
export function hintFor(outcome: Outcome, step: Step): string | undefined {
  const { run, board } = outcome;
  const { chip } = run;
  if (step.lost) return 'lost';
  if (step.kind === 'read') return readResult(run, step);
  if (step.ram === 'ddram') return step.character || step.unknownBits ? undefined : characterName(run, step);
  if (step.ram === 'cgram') return step.unknownBits ? undefined : dotsOf(takenValue(step), cellWidthOf(step.fields));
  const { instruction } = step;
  if (!instruction || step.ram || isIndexWrite(run, step)) return undefined;
  const { v0, asked, isRegulatorOn } = chip.power(step.fields, board);
  const keys = [...chip.controls.contrast, ...chip.controls.gain];
  const shown = isRegulatorOn ? v0 : asked.v0.value;
  const final = chip.power(run.core.fields, board);
  const givesV0 =
    isKnown(shown) &&
    (isRegulatorOn || final.isRegulatorOn) &&
    [...keys, 'CTO'].some((key) => storesField(instruction, key)) &&
    (step === lastWriterOf(run, keys) || (isRegulatorOn && final.asked.v0.value === asked.v0.value));
  return givesV0
    ? `${gistOf(outcome, step, instruction, GIST_LENGTH.withVoltage)} → ${volts(shown)}`
    : gistOf(outcome, step, instruction, GIST_LENGTH.alone);
}

import { GLYPH_ROWS } from '../../chips/character/rom';
import { decode } from '../../chips/encode';
import { fieldOf, type Instruction } from '../../chips/instruction';
import { memoised } from '../../memo';
import type { Run } from '../../run';
import { nextWrite } from '../../run';
import type { Step } from '../../step';

// Signs that a command was meant for the other instruction table. Each must be one that working code does not give.

type Sign = (run: Run, step: Step) => boolean;

const FIRST_POWER_BYTE = 0x50;
const FOUR_LINES = 0x09;

const isPowerByteInCgram: Sign = (run, step) =>
  run.chip.tableField === 'IS' &&
  step.instruction?.name === 'cgram_address' &&
  step.value >= FIRST_POWER_BYTE &&
  run.steps.get(step.index + 1)?.kind !== 'read' &&
  !nextWrite(run, step)?.isData;

const isBiasByteBeforePower: Sign = (run, step) => {
  const next = nextWrite(run, step);
  return step.instruction?.name === 'shift' && next !== undefined && isPowerByteInCgram(run, next);
};

const firstText = memoised((run: Run) => run.notable.find(({ ram }) => ram === 'ddram'));

const lastUndefinedGlyph = memoised(({ notable, chip, board, core }: Run) =>
  notable.findLast(({ ram, value, unknownBits }) => {
    const slot = ram === 'ddram' && !unknownBits ? chip.traits?.slotOf(value, board) : undefined;
    return slot !== undefined && core.rams.cgram?.writers[slot * GLYPH_ROWS] === -1;
  }),
);

/** Rows follow it, and then a glyph is shown that nothing defined. */
const isGlyphAddress: Sign = (run, step) => {
  if (step.instruction?.table !== 1 || (step.value & 0xc7) !== 0x40) return false;
  let last = step;
  for (let row = 0; row < GLYPH_ROWS; row++) {
    const next = nextWrite(run, last);
    if (!next?.isData || next.character >= 0x20) break;
    last = next;
  }
  return last !== step && (lastUndefinedGlyph(run)?.index ?? -1) > last.index;
};

/** A bias byte has company in an init. One that stands alone, once there is text, was meant to move that text. */
const isShift: Sign = (run, step) => {
  if (step.instruction?.name !== 'bias_osc' || (step.value & 0b11) !== 0) return false;
  const isSetUp = (other: Step | undefined) =>
    other?.kind === 'command' && /^(function_set|contrast|power_icon|follower)$/.test(other.instruction?.name ?? '');
  const hasText = (firstText(run)?.index ?? step.index) < step.index;
  return hasText && !isSetUp(nextWrite(run, step, -1)) && !isSetUp(nextWrite(run, step));
};

const isDisplayOn: Sign = ({ core }, { instruction, fields }) =>
  instruction?.name === 'extended_function' && fields.FW === 1 && core.fields.D === 0 && core.fields.RE === 1;

const isFourLines: Sign = ({ core }, { instruction, value }) =>
  instruction?.name === 'display' && value === FOUR_LINES && core.fields.NW === 0;

const isCursorAddress: Sign = (run, step) =>
  step.instruction?.name === 'scroll_quantity' && nextWrite(run, step)?.isData === true;

const isNothingHere: Sign = (_, { instruction }) => instruction === undefined;

const SIGNS = [
  isNothingHere,
  isPowerByteInCgram,
  isBiasByteBeforePower,
  isGlyphAddress,
  isShift,
  isDisplayOn,
  isFourLines,
  isCursorAddress,
];

/** The instruction of another table that a command was evidently meant as. */
export function meantInstruction(run: Run, step: Step): Instruction | undefined {
  const { chip, trace } = run;
  const key = chip.tableField;
  if (!key || step.kind !== 'command' || step.lost || step.unknownBits !== 0 || !(fieldOf(step.before, key) >= 0))
    return undefined;
  const named = trace.meant[step.event];
  if (named === undefined ? !SIGNS.some((sign) => sign(run, step)) : named === step.instruction?.name) return undefined;
  return [0, 1, 2]
    .map((table) => decode(chip, step.value, { ...step.before, [key]: table }))
    .find((other) => other && other !== step.instruction && (named === undefined || other.name === named));
}

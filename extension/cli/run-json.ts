import { bitsOf } from '../core/bits';
import type { Chip } from '../core/chips/chip';
import { type Fields, fieldOf } from '../core/chips/instruction';
import type { Picture } from '../core/glass/picture';
import { LIMITS } from '../core/limits';
import type { Outcome } from '../core/outcome';
import type { Power } from '../core/power';
import { knownValue } from '../core/step';
import { isKnown, UNKNOWN } from '../core/unknown';
import { verdictOf } from '../core/verdict';
import type { Analysis } from '../readers/analyse';
import { findingsOf } from './findings';
import { placesIn } from './places';

/** By level, and then `UNKNOWN_LEVEL`. */
const LEVEL_DIGITS = '0123456789ABCDEF?';
const FIGURES = ['v0', 'v1', 'v2', 'v3', 'v4', 'vout', 'bias', 'duty', 'frameHz'] as const;

/** Drops the noise of floating point: 19.17, not 19.169999999999998. */
const rounded = (value: number): number => Number(value.toFixed(6));

const figuresOf = (power?: Power) =>
  Object.fromEntries(FIGURES.map((name) => [name, rounded(power?.[name] ?? UNKNOWN)]));

const digitsOf = (levels: Uint8Array): string => Array.from(levels, (level) => LEVEL_DIGITS[level]).join('');

const pixelsOf = ({ width, height, levels }: Picture): string[] =>
  Array.from({ length: height }, (_, row) => digitsOf(levels.subarray(row * width, (row + 1) * width)));

/** With the datasheet's names for single bits too, such as C5 and Rab2. */
function namedFields(chip: Chip, fields: Fields): Fields {
  const named = { ...fields };
  for (const { name, key, width, firstBit } of chip.instructions.flatMap((instruction) => instruction.fields)) {
    if (firstBit === undefined || !(key in fields)) continue;
    const value = fieldOf(fields, key);
    for (let bit = 0; bit < width; bit++) {
      named[`${name}${firstBit + bit}`] ??= isKnown(value) ? bitsOf(value, bit, 1) : UNKNOWN;
    }
  }
  return named;
}

function displayOf({ request, reading, findings }: Analysis, outcome: Outcome) {
  const { run, board, power, glass } = outcome;
  const placeOf = placesIn(request.workspace);
  const picture = run.core.picture();
  const { width, height, text, icons } = picture;
  return {
    board,
    entry: reading.entry?.name ?? null,
    verdict: verdictOf(outcome, findings).headline,
    steps: run.steps.slice(0, LIMITS.events).map((step) => {
      const { file, line } = placeOf(reading.originOf(step.event).span);
      const { kind, instruction, timeUs, lost } = step;
      const name = instruction?.name ?? null;
      return { kind, value: knownValue(step), name, timeUs: rounded(timeUs), lost, file, line };
    }),
    // Each is traced to its source, which for millions would take minutes and more than a string can hold.
    ...(run.steps.length > LIMITS.events && { omittedSteps: run.steps.length - LIMITS.events }),
    fields: namedFields(run.chip, run.core.fields),
    power: figuresOf(power),
    glass: { state: glass.state, width, height, text, pixels: pixelsOf(picture), icons: icons && digitsOf(icons) },
  };
}

const NO_DISPLAY = {
  board: { chip: null, vdd: null, assumed: [] },
  entry: null,
  verdict: null,
  steps: [],
  fields: {},
  power: figuresOf(),
  glass: { state: 'unknown', width: 0, height: 0, text: [], pixels: [] },
};

/** What `run --json` prints. A figure that is not known is NaN here, which JSON writes as `null`. */
export const runJsonOf = (analysis: Analysis) => ({
  version: 1,
  ...(analysis.outcome ? displayOf(analysis, analysis.outcome) : NO_DISPLAY),
  findings: findingsOf(analysis),
});

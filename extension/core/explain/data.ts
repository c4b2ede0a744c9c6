import { cellWidthOf } from '../chips/character/layout';
import { GLYPH_ROWS } from '../chips/character/rom';
import { UNKNOWN_CELL } from '../chips/chip';
import { OUTSIDE_RAM, pixelsInWord, WORDS_IN_ROW } from '../chips/graphic/ram';
import { hex } from '../format';
import type { Outcome } from '../outcome';
import { coreAt, type Run } from '../run';
import { knownValue, type Step, takenValue } from '../step';
import { isKnown } from '../unknown';
import type { Explanation } from './explanation';
import { placeNote } from './instruction';

export function dotsOf(bits: number, width = 5): string {
  if (bits === UNKNOWN_CELL) return '?'.repeat(width);
  return Array.from({ length: width }, (_, dot) => ((bits >> (width - 1 - dot)) & 1 ? '█' : '·')).join('');
}

/** Twice as wide, since a character cell is about twice as tall as it is wide. */
const drawn = (rows: Iterable<number>, width: number): string[] =>
  [...rows].map((bits) => dotsOf(bits, width).replace(/█/g, '██').replace(/[·?]/g, '$& '));

const slotRows = (rows: Int32Array | undefined, slot: number): Int32Array =>
  rows?.subarray(slot * GLYPH_ROWS, (slot + 1) * GLYPH_ROWS) ?? new Int32Array();

/** `"A"` or `glyph 2` */
export function characterName({ chip, board }: Run, step: Step): string {
  if (step.unknownBits) return 'not known';
  const value = takenValue(step);
  const slot = chip.traits?.slotOf(value, board);
  if (slot !== undefined) return `glyph ${slot}`;
  const character = chip.rom?.characterAt(value);
  return character === undefined ? `code ${hex(value)}` : `"${character}"`;
}

/** The level of each pixel of a 7707's word, from the left. */
export function levelsOf({ value, fields }: Step): number[] {
  const count = pixelsInWord(fields);
  const depth = 16 / count;
  return Array.from({ length: count }, (_, at) => (value >> (16 - depth * (at + 1))) & ((1 << depth) - 1));
}

function explainCharacter(outcome: Outcome, step: Step): Explanation {
  const { run, board } = outcome;
  const slot = run.chip.traits?.slotOf(takenValue(step), board);
  const rows = slot === undefined ? run.chip.rom?.rows(takenValue(step)) : slotRows(run.core.rams.cgram?.cells, slot);
  return {
    title: `Character: ${characterName(run, step)}`,
    drawing: step.unknownBits || !rows ? undefined : drawn(rows, slot === undefined ? 5 : cellWidthOf(step.fields)),
    notes: placeNote(outcome, step, step.address),
  };
}

function explainGlyphRow(run: Run, step: Step): Explanation {
  if (!isKnown(step.address)) return { title: 'Glyph row', notes: [] };
  const [slot, row] = [step.address >> 3, step.address & 7];
  const lastRow = run.notable.find(
    (later) => later.index >= step.index && later.ram === 'cgram' && later.address === step.address + 7 - row,
  );
  const rows = slotRows(coreAt(run, lastRow?.index ?? run.steps.length).rams.cgram?.cells, slot);
  const drawing = drawn(rows, cellWidthOf(step.fields)).map((dots, at) => (at === row ? `${dots} ◀` : dots));
  return { title: `Glyph ${slot}, row ${row}`, drawing, notes: [] };
}

function explainPixels(step: Step): Explanation {
  const { address, unknownBits } = step;
  const levels = levelsOf(step);
  const x = (address % WORDS_IN_ROW) * levels.length;
  const place = `Pixels ${x} to ${x + levels.length - 1} of RAM row ${Math.floor(address / WORDS_IN_ROW)}.`;
  return {
    title: 'RAM Data',
    summary: unknownBits ? undefined : `Levels from the left: ${levels.join(' ')}.`,
    notes: isKnown(address) ? [address === OUTSIDE_RAM ? 'It falls outside the RAM, and is dropped.' : place] : [],
  };
}

function explainIcons(step: Step): Explanation {
  const width = cellWidthOf(step.fields);
  const first = step.address * width + 1;
  return {
    title: 'Icon data',
    drawing: step.unknownBits ? undefined : drawn([takenValue(step)], width),
    notes: isKnown(first) ? [`Icon segments ${first} to ${first + width - 1}.`] : [],
  };
}

/** A write to one of the RAMs. */
export function explainData(outcome: Outcome, step: Step): Explanation {
  const explain = {
    ddram: () => explainCharacter(outcome, step),
    cgram: () => explainGlyphRow(outcome.run, step),
    icon: () => explainIcons(step),
    graphic: () => explainPixels(step),
  }[step.ram ?? 'ddram'];
  return { ...explain(), value: hex(knownValue(step), outcome.run.chip.wordBits) };
}

import { GLYPH_ROWS } from '../../extension/core/chips/character/rom';
import type { Ram } from '../../extension/core/chips/chip';
import type { Bench } from './bench';

/** The dots across a character: 5, or 6 in the RW1073's wide font. */
export const cellWidthOf = ({ run, core, board }: Bench): number =>
  run.chip.traits?.layout(core.fields, board)?.cellWidth ?? 5;

/** The CGRAM bytes of a slot from the top, or the steps that wrote them. */
export const slotRows = ({ core }: Bench, slot: number, part: keyof Ram = 'cells'): number[] =>
  Array.from(core.rams.cgram?.[part].subarray(slot * GLYPH_ROWS, (slot + 1) * GLYPH_ROWS) ?? []);

/** The rows that a character code shows, from CGRAM or the ROM. */
export function codeRows(bench: Bench, code: number): ArrayLike<number> {
  const { rom, traits } = bench.run.chip;
  if (!rom || code < 0) return Array(GLYPH_ROWS).fill(0);
  const slot = traits?.slotOf(code, bench.board);
  return slot === undefined ? rom.rows(code) : slotRows(bench, slot);
}

import { GLYPH_ROWS, GLYPH_SLOTS } from '../../chips/character/rom';
import { hex } from '../../format';
import { valueRepair } from '../repairs';
import type { Rule } from '../rule';

export const glyphSlot: Rule = {
  code: 'glyph-slot',
  severity: 'warning',
  summary: 'A CGRAM code that this module lacks.',
  explanation: `The ST7032 is made with 8, 6 or no custom glyphs, and only some versions repeat them at codes 08 to 0F. The
AQM0802 has six. A code past the last shows a ROM character instead.`,
  *check({ run, board }) {
    const { traits } = run.chip;
    const hasSlot = (code: number) => traits?.slotOf(code, board) !== undefined;
    for (const step of run.notable) {
      const { kind, ram, value, unknownBits, character } = step;
      if (
        kind !== 'data' ||
        ram !== 'ddram' ||
        unknownBits ||
        character >= 0x20 ||
        value >= 2 * GLYPH_SLOTS ||
        hasSlot(value)
      )
        continue;
      const slot = value % GLYPH_SLOTS;
      const isDrawn = run.core.rams.cgram?.writers[slot * GLYPH_ROWS] !== -1;
      if (!isDrawn && value >= GLYPH_SLOTS) continue;
      const count = Array.from({ length: GLYPH_SLOTS }, (_, code) => code).filter(hasSlot).length;
      const own = count === 0 ? 'has no custom glyphs' : `has its custom glyphs at codes 0 to ${count - 1} only`;
      yield {
        event: step.event,
        message: `This module ${own}. Code ${hex(value)} shows a ROM character instead of glyph ${slot}.`,
        repairs: () => (hasSlot(slot) ? [valueRepair(`Show glyph ${slot} by code ${hex(slot)}`, step, slot)] : []),
      };
    }
  },
};

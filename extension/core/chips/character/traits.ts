import type { Board } from '../../board/board';
import type { Fields } from '../instruction';
import type { Layout } from './layout';

/** How a character chip differs from its kin, beyond its instruction table. */
export interface CharacterTraits {
  /** Which DDRAM addresses the glass shows where. `undefined` where a field that decides it is unknown. */
  layout(fields: Fields, board: Board): Layout | undefined;
  /** The CGRAM glyph that a character code shows, if any. */
  slotOf(code: number, board: Board): number | undefined;
  /** A bit for each band of the layout that a display shift moves. */
  shiftedBands(fields: Fields, board: Board): number;
  /** How the icon RAM is shown, where there is one. */
  icons?(fields: Fields, board: Board): IconRow;
  /** Fields that the board's wiring holds at a value, whatever is written. */
  pinnedFields?(board: Board): Fields | undefined;
}

interface IconRow {
  readonly segments: number;
  readonly isOn: boolean;
  readonly isReversed: boolean;
}

export const ALL_BANDS = 0b1111;

/** Eight glyphs at 00 to 07, and again at 08 to 0F. */
export const repeatedSlots = (code: number): number | undefined => (code < 0x10 ? code & 7 : undefined);

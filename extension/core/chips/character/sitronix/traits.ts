import type { Board } from '../../../board/board';
import { isKnown } from '../../../unknown';
import { type Fields, fieldOf } from '../../instruction';
import { type Layout, type Lines, ONE_LINE, type Row, rowPerLine, TWO_LINES } from '../layout';
import { ALL_BANDS, type CharacterTraits, repeatedSlots } from '../traits';

const THREE_LINES: Lines = { starts: [0x00, 0x10, 0x20], length: 16 };
const TALL_LINE: Lines = { starts: [0x00], length: 40 };

const tall = (line: number): Row[] => [
  { line, half: 'top' },
  { line, half: 'bottom' },
];

/** Only the ST7036, which has FX, can be wired to three-line glass. */
export const drivesThreeLines = (fields: Fields, board: Board): boolean =>
  'FX' in fields && board.size.rows === 3 && fields.N === 1;

function layout(fields: Fields, board: Board): Layout | undefined {
  if (!isKnown(fieldOf(fields, 'N') + fieldOf(fields, 'DH'))) return undefined;
  const of = (lines: Lines, rows = rowPerLine(lines)): Layout => ({ lines, rows, cellWidth: 5 });
  if (drivesThreeLines(fields, board)) {
    if (fields.DH === 0) return of(THREE_LINES);
    return of(THREE_LINES, fields.UD === 1 ? [...tall(0), { line: 1 }] : [{ line: 0 }, ...tall(1)]);
  }
  if (fields.N === 1) return of(TWO_LINES);
  return fields.DH === 1 ? of(TALL_LINE, tall(0)) : of(ONE_LINE);
}

/** How many of the lowest codes show CGRAM, for each OPR option. */
const CGRAM_CODES = [16, 6, 8, 0];

export const SITRONIX_TRAITS: CharacterTraits = {
  layout,
  slotOf: (code, { opr = 0 }) => (code < (CGRAM_CODES[opr] ?? 0) ? repeatedSlots(code) : undefined),
  shiftedBands: () => ALL_BANDS,
  icons: (fields, board) => ({ segments: 80, isOn: fields.Ion === 1, isReversed: board.shls === 'low' }),
  pinnedFields: (board) => (board.ext === 'high' ? { IS: 0, DH: 0 } : undefined),
};

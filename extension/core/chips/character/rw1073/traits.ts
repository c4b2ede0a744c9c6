import type { Board } from '../../../board/board';
import { isKnown } from '../../../unknown';
import { type Fields, fieldOf } from '../../instruction';
import { cellWidthOf, type Layout, type Lines, ONE_LINE, rowPerLine, TWO_LINES } from '../layout';
import { ALL_BANDS, type CharacterTraits, repeatedSlots } from '../traits';

const FOUR_LINES: Lines = { starts: [0x00, 0x20, 0x40, 0x60], length: 20 };
/** The chip's own segment outputs. More need an extension driver. */
const OWN_SEGMENTS = 60;

function layout(fields: Fields, { size, ext }: Board): Layout | undefined {
  if (!isKnown(fieldOf(fields, 'FW') + (fields.NW === 1 ? 0 : fieldOf(fields, 'NW') + fieldOf(fields, 'N'))))
    return undefined;
  const cellWidth = cellWidthOf(fields);
  const ownCells = OWN_SEGMENTS / cellWidth;
  const driven = (bandsInRow: number) => (ext === 'low' ? bandsInRow * ownCells : undefined);
  if (fields.NW === 1) return { lines: FOUR_LINES, rows: rowPerLine(FOUR_LINES), cellWidth, drivenColumns: driven(1) };

  const lines = fields.N === 1 ? TWO_LINES : ONE_LINE;
  if (size.rows <= 2)
    return { lines, rows: rowPerLine(lines), cellWidth, drivenColumns: driven(2), halfCells: ownCells };
  // Each half of a line has its own eight commons, which four-line glass wires to separate rows.
  const rows = lines.starts.flatMap((_, line) => [{ line }, { line, firstPlace: size.columns }]);
  return { lines, rows, cellWidth, drivenColumns: driven(1), halfCells: size.columns };
}

const enabledBands = (fields: Fields): number => (fields.DH === 0 ? 0 : fieldOf(fields, 'DH') * fieldOf(fields, 'DS'));

export const RW1073_TRAITS: CharacterTraits = {
  layout,
  slotOf: repeatedSlots,
  shiftedBands: enabledBands,
  icons: (fields, { ext }) => ({
    segments: ext === 'low' ? OWN_SEGMENTS : 16 * cellWidthOf(fields),
    isOn: true,
    isReversed: fields.BID === 1,
  }),
};

export const KS0073_TRAITS: CharacterTraits = {
  ...RW1073_TRAITS,
  shiftedBands: (fields, { ie }) => (ie === 'high' ? enabledBands(fields) : ALL_BANDS),
};

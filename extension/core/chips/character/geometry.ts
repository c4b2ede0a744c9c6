import type { Board } from '../../board/board';
import { chipOf } from '../index';
import type { Fields } from '../instruction';
import { addressAt } from './layout';

/** The DDRAM address behind a cell of the unshifted display. Columns may run on past the glass, to the line's end. */
export function cellAddress(board: Board, fields: Fields, row: number, column: number): number | undefined {
  const layout = chipOf(board).traits?.layout(fields, board);
  const shown = layout?.rows[row];
  if (!layout || !shown || column < 0 || (shown.firstPlace ?? 0) + column >= layout.lines.length) return undefined;
  return addressAt(layout, shown, column);
}

/** The first cell of the unshifted glass that shows an address. */
export function cellOf(board: Board, fields: Fields, address: number): { row: number; column: number } | undefined {
  for (let row = 0; row < board.size.rows; row++) {
    const column = address - (cellAddress(board, fields, row, 0) ?? Number.POSITIVE_INFINITY);
    if (column >= 0 && column < board.size.columns) return { row, column };
  }
  return undefined;
}

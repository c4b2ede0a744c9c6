import { wrap } from '../../bits';
import type { Fields } from '../instruction';

/** DDRAM as rings of equal length, one a line. */
export interface Lines {
  readonly starts: readonly number[];
  readonly length: number;
}

export const ONE_LINE: Lines = { starts: [0x00], length: 80 };
export const TWO_LINES: Lines = { starts: [0x00, 0x40], length: 40 };

/** What one row of the glass shows. */
export interface Row {
  readonly line: number;
  /** The place in the line of the row's first cell, where a line is folded over two rows. */
  readonly firstPlace?: number;
  /** Double height spreads a line over two rows. */
  readonly half?: 'top' | 'bottom';
}

export interface Layout {
  readonly lines: Lines;
  /** From the top. A row that is missing or `undefined` is not driven. */
  readonly rows: readonly (Row | undefined)[];
  readonly cellWidth: number;
  /** Cells further right have no segment driver. */
  readonly drivenColumns?: number;
  /** Where each line shifts as two bands, the cells in the first. Otherwise a band is a line. */
  readonly halfCells?: number;
}

/** In dots. */
export const cellWidthOf = (fields: Fields): number => (fields.FW === 1 ? 6 : 5);

export const rowPerLine = (lines: Lines): Row[] => lines.starts.map((_, line) => ({ line }));

export const lineOf = ({ starts, length }: Lines, address: number): number =>
  starts.findIndex((start) => address >= start && address < start + length);

/** The address counter runs off the end of a line into the start of the next. */
export function nextAddress(lines: Lines, address: number, direction: number): number {
  const line = lineOf(lines, address);
  if (line < 0) return (address + direction) & 0x7f;
  const { starts, length } = lines;
  const place = wrap(line * length + address - (starts[line] ?? 0) + direction, starts.length * length);
  return (starts[Math.floor(place / length)] ?? 0) + (place % length);
}

export function bandAt({ halfCells }: Layout, row: Row, column: number): number {
  if (halfCells === undefined) return row.line;
  return row.line * 2 + ((row.firstPlace ?? 0) + column >= halfCells ? 1 : 0);
}

/** The address that a cell shows when its band is shifted left by `shift` cells. */
export const addressAt = ({ lines }: Layout, row: Row, column: number, shift = 0): number =>
  (lines.starts[row.line] ?? 0) + wrap((row.firstPlace ?? 0) + column + shift, lines.length);

export const FULL_LEVEL = 15;
/** A dot whose level could not be worked out. */
export const UNKNOWN_LEVEL = 16;

export interface PictureOptions {
  /** The other half of the blink period. */
  readonly blinkPhase?: boolean;
  /** What RAM holds, even where the display is off or rows are not driven. */
  readonly ideal?: boolean;
}

export interface CellGrid {
  readonly columns: number;
  readonly rows: number;
  /** In dots. */
  readonly width: number;
  readonly height: number;
  /** The DDRAM address that each cell shows, row by row, or -1 where it is not driven. */
  readonly addresses: Int16Array;
  /** The character code in each cell, or -1. */
  readonly codes: Int16Array;
}

/** The level that each dot is driven to, before optics. Without gaps or the icon row. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Row by row: 0 to `FULL_LEVEL`, or `UNKNOWN_LEVEL`. */
  readonly levels: Uint8Array;
  /** Character chips only. */
  readonly grid?: CellGrid;
  /** A string a row. CGRAM slot n is U+E000 + n, and an unknown or unidentified character is U+FFFD. */
  readonly text?: readonly string[];
  /** A level for each icon segment from the left, where the chip has them. */
  readonly icons?: Uint8Array;
  /** Whether the other blink phase looks different. */
  readonly blinks: boolean;
  /** The step that wrote the RAM behind a dot, or -1. */
  writerAt(x: number, y: number): number;
}

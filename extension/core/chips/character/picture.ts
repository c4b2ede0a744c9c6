import { maskOf } from '../../bits';
import { FULL_LEVEL, type Picture, type PictureOptions, UNKNOWN_LEVEL } from '../../glass/picture';
import { isKnown } from '../../unknown';
import { UNKNOWN_CELL } from '../chip';
import type { CharacterCore } from './core';
import { addressAt, bandAt, type Layout, type Row } from './layout';
import { GLYPH_ROWS, NO_CHARACTER } from './rom';

/** Stands for CGRAM slot 0 in the text of a picture. `.lcd` takes it too, so that such text can be pasted back. */
export const FIRST_SLOT_CHARACTER = 0xe000;
const NOT_DRIVEN = -1;
const MAX_SCROLL_DOTS = 48;

/** What the drawing of one cell needs to know. */
interface Scene {
  readonly core: CharacterCore;
  readonly cellWidth: number;
  readonly blinkPhase: boolean;
}

export function drawCharacters(core: CharacterCore, { blinkPhase = false, ideal = false }: PictureOptions): Picture {
  const { fields, board, chip, rams } = core;
  const { columns, rows } = board.size;
  const layout = chip.traits.layout(fields, board);
  const scene: Scene = { core, cellWidth: layout?.cellWidth ?? 5, blinkPhase };
  const { cellWidth } = scene;
  const width = columns * cellWidth;
  const isShown = ideal || (fields.D !== 0 && fields.PD !== 1);

  const levels = new Uint8Array(width * rows * GLYPH_ROWS);
  const addresses = new Int16Array(columns * rows).fill(NOT_DRIVEN);
  const codes = new Int16Array(columns * rows).fill(NOT_DRIVEN);
  const text = Array.from({ length: rows }, () => Array<string>(columns).fill(isShown && !layout ? NO_CHARACTER : ' '));
  if (isShown && !layout) levels.fill(UNKNOWN_LEVEL);

  const mirrored = (place: number, count: number) => (fields.BID === 1 ? count - 1 - place : place);
  for (const [rowIndex, row] of (layout?.rows.slice(0, rows) ?? []).entries()) {
    if (!layout || !row) continue;
    for (let column = 0; column < Math.min(columns, layout.drivenColumns ?? columns); column++) {
      const { address, dots } = viewOf(scene, layout, row, column);
      const shownColumn = mirrored(column, columns);
      const code = rams.ddram.cells[address] ?? UNKNOWN_CELL;
      addresses[rowIndex * columns + shownColumn] = isKnown(address) ? address : NOT_DRIVEN;
      codes[rowIndex * columns + shownColumn] = code;
      if (!isShown) continue;
      if (row.half !== 'bottom') text[rowIndex]?.splice(shownColumn, 1, characterOf(core, code));
      for (let y = 0; y < GLYPH_ROWS; y++) {
        const bits = dots(row.half ? (y >> 1) + (row.half === 'bottom' ? GLYPH_ROWS / 2 : 0) : y);
        const start = (rowIndex * GLYPH_ROWS + y) * width;
        for (let x = 0; x < cellWidth; x++) {
          levels[start + mirrored(column * cellWidth + x, width)] = levelOf(bits, cellWidth - 1 - x);
        }
      }
    }
  }

  return {
    width,
    height: rows * GLYPH_ROWS,
    levels,
    grid: { columns, rows, width: cellWidth, height: GLYPH_ROWS, addresses, codes },
    text: text.map((row) => row.join('')),
    icons: drawIcons(scene, isShown),
    blinks: isShown && (fields.B === 1 || fields.BW === 1 || fields.BE === 1),
    writerAt: (x, y) =>
      rams.ddram.writers[addresses[Math.floor(y / GLYPH_ROWS) * columns + Math.floor(x / cellWidth)] ?? NOT_DRIVEN] ??
      -1,
  };
}

const levelOf = (bits: number, bit: number): number =>
  bits === UNKNOWN_CELL ? UNKNOWN_LEVEL : ((bits >> bit) & 1) * FULL_LEVEL;

/** What a cell of the glass shows. The KS0073's dot scroll slides the next character in from the right. */
function viewOf(scene: Scene, layout: Layout, row: Row, column: number) {
  const { core, cellWidth } = scene;
  const band = bandAt(layout, row, column);
  const scroll = ((core.fields.HS ?? 0) >> band) & 1 ? Math.min(core.fields.SQ ?? 0, MAX_SCROLL_DOTS) : 0;
  const shift = (core.shifts[band] ?? 0) + Math.floor(scroll / cellWidth);
  const address = addressAt(layout, row, column, shift);
  const slide = scroll % cellWidth;
  const dots = (y: number): number => {
    const left = cellDots(scene, address, y);
    if (!slide) return left;
    const right = cellDots(scene, addressAt(layout, row, column, shift + 1), y);
    if (left === UNKNOWN_CELL || right === UNKNOWN_CELL) return UNKNOWN_CELL;
    return ((left << slide) | (right >> (cellWidth - slide))) & maskOf(cellWidth);
  };
  return { address, dots };
}

/** One row of the character at a DDRAM address, with the cursor and reverse applied. */
function cellDots(scene: Scene, address: number, y: number): number {
  const { chip, board, rams, fields, counter } = scene.core;
  const code = rams.ddram.cells[address] ?? UNKNOWN_CELL;
  if (code === UNKNOWN_CELL) return UNKNOWN_CELL;
  const slot = chip.traits.slotOf(code, board);
  let dots =
    slot === undefined ? (chip.rom.rows(code)[y] ?? 0) : ramDots(scene, rams.cgram.cells[slot * GLYPH_ROWS + y] ?? 0);
  if (dots === UNKNOWN_CELL) return dots;

  const all = maskOf(scene.cellWidth);
  if (counter.ram === 'ddram' && counter.address === address) {
    if (fields.BW === 1) dots ^= scene.blinkPhase ? all : 0;
    else if ((fields.B === 1 && scene.blinkPhase) || (fields.C === 1 && y === GLYPH_ROWS - 1)) dots = all;
  }
  return fields.REV === 1 ? dots ^ all : dots;
}

/** A CGRAM or icon byte. With BE, bit 7 blinks all of its dots and bit 6 the leftmost. */
function ramDots({ core, cellWidth, blinkPhase }: Scene, byte: number): number {
  if (byte === UNKNOWN_CELL) return byte;
  const dots = byte & maskOf(cellWidth);
  if (!blinkPhase || core.fields.BE !== 1) return dots;
  if (byte & 0x80) return 0;
  return byte & 0x40 ? dots & maskOf(cellWidth - 1) : dots;
}

function drawIcons(scene: Scene, isShown: boolean): Uint8Array | undefined {
  const { core, cellWidth } = scene;
  const row = core.chip.traits.icons?.(core.fields, core.board);
  if (!row) return undefined;
  const icons = new Uint8Array(row.segments).map((_, segment) => {
    const dots = ramDots(scene, core.rams.icon.cells[Math.floor(segment / cellWidth)] ?? 0);
    return isShown && row.isOn ? levelOf(dots, cellWidth - 1 - (segment % cellWidth)) : 0;
  });
  return row.isReversed ? icons.reverse() : icons;
}

/** The character that a code shows on this board. */
export function characterOf({ chip, board }: Pick<CharacterCore, 'chip' | 'board'>, code: number): string {
  if (code === UNKNOWN_CELL) return NO_CHARACTER;
  const slot = chip.traits.slotOf(code, board);
  if (slot !== undefined) return String.fromCharCode(FIRST_SLOT_CHARACTER + slot);
  return chip.rom.characterAt(code) ?? (chip.rom.rows(code).some(Boolean) ? NO_CHARACTER : ' ');
}

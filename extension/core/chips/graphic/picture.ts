import { FULL_LEVEL, type Picture, type PictureOptions, UNKNOWN_LEVEL } from '../../glass/picture';
import { isKnown } from '../../unknown';
import { UNKNOWN_CELL } from '../chip';
import { fieldOf } from '../instruction';
import type { GraphicCore } from './core';
import { displayOn } from './power';
import { pixelsInWord, RAM_PIXELS_IN_ROW, RAM_ROWS, WORDS_IN_ROW } from './ram';
import { DUTIES, GREY_MODE, MONO_MODE } from './registers';

export function drawPixels({ fields, rams, board }: GraphicCore, { ideal = false }: PictureOptions): Picture {
  const field = (key: string) => fieldOf(fields, key);
  const width = Math.min(board.size.columns, RAM_PIXELS_IN_ROW);
  const height = Math.min(board.size.rows, RAM_ROWS);
  const perWord = pixelsInWord(fields);
  const { cells, writers } = rams.graphic;
  const isMirrored = field('SGS') === 1;
  const ramColumn = (x: number) => (isMirrored ? RAM_PIXELS_IN_ROW - 1 - x : x);
  const rowStart = (y: number) =>
    (((field('SHL') === 1 ? RAM_ROWS - 1 - y : y) + field('VL')) % RAM_ROWS) * WORDS_IN_ROW;

  const levels = new Uint8Array(width * height);
  const isShown = ideal || (displayOn(fields, board) !== 0 && field('BW') !== 1);
  const hasMode = field('DSPM') === GREY_MODE || field('DSPM') === MONO_MODE;
  if (isShown && !(hasMode && isKnown(field('SGS') + field('SHL') + field('VL') + field('REV'))))
    levels.fill(UNKNOWN_LEVEL);
  else if (isShown) {
    const drivenRows = ideal ? height : Math.min(height, DUTIES[field('NL')] ?? height);
    const depth = 16 / perWord;
    const mask = (1 << depth) - 1;
    const scale = FULL_LEVEL / mask;
    const reverse = field('REV') * FULL_LEVEL;
    for (let y = 0; y < drivenRows; y++) {
      const start = rowStart(y);
      for (let x = 0; x < width; x++) {
        const bit = ramColumn(x) * depth;
        const word = cells[start + (bit >> 4)] ?? 0;
        levels[y * width + x] =
          word === UNKNOWN_CELL ? UNKNOWN_LEVEL : (((word >> (16 - depth - (bit & 15))) & mask) * scale) ^ reverse;
      }
    }
  }
  return {
    width,
    height,
    levels,
    blinks: false,
    writerAt: (x, y) => writers[rowStart(y) + Math.floor(ramColumn(x) / perWord)] ?? -1,
  };
}

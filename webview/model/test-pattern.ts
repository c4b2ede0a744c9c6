import type { Rom } from '../../extension/core/chips/character/rom';
import { type CellGrid, FULL_LEVEL, type Picture } from '../../extension/core/glass/picture';

const LABEL = 'TEST PATTERN';
const SQUARE = 8;

/** Whether there is nothing on the glass to judge the contrast by. */
export const isEmpty = ({ levels }: Picture): boolean => levels.every((level) => level === levels[0]);

/** The label, above cells that are in turn full, chequered and empty. */
function characterLevel(rom: Rom, grid: CellGrid, x: number, y: number): number {
  const column = Math.floor(x / grid.width);
  const letter = y < grid.height ? LABEL[column] : undefined;
  if (letter === undefined) return ([1, (x + y) % 2, 0][column % 3] ?? 0) * FULL_LEVEL;
  const bits = rom.rows(rom.codeOf(letter) ?? 0)[y] ?? 0;
  return ((bits >> (grid.width - 1 - (x % grid.width))) & 1) * FULL_LEVEL;
}

/** All sixteen greys, above a chequerboard. */
const graphicLevel = ({ width, height }: Picture, x: number, y: number): number =>
  y < height / 2
    ? Math.floor((x * (FULL_LEVEL + 1)) / width)
    : ((Math.floor(x / SQUARE) + Math.floor(y / SQUARE)) % 2) * FULL_LEVEL;

/** A picture of the same shape that no step wrote. */
export function testPattern(picture: Picture, rom: Rom | undefined): Picture {
  const { width, grid } = picture;
  const levels = picture.levels.map((_, dot) => {
    const [x, y] = [dot % width, Math.floor(dot / width)];
    return grid && rom ? characterLevel(rom, grid, x, y) : graphicLevel(picture, x, y);
  });
  return { ...picture, levels, text: picture.text && [LABEL], blinks: false, writerAt: () => -1 };
}

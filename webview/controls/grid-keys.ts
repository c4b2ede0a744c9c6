import { clamp } from '../../extension/core/bits';

const MOVES: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

/** Where a key moves to among `count` cells laid out in rows. Undefined for any other key. */
export function moveInGrid(key: string, index: number, columns: number, count: number, stride = 1): number | undefined {
  const move = MOVES[key];
  if (!move) return undefined;
  const column = clamp((index % columns) + move[0] * stride, 0, columns - 1);
  const row = clamp(Math.floor(index / columns) + move[1] * stride, 0, Math.ceil(count / columns) - 1);
  return Math.min(row * columns + column, count - 1);
}

import type { Look } from '../board/looks';
import { lookOf } from '../board/modules';
import type { Outcome } from '../outcome';
import { type GlassLayout, type GlassShape, layoutGlass, NO_DOT } from './layout';
import type { Glass } from './optics';
import { EDGE_STRIDE, GAP, paletteFor, SHADE_STRIDE, SHADES, UNDRIVEN } from './paint-palette';
import { type Picture, UNKNOWN_LEVEL } from './picture';

/** All that decides what the glass looks like. */
export interface Scene {
  readonly picture: Picture;
  /** Absent for the ideal picture, which has no optics. */
  readonly glass?: Glass | undefined;
  readonly look: Look;
  readonly hasIconRow: boolean;
}

/** RGBA, row by row. */
interface GlassImage {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

/** Most glass has no icons, whatever its chip can drive, so the row appears where the source writes to it. */
export const sceneOf = ({ run, board, glass }: Outcome, picture: Picture): Scene => ({
  picture,
  glass,
  look: lookOf(board),
  hasIconRow: picture.icons !== undefined && run.notable.some(({ ram }) => ram === 'icon'),
});

export const shapeOf = ({ picture: { width, height, grid }, look, hasIconRow }: Scene): GlassShape => ({
  width,
  height,
  grid: grid && { width: grid.width, height: grid.height },
  look,
  hasIconRow,
});

/** The backlight dims towards the bezel. Each side gives up to half of the shades. */
const shadeAt = (pixel: number, length: number): number =>
  Math.round((Math.abs((2 * pixel) / length - 1) ** 3 * (SHADES - 1)) / 2);

/** The palette's entries for one row of dots. */
function entriesOfRow({ width, height, levels, grid, icons }: Picture, row: number): Uint8Array {
  if (row === NO_DOT) return new Uint8Array(0);
  if (row === height) return icons ?? new Uint8Array(0);
  const driven = levels.subarray(row * width, (row + 1) * width);
  if (!grid) return driven;
  const firstCell = Math.floor(row / grid.height) * grid.columns;
  const isDriven = (dot: number) => (grid.addresses[firstCell + Math.floor(dot / grid.width)] ?? -1) >= 0;
  return driven.map((level, dot) => (level === UNKNOWN_LEVEL || isDriven(dot) ? level : UNDRIVEN));
}

/** Fills an image of the layout's size. The pixel rows inside one row of dots are copies, which makes it fast. */
export function paintGlass(scene: Scene, { across, down, edgeGap }: GlassLayout, { data }: GlassImage): void {
  const palette = paletteFor(scene.look, scene.glass, edgeGap);
  const pixels = new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
  const { length: width, dots } = across;
  const offsets = Uint16Array.from(across.edges, (edge, x) => shadeAt(x, width) * SHADE_STRIDE + edge * EDGE_STRIDE);
  for (let y = 0; y < down.length; y++) {
    const row = down.dots[y] ?? NO_DOT;
    const edge = down.edges[y] ?? 0;
    const start = y * width;
    if (row !== NO_DOT && row === down.dots[y - 1] && edge === 0) {
      pixels.copyWithin(start, start - width, start);
      continue;
    }
    const entries = entriesOfRow(scene.picture, row);
    const rowOffset = shadeAt(y, down.length) * SHADE_STRIDE + edge * EDGE_STRIDE;
    for (let x = 0; x < width; x++) {
      const dot = dots[x] ?? NO_DOT;
      const entry = dot === NO_DOT || dot >= entries.length ? GAP : (entries[dot] ?? GAP);
      pixels[start + x] = palette[rowOffset + (offsets[x] ?? 0) + entry] ?? 0;
    }
  }
}

/** By default at a size that shows the gaps between the dots. */
export function imageOf(scene: Scene, scale = scene.picture.grid ? 12 : 3): GlassImage {
  const layout = layoutGlass(shapeOf(scene), scale);
  const [width, height] = [layout.across.length, layout.down.length];
  const image = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  paintGlass(scene, layout, image);
  return image;
}

/** The glass as the run leaves it. */
export const renderGlass = (outcome: Outcome, scale?: number): GlassImage =>
  imageOf(sceneOf(outcome, outcome.run.core.picture()), scale);

import type { Look } from '../board/looks';
import type { Picture } from './picture';

/** Marks a pixel that lies between dots, or in the margin. */
export const NO_DOT = -1;

/** How the pixels along one side of the glass fall on its dots. */
export interface Axis {
  readonly length: number;
  readonly pitch: number;
  /** The first pixel of each dot. */
  readonly starts: readonly number[];
  /** For each pixel, its dot or `NO_DOT`. */
  readonly dots: Int16Array;
  /** For each pixel, 1 where it holds a gap that is narrower than itself. */
  readonly edges: Uint8Array;
}

/** Every dot is the same whole number of pixels, which keeps the glass crisp at any size. */
export interface GlassLayout {
  readonly across: Axis;
  /** The icon row stands on top, and counts as the row after the picture's last. */
  readonly down: Axis;
  /** The share of an edge pixel that is gap. */
  readonly edgeGap: number;
}

export interface GlassShape extends Pick<Picture, 'width' | 'height'> {
  /** In dots. Graphic glass has no cells. */
  readonly grid?: { readonly width: number; readonly height: number } | undefined;
  readonly hasIconRow: boolean;
  readonly look: Look;
}

/** From the outermost dots to the bezel, in dot pitches: the MCCOG21605's view area less its active area. */
const MARGIN = [4, 2.6] as const;
const ICON_ROW_PITCHES = 2.5;

function measure({ look, width, height, grid, hasIconRow }: GlassShape, side: 0 | 1, scale: number) {
  const pitch = Math.round((scale * look.dotPitch[side]) / look.dotPitch[0]);
  const [count, cellDots] = side === 0 ? [width, grid?.width] : [height, grid?.height];
  const spare = look.cellPitch ? look.cellPitch[side] / look.dotPitch[side] - (side === 0 ? 5 : 8) : 0;
  const cellGap = Math.round(spare * pitch);
  const margin = Math.round(MARGIN[grid ? side : 0] * pitch);
  const hasIcons = side === 1 && hasIconRow;
  const first = margin + (hasIcons ? Math.round(ICON_ROW_PITCHES * pitch) : 0);
  const startOf = (dot: number) => first + dot * pitch + Math.floor(dot / (cellDots ?? count)) * cellGap;
  return { pitch, count, startOf, iconStarts: hasIcons ? [margin] : [], length: startOf(count - 1) + pitch + margin };
}

/** In pixels. The true gap is often too fine to see, so one under half a pixel is drawn twice as strong. */
function gapAt({ dotSize, dotPitch }: Look, scale: number): number {
  const exact = scale * (1 - dotSize[0] / dotPitch[0]);
  if (scale === 1) return 0;
  return exact < 0.45 ? exact * 2 : Math.max(1, Math.round(exact));
}

function axisOf(shape: GlassShape, side: 0 | 1, scale: number, gap: number): Axis {
  const { pitch, count, startOf, iconStarts, length } = measure(shape, side, scale);
  const starts = [...Array.from({ length: count }, (_, dot) => startOf(dot)), ...iconStarts];
  const dots = new Int16Array(length).fill(NO_DOT);
  const edges = new Uint8Array(length);
  for (const [dot, start] of starts.entries()) {
    dots.fill(dot, start, start + pitch - Math.floor(gap));
    if (gap % 1 > 0) edges[start + pitch - 1] = 1;
  }
  return { length, pitch, starts, dots, edges };
}

/** `scale` is the pixels from one dot to the next, across. */
export function layoutGlass(shape: GlassShape, scale: number): GlassLayout {
  const gap = gapAt(shape.look, scale);
  return { across: axisOf(shape, 0, scale, gap), down: axisOf(shape, 1, scale, gap), edgeGap: gap % 1 };
}

/** The largest scale at which the glass fits in so many pixels, and at least 1. */
export function scaleToFit(shape: GlassShape, width: number, height: number): number {
  const fits = (scale: number) => measure(shape, 0, scale).length <= width && measure(shape, 1, scale).length <= height;
  let scale = 1;
  while (fits(scale + 1)) scale++;
  return scale;
}

/** The dot that a pixel lies on or just after. `NO_DOT` in the margin. */
export const dotNear = ({ starts, pitch }: Axis, pixel: number): number =>
  starts.findLastIndex((start) => pixel >= start && pixel < start + pitch * 2);

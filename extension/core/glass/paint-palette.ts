import type { Look, Rgb } from '../board/looks';
import { isKnown } from '../unknown';
import { type Glass, levelResponse } from './optics';
import { FULL_LEVEL, UNKNOWN_LEVEL } from './picture';

/** The entries after the levels: a dot that no driver reaches, and the glass between dots. */
export const UNDRIVEN = UNKNOWN_LEVEL + 1;
export const GAP = UNKNOWN_LEVEL + 2;

/** A colour stands at `shade × SHADE_STRIDE + edges × EDGE_STRIDE + entry`, for a pixel on 0, 1 or 2 edges of its dot. */
export const EDGE_STRIDE = GAP + 1;
export const SHADE_STRIDE = EDGE_STRIDE * 3;
export const SHADES = 65;

/** How much light is lost in a corner. */
const CORNER_DIMMING = 0.24;
/** The electrodes show a little even with no voltage on them. */
const RESTING_TURN = 0.035;
/** No glass has this colour, so a dot that could not be worked out is never taken for a real one. */
const UNKNOWN_COLOUR: Rgb = [214, 128, 48];

/** How far a dot at a level turns, from 0 to 1. Where the drive is not known, the glass is drawn as if it were right. */
function turnOf(glass: Glass | undefined, level: number): number {
  if (!glass) return Math.max(RESTING_TURN * 2, level / FULL_LEVEL);
  const turn = levelResponse(glass, level);
  if (isKnown(turn)) return Math.max(RESTING_TURN, turn);
  return 0.1 + (0.8 * level) / FULL_LEVEL;
}

/** Every colour that the glass can show, as RGBA words. */
export function paletteFor({ lit, unlit }: Look, glass: Glass | undefined, edgeGap: number): Uint32Array {
  const bytes = new Uint8ClampedArray(SHADES * SHADE_STRIDE * 4).fill(255);
  const dimming = glass ? CORNER_DIMMING / (SHADES - 1) : 0;
  for (let entry = 0; entry < GAP + 1; entry++) {
    const colour = entry === UNKNOWN_LEVEL ? UNKNOWN_COLOUR : lit;
    const turn = entry <= FULL_LEVEL ? turnOf(glass, entry) : ([0.7, RESTING_TURN][entry - UNKNOWN_LEVEL] ?? 0);
    for (let edges = 0; edges < 3; edges++) {
      const share = turn * (1 - edgeGap) ** edges;
      for (const [channel, ground] of unlit.entries()) {
        const mixed = ground + ((colour[channel] ?? 0) - ground) * share;
        for (let shade = 0; shade < SHADES; shade++) {
          bytes[(shade * SHADE_STRIDE + edges * EDGE_STRIDE + entry) * 4 + channel] = mixed * (1 - shade * dimming);
        }
      }
    }
  }
  return new Uint32Array(bytes.buffer);
}

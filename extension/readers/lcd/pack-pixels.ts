import { clamp, maskOf } from '../../core/bits';
import type { Bitmap } from './png';

interface PackedPixels {
  /** The RAM column of each row's first word. */
  readonly firstColumn: number;
  readonly wordsPerRow: number;
  readonly words: Uint16Array;
}

const WORD_BITS = 16;

/** Floyd and Steinberg's shares of a pixel's error, as [right, down, sixteenths]. */
const DIFFUSION = [
  [1, 0, 7],
  [-1, 1, 3],
  [0, 1, 5],
  [1, 1, 1],
] as const;

/**
 * The top left of a picture as the 7707's RAM words, in 16 greys or dithered mono, for a left edge at pixel `left`.
 * The rest of a word that the picture only partly covers is level 0.
 */
export function packPixels(bitmap: Bitmap, isMono: boolean, left: number, width: number, height: number): PackedPixels {
  const depth = isMono ? 1 : 4;
  const perWord = WORD_BITS / depth;
  const lead = left % perWord;
  const wordsPerRow = Math.ceil((lead + width) / perWord);
  const words = new Uint16Array(wordsPerRow * height);
  const stride = width + 2;
  const errors = new Float32Array(stride * (height + 1));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const cell = y * stride + x + 1;
      const wanted = bitmap.brightnessAt(x, y) * maskOf(depth) + (errors[cell] ?? 0);
      const level = clamp(Math.round(wanted), 0, maskOf(depth));
      const at = y * wordsPerRow + Math.floor((lead + x) / perWord);
      words[at] = (words[at] ?? 0) | (level << (WORD_BITS - depth * (((lead + x) % perWord) + 1)));
      if (!isMono) continue;
      for (const [right, down, share] of DIFFUSION) {
        const next = cell + down * stride + right;
        errors[next] = (errors[next] ?? 0) + ((wanted - level) * share) / 16;
      }
    }
  }
  return { firstColumn: Math.floor(left / perWord), wordsPerRow, words };
}

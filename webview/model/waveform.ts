import type { Fields } from '../../extension/core/chips/instruction';
import type { Power } from '../../extension/core/power';

/** The volts on each electrode, for each line time of two frames. */
interface Waveform {
  readonly com: readonly number[];
  readonly seg: readonly number[];
}

/** The chips without a polarity register are drawn inverting each frame. */
function isInverted({ BC, EOR, NW = 0 }: Fields, line: number, duty: number): boolean {
  const frames = Math.floor(line / duty);
  if (BC !== 1) return frames % 2 === 1;
  return (Math.floor(line / (NW + 1)) + (EOR === 1 ? frames : 0)) % 2 === 1;
}

export function polarityName({ BC, EOR, NW = 0 }: Fields): string {
  if (BC !== 1) return 'inverts each frame';
  return `inverts every ${NW === 0 ? 'line' : `${NW + 1} lines`}${EOR === 1 ? ' and each frame' : ''}`;
}

/** The first common, and a segment whose first dot alone is on. */
export function waveformOf({ v0, v1, v2, v3, v4, duty }: Power, fields: Fields): Waveform {
  const lines = Array.from({ length: duty * 2 }, (_, line) => {
    const isSelected = line % duty === 0;
    if (isInverted(fields, line, duty)) return isSelected ? { com: 0, seg: v0 } : { com: v1, seg: v2 };
    return isSelected ? { com: v0, seg: 0 } : { com: v4, seg: v3 };
  });
  return { com: lines.map(({ com }) => com), seg: lines.map(({ seg }) => seg) };
}

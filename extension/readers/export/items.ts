import { WORDS_IN_ROW } from '../../core/chips/graphic/ram';
import { describeStep } from '../../core/explain';
import { hex } from '../../core/format';
import type { Run } from '../../core/run';
import type { Step } from '../../core/step';
import { isKnown } from '../../core/unknown';
import { waitNeededAt } from './waits';

export type Action = 'command' | 'data' | 'nibble' | 'wait' | 'ready' | 'reset' | 'readStatus' | 'readData';

export interface Single {
  readonly action: Action;
  /** A wait's is in microseconds. */
  readonly value: number;
  readonly comment: string;
  /** Absent for what the export adds. */
  readonly step?: Step;
}

/** A long run of words for graphic RAM: `fill` where they are all the same. */
export interface Pixels {
  readonly action: 'pixels' | 'fill';
  readonly steps: readonly Step[];
  readonly value: number;
  readonly comment: string;
}

/** One thing to send, free of any language. */
export type Item = Single | Pixels;

export const isPixels = (item: Item): item is Pixels => 'steps' in item;

const SHORTEST_RUN = 9;
/** Half a frame, since an AVR takes no array of 32 KB. */
const LONGEST_RUN = 9600;
const WORDS_IN_LINE = 10;

function singleFor(run: Run, step: Step, isStrobe: boolean): Single {
  const { kind, value, unknownBits } = step;
  if (kind === 'wait') {
    if (step.polls) return { action: 'ready', value: waitNeededAt(run, step), comment: '', step };
    if (isKnown(value)) return { action: 'wait', value, comment: '', step };
    const comment = 'What the chip needs, for a delay of unknown length.';
    return { action: 'wait', value: waitNeededAt(run, step), comment, step };
  }
  if (kind === 'reset') return { action: 'reset', value: 0, comment: '', step };
  const meaning = describeStep(run, step);
  if (kind === 'read') return { action: step.isData ? 'readData' : 'readStatus', value: 0, comment: meaning, step };
  const doubt = `FILL IN: the bits ${hex(unknownBits, run.chip.wordBits)} are not known, and are 0 here. `;
  const comment = (unknownBits === 0 ? '' : doubt) + meaning;
  return isStrobe ? { action: 'nibble', value: value >> 4, comment, step } : { action: kind, value, comment, step };
}

function pixelsFrom({ steps }: Run, first: Step): Pixels | undefined {
  const isPixel = (step: Step | undefined) => step?.kind === 'data' && step.ram === 'graphic' && step.unknownBits === 0;
  let end = first.index;
  while (isPixel(steps[end]) && end - first.index < 2 * LONGEST_RUN && steps[end]?.value === first.value) end++;
  const isFill = end - first.index >= SHORTEST_RUN && !(isPixel(steps[end]) && end - first.index < LONGEST_RUN);
  while (!isFill && isPixel(steps[end]) && end - first.index < LONGEST_RUN) end++;
  if (end - first.index < SHORTEST_RUN) return undefined;
  const comment = `${end - first.index} words of pixels, from ${placeOf(first)}`;
  return { action: isFill ? 'fill' : 'pixels', steps: steps.slice(first.index, end), value: first.value, comment };
}

export const placeOf = ({ address }: Step): string =>
  isKnown(address) ? `row ${Math.floor(address / WORDS_IN_ROW)}, word ${address % WORDS_IN_ROW}` : 'an unknown address';

/** The run as the chip assembles it, whatever bus carried it. */
export function itemsOf(run: Run): Item[] {
  const strobes = new Set(run.halves.flatMap(({ role, isData, step }) => (role === 'alone' && !isData ? step : [])));
  const items: Item[] = [];
  for (let index = 0, step = run.steps[0]; step; step = run.steps[index]) {
    const pixels = step.ram === 'graphic' ? pixelsFrom(run, step) : undefined;
    items.push(pixels ?? singleFor(run, step, strobes.has(index)));
    index += pixels?.steps.length ?? 1;
  }
  return items;
}

/** Pixels in lines, each with the place of its first word. */
export function pixelLines({ steps }: Pixels): { readonly words: string; readonly comment: string }[] {
  return steps.flatMap((first, at) => {
    if (at % WORDS_IN_LINE !== 0) return [];
    const words = steps.slice(at, at + WORDS_IN_LINE).map(({ value }) => hex(value, 16));
    return { words: words.join(', '), comment: placeOf(first) };
  });
}

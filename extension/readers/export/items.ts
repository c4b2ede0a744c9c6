import { WORDS_IN_ROW } from '../../core/chips/graphic/ram';
import { describeStep } from '../../core/explain';
import { hex } from '../../core/format';
import type { Run } from '../../core/run';
import type { Step } from '../../core/step';
import { isKnown } from '../../core/unknown';
import { waitNeededAt } from './waits';

/** What every format is written from. */
export interface Exported {
  readonly run: Run;
  /** The first comment of the file. */
  readonly credit: string;
  /** The display's I²C address, where the source gives one. */
  readonly address: number | undefined;
}

export type Action = 'command' | 'data' | 'nibble' | 'wait' | 'ready' | 'reset' | 'readStatus' | 'readData';

export interface Single {
  readonly action: Action;
  /** A wait's is in microseconds. */
  readonly value: number;
  readonly comment: string;
  /** Absent for what the export adds. */
  readonly step?: Step;
}

/** A run of words for graphic RAM. */
export interface Pixels {
  readonly action: 'pixels';
  readonly steps: readonly Step[];
  readonly value: number;
  readonly comment: string;
}

/** One thing to send, free of any language. */
export type Item = Single | Pixels;

export const isPixels = (item: Item): item is Pixels => 'steps' in item;

const SHORTEST_RUN = 9;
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
  while (isPixel(steps.get(end))) end++;
  if (end - first.index < SHORTEST_RUN) return undefined;
  return { action: 'pixels', steps: steps.slice(first.index, end), value: first.value, comment: '' };
}

export const placeOf = ({ address }: Step): string =>
  isKnown(address) ? `row ${Math.floor(address / WORDS_IN_ROW)}, word ${address % WORDS_IN_ROW}` : 'an unknown address';

/** The run as the chip assembles it, whatever bus carried it. */
export function itemsOf(run: Run): Item[] {
  const strobes = new Set(run.halves.flatMap(({ role, isData, step }) => (role === 'alone' && !isData ? step : [])));
  const items: Item[] = [];
  for (let index = 0, step = run.steps.get(0); step; step = run.steps.get(index)) {
    const pixels = step.ram === 'graphic' ? pixelsFrom(run, step) : undefined;
    items.push(pixels ?? singleFor(run, step, strobes.has(index)));
    index += pixels?.steps.length ?? 1;
  }
  return items;
}

export function linesOf(words: readonly number[]): string[] {
  const starts = Array.from({ length: Math.ceil(words.length / WORDS_IN_LINE) }, (_, line) => line * WORDS_IN_LINE);
  return starts.map((at) =>
    words
      .slice(at, at + WORDS_IN_LINE)
      .map((word) => hex(word, 16))
      .join(', '),
  );
}

/** Pixels in lines, each with the place of its first word. Those in a loop have no one place. */
export const pixelLines = ({ steps, comment }: Pixels): { readonly words: string; readonly comment: string }[] =>
  linesOf(steps.map(({ value }) => value)).map((words, line) => {
    const first = steps[line * WORDS_IN_LINE];
    return { words, comment: comment && first ? placeOf(first) : '' };
  });

/** Too few to be worth an array. */
export const isFew = ({ steps }: Pixels): boolean => steps.length < SHORTEST_RUN;

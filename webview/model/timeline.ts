import type { Step } from '../../extension/core/step';
import type { Steps } from '../../extension/core/steps';

/** One line of the timeline: a step, or a fold of many. */
export interface Row {
  readonly first: number;
  readonly last: number;
  /** It stands for several steps. */
  readonly isFold: boolean;
  /** It is a step of an open fold, which begins at this step. */
  readonly parent?: number;
}

/** Fewer writes than this are easier to read one by one. */
const SHORTEST_FOLD = 4;
/** Drivers pause after each character. A longer wait is one that the user wants to see. */
const LONGEST_FOLDED_WAIT_US = 2000;

const isBulk = ({ kind, ram, lost }: Step): boolean =>
  (kind === 'data' && (ram !== undefined || lost)) || kind === 'read';

const isPause = ({ kind, value }: Step): boolean => kind === 'wait' && !(value > LONGEST_FOLDED_WAIT_US);

function endOfFold(steps: Steps, head: Step): number {
  let last = steps.endOfBurst(head.index);
  let count = last - head.index + 1;
  for (let step = steps.get(last + 1); step; step = steps.get(Math.max(last, step.index) + 1)) {
    if (step.kind === head.kind && step.ram === head.ram && step.lost === head.lost) {
      last = steps.endOfBurst(step.index);
      count += last - step.index + 1;
    } else if (!isPause(step)) break;
  }
  return count >= SHORTEST_FOLD ? last : head.index;
}

/** Runs of data to one RAM are folded. Lost writes never hide among those that arrived. */
export function foldSteps(steps: Steps): Row[] {
  const rows: Row[] = [];
  for (let step = steps.get(0); step; ) {
    const last = isBulk(step) ? endOfFold(steps, step) : step.index;
    rows.push({ first: step.index, last, isFold: last > step.index });
    step = steps.get(last + 1);
  }
  return rows;
}

/** `open` holds the first steps of the folds to show in full. */
export const unfold = (rows: readonly Row[], open: ReadonlySet<number>): Row[] =>
  rows.flatMap((row) => {
    if (!row.isFold || !open.has(row.first)) return row;
    const inner = (_: unknown, at: number) => ({
      first: row.first + at,
      last: row.first + at,
      isFold: false,
      parent: row.first,
    });
    return [row, ...Array.from({ length: row.last - row.first + 1 }, inner)];
  });

/** The innermost row that holds a step, or -1. */
export const rowOfStep = (rows: readonly Row[], step: number): number =>
  rows.findLastIndex(({ first }) => first <= step);

const STEPS_A_SECOND = 8;
const LONGEST_FOLD_SECONDS = 2;
const LONGEST_PLAY_SECONDS = 30;

/** How fast to play each step, in steps a second: the real timing is far too quick to watch. */
export function paceOf(rows: readonly Row[]): (step: number) => number {
  const sizeOf = ({ first, last }: Row) => last - first + 1;
  const secondsOf = (row: Row) => Math.min(sizeOf(row) / STEPS_A_SECOND / (row.isFold ? 2 : 1), LONGEST_FOLD_SECONDS);
  const hurry = Math.max(1, rows.reduce((sum, row) => sum + secondsOf(row), 0) / LONGEST_PLAY_SECONDS);
  return (step) => {
    const row = rows[rowOfStep(rows, step)];
    return row ? (hurry * sizeOf(row)) / secondsOf(row) : STEPS_A_SECOND;
  };
}

import type { Board } from './board/board';
import { type Glass, glassFor } from './glass/optics';
import type { Power } from './power';
import type { Run } from './run';

/** A run as it turns out on a board. The supply and the temperature change this, but not the run. */
export interface Outcome {
  readonly run: Run;
  readonly board: Board;
  /** With the final settings. */
  readonly power: Power;
  readonly glass: Glass;
}

export function outcomeOf(run: Run, board: Board = run.board, fields = run.core.fields): Outcome {
  const power = run.chip.power(fields, board);
  return { run, board, power, glass: glassFor(power, board) };
}

import type { Board } from '../board/board';
import { chipOf } from '../chips';
import { outcomeOf } from '../outcome';
import { runTrace } from '../run';
import { EventKind, TraceBuilder } from '../trace';
import { UNKNOWN } from '../unknown';
import type { Explanation } from './explanation';
import { isIndexWrite } from './instruction';
import { explainStep } from './step';

/** Bare values, sent from reset with time to spare: instructions, or a 7707's indexes and values by turns. */
export function explainValues(board: Board, values: readonly number[]): Explanation[] {
  const isGraphic = chipOf(board).family === 'graphic';
  const trace = new TraceBuilder();
  for (const [at, value] of values.entries()) {
    trace.add(isGraphic && at % 2 === 1 ? EventKind.Data : EventKind.Command, value);
    trace.add(EventKind.Wait, UNKNOWN);
  }
  const outcome = outcomeOf(runTrace(trace.build({ startsAtPowerOn: false, exactTiming: true }), board));
  const writes = outcome.run.steps.filter(({ kind }) => kind !== 'wait');
  return writes
    .filter((step) => !isIndexWrite(outcome.run, step) || !step.instruction || step === writes.at(-1))
    .map((step) => explainStep(outcome, step));
}

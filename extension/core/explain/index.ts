import type { Board } from '../board/board';
import { chipOf } from '../chips';
import { type Outcome, outcomeOf } from '../outcome';
import { runTrace } from '../run';
import type { Step } from '../step';
import { EventKind, TraceBuilder } from '../trace';
import { UNKNOWN } from '../unknown';
import { explainData } from './data';
import type { Explanation } from './explanation';
import { explainInstruction, isIndexWrite } from './instruction';
import { explainRead } from './read';
import { explainWait, lossNotes } from './time';

export { describeStep, hintFor } from './brief';
export { type Explanation, escapeMarkdown, toMarkdown, toPlainText } from './explanation';

export function explainStep(outcome: Outcome, step: Step): Explanation {
  const { kind, ram } = step;
  if (kind === 'wait') return explainWait(outcome, step);
  if (kind === 'read') return explainRead(outcome, step);
  if (kind === 'reset') return { title: 'Reset', summary: 'Every field returns to its reset value.', notes: [] };
  const explanation = ram ? explainData(outcome, step) : explainInstruction(outcome, step);
  return { ...explanation, notes: [...lossNotes(outcome.run, step), ...explanation.notes] };
}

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

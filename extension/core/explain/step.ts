import { hex } from '../format';
import type { Outcome } from '../outcome';
import { type Step, takenValue } from '../step';
import { explainData } from './data';
import type { Explanation } from './explanation';
import { explainInstruction } from './instruction';
import { explainRead } from './read';
import { explainWait, lossNotes } from './time';

const pullUpNotes = (step: Step): string[] =>
  step.pulledUp && !step.unknownBits && !step.lost
    ? [`The chip is in 8-bit mode, and the open DB3..0 are pulled up, so it takes this as ${hex(takenValue(step))}.`]
    : [];

export function explainStep(outcome: Outcome, step: Step): Explanation {
  const { kind, ram } = step;
  if (kind === 'wait') return explainWait(outcome, step);
  if (kind === 'read') return explainRead(outcome, step);
  if (kind === 'reset') return { title: 'Reset', summary: 'Every field returns to its reset value.', notes: [] };
  const explanation = ram ? explainData(outcome, step) : explainInstruction(outcome, step);
  return {
    ...explanation,
    results: [...lossNotes(outcome.run, step), ...(explanation.results ?? [])],
    notes: [...pullUpNotes(step), ...explanation.notes],
  };
}

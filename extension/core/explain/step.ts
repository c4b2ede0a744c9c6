import type { Outcome } from '../outcome';
import type { Step } from '../step';
import { explainData } from './data';
import type { Explanation } from './explanation';
import { explainInstruction } from './instruction';
import { explainRead } from './read';
import { explainWait, lossNotes } from './time';

export function explainStep(outcome: Outcome, step: Step): Explanation {
  const { kind, ram } = step;
  if (kind === 'wait') return explainWait(outcome, step);
  if (kind === 'read') return explainRead(outcome, step);
  if (kind === 'reset') return { title: 'Reset', summary: 'Every field returns to its reset value.', notes: [] };
  const explanation = ram ? explainData(outcome, step) : explainInstruction(outcome, step);
  return { ...explanation, results: [...lossNotes(outcome.run, step), ...(explanation.results ?? [])] };
}

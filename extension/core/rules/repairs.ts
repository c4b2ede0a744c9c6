import type { Fields } from '../chips/instruction';
import type { Repair } from '../repair';
import { nextWrite, type Run } from '../run';
import { changesFor } from '../solve';
import type { Step } from '../step';

/** The repair that makes the sequence end with these field values, if there is one. */
export function fieldRepair(run: Run, title: string, values: Fields): Repair[] {
  const changes = changesFor(run, values);
  return changes ? [{ title, changes }] : [];
}

export const valueRepair = (title: string, { index }: Step, value: number): Repair => ({
  title,
  changes: [{ kind: 'set', step: index, value }],
});

/** Removes a 7707's index write, with the data that follows it. */
export function removalOf(run: Run, index: Step, title: string): Repair {
  const steps = [index];
  for (let next = nextWrite(run, index); next?.isData; next = nextWrite(run, next)) steps.push(next);
  return { title, changes: steps.map((step) => ({ kind: 'remove', step: step.index })) };
}

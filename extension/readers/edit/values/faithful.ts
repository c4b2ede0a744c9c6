import type { Run } from '../../../core/run';
import type { Step } from '../../../core/step';
import { fieldsOf, type Goal, maskFor, valueIn } from './goals';

/** The bits in which a step may follow a goal, because it sends the same thing again. */
function repeatedBits(run: Run, step: Step, goal: Goal): number {
  const own = goal.step && run.steps.get(goal.step.index);
  if (!own || step.kind === 'wait' || step.kind !== own.kind || step.instruction !== own.instruction) return 0;
  if (own.ram !== undefined && (step.ram !== own.ram || step.address !== own.address)) return 0;
  if (step.value === own.value) return -1;
  // One setting may go into words that differ otherwise, as the contrast does before and after the booster starts.
  const settings = Object.values(run.chip.controls).flat();
  return fieldsOf(run, own)
    .filter(({ key }) => settings.includes(key))
    .map((field) => maskFor({ goal, field }))
    .reduce((bits, mask) => ((step.value ^ own.value) & mask ? bits : bits | mask), 0);
}

/** Whether nothing has changed but the goals' own values, and repeats of them. */
export function isFaithful(before: Run, after: Run, goals: readonly Goal[]): boolean {
  const [{ length, kinds, unknownBits, values }, now] = [before.trace, after.trace];
  if (
    now.length !== length ||
    kinds.some((kind, at) => kind !== now.kinds[at] || unknownBits[at] !== now.unknownBits[at])
  )
    return false;
  if (goals.some(({ step }) => !step))
    return values.every((value, at) => Object.is(value, now.values[at]) || goals.some(({ event }) => event === at));
  return before.steps.every((step) => {
    const value = after.steps.get(step.index)?.value ?? Number.NaN;
    if (Object.is(value, step.value) || step.polls || goals.some((goal) => goal.step?.index === step.index))
      return true;
    const follows = (goal: Goal) => repeatedBits(before, step, goal) & ~(value ^ valueIn(after, goal));
    return step.kind !== 'wait' && goals.reduce((bits, goal) => bits & ~follows(goal), value ^ step.value) === 0;
  });
}

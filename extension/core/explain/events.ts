import { hex, plural, registerName } from '../format';
import type { Outcome } from '../outcome';
import { nextWrite, type Run, stepOfEvent } from '../run';
import { knownValue, type Step } from '../step';
import { describeStep } from './brief';
import type { Explanation } from './explanation';
import { isIndexWrite } from './instruction';
import { explainStep } from './step';
import { quoteOf } from './text';
import { explainFraming } from './wire';

/** More are listed, a line each, instead of being explained in full. */
const EXPLAINED = 2;
const LISTED = 30;
const TEXT_SHOWN = 40;

/** An index write stands for the value that follows it, which says more. */
function telling(run: Run, step: Step): Step {
  const next = isIndexWrite(run, step) && step.instruction ? nextWrite(run, step) : undefined;
  return next?.isData && !next.ram ? next : step;
}

function describeRun(run: Run, steps: readonly [Step, ...Step[]]): string {
  const [first] = steps;
  if (steps.length > 1 && first.ram === 'ddram') return `Text "${quoteOf(run, steps, TEXT_SHOWN)}"`;
  if (steps.length > 1)
    return `${plural(steps.length, run.chip.wordBits === 8 ? 'byte' : 'word')} of ${first.ram === 'graphic' ? 'pixels' : 'dots'}`;
  if (first.kind !== 'command' && first.kind !== 'data') return describeStep(run, first);
  const register =
    first.isData && first.instruction?.index !== undefined ? `${registerName(first.instruction.index)} = ` : '';
  return `${register}${hex(knownValue(first), run.chip.wordBits)} ${describeStep(run, first)}${first.lost ? ' (lost)' : ''}`;
}

function listOf(run: Run, steps: readonly Step[]): Explanation {
  const runs: [Step, ...Step[]][] = [];
  for (const step of steps) {
    const last = runs.at(-1);
    if (last && step.ram && step.kind === 'data' && last[0].kind === 'data' && last[0].ram === step.ram)
      last.push(step);
    else runs.push([step]);
  }
  return {
    title: `Sends ${plural(steps.length, 'value')}`,
    items: runs.slice(0, LISTED).map((each) => describeRun(run, each)),
    notes: runs.length > LISTED ? [`And ${runs.length - LISTED} more.`] : [],
  };
}

/** What some events, such as those of one literal or one call, amount to. */
export function explainEvents(outcome: Outcome, events: readonly number[]): Explanation[] {
  const { run } = outcome;
  const told = events.flatMap((event) => stepOfEvent(run, event) ?? []).map((step) => telling(run, step));
  const all = [...new Map(told.map((step) => [step.index, step])).values()];
  // A wrapper's own short waits would crowd out what it sends.
  const steps = all.some(({ kind }) => kind !== 'wait') ? all.filter(({ kind }) => kind !== 'wait') : all;
  if (steps.length === 0) return [explainFraming(run, events[0] ?? 0) ?? []].flat();
  const distinct = new Map<string, Step>();
  for (const step of steps) {
    const key = `${step.kind} ${step.value} ${step.instruction?.name}`;
    if (!distinct.has(key)) distinct.set(key, step);
    if (distinct.size > EXPLAINED) return [listOf(run, steps)];
  }
  return [...distinct.values()].map((step) => explainStep(outcome, step));
}

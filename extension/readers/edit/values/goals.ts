import { bitsOf, countBits, maskOf } from '../../../core/bits';
import type { Field } from '../../../core/chips/instruction';
import type { Change } from '../../../core/repair';
import { lastWriterOf, type Run } from '../../../core/run';
import type { Step } from '../../../core/step';

/** A value that is sent, and what it should be. */
export interface Goal {
  readonly event: number;
  /** Absent for an event that is no step of its own, such as an I²C address. */
  readonly step?: Step | undefined;
  readonly want: number;
}

export function goalsOf({ steps }: Run, change: Change): Goal[] {
  if (change.kind === 'setEvent') return [{ event: change.event, want: change.value }];
  const step = change.kind === 'set' ? steps.get(change.step) : undefined;
  return step && change.kind === 'set' ? [{ event: step.event, step, want: change.value }] : [];
}

export const valueIn = (run: Run, { step, event }: Goal): number =>
  (step ? run.steps.get(step.index)?.value : run.trace.values[event]) ?? Number.NaN;

/** The bits that are still wrong. A wait may come out a little longer, since it is written in whole units. */
export function errorIn(run: Run, goal: Goal): number {
  const value = valueIn(run, goal);
  if (goal.step?.kind !== 'wait') return value ^ goal.want;
  return value >= goal.want && value < goal.want + 1000 ? 0 : 1;
}

export const wrongBitsIn = (run: Run, goals: readonly Goal[]): number =>
  goals.reduce((sum, goal) => sum + countBits(errorIn(run, goal)), 0);

/** One field of a goal's word or, where no field is to blame, all of it. */
export interface Part {
  readonly goal: Goal;
  readonly field?: Field;
}

const WHOLE_WORD = { shift: 0, width: 16 };

export function maskFor({ field }: Part): number {
  const { shift, width } = field ?? WHOLE_WORD;
  return maskOf(width) << shift;
}

/** One number to the programmer, highest bits first. Only the contrast has two parts, in two instructions. */
export type Quantity = readonly [Part, ...Part[]];

export const numberOf = (quantity: Quantity, wordOf: (goal: Goal) => number): number =>
  quantity.reduce((high, { goal, field }) => {
    const { shift, width } = field ?? WHOLE_WORD;
    return high * 2 ** width + bitsOf(wordOf(goal), shift, width);
  }, 0);

/** The fields of a step that sets some, as against an index or data for RAM. */
export const fieldsOf = ({ instructions }: Run, step: Step | undefined): readonly Field[] =>
  instructions.find(({ index }) => index === step?.index)?.instruction.fields ?? [];

function wholeContrast(run: Run, goals: readonly Goal[]): Quantity[] {
  const keys = run.chip.controls.contrast;
  const [high, ...low] = keys.flatMap((key): Part[] => {
    const step = lastWriterOf(run, [key]);
    const field = step?.instruction.fields.find((each) => each.key === key);
    if (!step || !field) return [];
    const unchanged = { event: step.event, step, want: step.value };
    return [{ goal: goals.find((goal) => goal.step?.index === step.index) ?? unchanged, field }];
  });
  return high && low.length > 0 ? [[high, ...low]] : [];
}

/** What may have to change, in the order in which to try it. */
export function quantitiesOf(run: Run, goals: readonly Goal[]): Quantity[] {
  const parts = goals.flatMap((goal): Part[] => {
    const fields = fieldsOf(run, goal.step).map((field) => ({ goal, field }));
    const stray = fields.reduce((bits, part) => bits & ~maskFor(part), errorIn(run, goal));
    return stray === 0 ? fields : [{ goal }];
  });
  return [...wholeContrast(run, goals), ...parts.map((part): Quantity => [part])];
}

export const isMet = (run: Run, quantity: Quantity): boolean =>
  quantity.every((part) => (errorIn(run, part.goal) & maskFor(part)) === 0);

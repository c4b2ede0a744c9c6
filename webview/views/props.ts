import { clamp } from '../../extension/core/bits';
import type { Bench } from '../model/bench';
import type { Session } from '../model/session';

export interface ViewProps {
  readonly session: Session;
  readonly bench: Bench;
}

/** Goes to the source of a step. RAM that nothing wrote has the step -1. */
export function revealStep({ session, bench }: ViewProps, index: number | undefined): void {
  const step = bench.run.steps.get(index ?? -1);
  if (step) session.reveal({ event: step.event });
}

/** At the last step the panel keeps to the end, however the source grows. */
export function goToStep({ session, bench }: ViewProps, step: number): void {
  const { steps } = bench.run;
  const to = clamp(step, -1, steps.length - 1);
  session.goTo(to === steps.length - 1 ? undefined : to, steps.get(to)?.event);
}

import type { Bench } from '../model/bench';
import type { Session } from '../model/session';

export interface ViewProps {
  readonly session: Session;
  readonly bench: Bench;
}

/** Goes to the source of a step. RAM that nothing wrote has the step -1. */
export function revealStep({ session, bench }: ViewProps, index: number | undefined): void {
  const step = bench.run.steps[index ?? -1];
  if (step) session.reveal({ event: step.event });
}

/** At the last step the panel keeps to the end, however the source grows. */
export function goToStep({ session, bench }: ViewProps, step: number): void {
  session.choose({ step: step >= bench.run.steps.length - 1 ? undefined : Math.max(-1, step) });
}

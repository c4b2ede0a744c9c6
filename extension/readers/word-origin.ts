import { type Run, stepOfEvent } from '../core/run';
import type { Origin, Reading } from './reading';

/** Room for a comma and its spaces. */
const WIDEST_GAP = 4;

/** Where an event came from or, for the first byte of a 7707's word, where both of its bytes did. */
export function wordOrigin(reading: Reading, run: Run, event: number): Origin {
  const high = reading.originOf(event);
  const step = run.chip.wordBits === 16 && run.halves.length > 0 ? stepOfEvent(run, event) : undefined;
  if (step?.event !== event || step.lastEvent === event) return high;
  const low = reading.originOf(step.lastEvent);
  const gap = low.span.start - high.span.end;
  const isPair = low.span.file === high.span.file && gap >= 0 && gap <= WIDEST_GAP;
  return {
    ...high,
    span: isPair ? { ...high.span, end: low.span.end } : low.span,
    statement: isPair ? { ...high.statement, end: low.statement.end } : low.statement,
    literals: [
      ...high.literals,
      ...low.literals.filter((each) => !high.literals.some(({ start }) => start === each.start)),
    ],
    names: [...high.names, ...low.names],
  };
}

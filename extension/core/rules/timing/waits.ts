import { duration } from '../../format';
import type { Change, Repair } from '../../repair';
import type { Run } from '../../run';
import type { Step } from '../../step';

/** Up to a figure that a person would write. */
export function roundedUp(microseconds: number): number {
  const unit = microseconds > 500 ? 1000 : 10;
  return Math.ceil(microseconds / unit) * unit;
}

/** Ways to have a wait between two steps: a longer one in place of the longest there, or else a new one, in a gap made for it if need be. */
export function waitRepairs(run: Run, from: Step | undefined, to: Step, neededUs: number, when: string): Repair[] {
  const microseconds = roundedUp(neededUs);
  const title = `Wait ${duration(microseconds)} ${when}`;
  const [longest] = run.notable
    .filter(({ index, kind, polls }) => index > (from?.index ?? -1) && index < to.index && kind === 'wait' && !polls)
    .sort((a, b) => b.value - a.value);
  const items = [{ kind: 'wait', microseconds }] as const;
  const changes: Change[] = [
    ...(longest ? [{ kind: 'set', step: longest.index, value: microseconds } as const] : []),
    ...(from ? [{ kind: 'insert', where: 'after', step: from.index, items } as const] : []),
    { kind: 'insert', where: 'before', step: to.index, items },
    ...(from ? [{ kind: 'interrupt', event: from.lastEvent, microseconds } as const] : []),
  ];
  return changes.map((change) => ({ title, changes: [change] }));
}

/** `80 µs after`, or `straight after`. */
export const gapOf = (microseconds: number): string =>
  `${microseconds > 0 ? duration(microseconds) : 'straight'} after`;

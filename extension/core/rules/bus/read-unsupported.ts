import { executionUs } from '../../controller';
import { duration } from '../../format';
import type { Repair } from '../../repair';
import { nextWrite, type Run } from '../../run';
import type { Step } from '../../step';
import type { Rule } from '../rule';
import { roundedUp } from '../timing/waits';

/** A program polls in a loop of its own, which no single edit replaces. */
function fixedWait(run: Run, poll: Step): Repair[] {
  const cause = nextWrite(run, poll, -1);
  if (!poll.polls || !cause || !run.trace.exactTiming) return [];
  const time = cause.instruction?.isSlow ? 'slowUs' : 'instructionUs';
  const microseconds = roundedUp(executionUs(run.chip, run.board, cause.fields, time));
  const changes = [
    { kind: 'insert', where: 'after', step: cause.index, items: [{ kind: 'wait', microseconds }] },
    { kind: 'remove', step: poll.index },
  ] as const;
  return [{ title: `Wait ${duration(microseconds)} instead`, changes }];
}

export const readUnsupported: Rule = {
  code: 'read-unsupported',
  severity: 'warning',
  summary: 'ST7032, ST7036: a read on a bus that only writes.',
  explanation: `These chips cannot be read over I²C or their serial port. A loop that polls the busy flag there hangs or
does not wait. Wait for the instruction's time instead.`,
  *check({ run, board }) {
    const bus = run.transfers[0]?.protocol === 'control' ? 'i2c' : board.bus;
    if (!bus || !run.chip.writeOnlyBuses?.includes(bus)) return;
    for (const step of run.notable) {
      const { kind, polls, event } = step;
      if (kind !== 'read' && !polls) continue;
      const effect = polls ? 'The busy flag never comes back: wait a fixed time instead.' : 'Nothing comes back.';
      yield {
        event,
        message: `The ${run.chip.title} cannot be read over ${bus === 'i2c' ? 'I²C' : 'its serial port'}. ${effect}`,
        repairs: () => fixedWait(run, step),
      };
    }
  },
};

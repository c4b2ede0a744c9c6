import type { Rule } from '../rule';

export const readUnsupported: Rule = {
  code: 'read-unsupported',
  severity: 'warning',
  summary: 'ST7032, ST7036: a read on a bus that only writes.',
  explanation: `These chips cannot be read over I²C or their serial port. A loop that polls the busy flag there hangs or
does not wait. Wait for the instruction's time instead.`,
  *check({ run, board }) {
    const bus = run.transfers[0]?.protocol === 'control' ? 'i2c' : board.bus;
    if (!bus || !run.chip.writeOnlyBuses?.includes(bus)) return;
    for (const { kind, polls, event } of run.notable) {
      if (kind !== 'read' && !polls) continue;
      const effect = polls ? 'The busy flag never comes back: wait a fixed time instead.' : 'Nothing comes back.';
      yield {
        event,
        message: `The ${run.chip.title} cannot be read over ${bus === 'i2c' ? 'I²C' : 'its serial port'}. ${effect}`,
      };
    }
  },
};

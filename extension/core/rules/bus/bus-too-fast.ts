import { hertz } from '../../format';
import type { Rule } from '../rule';

export const busTooFast: Rule = {
  code: 'bus-too-fast',
  severity: 'warning',
  summary: "The clock exceeds the chip's limit.",
  explanation: `Bits are misread, at first only now and then: stray characters, or an init that fails on some boards. The
limit of several chips falls with the supply.`,
  dependsOnSupply: true,
  *check({ run, board: { bus, busHz, vdd } }) {
    const most = bus && run.chip.timing.maxBusHz(bus, vdd);
    if (!most || !busHz || busHz <= most) return;
    const text = `${bus} ${Math.floor(most / 1e3)}kHz`;
    yield {
      event: run.transfers[0]?.event ?? run.instructions[0]?.event ?? 0,
      setting: 'bus',
      message: `The bus runs at ${hertz(busHz)}, and the ${run.chip.title} takes ${hertz(most)} at most. Writes may be garbled.`,
      // In a program the setting only describes the clock, and changing it would mend nothing.
      repairs: () => [
        {
          title: `Slow the bus to ${hertz(most)}`,
          changes: [run.trace.exactTiming ? { kind: 'setting', name: 'bus', text } : { kind: 'clock', hertz: most }],
        },
      ],
    };
  },
};

import { volts } from '../../format';
import type { Rule } from '../rule';

export const vddOutOfRange: Rule = {
  code: 'vdd-out-of-range',
  severity: 'error',
  summary: "The supply is outside the chip's operating range.",
  explanation: `Below its range a chip may not start, and above it the chip may be damaged. No instruction mends this:
change the board's supply or, if \`vdd\` is misstated, the setting.`,
  *check({ run: { chip }, board: { vdd } }) {
    const [low, high] = chip.limits.vdd;
    if (vdd >= low && vdd <= high) return;
    const range = `The ${chip.title} runs on ${volts(low)} to ${volts(high)}, and the supply is ${volts(vdd)}.`;
    yield { event: 0, setting: 'vdd', message: `${range} It may ${vdd < low ? 'not start' : 'be damaged'}.` };
  },
};

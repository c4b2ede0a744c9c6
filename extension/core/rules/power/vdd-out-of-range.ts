import { volts } from '../../format';
import type { Rule } from '../rule';

export const vddOutOfRange: Rule = {
  code: 'vdd-out-of-range',
  severity: 'error',
  summary: "The supply is outside the chip's operating range.",
  explanation: `Below its range a chip may not start, and above it the chip may be damaged. No instruction mends this:
change the board's supply or, if \`vdd\` is misstated, the setting.`,
  *check({ run: { chip }, board }) {
    for (const setting of ['vdd', 'vci'] as const) {
      const [supply, [low, high] = []] = [board[setting], chip.limits[setting]];
      if (supply === undefined || low === undefined || high === undefined || (supply >= low && supply <= high))
        continue;
      const range = `${setting.toUpperCase()} is ${volts(supply)}, and the ${chip.title} takes ${volts(low)} to ${volts(high)}.`;
      yield { event: 0, setting, message: `${range} It may ${supply < low ? 'not start' : 'be damaged'}.` };
    }
  },
};

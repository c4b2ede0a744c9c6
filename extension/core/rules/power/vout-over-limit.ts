import { volts } from '../../format';
import { equation } from '../../power';
import { blame } from '../blame';
import type { Rule } from '../rule';
import { advised, breach } from './advice';

export const voutOverLimit: Rule = {
  code: 'vout-over-limit',
  severity: 'error',
  summary: "The booster's output exceeds the chip's operating limit.",
  explanation: `The booster multiplies the supply, so a multiplier that suits 3.0 V can be too much at 3.3 V. The picture
may look right until the chip fails. The fix lowers the multiplier, and keeps V0 where it can.`,
  dependsOnSupply: true,
  *check(outcome) {
    const found = breach(outcome, 'vout');
    if (!found) return;
    const { run } = outcome;
    const { controls, limits, title } = run.chip;
    const { power, step } = found;
    const vout = power.isBoosterOn ? equation('VOUT', power.asked.vout, 'V') : `VOUT = ${volts(power.vout)}`;
    const limit = `above the ${title}'s limit of ${volts(limits.vout ?? 0)}`;
    yield {
      event: blame(run, controls.boost, step?.index),
      setting: power.isBoosterOn ? 'boost' : 'vout',
      ...advised(outcome, `${vout}, ${limit}. The chip may be damaged, even while the picture looks right.`),
    };
  },
};

import { volts } from '../../format';
import { equation } from '../../power';
import { stressV0 } from '../../solve/limits';
import { blame } from '../blame';
import type { Rule } from '../rule';
import { advised, breach } from './advice';

export const v0OverLimit: Rule = {
  code: 'v0-over-limit',
  severity: 'error',
  summary: "The V0 asked for exceeds the chip's operating limit.",
  explanation: `Too high a V0 drives every dot, and can damage the chip and the glass. It is judged at every moment at
which the regulator is on, so set the gain and the contrast before switching it on. The fix searches for the nearest
settings that give a good picture.`,
  dependsOnSupply: true,
  *check(outcome) {
    const found = breach(outcome, 'v0');
    if (!found) return;
    const { run } = outcome;
    const { controls, limits, title } = run.chip;
    const { power, step } = found;
    const v0 = power.isRegulatorOn ? equation('V0', power.asked.v0, 'V') : `V0 = ${volts(stressV0(power))}`;
    const setting = power.isRegulatorOn ? 'rb' : 'v0';
    yield {
      event: blame(run, [...controls.gain, ...controls.contrast], step?.index),
      setting,
      ...advised(outcome, `${v0}, above the ${title}'s limit of ${volts(limits.v0 ?? 0)}. The chip may be damaged.`),
    };
  },
};

import { volts } from '../../format';
import type { Rule } from '../rule';
import { advised, blameForV0, needOf } from './advice';

export const contrastHigh: Rule = {
  code: 'contrast-high',
  severity: 'warning',
  summary: 'The glass ends dark.',
  explanation: `V0 is so high that dots which should be off turn too, and a character module shows rows of solid blocks.
This is what a 3.3 V init does on a 5 V board. The fix searches the booster, gain and contrast for the best picture.`,
  dependsOnSupply: true,
  *check(outcome) {
    const { run, power, glass } = outcome;
    if (glass.state !== 'dark') return;
    const { family } = run.chip;
    const effect = family === 'character' ? 'Every cell shows as a solid block' : 'The picture washes out';
    yield {
      event: blameForV0(outcome),
      setting: power.isRegulatorOn ? 'rb' : 'v0',
      ...advised(outcome, `V0 is ${volts(power.v0)}, and ${needOf(outcome)}. ${effect}, since off dots turn too.`),
    };
  },
};

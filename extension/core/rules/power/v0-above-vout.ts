import { volts } from '../../format';
import { exceeds } from '../../solve/limits';
import { blame } from '../blame';
import type { Rule } from '../rule';
import { advised } from './advice';

export const v0AboveVout: Rule = {
  code: 'v0-above-vout',
  severity: 'warning',
  summary: 'V0 is clipped at VOUT.',
  explanation: `The regulator cannot give more than it is fed. V0 then follows the supply, and the contrast setting
does nothing. This is information where the clipped picture is still good, as it is with several vendors' 5 V
settings. The fix raises the boost, or asks for less.`,
  dependsOnSupply: true,
  *check(outcome) {
    const { run, power, glass } = outcome;
    const asked = power.asked.v0.value;
    if (!power.isRegulatorOn || power.vout === 0 || !exceeds(asked, power.vout)) return;
    const isGood = glass.state === 'good';
    const cause = `V0 is set to ${volts(asked)}, but VOUT gives only ${volts(power.vout)}.`;
    const effect = isGood ? 'The picture is still good, but' : 'The picture is weaker than meant, and';
    yield {
      event: blame(run, run.chip.controls.boost),
      setting: power.isBoosterOn ? 'boost' : 'vout',
      severity: isGood ? 'info' : 'warning',
      ...advised(outcome, `${cause} ${effect} raising the contrast does nothing.`),
    };
  },
};

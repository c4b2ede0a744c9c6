import { clamp } from '../../bits';
import { contrastSum } from '../../chips/graphic/power';
import { fieldOf } from '../../chips/instruction';
import { blame } from '../blame';
import { fieldRepair } from '../repairs';
import type { Rule } from '../rule';

export const contrastOverflow: Rule = {
  code: 'contrast-overflow',
  severity: 'warning',
  summary: '7707: CT + CTO leaves 0..255.',
  explanation: `The offset in R36 is added to the contrast in R05, and the sum stops at its ends. The fix moves CT to
where the sum just fits, which leaves V0 as it is.`,
  *check({ run }) {
    const sum = contrastSum(run.core.fields);
    if (!(sum < 0 || sum > 255)) return;
    const contrast = fieldOf(run.core.fields, 'CT');
    const held = clamp(sum, 0, 255);
    const CT = contrast + held - sum;
    yield {
      event: blame(run, ['CT', 'CTO']),
      message: `CT = ${contrast} with an offset of ${sum - contrast} makes ${sum}, outside 0 to 255. The contrast stops at ${held}, which CT = ${CT} gives too.`,
      repairs: () => fieldRepair(run, `Set CT to ${CT}`, { CT }),
    };
  },
};

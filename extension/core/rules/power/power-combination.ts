import { blame } from '../blame';
import { fieldRepair } from '../repairs';
import type { Rule } from '../rule';

/** VC, VR and VF. Each stage feeds the next, so the chip's own stages must be the last ones. */
const LISTED = ['111', '011', '001', '000'];

export const powerCombination: Rule = {
  code: 'power-combination',
  severity: 'warning',
  summary: '7707: VC, VR and VF end outside the four listed combinations.',
  explanation: `The datasheet lists 111 (all inside the chip), 011 (VOUT from the board), 001 (V0 from the board) and 000
(every level from the board). A sequence may pass through others on its way, as staged start-ups do.`,
  *check({ run }) {
    const { VC, VR, VF } = run.core.fields;
    const combination = `${VC}${VR}${VF}`;
    if (!/^[01]{3}$/.test(combination) || LISTED.includes(combination)) return;
    yield {
      event: blame(run, ['VC']),
      message: `The power stages end as VC=${VC} VR=${VR} VF=${VF}, so one runs without the next. The glass does not get all its levels. The datasheet lists only ${LISTED.join(', ')}.`,
      repairs: () => fieldRepair(run, 'Switch on all three power stages', { VC: 1, VR: 1, VF: 1 }),
    };
  },
};

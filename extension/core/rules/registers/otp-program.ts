import { OTP_BURNS } from '../../chips/graphic/core';
import { offsetOf } from '../../chips/graphic/registers';
import { fieldOf } from '../../chips/instruction';
import { decimal } from '../../format';
import { valueRepair } from '../repairs';
import type { Rule } from '../rule';

export const otpProgram: Rule = {
  code: 'otp-program',
  severity: 'warning',
  summary: '7707: a burn that can be done twice only.',
  explanation: `PGM burns the contrast offset into the chip for good. An init runs at every start, so it uses up both
burns in two starts. Keep the burn in a production tool, and silence this rule there.`,
  *check({ run }) {
    let burns = 0;
    for (const step of run.instructions) {
      if (step.instruction.name !== 'otp_program' || step.fields.PGM !== 1) continue;
      const offset = decimal(offsetOf(fieldOf(step.fields, 'CTO')));
      const isArmed = step.fields.CTE !== 0;
      if (isArmed) burns++;
      const effect =
        burns > OTP_BURNS
          ? `This is burn ${burns}, and a chip takes only ${OTP_BURNS}. It has no effect.`
          : `This burns a contrast offset of ${offset} into the chip for good. A chip takes ${OTP_BURNS} burns in its life.`;
      yield {
        event: step.event,
        message: isArmed
          ? effect
          : 'PGM is set while CTE is 0. Nothing is burnt now, but it would be once R30 arms it.',
        repairs: () => [valueRepair('Do not burn', step, step.value & ~1)],
      };
    }
  },
};

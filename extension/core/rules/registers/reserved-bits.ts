import { hex } from '../../format';
import { nameOf } from '../blame';
import { valueRepair } from '../repairs';
import type { Rule } from '../rule';

export const reservedBits: Rule = {
  code: 'reserved-bits',
  severity: 'info',
  summary: 'A fixed bit has the other value.',
  explanation: `The datasheet fixes some bits at 0 or 1. Chips usually ignore them, but a stray one often means that the
value was meant for another register or another chip.`,
  *check({ run }) {
    const word = (value: number) => hex(value, run.chip.wordBits);
    for (const step of run.instructions) {
      const { instruction, value, unknownBits } = step;
      const stray = (value ^ instruction.fixedBits) & instruction.fixedMask & ~unknownBits;
      if (stray === 0) continue;
      yield {
        event: step.event,
        message: `${nameOf(step)} differs from the datasheet in the fixed bits ${word(stray)}. The chip probably ignores them. The listed form is ${word(value ^ stray)}.`,
        repairs: () => [valueRepair(`Write ${word(value ^ stray)}`, step, value ^ stray)],
      };
    }
  },
};

import { nameOf } from '../blame';
import { valueRepair } from '../repairs';
import type { Rule } from '../rule';

export const testRegister: Rule = {
  code: 'test-register',
  severity: 'warning',
  summary: '7707: a factory test is switched on.',
  explanation: 'R24 and R2A are for the factory, and their effect is not documented. Writing 0 to them is harmless.',
  *check({ run }) {
    for (const step of run.instructions) {
      if (!step.instruction.name.startsWith('test') || step.value === 0) continue;
      yield {
        event: step.event,
        message: `${nameOf(step)} is a factory test register. The display may do anything while it is not 0.`,
        repairs: () => [valueRepair('Write 0 to it', step, 0)],
      };
    }
  },
};

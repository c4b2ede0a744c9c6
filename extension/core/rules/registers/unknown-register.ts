import { CHIPS } from '../../chips';
import { registerName } from '../../format';
import { removalOf, valueRepair } from '../repairs';
import type { Rule } from '../rule';

export const unknownRegister: Rule = {
  code: 'unknown-register',
  severity: 'warning',
  summary: '7707: there is no such register on this chip.',
  explanation: `The data goes nowhere. Check the chip, since only the GW7707 has R00, and check the radix: the
datasheet's R23 is 0x23.`,
  *check({ run }) {
    if (run.chip.family !== 'graphic') return;
    for (const step of run.notable) {
      if (step.kind !== 'command' || step.instruction || step.lost || step.unknownBits & 0xff) continue;
      const index = step.value & 0xff;
      const name = registerName(index);
      const twin = CHIPS.find(({ instructions }) => instructions.some((each) => each.index === index));
      const inHex = Number.parseInt(String(index), 16);
      const meant = run.chip.instructions.find((each) => each.index === inHex);
      const hint = twin ? ` The ${twin.title} has one.` : meant ? ` ${meant.title} is 0x${index}, not ${index}.` : '';
      yield {
        event: step.event,
        message: `The ${run.chip.title} has no register ${name}. What is written to it has no effect.${hint}`,
        repairs: () => [
          ...(meant ? [valueRepair(`Select R${index} (${meant.title})`, step, inHex)] : []),
          removalOf(run, step, `Remove the write to ${name}`),
        ],
      };
    }
  },
};

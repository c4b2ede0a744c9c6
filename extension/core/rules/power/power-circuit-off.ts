import { fieldWithKey } from '../../chips/encode';
import { meaningOf } from '../../chips/instruction';
import { listed } from '../../format';
import { lacksDrive } from '../../glass/optics';
import { blame } from '../blame';
import type { Rule } from '../rule';
import { advised } from './advice';

export const powerCircuitOff: Rule = {
  code: 'power-circuit-off',
  severity: 'error',
  summary: 'The display ends up on with no drive voltage.',
  explanation: `The chip takes every write, and the glass stays blank. These chips start with their power circuits
off, so an HD44780 init is not enough for an ST7032. The fix switches them on. If the board supplies the rails, state
\`v0\` or \`vout\`.`,
  *check(outcome) {
    const { run, power } = outcome;
    if (power.displayOn !== 1 || !lacksDrive(power)) return;
    const off = run.chip.controls.switches.filter((key) => run.core.fields[key] === 0);
    const states = off.map((key) => {
      const field = fieldWithKey(run.chip, key);
      return `${field ? meaningOf(field, 0) : ''} (${key}=0)`;
    });
    const cause = `The display is on with the ${listed(states, 'and')}, so the glass has no drive voltage.`;
    yield { event: blame(run, off), ...advised(outcome, `${cause} It stays blank.`) };
  },
};

import { DUTIES } from '../../chips/graphic/registers';
import { lastWriterOf } from '../../run';
import { blame } from '../blame';
import { fieldRepair } from '../repairs';
import type { Rule } from '../rule';

export const dutyUnset: Rule = {
  code: 'duty-unset',
  severity: 'error',
  summary: '7707: the display is on while NL still holds its invalid reset value.',
  explanation: `NL resets to 11, which is no duty, so every init must write R01. The fix adds that write, with the
smallest duty that covers the glass.`,
  hidesOthers: true,
  *check({ run, board, power }) {
    if (power.displayOn !== 1 || run.core.fields.NL !== DUTIES.length || lastWriterOf(run, ['NL'])) return;
    const duty = Math.min(Math.max(...DUTIES), ...DUTIES.filter((rows) => rows >= board.size.rows));
    const NL = DUTIES.indexOf(duty);
    yield {
      event: blame(run, []),
      message: `R01 is never written, so NL is still 11, which is no duty. The rows are not scanned in any defined way. NL=${NL} gives 1/${duty}.`,
      repairs: () => fieldRepair(run, `Set the duty to 1/${duty}`, { NL }),
    };
  },
};

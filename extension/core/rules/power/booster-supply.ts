import { volts } from '../../format';
import { blame } from '../blame';
import type { Rule } from '../rule';
import { advised, breach } from './advice';

export const boosterSupply: Rule = {
  code: 'booster-supply',
  severity: 'error',
  summary: 'ST7032, ST7036: the booster is on above 3.5 V.',
  explanation: `This is what a 3.3 V init does on a 5 V board. The doubler then makes 10 V, more than the chip stands,
and the cells usually show as solid blocks. The fix switches the booster off and sets the contrast for the supply.`,
  dependsOnSupply: true,
  *check(outcome) {
    const found = breach(outcome, 'boosterVdd');
    if (!found) return;
    const { run, board } = outcome;
    const { controls, limits } = run.chip;
    const cause = `The booster is on at ${volts(board.vci ?? board.vdd)}, and is made for ${volts(limits.boosterVdd ?? 0)} at most.`;
    const effect = `These are settings for a 3.3 V board: here they make ${volts(found.power.vout)}, which may damage the chip.`;
    yield { event: blame(run, controls.boost, found.step?.index), ...advised(outcome, `${cause} ${effect}`) };
  },
};

import { volts } from '../../format';
import type { Rule } from '../rule';
import { advised, blameForV0, needOf } from './advice';

export const contrastLow: Rule = {
  code: 'contrast-low',
  severity: 'warning',
  summary: 'The glass ends faint or blank.',
  explanation: `V0 is too low to turn the dots. On the ST7032 it is in proportion to the supply, so this is what a 5 V
init does on a 3.3 V board. With no \`module\` or \`vlcd\`, only a V0 that no usual glass could show is reported. The fix
searches the booster, gain and contrast for the best picture.`,
  dependsOnSupply: true,
  *check(outcome) {
    const { run, board, power, glass } = outcome;
    if (glass.state !== 'blank' && glass.state !== 'faint') return;
    const { limits } = run.chip;
    const needsBooster = !power.isBoosterOn && board.vdd <= (limits.boosterVdd ?? 0);
    const cause = `V0 is ${volts(power.v0)}${needsBooster ? ' with the booster off' : ''}, and ${needOf(outcome)}.`;
    const effect = glass.state === 'blank' ? 'The screen looks blank' : 'The picture is faint';
    const reason = needsBooster ? ': these are settings for a 5 V board' : '';
    yield {
      event: blameForV0(outcome),
      setting: power.isRegulatorOn ? 'rb' : 'v0',
      ...advised(outcome, `${cause} ${effect}${reason}.`),
    };
  },
};

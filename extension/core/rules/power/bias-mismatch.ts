import { findModule } from '../../board/modules';
import { decimal, listed } from '../../format';
import { bestBias, lacksDrive } from '../../glass/optics';
import { powerRepairs, solvePower } from '../../solve/power';
import { combinations } from '../../solve/search';
import { blame } from '../blame';
import { fieldRepair } from '../repairs';
import type { Rule } from '../rule';

/** Vendors' own settings stray up to this share from the ideal bias. */
const TOLERANCE = 0.25;

export const biasMismatch: Rule = {
  code: 'bias-mismatch',
  severity: 'warning',
  summary: "The bias is not the module's.",
  explanation: `The bias sets the ratio between the voltages of on and off dots, and is best at √N + 1 for a duty of 1/N.
Another bias gives a weaker picture, or shadows in the off dots. This is information where no \`module\` is known and the
bias is more than 25 % from the best, and where the module's own bias cannot give a good picture at this supply.`,
  *check(outcome) {
    const { run, board, power } = outcome;
    const { chip, core } = run;
    if (chip.controls.bias.length === 0 || power.displayOn !== 1 || lacksDrive(power) || power.isTrimmed) return;
    const module = findModule(board.module);
    const own = module?.nominal.map(({ bias }) => bias) ?? [];
    const best = own[0] ?? bestBias(power.duty);
    const miss = (bias: number) => Math.abs(bias - best);
    if (own.includes(power.bias) || !(miss(power.bias) > (module ? 0 : best * TOLERANCE))) return;

    const [nearest] = combinations(chip, chip.controls.bias)
      .map((values) => ({ values, bias: chip.power({ ...core.fields, ...values }, board).bias }))
      .sort((a, b) => miss(a.bias) - miss(b.bias));
    if (!nearest || nearest.bias === power.bias) return;
    const isOnlyWay = outcome.glass.state === 'good' && !solvePower(outcome, nearest.values);
    const wanted = module
      ? `the ${module.title} is made for ${listed(own.map((bias) => `1/${bias}`))}`
      : `1/${power.duty} duty is best at 1/${decimal(best, 1)}`;
    yield {
      event: blame(run, chip.controls.bias),
      severity: module && !isOnlyWay ? 'warning' : 'info',
      message: `The bias is 1/${power.bias}, and ${wanted}. On and off dots differ less than they could.`,
      repairs: () => [
        ...fieldRepair(run, `Set the bias to 1/${nearest.bias}`, nearest.values),
        ...powerRepairs(outcome, nearest.values),
      ],
    };
  },
};

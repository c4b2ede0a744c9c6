import { holderOf } from '../../chips/encode';
import { volts } from '../../format';
import { memoised } from '../../memo';
import type { Outcome } from '../../outcome';
import type { Power } from '../../power';
import { lastWriterOf } from '../../run';
import { brokenLimits, type PowerLimit } from '../../solve/limits';
import { powerRepairs, solvePower, wordsOf } from '../../solve/power';
import type { Step } from '../../step';
import { blame } from '../blame';
import type { Fault } from '../rule';

const solutionFor = memoised((outcome: Outcome) => solvePower(outcome));

/** Ends a message with the values that would work, which is all the user has where no edit is safe. */
export function advised(outcome: Outcome, message: string): Pick<Fault, 'message' | 'repairs'> {
  const { run, board } = outcome;
  if (run.chip.controls.contrast.length === 0) return { message };
  const solution = solutionFor(outcome);
  const supply = `${board.assumed.includes('vdd') ? 'an assumed ' : ''}${volts(board.vdd)}`;
  if (!solution) return { message: `${message} No setting gives a good picture at ${supply}.` };
  const advice =
    solution.power.v0 > 0 ? ` At ${supply}, ${wordsOf(run, solution)} gives ${volts(solution.power.v0)}.` : '';
  return { message: message + advice, repairs: () => powerRepairs(outcome) };
}

/** The first moment at which a limit is broken. Without a step, the board breaks it whatever is sent. */
export function breach({ run, board, power }: Outcome, limit: PowerLimit): { step?: Step; power: Power } | undefined {
  const { chip } = run;
  const breaks = (state: Power) => brokenLimits(chip, state, board).includes(limit);
  const holders = new Set([...Object.values(chip.controls).flat(), 'CTO'].map((key) => holderOf(chip, key)));
  for (const step of run.instructions) {
    if (step.fields === step.before || !holders.has(step.instruction)) continue;
    const state = chip.power(step.fields, board);
    if (breaks(state)) return { step, power: state };
  }
  return breaks(power) ? { power } : undefined;
}

/** What the glass is made for, as far as that is known. */
export function needOf({ glass, run }: Outcome): string {
  if (glass.isNominalStated) return `this glass is made for ${volts(glass.nominal.v0)}`;
  const [low, high] = run.chip.usualV0;
  return `glass for this chip needs ${volts(low)} to ${volts(high)}`;
}

/** Of the writes that set V0, the last one that the best fix changes, or else the booster's if it changes that. */
export function blameForV0(outcome: Outcome): number {
  const { run } = outcome;
  const keys = [...run.chip.controls.contrast, ...run.chip.controls.gain];
  const values = solutionFor(outcome)?.values ?? {};
  const changed = (among: readonly string[]) =>
    among.filter((key) => key in values && values[key] !== run.core.fields[key]);
  const suspects = [changed(keys), changed(run.chip.controls.boost)].find((some) => lastWriterOf(run, some));
  return blame(run, suspects ?? keys);
}

import { possibleBoards } from '../board/defaults';
import { encode, fieldWithKey, holderOf } from '../chips/encode';
import { type Fields, meaningOf, resetFields, storeFields } from '../chips/instruction';
import { hex, registerName, volts } from '../format';
import type { Outcome } from '../outcome';
import type { Repair } from '../repair';
import type { Run } from '../run';
import { changesOf, type Plan, planFor } from './changes';
import { brokenLimits } from './limits';
import { goodSettings, type Setting } from './search';

/** Bounds the search on a sequence that loops for long. */
const STEPS_REPLAYED = 20_000;

type Situation = Pick<Outcome, 'run' | 'board'>;

interface Solution extends Setting {
  /** Absent where the sequence cannot be changed to reach it. */
  readonly plan: Plan | undefined;
}

/** Limits hold at every moment, so the way to the new settings must keep to them too. */
function staysWithinLimits({ run, board }: Situation, { words, added, after }: Plan): boolean {
  const { chip } = run;
  let fields = resetFields(chip.instructions);
  const isSafe = (next: Fields) => {
    const isSame = next === fields;
    fields = next;
    return isSame || brokenLimits(chip, chip.power(next, board), board).length === 0;
  };
  const moments = [...new Set([...run.instructions, ...run.notable.filter(({ kind }) => kind === 'reset'), after])];
  return moments
    .filter((step) => step !== undefined)
    .sort((a, b) => a.index - b.index)
    .every((step) => {
      const { index, kind, instruction, value, unknownBits } = step;
      if (kind === 'reset') fields = step.fields;
      const stores = instruction && kind === (chip.family === 'graphic' ? 'data' : 'command');
      if (stores && !isSafe(storeFields(fields, instruction, words.get(index) ?? value, unknownBits))) return false;
      return step !== after || added.every((word) => isSafe(storeFields(fields, word.instruction, word.value)));
    });
}

/** The best legal power settings on this board that the sequence can be changed to, if there are any. */
export function solvePower(situation: Situation, pinned: Fields = {}): Solution | undefined {
  const { run, board } = situation;
  const { contrast, gain, boost } = run.chip.controls;
  const kept = Object.entries(run.core.fields).filter(
    ([key, value]) => [...contrast, ...gain, ...boost].includes(key) && value >= 0,
  );
  let best: Setting | undefined;
  let replayed = 0;
  for (const setting of goodSettings(run.chip, board, run.core.fields, pinned)) {
    best ??= setting;
    const plans = [
      planFor(run, setting.values),
      planFor(run, { ...Object.fromEntries(kept), ...setting.values }, true),
    ];
    const plan = plans.find((candidate) => candidate && staysWithinLimits(situation, candidate));
    if (plan) return { ...setting, plan };
    replayed += run.instructions.length;
    if (replayed > STEPS_REPLAYED) break;
  }
  return best && { ...best, plan: undefined };
}

/** The words that hold V0's settings: `0x70 0x56 0x6C`, or `R05=0x006A R04=0x0461`. */
export function wordsOf({ chip, core }: Run, { values }: Setting): string {
  const { contrast, gain, boost, bias, switches } = chip.controls;
  const changed = [...bias, ...switches].filter((key) => (values[key] ?? core.fields[key]) !== core.fields[key]);
  const holders = new Set([...contrast.toReversed(), ...boost, ...gain, ...changed].map((key) => holderOf(chip, key)));
  return [...holders]
    .filter((instruction) => instruction !== undefined)
    .map((instruction) => {
      const word = hex(encode(instruction, { ...core.fields, ...values }), chip.wordBits);
      return instruction.index === undefined ? word : `${registerName(instruction.index)}=${word}`;
    })
    .join(' ');
}

function titleOf({ run, board }: Situation, solution: Solution): string {
  const { chip, core } = run;
  const changed = Object.keys(solution.values).filter((key) => solution.values[key] !== core.fields[key]);
  const [key = ''] = changed;
  const field = fieldWithKey(chip, key);
  if (field && changed.length === 1 && chip.controls.boost.includes(key)) {
    const value = solution.values[key] ?? 0;
    const verb = value < (core.fields[key] ?? 0) ? 'Lower' : 'Raise';
    const change =
      field.width === 1 ? `Switch the ${meaningOf(field, value)}` : `${verb} the booster to ${meaningOf(field, value)}`;
    return `${change} (${volts(solution.power.vout)})`;
  }
  const what = changed.some((each) => chip.controls.switches.includes(each)) ? 'Power the glass' : 'Set contrast';
  return `${what} for ${volts(board.vdd)}: ${wordsOf(run, solution)} (V0 = ${volts(solution.power.v0)})`;
}

/** One repair for each supply that the board may have, the likeliest first. */
export function powerRepairs({ run, board }: Situation, pinned: Fields = {}): Repair[] {
  const others = possibleBoards(board).filter(({ vdd }) => vdd !== board.vdd);
  return [board, ...others].flatMap((each) => {
    const solution = solvePower({ run, board: each }, pinned);
    const changes = solution?.plan ? changesOf(run, solution.plan) : [];
    return solution && changes.length > 0 ? [{ title: titleOf({ run, board: each }, solution), changes }] : [];
  });
}

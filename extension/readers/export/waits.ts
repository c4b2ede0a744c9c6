import { executionUs } from '../../core/controller';
import type { Run } from '../../core/run';
import { isWrite, type Step } from '../../core/step';

/** Up to whole milliseconds where it is that long, as people write delays. */
const roundedUp = (microseconds: number): number =>
  microseconds > 1000 ? Math.ceil(microseconds / 1000) * 1000 : Math.ceil(microseconds);

/** Long enough for a part whose oscillator is at the slow end of its range. */
export function safeUs({ chip, board, core }: Run, time: 'instructionUs' | 'dataUs' | 'slowUs'): number {
  const { foscHz = 1, slowestFoscHz = foscHz } = chip.timing;
  return roundedUp((executionUs(chip, board, core.fields, time) * foscHz) / (board.fosc ? foscHz : slowestFoscHz));
}

export const safeWriteUs = (run: Run): number => Math.max(safeUs(run, 'instructionUs'), safeUs(run, 'dataUs'));

const powerOnUs = ({ chip, board }: Run): number =>
  chip.timing.powerOnUs(board.assumed.includes('vdd') ? chip.limits.vdd[0] : board.vdd);

/** The length to give a delay whose own is not known, by what came before it. */
export function waitNeededAt(run: Run, wait: Step): number {
  let index = wait.index - 1;
  while (run.steps[index]?.kind === 'wait' || run.steps[index]?.kind === 'read') index--;
  const last = run.steps[index];
  if (!last || !isWrite(last)) return roundedUp(Math.max(powerOnUs(run), safeWriteUs(run)));
  const { followerUs = 0, wakeUpUs = [] } = run.chip.timing;
  const strobe = run.halves.slice(0, wakeUpUs.length).findIndex(({ role, step }) => role === 'alone' && step === index);
  const startsFollower = last.fields.Fon === 1 && last.before.Fon !== 1;
  const ownUs = last.instruction?.isSlow ? safeUs(run, 'slowUs') : safeWriteUs(run);
  return roundedUp(Math.max(ownUs, wakeUpUs[strobe] ?? 0, startsFollower ? followerUs : 0));
}

/** The wait before a step that only code outside the source could have made. */
export function missingWaitUs(run: Run, step: Step, isFirstWrite: boolean): number {
  const { early } = step;
  if (early?.kind === 'wake-up') return roundedUp(early.neededUs);
  if (early?.kind === 'unseen') return roundedUp(Math.max(early.neededUs, waitNeededAt(run, step)));
  const mayHaveWaited = !run.trace.startsAtPowerOn || step.unseenCalls > 0;
  const isEarly = isFirstWrite && step.unknownWaits === 0 && step.timeUs < powerOnUs(run);
  return isEarly && mayHaveWaited ? roundedUp(powerOnUs(run)) : 0;
}

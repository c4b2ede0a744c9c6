import { executionUs } from '../../core/controller';
import type { Run } from '../../core/run';
import { isWrite, type Step } from '../../core/step';

/** Up to whole milliseconds where it is that long, as people write delays. */
const roundedUp = (microseconds: number): number =>
  microseconds > 1000 ? Math.ceil(microseconds / 1000) * 1000 : Math.ceil(microseconds);

/** Long enough for a part whose oscillator is at the slow end of its range. */
function safeUs({ chip, board, core }: Run, time: 'instructionUs' | 'dataUs' | 'slowUs'): number {
  const { foscHz = 1, slowestFoscHz = foscHz } = chip.timing;
  return roundedUp((executionUs(chip, board, core.fields, time) * foscHz) / (board.fosc ? foscHz : slowestFoscHz));
}

export const safeWriteUs = (run: Run): number => Math.max(safeUs(run, 'instructionUs'), safeUs(run, 'dataUs'));

export const powerOnUs = ({ chip, board }: Run): number =>
  chip.timing.powerOnUs(board.assumed.includes('vdd') ? chip.limits.vdd[0] : board.vdd);

/** The wait that the chip needs at a step, by what came before it. */
export function waitNeededAt(run: Run, step: Step): number {
  let index = step.index - 1;
  while (run.steps.get(index)?.kind === 'wait' || run.steps.get(index)?.kind === 'read') index--;
  const last = run.steps.get(index);
  if (!last || !isWrite(last)) return roundedUp(Math.max(powerOnUs(run), safeWriteUs(run)));
  const { followerUs = 0, wakeUpUs = [] } = run.chip.timing;
  const strobe = run.halves.slice(0, wakeUpUs.length).findIndex((half) => half.role === 'alone' && half.step === index);
  const startsFollower = last.fields.Fon === 1 && last.before.Fon !== 1;
  const ownUs = last.instruction?.isSlow ? safeUs(run, 'slowUs') : safeWriteUs(run);
  return roundedUp(Math.max(ownUs, wakeUpUs[strobe] ?? 0, startsFollower ? followerUs : 0));
}

import { duration } from '../../format';
import type { Outcome } from '../../outcome';
import { nextWrite } from '../../run';
import { isWrite, type Step } from '../../step';
import type { Fault, Rule } from '../rule';
import { gapOf, waitRepairs } from './waits';

/** Past this many, a loop is repeating them. */

function tooEarly({ run, board }: Outcome, reset: Step | undefined, write: Step): Fault | undefined {
  const { chip, trace } = run;
  const neededUs = chip.timing.powerOnUs(board.vdd);
  const givenUs = write.timeUs - (reset?.timeUs ?? 0);
  if (givenUs >= neededUs || write.unknownWaits > (reset?.unknownWaits ?? 0)) return undefined;
  const mayHaveWaited = write.unseenCalls > (reset?.unseenCalls ?? 0) || !(reset || trace.startsAtPowerOn);
  // Once the supply is up, a character chip's reset takes no longer than the clear that it includes.
  const isEnough = reset && chip.family === 'character' && givenUs >= chip.timing.slowUs;
  const start = reset ? 'reset' : 'power-on';
  const effect = mayHaveWaited
    ? 'That is fine if code that was not read waits too.'
    : 'The chip may miss the first instructions, so that some starts give a blank screen.';
  return {
    event: write.event,
    severity: mayHaveWaited || isEnough ? 'info' : 'warning',
    message: `The first write comes ${gapOf(givenUs)} ${start}, and the ${chip.title} needs ${duration(neededUs)}. ${effect}`,
    repairs: () => waitRepairs(run, reset, write, neededUs, `after ${start}`),
  };
}

export const powerOnWait: Rule = {
  code: 'power-on-wait',
  severity: 'warning',
  summary: 'The first write comes too early after power-on or reset.',
  explanation: `A chip that is still resetting ignores instructions. The display then works after a warm restart or
under the debugger, and not from cold. This is information where code that was not read may wait first: below \`main\` or
\`setup\`, in a listing, or in a table. The preview loses no write over it.`,
  dependsOnSupply: true,
  *check(outcome) {
    const { run } = outcome;
    const first = run.steps.find(isWrite);
    const atPowerOn = first && tooEarly(outcome, undefined, first);
    const resets = run.notable.filter(({ kind }) => kind === 'reset');
    const afterResets = resets.flatMap((reset, at) => {
      // Of several resets with no write between them, the last counts.
      const write = nextWrite(run, reset);
      if (!write || write.index > (resets[at + 1]?.index ?? write.index)) return [];
      return tooEarly(outcome, reset, write) ?? [];
    });
    // One place gets one finding, so the graver comes first.
    yield* [...afterResets, ...(atPowerOn ? [atPowerOn] : [])].sort(
      (a, b) => Number(a.severity === 'info') - Number(b.severity === 'info'),
    );
  },
};

import { possibleBoards } from '../board/defaults';
import { executionUs } from '../controller';
import { duration } from '../format';
import type { Outcome } from '../outcome';
import { nextWrite, type Run } from '../run';
import { isWrite, type Step } from '../step';
import { isKnown } from '../unknown';
import type { Explanation } from './explanation';

interface Need {
  readonly microseconds: number;
  readonly after: string;
}

function needAfter({ run, board }: Outcome, cause: Step | undefined): Need {
  const { chip, halves } = run;
  if (!cause || cause.kind === 'reset') {
    const microseconds = Math.max(...possibleBoards(board).map(({ vdd }) => chip.timing.powerOnUs(vdd)));
    return { microseconds, after: cause ? 'reset' : 'power-on' };
  }
  const { instruction, before, fields, isData } = cause;
  if (before.Fon !== 1 && fields.Fon === 1)
    return { microseconds: chip.timing.followerUs ?? 0, after: 'the follower starts' };
  const strobe = halves.findIndex(
    ({ step, role, word }) => step === cause.index && role === 'alone' && word.value === 3,
  );
  const wakeUpUs = chip.timing.wakeUpUs?.[strobe];
  if (wakeUpUs !== undefined) return { microseconds: wakeUpUs, after: 'this wake-up nibble' };
  const time = instruction?.isSlow ? 'slowUs' : isData ? 'dataUs' : 'instructionUs';
  return { microseconds: executionUs(chip, board, fields, time), after: instruction?.title ?? 'a write' };
}

/** A wait, with the time that the chip needs there against the time that it gets. */
export function explainWait(outcome: Outcome, step: Step): Explanation {
  const { run } = outcome;
  const cause = run.steps.findLast(
    (earlier) => earlier.kind === 'reset' || (isWrite(earlier) && !earlier.lost),
    step.index - 1,
  );
  const { microseconds, after } = needAfter(outcome, cause);
  const need =
    microseconds > 0
      ? `Needed after ${after}: ${duration(microseconds)}.`
      : `The datasheet asks for no wait after ${after}.`;
  if (step.polls) return { title: 'Wait until ready', summary: 'Polls the busy flag.', notes: [need] };
  if (!isKnown(step.value)) {
    return { title: 'Wait of unknown length', summary: 'It is taken to be long enough.', notes: [need] };
  }
  const next = nextWrite(run, step);
  const givenUs = (next?.timeUs ?? step.timeUs + step.value) - (cause?.timeUs ?? 0);
  const isOpenEnded = (next ?? step).unknownWaits > (cause?.unknownWaits ?? 0);
  const verdict = givenUs >= microseconds || isOpenEnded ? 'enough' : `${duration(microseconds - givenUs)} short`;
  const given = `Given${next ? ' until the next write arrives' : ''}: ${isOpenEnded ? 'over ' : ''}${duration(givenUs)}, which is ${verdict}.`;
  return { title: `Wait ${duration(step.value)}`, notes: microseconds > 0 ? [need, given] : [need] };
}

export function lossNotes({ steps }: Run, { early, lost }: Step): string[] {
  if (!early || !lost) return [];
  const cause = steps.get(early.after)?.instruction?.title ?? 'the write before';
  return [`Lost: it arrives ${duration(early.givenUs)} after ${cause}, which takes ${duration(early.neededUs)}.`];
}

import { duration, plural } from '../../format';
import type { Outcome } from '../../outcome';
import type { Earliness, Step } from '../../step';
import { nameOf } from '../blame';
import type { Fault, Rule } from '../rule';
import { gapOf, waitRepairs } from './waits';

const EFFECTS: Readonly<Record<Exclude<Earliness['kind'], 'lost'>, string>> = {
  'slow-part': 'Most modules take it, but one with a slow oscillator loses it.',
  unseen: 'It is lost unless code that was not read waits.',
  'wake-up': "That matters only where the chip's own power-on reset failed.",
};

function lossOf(lost: readonly Step[]): string {
  const text = String.fromCodePoint(
    ...lost.slice(0, 20).flatMap(({ character }) => (character >= 0x20 ? [character] : [])),
  );
  if (text) return `The chip drops ${plural(lost.length, 'write')}, so "${text}" is missing from the screen.`;
  return `The chip drops ${lost.length === 1 ? 'it' : `it and ${lost.length - 1} more`}.`;
}

function faultOf({ run, board }: Outcome, steps: readonly Step[]): Fault[] {
  const [first] = steps;
  const cause = first?.early && run.steps.get(first.early.after);
  if (!first?.early || !cause) return [];
  const { kind, neededUs, givenUs } = first.early;
  const { foscHz = 1, slowestFoscHz = foscHz } = run.chip.timing;
  const isScaled = kind === 'slow-part' || kind === 'wake-up' || board.fosc !== undefined;
  const safeUs = isScaled ? neededUs : (neededUs * foscHz) / slowestFoscHz;
  const effect = kind === 'lost' ? lossOf(steps.filter(({ lost }) => lost)) : EFFECTS[kind];
  const takes = `${kind === 'slow-part' ? 'can take' : 'takes'} ${duration(neededUs)}`;
  return [
    {
      event: first.event,
      severity: kind === 'lost' ? 'warning' : 'info',
      message: `This write comes ${gapOf(givenUs)} ${nameOf(cause)}, which ${takes}. ${effect}`,
      repairs: () => waitRepairs(run, cause, first, safeUs, `after ${cause.instruction?.title ?? 'the write before'}`),
    },
  ];
}

/** Writes during one clear, or every other write of a stream that outruns the chip. */
function hasSameCause({ run }: Outcome, { early, isData }: Step, previous: Step | undefined): boolean {
  if (!early || !previous?.early) return false;
  const isStream =
    isData && previous.isData && run.steps.get(early.after)?.isData && early.after === previous.index + 1;
  return early.after === previous.early.after || isStream === true;
}

export const busy: Rule = {
  code: 'busy',
  severity: 'warning',
  summary: 'A write is lost because the chip is busy.',
  explanation: `Clear and Home take over a millisecond, and what is sent meanwhile is dropped: the first characters are
missing, here as on the bench. On a bus with a known clock, ordinary instructions are checked too. This is information
where only a slow oscillator fails, or where code that was not read may wait. The fix adds the wait.`,
  hidesOthers: true,
  *check(outcome) {
    const groups: Step[][] = [];
    for (const step of outcome.run.notable) {
      const group = groups.at(-1);
      if (step.early && group && hasSameCause(outcome, step, group.at(-1))) group.push(step);
      else if (step.early) groups.push([step]);
    }
    for (const steps of groups) yield* faultOf(outcome, steps);
  },
};

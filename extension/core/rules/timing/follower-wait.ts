import { duration } from '../../format';
import type { Step } from '../../step';
import type { Rule } from '../rule';
import { gapOf, waitRepairs } from './waits';

export const followerWait: Rule = {
  code: 'follower-wait',
  severity: 'info',
  summary: 'Under 200 ms from follower on to display on.',
  explanation: `V0 takes this long to settle, so the picture may fade in or flicker for a moment. Nothing is lost, and
many drivers that ship leave the wait out.`,
  *check({ run }) {
    const neededUs = run.chip.timing.followerUs ?? 0;
    let follower: Step | undefined;
    for (const step of run.instructions) {
      const { before, fields } = step;
      if (before.Fon !== 1 && fields.Fon === 1) follower = step;
      if (!follower || before.D === 1 || fields.D !== 1) continue;
      const from = follower;
      const givenUs = step.timeUs - from.timeUs;
      follower = undefined;
      if (givenUs >= neededUs || step.unknownWaits > from.unknownWaits) continue;
      yield {
        event: step.event,
        message: `The display comes on ${gapOf(givenUs)} the follower, and V0 needs ${duration(neededUs)} to settle. The picture may fade in.`,
        repairs: () => waitRepairs(run, from, step, neededUs, 'after the follower starts'),
      };
    }
  },
};

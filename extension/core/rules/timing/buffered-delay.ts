import { duration } from '../../format';
import { nextWrite, stepOfEvent } from '../../run';
import { isWrite } from '../../step';
import { EventKind } from '../../trace';
import { isKnown } from '../../unknown';
import type { Rule } from '../rule';

export const bufferedDelay: Rule = {
  code: 'buffered-delay',
  severity: 'warning',
  summary: 'A delay inside a buffered transfer never reaches the bus.',
  explanation: `Arduino's \`Wire.write\` and its like only fill a buffer. The bytes leave together at the end of the
transfer, after every delay between them has passed. The fix ends the transfer, waits, and begins another. This is information
where the chip did not need the delay.`,
  *check({ run }) {
    const { kinds, values } = run.trace;
    for (const { event: start, bytes } of run.transfers) {
      let previous = start;
      for (let event = start + 1; event < kinds.length; event++) {
        const kind = kinds[event];
        if (kind === EventKind.Stop || kind === EventKind.I2cStart) break;
        if (kind === EventKind.I2cByte && bytes.length > 0) previous = event;
        if (kind !== EventKind.BufferedWait) continue;
        const before = stepOfEvent(run, previous);
        const wasNeeded =
          before &&
          isWrite(before) &&
          (nextWrite(run, before)?.lost || (before.before.Fon === 0 && before.fields.Fon === 1));
        const length = values[event] ?? 0;
        yield {
          event,
          severity: wasNeeded ? 'warning' : 'info',
          message: `This delay${isKnown(length) ? ` of ${duration(length)}` : ''} passes before the transfer is sent, not between its bytes. ${wasNeeded ? 'The chip needed it there. End the transfer first, then wait.' : 'The chip does not need it there.'}`,
          repairs: () => [{ title: 'End the transfer before this delay', changes: [{ kind: 'interrupt', event }] }],
        };
      }
    }
  },
};

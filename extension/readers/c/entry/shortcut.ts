import { findChip } from '../../../core/chips';
import { EventKind } from '../../../core/trace';
import type { Machine } from '../evaluate/machine';
import type { Signal } from '../evaluate/signal';
import type { Sender } from '../library/senders';
import { findTraffic } from '../traffic/choose';
import type { Expectation } from '../traffic/judge';
import { sendersOf } from '../traffic/senders';

const [FIRST_LOOK, LAST_LOOK] = [2048, 8192];
/** Setting up and resetting take some writes and calls. Far more are pixels that went round the senders. */
const MOST_OTHER_SIGNALS = 1000;

const isLowLevel = (signal: Signal): boolean =>
  signal.kind === 'bus'
    ? signal.event === EventKind.SerialByte
    : signal.kind === 'write' || (signal.kind === 'call' && !signal.hasBody);

/**
 * A frame sent through pins is up to a million writes. Once the start of a run has shown which functions carry a
 * graphic chip's words, it is begun again with those functions taken at their word.
 */
export class Shortcut extends Error {
  constructor(readonly senders: ReadonlyMap<string, Sender>) {
    super('The run can be made shorter.');
  }

  /** Makes the machine throw a shortcut as soon as there is one. */
  static watchFor(machine: Machine, expect: () => Expectation): void {
    machine.onGrowth = () => {
      const { signals, focus } = machine;
      if (signals.length < FIRST_LOOK || signals.length > LAST_LOOK || focus) return;
      const expected = expect();
      const traffic = findChip(expected.chip)?.family === 'character' ? undefined : findTraffic(signals, 0, expected);
      const senders =
        traffic?.isInit && findChip(traffic.chip)?.family === 'graphic' && sendersOf(signals, traffic.candidate.events);
      if (senders) throw new Shortcut(senders);
    };
  }

  /** Whether a run that took a shortcut missed nothing by it. */
  static isSound({ signals }: Machine): boolean {
    return signals.filter(isLowLevel).length <= MOST_OTHER_SIGNALS;
  }
}

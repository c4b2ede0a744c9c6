import { EventKind } from '../../../core/trace';
import { stackOf } from '../machine/frame';
import { routineIn } from '../origin/site';
import { NAMES_DISPLAY } from '../platform/roles';
import { markAt, type WireEvent } from './events';
import { Probe, type Wiring } from './lines';
import { isDirection } from './parallel';

/** The ends of the pulses on the display's reset pin, which is known by its name or by the function that pulses it. */
export function resetsIn({ lines, writes, times }: Wiring): WireEvent[] {
  return lines
    .filter(
      (line) =>
        line.role === 'reset' && line.rises > 0 && !isDirection(line) && !/CTL|CON|CR\d|RCC|SWRST/.test(line.port),
    )
    .flatMap((line) => {
      const probe = new Probe([line]);
      return writes.flatMap((write, index) => {
        const wasLow = probe.driven !== 0 && probe.levels === 0;
        if (!probe.apply(write) || !wasLow || probe.levels === 0) return [];
        const isOwn =
          line.namesDisplay || stackOf(write.frame).some((frame) => NAMES_DISPLAY.test(routineIn(frame)?.name ?? ''));
        return isOwn ? [markAt(EventKind.Reset, times[index] ?? 0)] : [];
      });
    });
}

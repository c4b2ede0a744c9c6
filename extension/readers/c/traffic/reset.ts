import { EventKind } from '../../../core/trace';
import { stackOf } from '../machine/frame';
import { routineIn } from '../origin/site';
import type { SignalLog } from '../platform/log';
import { NAMES_DISPLAY } from '../platform/roles';
import type { Flow } from './flow';
import type { Wiring } from './lines';
import { isDirection } from './parallel';
import { Probe } from './probe';

/** The ends of the pulses on the display's reset pin, which is known by its name or by the function that pulses it. */
export function resetsIn(log: SignalLog, wiring: Wiring): Flow[] {
  const isInDriver = (at: number) =>
    stackOf(log.siteAt(at).frame).some((frame) => NAMES_DISPLAY.test(routineIn(frame)?.name ?? ''));
  return wiring.lines
    .filter(
      (line) =>
        line.role === 'reset' && line.rises > 0 && !isDirection(line) && !/CTL|CON|CR\d|RCC|SWRST/.test(line.port),
    )
    .map((line) => (sink) => {
      const probe = new Probe([line]);
      return wiring.follow((_, at, port, mask, levels, unknown) => {
        const wasLow = probe.driven !== 0 && probe.levels === 0;
        if (!probe.apply(port, mask, levels, unknown) || !wasLow || probe.levels === 0) return;
        if (line.namesDisplay || isInDriver(at)) sink(EventKind.Reset, at, 0, 0, 0);
      });
    });
}

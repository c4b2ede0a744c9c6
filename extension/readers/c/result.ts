import type { Settings } from '../../core/board/board';
import { boardFor, mergeSettings } from '../../core/board/defaults';
import { recognise } from '../../core/board/recognise';
import { findChip } from '../../core/chips';
import { type Run, runTrace, stepOfEvent } from '../../core/run';
import type { Trace } from '../../core/trace';
import type { Origin, ReaderFinding, Reading, Span } from '../reading';
import { cached } from './cache';
import { doubtsOf } from './doubts';
import type { Attempt } from './entry/runs';
import type { Mentions } from './mentions';
import { originOf } from './origin/origin';
import { overrunFinding } from './overruns';
import type { Peripherals } from './platform/platform';
import type { Traffic } from './traffic/choose';

const MOST_ORIGINS = 50_000;

export const limitFinding = (message: string, span: Span): ReaderFinding => ({
  code: 'limit',
  severity: 'error',
  message,
  span,
});

/** The time between bytes on a fast bus is the program's own, which is not known, so its clock would mislead. */
function clockOf({ clocks }: Peripherals, { candidate: { bus }, chip }: Traffic) {
  if (bus === 'i2c' || bus === 'pcf8574') return clocks.i2c;
  return bus === 'spi' && findChip(chip)?.family === 'graphic' ? clocks.spi : undefined;
}

function detect({ peripherals }: Attempt, traffic: Traffic, trace: Trace, { named, mayBePlain }: Mentions): Settings {
  const chip = mayBePlain && !traffic.isInit ? (recognise(trace)?.chip ?? traffic.chip) : traffic.chip;
  const own = findChip(chip);
  // An I²C display without a port of its own is behind an expander.
  const isExpander = traffic.candidate.bus === 'i2c' && own?.buses.includes('i2c') === false;
  const bus = isExpander ? undefined : traffic.candidate.bus;
  const hz = clockOf(peripherals, traffic)?.hz;
  return mergeSettings(
    named,
    { chip },
    { ...(bus && { bus }), ...(hz?.value && !hz.unknown && { busHz: hz.value }) },
    peripherals.settings,
  );
}

/** The part of a reading that comes from the traffic. */
export function resultOf(
  attempt: Attempt,
  traffic: Traffic,
  mentions: Mentions,
  fallback: Span,
): Pick<Reading, 'trace' | 'originOf' | 'detected' | 'findings' | 'clock'> {
  const isGraphic = findChip(traffic.chip)?.family === 'graphic';
  const { transcript } = traffic;
  const trace = { ...transcript.trace, startsAtPowerOn: attempt.startsAtPowerOn };
  const origins = new Map<number, Origin>();
  const originAt = (event: number): Origin => {
    if (origins.size > MOST_ORIGINS) origins.clear();
    return cached(origins, event, () =>
      event >= 0 && event < trace.length
        ? originOf(attempt.signals.siteAt(transcript.signalOf(event)), transcript.sourcesOf(event), fallback)
        : { span: fallback, statement: fallback, literals: [], names: [], calls: [] },
    );
  };
  const detected = detect(attempt, traffic, trace, mentions);
  let run: Run | undefined;
  const sentAs = (event: number, eventCount: number) => {
    run ??= runTrace(trace, boardFor({ ...detected, chip: traffic.chip }), { eventCount });
    const step = stepOfEvent(run, event);
    return !step?.unknownBits ? undefined : step.kind === 'command' || (isGraphic && !step.ram) ? 'command' : 'data';
  };
  const findings = [
    ...doubtsOf(attempt, transcript, originAt, sentAs, fallback),
    ...attempt.overruns.map((each) => overrunFinding(each, fallback)),
  ];
  if (transcript.cut) {
    // The last value's own origin would take a replay of the whole run.
    const site = attempt.signals.siteAt(transcript.signalOf(trace.length - 1));
    findings.push(limitFinding(transcript.cut, originOf(site, [], fallback).span));
  }
  const clock = clockOf(attempt.peripherals, traffic);
  return {
    trace,
    originOf: originAt,
    detected,
    findings,
    ...(clock && { clock: originOf(clock, [clock.hz], fallback) }),
  };
}

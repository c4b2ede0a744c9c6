import { LIMITS } from '../../../core/limits';
import { EventKind, type Trace, TraceBuilder } from '../../../core/trace';
import { UNKNOWN } from '../../../core/unknown';
import type { Signal } from '../platform/signal';
import { type Candidate, characterOf, eventFrom, markAt, type WireEvent } from './events';

/** A delay this short, in a bit-banged bus, is half a clock. */
const HALF_CLOCK_US = 50;
const FEWEST_PAIRS = 3;

const isWait = (kind: EventKind | undefined): boolean => kind === EventKind.Wait || kind === EventKind.BufferedWait;

/** One delay, called again and again by a loop. */
const isSameWait = (a: Signal | undefined, b: Signal | undefined): boolean =>
  a?.kind === 'bus' && b?.kind === 'bus' && a.note === b.note && a.value.value === b.value.value;

/** Whether the commands, or the data, come as pairs of bytes, as a 7707 on an 8-bit or serial bus takes them. */
function comesInPairs(events: readonly WireEvent[], kind: EventKind): boolean {
  const runs: number[] = [];
  let last: EventKind | undefined;
  for (const event of events.slice(0, 400)) {
    if (event.kind !== EventKind.Command && event.kind !== EventKind.Data) continue;
    if (event.kind === kind && event.value > 0xff) return false;
    if (event.kind === kind) runs.push(last === kind ? (runs.pop() ?? 0) + 1 : 1);
    last = event.kind;
  }
  const pairs = runs.filter((length) => length === 2).length;
  return pairs >= Math.min(FEWEST_PAIRS, runs.length) && pairs * 2 > runs.length;
}

/** What a signal means for the display's timing, whoever it is meant for. */
function ambientOf(signal: Signal, at: number, candidate: Candidate): WireEvent | undefined {
  if (signal.kind === 'call') return signal.hasBody ? undefined : markAt(EventKind.Unseen, at);
  if (signal.kind !== 'bus') return undefined;
  if (signal.event >= EventKind.ReadStatus) return eventFrom(signal.event, at, signal.value);
  const isOwn =
    signal.event === EventKind.SerialByte
      ? candidate.bus === 'spi'
      : candidate.bus === 'i2c' || candidate.bus === 'pcf8574';
  return isOwn || signal.event < EventKind.I2cStart ? undefined : markAt(EventKind.Unseen, at);
}

interface Stretch {
  /** The first signal, and about how many events. */
  readonly from: number;
  readonly most: number;
  /** A graphic chip is never busy, so its pixels need no mark of unseen code between them. */
  readonly isGraphic?: boolean;
}

/** A candidate's events with the waits between them. */
export function withTiming(
  signals: readonly Signal[],
  candidate: Candidate,
  { from, most, isGraphic }: Stretch,
): WireEvent[] {
  const { events, hidesTime, isBitBanged } = candidate;
  const all: WireEvent[] = [];
  const add = (event: WireEvent): void => {
    const last = all[all.length - 1];
    if (event.kind === EventKind.Unseen && last?.kind === EventKind.Unseen) return;
    const isRepeat = last?.kind === event.kind && isWait(event.kind);
    const isHalfClock = isBitBanged && event.value <= HALF_CLOCK_US;
    if (!last || !isRepeat || !(isHalfClock || isSameWait(signals[last.at], signals[event.at]))) all.push(event);
    else all[all.length - 1] = { ...last, value: last.value + event.value, unknown: last.unknown | event.unknown };
  };
  let next = events.findIndex(({ at }) => at >= from);
  for (let at = from, signal = signals[at]; signal && next >= 0 && all.length <= most; signal = signals[++at]) {
    const before = next;
    for (let event = events[next]; event && event.at <= at; event = events[++next]) all.push(event);
    const isBetweenPixels =
      isGraphic && events[next - 1]?.kind === EventKind.Data && events[next]?.kind === EventKind.Data;
    if (isBetweenPixels && (signal.kind !== 'bus' || next > before || signal.event === EventKind.Unseen)) continue;
    const ambient = hidesTime && next > before ? markAt(EventKind.Unseen, at) : ambientOf(signal, at, candidate);
    if (ambient) add(ambient);
  }
  return all;
}

const CARRIES_TEXT: readonly EventKind[] = [
  EventKind.Data,
  EventKind.DataNibble,
  EventKind.I2cByte,
  EventKind.SerialByte,
];

interface TraceOptions {
  readonly startsAtPowerOn: boolean;
  /** Finding the characters costs time, and a graphic chip has none. */
  readonly hasText: boolean;
}

export function toTrace(events: readonly WireEvent[], { startsAtPowerOn, hasText }: TraceOptions): Trace {
  const builder = new TraceBuilder(Math.min(events.length, LIMITS.events));
  const dataKind = comesInPairs(events, EventKind.Data) ? EventKind.DataByte : EventKind.Data;
  const commandKind =
    dataKind === EventKind.DataByte && comesInPairs(events, EventKind.Command)
      ? EventKind.CommandByte
      : EventKind.Command;
  for (const event of events) {
    if (builder.isFull) break;
    const { kind, value, unknown } = event;
    const sent = kind === EventKind.Data ? dataKind : kind === EventKind.Command ? commandKind : kind;
    const character = hasText && CARRIES_TEXT.includes(kind) ? characterOf(event) : 0;
    if (isWait(kind)) builder.add(kind, unknown ? UNKNOWN : value);
    else if (unknown || character)
      builder.add(sent, value, { unknownBits: unknown & (sent === EventKind.DataByte ? 0xff : 0xffff), character });
    else builder.add(sent, value);
  }
  return builder.build({ startsAtPowerOn, exactTiming: false });
}

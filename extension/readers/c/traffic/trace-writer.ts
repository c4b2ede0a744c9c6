import { EventKind, type Trace, TraceBuilder } from '../../../core/trace';
import { UNKNOWN } from '../../../core/unknown';
import { isWait } from '../platform/log';

const EVENTS_JUDGED = 400;
const FEWEST_PAIRS = 3;

interface Held {
  readonly kind: EventKind;
  readonly value: number;
  readonly unknown: number;
  readonly character: number;
}

/** Whether the commands, or the data, come as pairs of bytes, as a 7707 on an 8-bit or serial bus takes them. */
function comesInPairs(events: readonly Held[], kind: EventKind): boolean {
  const runs: number[] = [];
  let last: EventKind | undefined;
  for (const event of events) {
    if (event.kind !== EventKind.Command && event.kind !== EventKind.Data) continue;
    if (event.kind === kind && event.value > 0xff) return false;
    if (event.kind === kind) runs.push(last === kind ? (runs.pop() ?? 0) + 1 : 1);
    last = event.kind;
  }
  const pairs = runs.filter((length) => length === 2).length;
  return pairs >= Math.min(FEWEST_PAIRS, runs.length) && pairs * 2 > runs.length;
}

/** Makes a trace of events. The first are held until they have shown whether they are words or halves of words. */
export class TraceWriter {
  length = 0;
  private readonly builder: TraceBuilder;
  private held: Held[] | undefined = [];
  private dataKind: EventKind = EventKind.Data;
  private commandKind: EventKind = EventKind.Command;

  constructor(expected = 0) {
    this.builder = new TraceBuilder(expected);
  }

  add(kind: EventKind, value: number, unknown: number, character: number): void {
    this.length++;
    if (!this.held) this.write(kind, value, unknown, character);
    else if (this.held.push({ kind, value, unknown, character }) === EVENTS_JUDGED) this.release(this.held);
  }

  build(): Trace {
    if (this.held) this.release(this.held);
    return this.builder.build({ startsAtPowerOn: false, exactTiming: false });
  }

  private release(held: readonly Held[]): void {
    this.held = undefined;
    if (comesInPairs(held, EventKind.Data)) {
      this.dataKind = EventKind.DataByte;
      if (comesInPairs(held, EventKind.Command)) this.commandKind = EventKind.CommandByte;
    }
    for (const { kind, value, unknown, character } of held) this.write(kind, value, unknown, character);
  }

  private write(kind: EventKind, value: number, unknown: number, character: number): void {
    const { builder } = this;
    const sent = kind === EventKind.Data ? this.dataKind : kind === EventKind.Command ? this.commandKind : kind;
    if (isWait(kind)) builder.add(kind, unknown ? UNKNOWN : value);
    else if (unknown || character)
      builder.add(sent, value, { unknownBits: unknown & (sent === EventKind.DataByte ? 0xff : 0xffff), character });
    else builder.add(sent, value);
  }
}

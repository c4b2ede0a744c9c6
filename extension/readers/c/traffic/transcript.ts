import { findChip } from '../../../core/chips';
import { Column } from '../../../core/column';
import { LIMITS } from '../../../core/limits';
import type { Sliced } from '../../../core/slices';
import { EventKind, type Trace } from '../../../core/trace';
import { countOf } from '../limit';
import type { Num } from '../origin/num';
import type { SignalLog } from '../platform/log';
import { characterOf, type Source, sourcesOf } from './events';
import { merged } from './flow';
import type { Judgement } from './judge';
import { resetsIn } from './reset';
import type { Survey } from './survey';
import { Timeline } from './timeline';
import { TraceWriter } from './trace-writer';

/** So many signals take a few milliseconds to decode. */
const SLICE = 30_000;

/** What a signal had a part in, as bits. */
export enum Part {
  Event = 1,
  /** A value, as against a stop or a read. */
  Value = 2,
  Unknown = 4,
  /** Something unknown other than an I²C address. */
  UnknownValue = 8,
}

const CARRY_TEXT =
  (1 << EventKind.Data) | (1 << EventKind.DataNibble) | (1 << EventKind.I2cByte) | (1 << EventKind.SerialByte);

/** All that a display was sent in one run, and which signal sent each event of it. */
export class Transcript {
  /** By signal. */
  readonly parts: Uint8Array;
  /** Why it ends before the log does. */
  cut: string | undefined;
  private readonly writer: TraceWriter;
  private built: Trace | undefined;
  private readonly signals = new Column();
  /** A slot of the log, or counting down from -1 one of `objects`. */
  private readonly sources = new Column();
  private readonly objects: Source[] = [];
  private pixels = 0;
  private isInRam = false;

  constructor(
    private readonly log: SignalLog,
    /** The index of a graphic chip's RAM. Such a chip has no text, and its pixels have a limit of their own. */
    private readonly ramIndex: number | undefined,
  ) {
    this.parts = new Uint8Array(log.length);
    this.writer = new TraceWriter(
      Math.min(log.numbers.length, LIMITS.events + (ramIndex === undefined ? 0 : LIMITS.pixelWrites)),
    );
  }

  get trace(): Trace {
    this.built ??= this.writer.build();
    return this.built;
  }

  signalOf(event: number): number {
    return this.signals.get(event);
  }

  sourcesOf(event: number): Num[] {
    const source = this.sources.get(event);
    return sourcesOf(this.log, source < 0 ? (this.objects[~source] ?? 0) : source);
  }

  /** Whether any of some signals had a part. */
  has(part: Part, from = 0, to = this.parts.length): boolean {
    const { parts } = this;
    for (let at = from; at < to && at < parts.length; at++) if ((parts[at] ?? 0) & part) return true;
    return false;
  }

  credit(kind: EventKind, at: number, unknown: number): void {
    const lost = unknown === 0 ? 0 : kind === EventKind.I2cStart ? Part.Unknown : Part.Unknown | Part.UnknownValue;
    this.parts[at] = (this.parts[at] ?? 0) | Part.Event | (kind < EventKind.Stop ? Part.Value : 0) | lost;
  }

  add(kind: EventKind, at: number, value: number, unknown: number, source: Source): void {
    const { writer, ramIndex } = this;
    if (this.cut !== undefined) return;
    if (kind === EventKind.Command) this.isInRam = (value & 0xff) === ramIndex && (unknown & 0xff) === 0;
    else if (kind === EventKind.Reset) this.isInRam = false;
    if (kind === EventKind.Data && this.isInRam) {
      if (this.pixels++ === LIMITS.pixelWrites) this.stop(LIMITS.pixelWrites, 'writes of pixels');
    } else if (writer.length - this.pixels === LIMITS.events) this.stop(LIMITS.events, 'writes and waits');
    if (this.cut !== undefined) return;
    this.signals.set(writer.length, at);
    this.sources.set(writer.length, typeof source === 'number' ? source : -this.objects.push(source));
    const hasText = ramIndex === undefined && (CARRY_TEXT >> kind) & 1;
    writer.add(kind, value, unknown, hasText ? characterOf(this.log, source) : 0);
  }

  stop(limit: number, what: string): void {
    this.cut ??= `Reading stopped here, after ${countOf(limit)} ${what}.`;
  }
}

/** Decodes the whole log in the way that was chosen. */
export function* transcribe(survey: Survey, { candidate, chip }: Judgement, from: number): Sliced<Transcript> {
  const { log } = survey;
  const own = findChip(chip);
  const isGraphic = own?.family === 'graphic';
  const ramIndex = isGraphic ? own.instructions.find(({ name }) => name === 'ram_data')?.index : undefined;
  const transcript = new Transcript(log, ramIndex);
  const timeline = new Timeline(log, candidate, from, isGraphic, (kind, at, value, unknown, source) =>
    transcript.add(kind, at, value, unknown, source),
  );
  const resets = log.has(({ kind }) => kind === 'write') ? resetsIn(log, survey.wiring) : [];
  const decoder = merged([...resets, candidate.flow])((kind, at, value, unknown, source) => {
    if (kind !== EventKind.Reset) transcript.credit(kind, at, unknown);
    timeline.add(kind, at, value, unknown, source);
  });
  const end = candidate.isHeld ? Math.min(log.length, LIMITS.heldSignals) : log.length;
  const decode = (first: number) => {
    const last = Math.min(end, first + SLICE);
    for (let at = first; at < last && transcript.cut === undefined; at++) decoder.take(at, log.shapeAt(at));
  };
  for (let first = 0; first < end && transcript.cut === undefined; first += SLICE) {
    if (first > 0) yield;
    decode(first);
  }
  decoder.end();
  if (transcript.cut === undefined) timeline.end(end);
  if (end < log.length) transcript.stop(LIMITS.heldSignals, 'calls and writes to an I²C port that is not a known one');
  return transcript;
}

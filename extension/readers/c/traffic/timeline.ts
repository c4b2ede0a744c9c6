import { EventKind } from '../../../core/trace';
import { isWait, type SignalLog } from '../platform/log';
import type { Candidate, Source } from './events';
import type { Sink } from './flow';

/** A delay this short, in a bit-banged bus, is half a clock. */
const HALF_CLOCK_US = 50;

/** The last wait, which the next may still be added to. */
interface Wait {
  readonly kind: EventKind;
  readonly at: number;
  value: number;
  unknown: number;
}

/** Puts the waits, and the marks of unseen code, between a candidate's events. */
export class Timeline {
  /** The next signal to look at, and whether it has sent an event. */
  private at: number;
  private hasSent = false;
  private hasBegun = false;
  /** The kinds of the candidate's last event, and of the last that was passed on. */
  private lastOwn: EventKind | undefined;
  private last: EventKind | undefined;
  private wait: Wait | undefined;

  constructor(
    private readonly log: SignalLog,
    private readonly candidate: Candidate,
    /** The signals before this one only set the scene. */
    private readonly from: number,
    /** A graphic chip is never busy, so its pixels need no mark of unseen code between them. */
    private readonly isGraphic: boolean,
    private readonly sink: Sink,
  ) {
    this.at = from;
  }

  add(kind: EventKind, at: number, value: number, unknown: number, source: Source): void {
    if (at >= this.from) {
      this.advance(at, this.isGraphic && kind === EventKind.Data && this.lastOwn === EventKind.Data);
      this.hasSent = true;
      this.hasBegun = true;
      this.put(kind, at, value, unknown, source);
    }
    this.lastOwn = kind;
  }

  /** No more events come from the signals before this one. */
  end(at: number): void {
    if (this.hasBegun) this.advance(at, false);
    this.flush();
  }

  private advance(to: number, isBetweenPixels: boolean): void {
    const { log, candidate } = this;
    for (; this.at < to; this.at++) {
      const { at, hasSent } = this;
      this.hasSent = false;
      if (hasSent && isBetweenPixels) continue;
      const { kind, event, hasBody } = log.shapeAt(at);
      if (isBetweenPixels && event === EventKind.Unseen) continue;
      if (hasSent && candidate.hidesTime) this.markUnseen(at, 0);
      else if (kind === 'bus') this.meet(event, at);
      else if (kind === 'call' && !hasBody) this.markUnseen(at, 0);
    }
  }

  /** What a known call means for the display's timing, whoever it is meant for. */
  private meet(event: EventKind, at: number): void {
    const { bus } = this.candidate;
    if (event < EventKind.ReadStatus) {
      const isOwn = event === EventKind.SerialByte ? bus === 'spi' : bus === 'i2c' || bus === 'pcf8574';
      if (!isOwn && event >= EventKind.I2cStart) this.markUnseen(at, 0);
      return;
    }
    const { log, wait } = this;
    const slot = log.slotAt(at);
    const value = log.numbers.valueAt(slot);
    const unknown = log.numbers.unknownAt(slot);
    if (event === EventKind.Unseen) this.markUnseen(at, slot);
    else if (!isWait(event)) this.put(event, at, value, unknown, slot);
    else if (wait?.kind === event && this.continues(wait, at, value)) {
      wait.value += value;
      wait.unknown |= unknown;
    } else {
      this.flush();
      this.wait = { kind: event, at, value, unknown };
      this.last = event;
    }
  }

  /** Half a clock, or one delay that a loop calls again and again. */
  private continues(wait: Wait, at: number, value: number): boolean {
    const { log } = this;
    if (this.candidate.isBitBanged && value <= HALF_CLOCK_US) return true;
    return log.shapeAt(wait.at).note === log.shapeAt(at).note && log.numbers.valueAt(log.slotAt(wait.at)) === value;
  }

  private markUnseen(at: number, source: Source): void {
    if (this.last !== EventKind.Unseen) this.put(EventKind.Unseen, at, 0, 0, source);
  }

  private put(kind: EventKind, at: number, value: number, unknown: number, source: Source): void {
    if (this.wait) this.flush();
    this.last = kind;
    this.sink(kind, at, value, unknown, source);
  }

  private flush(): void {
    const { wait } = this;
    if (wait) this.sink(wait.kind, wait.at, wait.value, wait.unknown, this.log.slotAt(wait.at));
    this.wait = undefined;
  }
}

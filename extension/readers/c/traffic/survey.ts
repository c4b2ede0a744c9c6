import type { Sliced } from '../../../core/slices';
import type { SignalLog } from '../platform/log';
import type { Signal } from '../platform/signal';
import { type Channel, channelsIn } from './channels';
import type { WireEvent } from './events';
import type { Flow } from './flow';
import { type Marks, marksIn } from './i2c-framing';
import { type Wiring, wiringOf } from './lines';
import { writesIn } from './writes';

/** A signal as an object, with its index in the log. */
export interface Sample {
  readonly at: number;
  readonly signal: Signal;
}

/** So many signals of one instruction show what it is for, however late it first runs. */
const SAMPLES_IN_PLACE = 200;
/** A few signals may carry whole frames in their buffers. */
const SPARE_EVENTS = 3000;

const SLICE = 500_000;

/** The indexes of the first calls and writes that each instruction made. */
export function* firstsIn(log: SignalLog): Sliced<number[]> {
  const counts: number[] = [];
  const firsts: number[] = [];
  const scan = (from: number) => {
    for (let at = from; at < log.length && at < from + SLICE; at++) {
      const { place, kind } = log.shapeAt(at);
      while (counts.length <= place) counts.push(0);
      const count = counts[place] ?? 0;
      if (count === SAMPLES_IN_PLACE || kind === 'bus') continue;
      counts[place] = count + 1;
      firsts.push(at);
    }
  };
  for (let from = 0; from < log.length; from += SLICE) {
    scan(from);
    yield;
  }
  return firsts;
}

/**
 * What the search looks at: the start of a log, and some later samples, sorted in the ways that readings share. Each is
 * worked out once, and only if it is asked for.
 */
export class Survey {
  private readonly samples: Sample[] = [];
  private ownWiring: Wiring | undefined;
  private ownChannels: Channel[] | undefined;
  private ownMarks: Marks | undefined;

  constructor(
    readonly log: SignalLog,
    /** Where the start ends. */
    readonly end: number,
    firsts: readonly number[],
  ) {
    for (let at = 0; at < end; at++) this.samples.push({ at, signal: log.at(at) });
    for (const at of firsts) if (at >= end) this.samples.push({ at, signal: log.at(at) });
  }

  get isWhole(): boolean {
    return this.end === this.log.length;
  }

  get wiring(): Wiring {
    this.ownWiring ??= wiringOf(writesIn(this.log, this.samples));
    return this.ownWiring;
  }

  get channels(): readonly Channel[] {
    this.ownChannels ??= channelsIn(this.log, this.samples);
    return this.ownChannels;
  }

  get marks(): Marks {
    this.ownMarks ??= marksIn(this.samples.slice(0, this.end));
    return this.ownMarks;
  }

  /** Those of the signals before one. */
  marksBefore(end: number): Marks {
    if (end <= this.end) return this.marks;
    return marksIn(
      Array.from({ length: end }, (_, at) => this.samples[at < this.end ? at : -1] ?? { at, signal: this.log.at(at) }),
    );
  }

  /** A flow's first events, as objects. */
  eventsOf(flow: Flow, most = this.end + SPARE_EVENTS): WireEvent[] {
    const { log, end } = this;
    const events: WireEvent[] = [];
    const decoder = flow((kind, at, value, unknown, source) => {
      if (events.length < most) events.push({ kind, at, value, unknown, source });
    });
    for (let at = 0; at < end && events.length < most; at++) decoder.take(at, log.shapeAt(at));
    decoder.end();
    return events;
  }
}

import type { EventKind } from '../../../core/trace';
import type { Signal } from '../platform/signal';
import { type Channel, channelsIn } from './channels';
import { eventFrom, type WireEvent } from './events';
import { type Marks, marksIn } from './i2c-framing';
import { type Wiring, wiringOf, writesIn } from './lines';

/** One run's signals, sorted in the ways that readings share. Each is worked out once, and only if it is asked for. */
export class Survey {
  private ownWiring: Wiring | undefined;
  private ownChannels: Channel[] | undefined;
  private ownMarks: Marks | undefined;

  constructor(readonly signals: readonly Signal[]) {}

  get wiring(): Wiring {
    this.ownWiring ??= wiringOf(writesIn(this.signals));
    return this.ownWiring;
  }

  get channels(): readonly Channel[] {
    this.ownChannels ??= channelsIn(this.signals);
    return this.ownChannels;
  }

  get marks(): Marks {
    this.ownMarks ??= marksIn(this.signals);
    return this.ownMarks;
  }

  /** What known calls said outright. */
  said(...kinds: readonly EventKind[]): WireEvent[] {
    const events: WireEvent[] = [];
    this.signals.forEach((signal, at) => {
      if (signal.kind === 'bus' && kinds.includes(signal.event)) events.push(eventFrom(signal.event, at, signal.value));
    });
    return events;
  }
}

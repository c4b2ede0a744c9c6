import type { EventKind } from '../../../core/trace';
import type { Shape, SignalLog } from '../platform/log';
import { pass, type Source, type WireEvent } from './events';

/** Takes events one by one. They are no objects, since ten frames are millions of them. */
export type Sink = (kind: EventKind, at: number, value: number, unknown: number, source: Source) => void;

/** Is given each signal of a log in turn. */
export interface Decoder {
  take(at: number, shape: Shape): void;
  /** There are no more, so that what it holds back is due. */
  end(): void;
}

/** A way to decode a log with every choice made. The search tries it on the start, and the result is it run over all. */
export type Flow = (sink: Sink) => Decoder;

export const decoder = (take: Decoder['take'], end: Decoder['end'] = () => {}): Decoder => ({ take, end });

/** What known calls said outright. */
export function said(log: SignalLog, ...kinds: readonly EventKind[]): Flow {
  const { numbers } = log;
  const wanted = kinds.reduce<number>((mask, kind) => mask | (1 << kind), 0);
  return (sink) =>
    decoder((at, { event }) => {
      if (!((wanted >> event) & 1)) return;
      const slot = log.slotAt(at);
      sink(event, at, numbers.valueAt(slot), numbers.unknownAt(slot), slot);
    });
}

/** The same flow with a stage after it. */
export const staged =
  (flow: Flow, stage: (sink: Sink) => Sink): Flow =>
  (sink) =>
    flow(stage(sink));

export const asKind = (flow: Flow, kind: EventKind): Flow =>
  staged(flow, (sink) => (_, at, value, unknown, source) => sink(kind, at, value, unknown, source));

/** At the same signal, an earlier decoder's events come first. */
export function together(first: Decoder, second: Decoder): Decoder {
  return decoder(
    (at, shape) => {
      first.take(at, shape);
      second.take(at, shape);
    },
    () => {
      first.end();
      second.end();
    },
  );
}

export const merged =
  (flows: readonly Flow[]): Flow =>
  (sink) =>
    flows.map((flow) => flow(sink)).reduce(together);

/** The same flow with other events in place of its first few. */
export const beginningWith =
  (events: readonly WireEvent[], replaced: number, flow: Flow): Flow =>
  (sink) => {
    let [next, seen] = [0, 0];
    const own = decoder((at) => {
      for (let event = events[next]; event && event.at <= at; event = events[++next]) pass(sink, event);
    });
    const rest = flow((kind, at, value, unknown, source) => {
      if (seen++ >= replaced) sink(kind, at, value, unknown, source);
    });
    return together(own, rest);
  };

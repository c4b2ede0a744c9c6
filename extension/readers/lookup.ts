import { type Run, stepOfEvent } from '../core/run';
import { EventKind } from '../core/trace';
import type { Origin, Reading, Span } from './reading';

/** The events that a piece of source had a hand in. */
interface Hit {
  readonly span: Span;
  readonly events: readonly number[];
}

/** By file and range. */
type Index = Map<string, { readonly span: Span; readonly events: number[] }>;

interface Layers {
  /** Literals, names and arguments. */
  readonly values: Index;
  /** The calls and statements around them. */
  readonly senders: Index;
}

const keyOf = ({ start, end, file }: Span): string => `${start} ${end} ${file}`;

function note(index: Index, span: Span, event: number): void {
  const key = keyOf(span);
  const entry = index.get(key);
  if (!entry) index.set(key, { span, events: [event] });
  else if (entry.events.at(-1) !== event) entry.events.push(event);
}

function layersOf(events: Iterable<number>, originOf: (event: number) => Origin): Layers {
  const layers: Layers = { values: new Map(), senders: new Map() };
  for (const event of events) {
    const { span, literals, names, calls, statement } = originOf(event);
    for (const each of [span, ...literals, ...names]) note(layers.values, each, event);
    for (const each of [statement, ...calls.map((call) => call.span)]) note(layers.senders, each, event);
  }
  return layers;
}

function narrowest(index: Index, file: string, offset: number): Hit | undefined {
  let best: Hit | undefined;
  for (const hit of index.values()) {
    const { start, end } = hit.span;
    const holds = start <= offset && offset < end && hit.span.file === file;
    if (holds && (!best || end - start < best.span.end - best.span.start)) best = hit;
  }
  return best;
}

const indexes = new WeakMap<Reading, { instructions?: Layers; pixels?: Layers }>();

/** What the source at an offset ended up in. A frame's pixels are indexed only if nothing else is there. */
export function eventsAt(reading: Reading, run: Run, file: string, offset: number): Hit | undefined {
  const cached = indexes.get(reading) ?? {};
  indexes.set(reading, cached);
  const { kinds } = reading.trace;
  const layers = (ofPixels: boolean) =>
    layersOf(
      [...kinds.keys()].filter(
        (event) =>
          kinds[event] !== EventKind.Unseen &&
          kinds[event] !== EventKind.Stop &&
          (stepOfEvent(run, event)?.ram === 'graphic') === ofPixels,
      ),
      (event) => reading.originOf(event),
    );
  cached.instructions ??= layers(false);
  const value = narrowest(cached.instructions.values, file, offset);
  // A library's own bytes have the whole call as their origin, which sends those of its arguments too.
  if (value) return cached.instructions.senders.get(keyOf(value.span)) ?? value;
  cached.pixels ??= layers(true);
  const pixel = narrowest(cached.pixels.values, file, offset);
  if (pixel) return pixel;
  const [sender, pixelSender] = [cached.instructions, cached.pixels].map(({ senders }) =>
    narrowest(senders, file, offset),
  );
  if (!sender || !pixelSender) return sender ?? pixelSender;
  const lengthOf = ({ span }: Hit) => span.end - span.start;
  if (lengthOf(sender) !== lengthOf(pixelSender))
    return lengthOf(sender) < lengthOf(pixelSender) ? sender : pixelSender;
  return { span: sender.span, events: [...sender.events, ...pixelSender.events].sort((a, b) => a - b) };
}

import { LIMITS } from '../core/limits';
import { memoised } from '../core/memo';
import type { Run } from '../core/run';
import { EventKind } from '../core/trace';
import type { Origin, Reading, Span } from './reading';

/** The events that a piece of source had a hand in. */
interface Hit {
  readonly span: Span;
  readonly events: readonly number[];
  /** It may have had a hand in later pixels too, which are not traced. */
  readonly isCut?: boolean;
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

/** The events that say something, apart from the pixels, and as many of those as are traced. */
const sortedEvents = memoised(({ trace: { kinds, length }, steps }: Run) => {
  const isPixel = new Uint8Array(length);
  steps.visitEvents((_, event, lastEvent, { ram }) => {
    // A wait that lies between the halves of a word is a step of its own.
    for (let at = event; ram === 'graphic' && at <= lastEvent; at++)
      if (kinds[at] !== EventKind.Wait && kinds[at] !== EventKind.BufferedWait && kinds[at] !== EventKind.WaitReady)
        isPixel[at] = 1;
  });
  const [instructions, pixels]: [number[], number[]] = [[], []];
  let isCut = false;
  for (let event = 0; event < length; event++) {
    if (kinds[event] === EventKind.Unseen || kinds[event] === EventKind.Stop) continue;
    if (!isPixel[event]) instructions.push(event);
    else if (pixels.length < LIMITS.events) pixels.push(event);
    else isCut = true;
  }
  return { instructions, pixels, isCut };
});

const indexes = new WeakMap<Reading, { instructions?: Layers; pixels?: Layers }>();

/** What the source at an offset ended up in. A frame's pixels are indexed only if nothing else is there. */
export function eventsAt(reading: Reading, run: Run, file: string, offset: number): Hit | undefined {
  const cached = indexes.get(reading) ?? {};
  indexes.set(reading, cached);
  const { instructions, pixels, isCut } = sortedEvents(run);
  const originOf = (event: number) => reading.originOf(event);
  cached.instructions ??= layersOf(instructions, originOf);
  const value = narrowest(cached.instructions.values, file, offset);
  // A library's own bytes have the whole call as their origin, which sends those of its arguments too.
  if (value) return cached.instructions.senders.get(keyOf(value.span)) ?? value;
  cached.pixels ??= layersOf(pixels, originOf);
  const ofPixels = (hit: Hit | undefined) => (hit && isCut ? { ...hit, isCut } : hit);
  const pixel = ofPixels(narrowest(cached.pixels.values, file, offset));
  if (pixel) return pixel;
  const sender = narrowest(cached.instructions.senders, file, offset);
  const pixelSender = ofPixels(narrowest(cached.pixels.senders, file, offset));
  if (!sender || !pixelSender) return sender ?? pixelSender;
  const lengthOf = ({ span }: Hit) => span.end - span.start;
  if (lengthOf(sender) !== lengthOf(pixelSender))
    return lengthOf(sender) < lengthOf(pixelSender) ? sender : pixelSender;
  return ofPixels({ span: sender.span, events: [...sender.events, ...pixelSender.events].sort((a, b) => a - b) });
}

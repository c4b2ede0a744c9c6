import { EventKind, type Trace } from '../trace';
import { isKnown, UNKNOWN } from '../unknown';

/** A trace as JSON, at four characters an event. A column of zeros is the empty string. */
export interface PackedTrace extends Pick<Trace, 'length' | 'meant' | 'startsAtPowerOn' | 'exactTiming'> {
  readonly kinds: string;
  readonly words: string;
  readonly unknownBits: string;
  readonly characters: string;
  /** The waits' lengths in order, which fit no word. JSON has no NaN, so an unknown one is `null`. */
  readonly durations: readonly (number | null)[];
}

type Column = Uint8Array | Uint16Array | Uint32Array;

/** How many arguments one call can safely take. */
const CHUNK = 8192;

const isDuration = (kind: number | undefined): boolean => kind === EventKind.Wait || kind === EventKind.BufferedWait;

const bytesOf = (column: Column): Uint8Array => new Uint8Array(column.buffer, column.byteOffset, column.byteLength);

function packColumn(column: Column): string {
  let zeros = 0;
  while (column[zeros] === 0) zeros++;
  if (zeros === column.length) return '';
  const bytes = bytesOf(column);
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK));
  }
  return btoa(text);
}

function unpackColumn<T extends Column>(packed: string, column: T): T {
  const text = atob(packed);
  const bytes = bytesOf(column);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return column;
}

export function packTrace({ values, ...trace }: Trace): PackedTrace {
  const words = new Uint16Array(trace.length);
  const durations: (number | null)[] = [];
  for (let event = 0; event < trace.length; event++) {
    const value = values[event] ?? UNKNOWN;
    if (isDuration(trace.kinds[event])) durations.push(isKnown(value) ? value : null);
    else words[event] = value;
  }
  return {
    ...trace,
    kinds: packColumn(trace.kinds),
    words: packColumn(words),
    unknownBits: packColumn(trace.unknownBits),
    characters: packColumn(trace.characters),
    durations,
  };
}

export function unpackTrace({ words, durations, ...packed }: PackedTrace): Trace {
  const { length } = packed;
  const kinds = unpackColumn(packed.kinds, new Uint8Array(length));
  const values = new Float64Array(unpackColumn(words, new Uint16Array(length)));
  for (let event = 0, wait = 0; wait < durations.length && event < length; event++) {
    if (isDuration(kinds[event])) values[event] = durations[wait++] ?? UNKNOWN;
  }
  return {
    ...packed,
    kinds,
    values,
    unknownBits: unpackColumn(packed.unknownBits, new Uint16Array(length)),
    characters: unpackColumn(packed.characters, new Uint32Array(length)),
  };
}

import { reverseBits } from '../../../core/bits';
import type { BusKind } from '../../../core/board/board';
import { EventKind } from '../../../core/trace';
import type { Num } from '../origin/num';

/** A value on its way out, and the signal that sent it. */
export interface Item {
  readonly at: number;
  readonly value: number;
  readonly unknown: number;
  /** What gave it. Where it was put together from pins, that is worked out on demand. */
  readonly source: Num | (() => Num[]) | undefined;
}

export interface WireEvent extends Item {
  readonly kind: EventKind;
}

/** One way to read a run's signals as a display's traffic. */
export interface Candidate {
  /** In order, without the waits between them. */
  readonly events: readonly WireEvent[];
  readonly bus?: BusKind | undefined;
  /** Its names or its address say that it is a display's, whatever its bytes are. */
  readonly isEvident: boolean;
  /** Its bus has a clock that the program makes with short delays, which are not worth a step each. */
  readonly isBitBanged?: boolean;
  /** The bytes were taken where they enter a wrapper, so the time that they take is not seen. */
  readonly hidesTime?: boolean;
  /** Each call was taken as a register's index and its value, which only a graphic chip has. */
  readonly isIndexed?: boolean;
}

export const itemOf = (at: number, source: Num): Item => ({ at, value: source.value, unknown: source.unknown, source });

export const eventOf = (kind: EventKind, { at, value, unknown, source }: Item): WireEvent => ({
  kind,
  at,
  value,
  unknown,
  source,
});

export const eventFrom = (kind: EventKind, at: number, source: Num): WireEvent => ({
  kind,
  at,
  value: source.value,
  unknown: source.unknown,
  source,
});

export const markAt = (kind: EventKind, at: number): WireEvent => ({
  kind,
  at,
  value: 0,
  unknown: 0,
  source: undefined,
});

export const asByte = (item: Item): Item => ({ ...item, value: item.value & 0xff, unknown: item.unknown & 0xff });

export const reversed = (item: Item): Item => ({
  ...item,
  value: reverseBits(item.value, 8),
  unknown: reverseBits(item.unknown, 8),
});

export const wordOf = (isData: boolean, item: Item): WireEvent =>
  eventOf(isData ? EventKind.Data : EventKind.Command, item);

export const sourcesOf = ({ source }: Item): Num[] =>
  typeof source === 'function' ? source() : source ? [source] : [];

/** The code point of the character that a value is, or is a part of, and else 0. */
export const characterOf = (item: Item): number =>
  sourcesOf(item).reduce((found, source) => found || source.character, 0);

export const isCommand = ({ kind }: WireEvent): boolean => kind === EventKind.Command;

export const isData = ({ kind }: WireEvent): boolean => kind === EventKind.Data || kind === EventKind.DataNibble;

/** Joins two lists that are each in order of time. At the same time, the first list's come first. */
export function merged(first: readonly WireEvent[], second: readonly WireEvent[]): readonly WireEvent[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  const all = new Array<WireEvent>(first.length + second.length);
  for (let a = 0, b = 0; ; ) {
    const [left, right] = [first[a], second[b]];
    const next = left && (!right || left.at <= right.at) ? left : right;
    if (!next) return all;
    all[next === left ? a++ + b : a + b++] = next;
  }
}

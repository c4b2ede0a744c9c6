import { reverseBits } from '../../../core/bits';
import type { BusKind } from '../../../core/board/board';
import { EventKind } from '../../../core/trace';
import { characterIn } from '../machine/tags';
import { Num } from '../origin/num';
import type { SignalLog } from '../platform/log';
import type { Flow, Sink } from './flow';

/** What went into a value that was put together from pins. That is worked out only on demand. */
export interface Gathered {
  values(): Num[];
  character(): number;
}

/** What gave a value. A plain number is a slot of the log, and 0 is nothing. */
export type Source = number | Num | Gathered;

/** A value on its way out, and the signal that sent it. */
export interface Item {
  readonly at: number;
  readonly value: number;
  readonly unknown: number;
  readonly source: Source;
}

export interface WireEvent extends Item {
  readonly kind: EventKind;
}

/** One way to read a run's signals as a display's traffic. */
export interface Candidate {
  /** Its events in order, without the waits between them. */
  readonly flow: Flow;
  readonly bus?: BusKind | undefined;
  /** Its names or its address say that it is a display's, whatever its bytes are. */
  readonly isEvident: boolean;
  /** Its bus has a clock that the program makes with short delays, which are not worth a step each. */
  readonly isBitBanged?: boolean;
  /** The bytes were taken where they enter a wrapper, so the time that they take is not seen. */
  readonly hidesTime?: boolean;
  /** Each call was taken as a register's index and its value, which only a graphic chip has. */
  readonly isIndexed?: boolean;
  /** Its flow holds every byte until it has seen the last, so it is given only so many signals. */
  readonly isHeld?: boolean;
}

export const itemOf = (at: number, source: Num): Item => ({ at, value: source.value, unknown: source.unknown, source });

export const eventOf = (kind: EventKind, { at, value, unknown, source }: Item): WireEvent => ({
  kind,
  at,
  value,
  unknown,
  source,
});

export const pass = (sink: Sink, { kind, at, value, unknown, source }: WireEvent): void =>
  sink(kind, at, value, unknown, source);

export const reversedByte = (bits: number): number => reverseBits(bits, 8);

export function sourcesOf({ numbers }: SignalLog, source: Source): Num[] {
  if (typeof source === 'number') return source === 0 ? [] : [numbers.at(source)];
  return source instanceof Num ? [source] : source.values();
}

/** The code point of the character that a value is, or is a part of, and else 0. */
export function characterOf({ numbers }: SignalLog, source: Source): number {
  if (typeof source === 'number') return characterIn(numbers.tagAt(source));
  return source instanceof Num ? source.character : source.character();
}

export const isGathered = (source: Source): boolean => typeof source !== 'number' && !(source instanceof Num);

export const wordKind = (isData: boolean): EventKind => (isData ? EventKind.Data : EventKind.Command);

export const isCommand = ({ kind }: WireEvent): boolean => kind === EventKind.Command;

export const isData = ({ kind }: WireEvent): boolean => kind === EventKind.Data || kind === EventKind.DataNibble;

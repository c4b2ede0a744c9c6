import type { Call, Span } from '../../reading';
import type { Byte } from './byte';

export interface Place {
  /** The instruction. */
  readonly span: Span;
  readonly calls: readonly Call[];
}

/** The four port latches, and the pins that the program has written so far: bit 8p + n is Pp.n. */
export interface Pins {
  readonly ports: readonly Byte[];
  readonly written: number;
}

export type Pause = Place & {
  /** `poll` waits on an input or a timer. `guess` is a branch on one, of which one way was followed. */
  readonly kind: 'delay' | 'poll' | 'ready' | 'unseen' | 'guess';
  /** The address of the bit that a poll tests, where it tests one. */
  readonly bit?: number | undefined;
  /** Where a delay's length is known. */
  readonly microseconds?: number | undefined;
};

export type Transfer = Place & {
  readonly kind: 'write' | 'nibble' | 'read';
  readonly isData: boolean;
  readonly byte: Byte;
};

export type I2cSignal = Place & { readonly kind: 'i2cStart' | 'i2cByte' | 'i2cStop'; readonly byte: Byte };

/** What reaches the display, and what passes between. */
export type Item = Pause | Transfer | I2cSignal;

type PinChange = Place & Pins & { readonly kind: 'pins' };

/** A `MOVX` to the external bus. */
type ExternalWrite = Place & { readonly kind: 'external'; readonly address: number; readonly byte: Byte };

/** What a program does that the outside can see. */
export type Activity = Pause | Transfer | PinChange | ExternalWrite;

export const isPause = (item: Activity | Item): item is Pause => !('byte' in item) && item.kind !== 'pins';

/** Nested delay loops are one delay. */
export const addsNothing = (pause: Pause, last: Activity | undefined): boolean =>
  last?.kind === pause.kind && isPause(last) && last.bit === pause.bit && !last.microseconds && !pause.microseconds;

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
};

export type Transfer = Place & {
  readonly kind: 'write' | 'nibble' | 'read';
  readonly isData: boolean;
  readonly byte: Byte;
};

/** What a program does that the outside can see. */
export type Activity = Pause | Transfer | (Place & Pins & { readonly kind: 'pins' });

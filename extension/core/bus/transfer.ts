import type { Word } from './word';

export type ByteRole = 'control' | 'payload' | 'pins' | 'start' | 'stray';

/** One I²C or serial transfer that is, or was meant to be, for the display. */
export interface Transfer {
  readonly protocol: 'control' | 'expander' | 'serial';
  /** The event that opened it. */
  readonly event: number;
  /** I²C only. `meantAddress` is the display's, where the transfer went to that shifted by a bit. */
  readonly address?: number;
  readonly meantAddress?: number | undefined;
  readonly bytes: { readonly word: Word; readonly role: ByteRole }[];
}

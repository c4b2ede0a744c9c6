import { LIMITS } from './limits';
import { isKnown } from './unknown';

/** What the microcontroller does. The buses turn these into the writes that the chip assembles. */
export const EventKind = {
  /** A whole write with RS=0 or RS=1: a byte, or a 16-bit word on the 7707. */
  Command: 0,
  Data: 1,
  /** One E strobe with four bits on DB7..4. */
  CommandNibble: 2,
  DataNibble: 3,
  /** One byte of an 8-bit or serial bus. The 7707 pairs them, high byte first; other chips take each whole. */
  CommandByte: 4,
  DataByte: 5,
  /** Opens a transfer. The value is the 7-bit address. */
  I2cStart: 6,
  /** Any byte after the address: a control byte, its payload, or a state of an expander's pins. */
  I2cByte: 7,
  /** A byte of the start-byte serial protocol, as an MSB-first port sends it. */
  SerialByte: 8,
  /** Ends an I²C or serial transfer. */
  Stop: 9,
  ReadStatus: 10,
  ReadData: 11,
  /** The value is in microseconds. One of unknown length satisfies every wait. */
  Wait: 12,
  /** A delay made while an I²C transfer was being buffered. It stands where it was written, but passes earlier. */
  BufferedWait: 13,
  /** A poll of the busy flag. */
  WaitReady: 14,
  /** A pulse on the reset pin. */
  Reset: 15,
  /** Code that cannot be seen ran here, and may have waited. */
  Unseen: 16,
} as const;
export type EventKind = (typeof EventKind)[keyof typeof EventKind];

const ALL_BITS = 0xffff;

/** Events as parallel arrays, since one frame is 19,200 of them. Plain data: it crosses to the webview. */
export interface Trace {
  readonly length: number;
  readonly kinds: Uint8Array;
  /** Unknown bits read as 0 here. A wait of unknown length is `UNKNOWN`. */
  readonly values: Float64Array;
  /** A mask, so that `0x70 | (knob & 15)` is still known to be a contrast instruction. */
  readonly unknownBits: Uint16Array;
  /** The code point of the character in a string or character literal that the value came from, else 0. */
  readonly characters: Uint32Array;
  /** Events written as a named instruction, with that name. */
  readonly meant: Readonly<Record<number, string>>;
  /** False where code that was not read may run first: below `main` or `setup`, a listing, a table. */
  readonly startsAtPowerOn: boolean;
  /** True where the source states all of its timing (`.lcd`), unlike a program whose own instructions take time. */
  readonly exactTiming: boolean;
}

export interface EventDetail {
  readonly unknownBits?: number;
  readonly character?: number;
  readonly meant?: string;
}

const columnsFor = (capacity: number) => ({
  kinds: new Uint8Array(capacity),
  values: new Float64Array(capacity),
  unknownBits: new Uint16Array(capacity),
  characters: new Uint32Array(capacity),
});

export class TraceBuilder {
  length = 0;
  private columns;
  private readonly meant: Record<number, string> = {};

  /** `expected` spares the growing, where the number of events is about known. */
  constructor(expected = 0) {
    this.columns = columnsFor(expected);
  }

  /** A reader stops here and reports `limit`. */
  get isFull(): boolean {
    return this.length >= LIMITS.events;
  }

  /** Appends an event and returns its index. An `UNKNOWN` value has every bit unknown. */
  add(kind: EventKind, value = 0, detail?: EventDetail): number {
    if (this.length === this.columns.kinds.length) this.columns = this.copied(2 * this.length + 64);
    const index = this.length++;
    const isDuration = kind === EventKind.Wait || kind === EventKind.BufferedWait;
    const unknownBits = isKnown(value) ? (detail?.unknownBits ?? 0) : ALL_BITS;
    const { columns } = this;
    columns.kinds[index] = kind;
    columns.values[index] = isDuration ? value : value & ~unknownBits & ALL_BITS;
    // Memory that is never written to is never taken.
    if (unknownBits !== 0) columns.unknownBits[index] = unknownBits;
    if (detail?.character) columns.characters[index] = detail.character;
    if (detail?.meant !== undefined) this.meant[index] = detail.meant;
    return index;
  }

  build(timing: Pick<Trace, 'startsAtPowerOn' | 'exactTiming'>): Trace {
    const { length, columns } = this;
    return {
      length,
      kinds: columns.kinds.subarray(0, length),
      values: columns.values.subarray(0, length),
      unknownBits: columns.unknownBits.subarray(0, length),
      characters: columns.characters.subarray(0, length),
      meant: { ...this.meant },
      ...timing,
    };
  }

  private copied(capacity: number) {
    const copy = columnsFor(capacity);
    for (const name of ['kinds', 'values', 'unknownBits', 'characters'] as const)
      copy[name].set(this.columns[name].subarray(0, this.length));
    return copy;
  }
}

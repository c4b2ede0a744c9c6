import type { EventKind } from '../../../core/trace';
import type { Num } from '../origin/num';
import type { Site } from '../origin/site';

/** The bits that one write touches, their levels, and those of them that are unknown. */
export interface Bits {
  readonly mask: number;
  readonly levels: number;
  readonly unknown: number;
}

/** A write to a pin, a port or any other register. A pin is a port of one bit. */
export interface Write extends Site, Bits {
  readonly kind: 'write';
  readonly name: string;
  /** The operand that gave the levels. */
  readonly value: Num;
  /** The operand that chose the pin, for the names that it came through. */
  readonly selector: Num | undefined;
  /** The condition of the `if` under way, which in `if (byte & 0x80) PIN = 1` carries the data. */
  readonly guard: Num | undefined;
  /** A plain assignment of a whole value, as to a data register. */
  readonly isWhole: boolean;
}

/** A number, or what a pointer pointed at when the call was made. */
export type Operand = Num | readonly Num[] | undefined;

export const isBuffer = (operand: Operand): operand is readonly Num[] => Array.isArray(operand);

/** A call that is no known one. Where it has a body, that is run as well. */
interface CallSignal extends Site {
  readonly kind: 'call';
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly hasBody: boolean;
}

/** What a known call says outright. Every byte of an SPI port is a `SerialByte` here, whatever it turns out to be. */
interface BusSignal extends Site {
  readonly kind: 'bus';
  readonly event: EventKind;
  readonly value: Num;
}

/** What the program does to the world outside, before anyone has decided which of it concerns a display. */
export type Signal = Write | CallSignal | BusSignal;

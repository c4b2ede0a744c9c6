/** A whole write to add, a single strobe of the 4-bit bus, or a delay. */
export type Insertion =
  | { readonly kind: 'command' | 'data' | 'nibble'; readonly value: number }
  | { readonly kind: 'wait'; readonly microseconds: number };

/** A change to what is sent, free of any language. `step` indexes `Run.steps`, and `event` the trace. */
export type Change =
  /** Give a command or data step another value, or a wait another length in microseconds. */
  | { readonly kind: 'set'; readonly step: number; readonly value: number }
  /** Give an event that is no step of its own, such as an I²C address or a control byte, another value. */
  | { readonly kind: 'setEvent'; readonly event: number; readonly value: number }
  /** Put another byte into a transfer before the one at this event, or take that one out. */
  | { readonly kind: 'insertByte'; readonly event: number; readonly value: number }
  | { readonly kind: 'removeByte'; readonly event: number }
  | {
      readonly kind: 'insert';
      readonly where: 'before' | 'after';
      readonly step: number;
      readonly items: readonly Insertion[];
    }
  /** End a buffered I²C transfer at an event and begin another, around that delay or with a new one after that byte. */
  | { readonly kind: 'interrupt'; readonly event: number; readonly microseconds?: number }
  | { readonly kind: 'remove'; readonly step: number }
  /** Write the character that these steps came from as one ROM code instead. */
  | { readonly kind: 'character'; readonly steps: readonly number[]; readonly code: number }
  /** Set the bus to another clock, where the program sets one. */
  | { readonly kind: 'clock'; readonly hertz: number }
  /** State a board setting in the file, in the words of a `.lcd` statement. */
  | { readonly kind: 'setting'; readonly name: string; readonly text: string };

export interface Repair {
  readonly title: string;
  readonly changes: readonly Change[];
}

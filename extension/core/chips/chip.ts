import type { Board, BusKind, Size } from '../board/board';
import type { Picture, PictureOptions } from '../glass/picture';
import type { Power } from '../power';
import type { Rom } from './character/rom';
import type { CharacterTraits } from './character/traits';
import type { Fields, Instruction } from './instruction';

export type RamName = 'ddram' | 'cgram' | 'icon' | 'graphic';

/** A cell that holds a value which could not be worked out. */
export const UNKNOWN_CELL = -1;

export interface Ram {
  /** By address. Graphic RAM has 80 words a row. */
  readonly cells: Int32Array;
  /** The step that last wrote each cell, or -1. */
  readonly writers: Int32Array;
}

/** What a write or a read did. */
export interface Effect {
  /** The instruction that ran. On the 7707, an index write and its data both give the register. */
  instruction?: Instruction | undefined;
  /** The RAM that data went to or came from, and where. The address may be `UNKNOWN`. */
  ram?: RamName | undefined;
  address: number;
  /** It started the chip's long operation. */
  isSlow?: boolean | undefined;
}

/** A chip's state and behaviour, without time or wires. */
export interface Core {
  readonly fields: Fields;
  readonly rams: Readonly<Partial<Record<RamName, Ram>>>;
  /** Where the next data goes. */
  readonly counter: { readonly ram: RamName; readonly address: number };
  write(isData: boolean, value: number, unknownBits: number, step: number): Effect;
  /** The value is `UNKNOWN` where the chip returns a dummy or stale one. */
  read(isData: boolean, isBusy: boolean): Effect & { readonly value: number };
  reset(): void;
  /** The fields together with the address counter as it stands. */
  registers(): Fields;
  picture(options?: PictureOptions): Picture;
}

interface Timing {
  /** The oscillator frequency that the times below are tabulated at, and the slowest that a part may run at. */
  readonly foscHz?: number;
  readonly slowestFoscHz?: number;
  readonly instructionUs: number;
  readonly dataUs: number;
  readonly slowUs: number;
  /** The waits after the first strobes of the wake-up that enters 4-bit mode. */
  readonly wakeUpUs?: readonly number[];
  readonly followerUs?: number;
  /** Half a period of blinking. */
  readonly blinkUs?: number;
  /** The factor by which the present settings lengthen every instruction. */
  stretch?(fields: Fields): number;
  powerOnUs(vdd: number): number;
  /** The fastest clock that the bus may run at, where the datasheet gives one. */
  maxBusHz(bus: BusKind, vdd: number): number | undefined;
}

export interface Chip {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly family: 'graphic' | 'character';
  readonly wordBits: 8 | 16;
  readonly instructions: readonly Instruction[];
  /** The field that selects the instruction table: IS or RE. */
  readonly tableField?: string;
  readonly rom?: Rom;
  /** Character chips only. */
  readonly traits?: CharacterTraits;
  readonly buses: readonly BusKind[];
  readonly writeOnlyBuses?: readonly BusKind[];
  /** The 7-bit addresses at which it takes control bytes. */
  readonly i2cAddresses: readonly number[];
  /** Its serial port frames each transfer with a start byte, instead of using an RS pin. */
  readonly hasStartByte?: true;
  /** Its data pins are pulled up, so that the four which a 4-bit bus leaves open read as 1. */
  readonly hasPullUps?: true;
  readonly defaultSize: Size;
  /** The most characters in a row that it can drive, where no extension driver adds to them. */
  readonly maxColumns?: number;
  readonly timing: Timing;
  readonly usualSupplies: readonly number[];
  readonly limits: {
    readonly vdd: readonly [number, number];
    readonly vci?: readonly [number, number];
    readonly v0?: number;
    readonly vout?: number;
    readonly boosterVdd?: number;
  };
  /** The range of V0 that glass for this chip is usually made for. */
  readonly usualV0: readonly [number, number];
  /** The keys of the fields that set each figure, for blame, knobs and the solver. */
  readonly controls: Readonly<Record<'contrast' | 'gain' | 'boost' | 'bias' | 'switches' | 'frame', readonly string[]>>;
  /** For its page in the manual. */
  readonly notes: Readonly<Record<'sources' | 'assumptions' | 'notModelled', readonly string[]>>;
  createCore(board: Board): Core;
  power(fields: Fields, board: Board): Power;
}

import { chipOf } from '../chips';
import type { Board, BusKind, Size } from './board';

export type Rgb = readonly [number, number, number];

/** How a glass looks. Lengths are in millimetres, across and down. */
export interface Look {
  readonly name: string;
  /** The colour of a dot that is fully driven, and of the glass where nothing is. */
  readonly lit: Rgb;
  readonly unlit: Rgb;
  readonly dotSize: readonly [number, number];
  readonly dotPitch: readonly [number, number];
  /** Of a 5x8 cell. Graphic glass has none. */
  readonly cellPitch?: readonly [number, number];
}

/** A drive that a glass is made for. */
export interface Nominal {
  readonly v0: number;
  readonly bias: number;
}

export interface Module {
  readonly id: string;
  readonly title: string;
  readonly chip: string;
  readonly size: Size;
  /** Empty where a trimmer sets V0. */
  readonly nominal: readonly Nominal[];
  /** The usual one. It implies no clock. */
  readonly bus: BusKind;
  readonly look: Look;
  readonly opr?: number;
  /** A supply that its vendor's own init is for, beside the chip's usual ones. */
  readonly vendorSupply?: number;
}

/** The MCCOG21605's, which stands in for the other character modules too. */
const CHARACTER_DOTS = { dotSize: [0.55, 0.65], dotPitch: [0.6, 0.7], cellPitch: [3.55, 5.95] } as const;

const WHITE_ON_BLUE: Look = { name: 'white on blue', lit: [236, 244, 255], unlit: [24, 62, 208], ...CHARACTER_DOTS };
const GREY_GREEN: Look = { name: 'dark on grey-green', lit: [24, 32, 40], unlit: [164, 178, 156], ...CHARACTER_DOTS };
const WHITE: Look = { name: 'dark on white', lit: [22, 26, 44], unlit: [226, 234, 238], ...CHARACTER_DOTS };
const YELLOW_GREEN: Look = {
  name: 'dark on yellow-green',
  lit: [22, 42, 24],
  unlit: [164, 200, 44],
  ...CHARACTER_DOTS,
};
const GRAPHIC: Look = {
  name: 'light on dark',
  lit: [232, 240, 248],
  unlit: [12, 18, 40],
  dotSize: [0.28, 0.28],
  dotPitch: [0.3, 0.3],
};

const size = (columns: number, rows: number): Size => ({ columns, rows });
const drives = (atFifth: number, atQuarter?: number): Nominal[] => [
  { v0: atFifth, bias: 5 },
  ...(atQuarter ? [{ v0: atQuarter, bias: 4 }] : []),
];

const ST7032 = { chip: 'st7032', bus: 'i2c', size: size(16, 2) } as const;
const DOG_M = { chip: 'st7036', bus: 'spi', look: YELLOW_GREEN } as const;
const DIP = { size: size(20, 4), nominal: [], bus: 'parallel8', look: WHITE_ON_BLUE } as const;
const GENERIC = { chip: 'hd44780', nominal: [], bus: 'parallel4', look: YELLOW_GREEN } as const;

export const MODULES: readonly Module[] = [
  { ...ST7032, id: 'mccog21605', title: 'Midas MCCOG21605', nominal: drives(4.5), look: WHITE_ON_BLUE },
  { ...ST7032, id: 'aqm0802', title: 'AQM0802', size: size(8, 2), nominal: drives(4.6), look: GREY_GREEN, opr: 0b01 },
  { ...ST7032, id: 'aqm1602', title: 'AQM1602', nominal: drives(4.6), look: GREY_GREEN, opr: 0b10 },
  { ...ST7032, id: 'nhd-c0216ciz', title: 'Newhaven NHD-C0216CiZ', nominal: drives(5.2), look: WHITE, vendorSupply: 3 },
  { ...DOG_M, id: 'dogm081', title: 'EA DOGM081', size: size(8, 1), nominal: drives(5.28, 4.2) },
  { ...DOG_M, id: 'dogm162', title: 'EA DOGM162', size: size(16, 2), nominal: drives(4.95, 4.5) },
  { ...DOG_M, id: 'dogm163', title: 'EA DOGM163', size: size(16, 3), nominal: drives(5.35, 4.8) },
  { ...DIP, id: 'dip204', title: 'EA DIP204', chip: 'ks0073' },
  { ...DIP, id: 'dip205', title: 'EA DIP205', chip: 'rw1073' },
  { ...GENERIC, id: 'lcd1602', title: 'LCD1602', size: size(16, 2) },
  { ...GENERIC, id: 'lcd2004', title: 'LCD2004', size: size(20, 4) },
];

export const findModule = (id: string | undefined): Module | undefined =>
  MODULES.find((module) => module.id === id?.toLowerCase());

/** The module's look, or else that of the first module with this chip. */
export function lookOf(board: Board): Look {
  if (chipOf(board).family === 'graphic') return GRAPHIC;
  return (findModule(board.module) ?? MODULES.find(({ chip }) => chip === board.chip))?.look ?? YELLOW_GREEN;
}

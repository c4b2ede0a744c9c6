import { chipOf } from '../chips';
import type { Board, BusKind, Size } from './board';
import { GRAPHIC, GREY_GREEN, type Look, WHITE, WHITE_ON_BLUE, YELLOW_GREEN } from './looks';

/** A drive that a glass is made for. */
interface Nominal {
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
  /** The chip's other buses are not brought out. */
  readonly hasOneBus?: true;
  /** What else is printed on such boards, to search by. */
  readonly markings?: readonly string[];
  readonly look: Look;
  readonly opr?: number;
  /** A supply that its vendor's own init is for, beside the chip's usual ones. */
  readonly vendorSupply?: number;
}

const size = (columns: number, rows: number): Size => ({ columns, rows });
const drives = (atFifth: number, atQuarter?: number): Nominal[] => [
  { v0: atFifth, bias: 5 },
  ...(atQuarter ? [{ v0: atQuarter, bias: 4 }] : []),
];

const ST7032 = { chip: 'st7032', bus: 'i2c', hasOneBus: true, size: size(16, 2) } as const;
const DOG_M = { chip: 'st7036', bus: 'spi', markings: ['Electronic', 'Assembly'], look: YELLOW_GREEN } as const;
const DIP = {
  markings: DOG_M.markings,
  size: size(20, 4),
  nominal: [],
  bus: 'parallel8',
  look: WHITE_ON_BLUE,
} as const;
const GENERIC = {
  chip: 'hd44780',
  nominal: [],
  bus: 'parallel4',
  markings: ['QAPASS', 'SPLC780', 'KS0066', 'ST7066'],
  look: YELLOW_GREEN,
} as const;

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

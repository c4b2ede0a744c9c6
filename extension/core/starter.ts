import type { Board, BusKind, Settings, Size } from './board/board';
import { boardFor, mergeSettings } from './board/defaults';
import { findModule, MODULES } from './board/modules';
import { chipOf } from './chips';
import { cellAddress } from './chips/character/geometry';
import type { Chip } from './chips/chip';
import { fieldWithKey, holderOf } from './chips/encode';
import { type Fields, meaningOf, resetFields } from './chips/instruction';
import { decimal, volts } from './format';
import { equation } from './power';
import { lineFieldsFor } from './rules/text/line-mode';
import { goodSettings } from './solve/search';

/** A statement and its comment. */
type Line = readonly [statement: string, comment?: string];

const GAP: Line = [''];
const COMMENT_COLUMN = 34;
/** Where the search for power settings starts: the values that vendors' inits use. */
const SITRONIX_START: Fields = { Fon: 1, Rab: 4, C5_4: 2, C3_0: 0 };
const GRAPHIC_START: Fields = { VC: 1, VR: 1, VF: 1, NL: 0, BS: 4, BT: 6, VRG: 1, CT: 106 };

/** The character glass that is commonly sold. */
const CHARACTER_SIZES: readonly Size[] = [
  [8, 1],
  [8, 2],
  [12, 2],
  [16, 1],
  [16, 2],
  [16, 4],
  [20, 1],
  [20, 2],
  [20, 4],
  [24, 2],
  [40, 2],
].map(([columns = 0, rows = 0]) => ({ columns, rows }));

const isNibbleBus = (bus: BusKind | undefined): boolean => bus === 'parallel4' || bus === 'pcf8574';

const WAKE_UP: readonly Line[] = [
  GAP,
  ['# These strobes reach 4-bit mode from any state.'],
  ['nibble 3'],
  ['wait 5ms'],
  ['nibble 3'],
  ['wait 150us'],
  ['nibble 3'],
  ['nibble 2'],
  GAP,
];

function modeFor(chip: Chip, { size: { rows }, bus }: Board): Fields {
  const reset = resetFields(chip.instructions);
  return { ...reset, DL: Number(!isNibbleBus(bus)), N: Number(rows > 1), ...lineFieldsFor(reset, rows) };
}

/** The sizes of glass that there is an init for, the chip's usual one first. */
export function sizesOf(chip: Chip): Size[] {
  const { defaultSize, maxColumns = Infinity } = chip;
  const isDriven = (size: Size) => {
    const board = boardFor({ chip: chip.id, size });
    const rows = Array.from({ length: size.rows }, (_, row) =>
      cellAddress(board, modeFor(chip, board), row, size.columns - 1),
    );
    return size.columns <= maxColumns && !rows.includes(undefined);
  };
  const ofModules = MODULES.filter((module) => module.chip === chip.id).map(({ size }) => size);
  const sizes = [defaultSize, ...CHARACTER_SIZES.filter(isDriven), ...ofModules];
  return [...new Map(sizes.map((size) => [`${size.columns}x${size.rows}`, size])).values()];
}

/** The instruction that holds a field, with these values for all of its fields. */
function named(chip: Chip, key: string, fields: Fields, comment?: string): Line {
  const { name = '', fields: own = [] } = holderOf(chip, key) ?? {};
  const shown = own.map((field) => {
    const value = fields[field.key] ?? 0;
    return `${field.name}=${(field.width > 1 || field.key === 'BS' ? field.spellings?.[value] : undefined) ?? value}`;
  });
  const meanings = own.map((field) => meaningOf(field, fields[field.key] ?? 0)).join(', ');
  return [[name, ...shown].join(' '), comment ?? meanings];
}

function solved(chip: Chip, board: Board, start: Fields): { fields: Fields; v0: string; isGood: boolean } {
  const present = { ...resetFields(chip.instructions), ...start };
  const [best] = goodSettings(chip, board, present);
  const fields = { ...present, ...best?.values };
  return { fields, v0: equation('V0', chip.power(fields, board).asked.v0, 'V'), isGood: best !== undefined };
}

function sitronixPowerUp(chip: Chip, board: Board, mode: Fields): Line[] {
  const canBoost = board.vdd <= (chip.limits.boosterVdd ?? 0);
  const start = { ...mode, ...SITRONIX_START, Bon: Number(canBoost), ...(!canBoost && { Rab: 1 }) };
  const { fields, v0, isGood } = solved(chip, board, start);
  const shortfall = `# At ${volts(board.vdd)} the booster may not run, and the supply alone is too low for this glass.`;
  return [
    ...(isGood ? [] : [[shortfall] as const]),
    named(chip, 'IS', { ...fields, IS: 1 }, 'the extended table holds the power instructions'),
    ...['BS', 'C3_0', 'Bon'].map((key) => named(chip, key, fields)),
    named(chip, 'Fon', fields, v0),
    ['wait 200ms', 'V0 settles'],
    ['function_set IS=0', 'back to the normal table'],
  ];
}

function characterLines(chip: Chip, board: Board): Line[] {
  const mode = modeFor(chip, board);
  const { columns, rows } = board.size;
  const lines = fieldWithKey(chip, 'N');
  return [
    ...(mode.DL ? [] : WAKE_UP),
    [
      `function_set DL=${mode.DL} N=${mode.N}`,
      `${mode.DL ? 8 : 4}-bit transfers, ${lines ? meaningOf(lines, mode.N ?? 0) : ''}`,
    ],
    ...(chip.tableField === 'IS' ? sitronixPowerUp(chip, board, mode) : []),
    ...(chip.tableField === 'RE'
      ? ([
          ['function_set RE=1', 'the extended table'],
          named(chip, 'NW', mode),
          ['function_set RE=0', 'back to the normal table'],
        ] as const)
      : []),
    ['display D=1 C=0 B=0', 'display on, no cursor'],
    ['clear'],
    ['wait 3ms', 'what is sent during a clear is lost'],
    ['entry_mode ID=1 S=0', 'the cursor moves right'],
    GAP,
    ['text "Hello"'],
    ...(rows > 1 ? ([['at 1 0'], [`text "${columns}x${rows}"`]] as const) : []),
  ];
}

function graphicLines(chip: Chip, board: Board): Line[] {
  const { fields, v0 } = solved(chip, board, GRAPHIC_START);
  return [
    named(chip, 'NL', fields),
    ['polarity BC=1 NW=76', 'invert every 77 lines, against crosstalk'],
    named(chip, 'BS', fields, equation('VOUT2', chip.power(fields, board).asked.vout, 'V')),
    named(chip, 'CT', fields, v0),
    ['power1 VC=1', 'the booster,'],
    ['wait 10ms'],
    ['power1 VR=1', 'then the regulator,'],
    ['wait 10ms'],
    ['power1 VF=1', 'then the followers'],
    ['wait 10ms'],
    ['display_mode DSPM=grey'],
    GAP,
    ['ram_address AX=0 AY=0', 'RAM is undefined at power-on: fill it with grey stripes'],
    ['cmd 0x09'],
    ['repeat 4800 {'],
    ['  data 0x0000 0x5555 0xAAAA 0xFFFF'],
    ['}'],
    ['display D=1'],
  ];
}

/** A commented `.lcd` init for a module or a chip, with its power settings solved for the supply. */
export function starterSequence(part: string, vdd: number, wired: Pick<Settings, 'bus' | 'size'> = {}): string {
  const module = findModule(part);
  const { chip: id = part, ...settings } = mergeSettings(module ? { module: module.id } : { chip: part.toLowerCase() });
  const board = boardFor({ ...settings, ...wired, chip: id, vdd });
  const chip = chipOf(board);
  const lines: Line[] = [
    [`# ${module?.title ?? chip.title} on a ${volts(vdd)} supply`],
    [module ? `module ${module.id}` : `chip ${chip.id}`],
    ...(wired.size && !module ? [[`size ${wired.size.columns}x${wired.size.rows}`] as const] : []),
    [`vdd ${decimal(vdd, 3)}V`],
    ...(wired.bus ? [[`bus ${wired.bus}`] as const] : []),
    GAP,
    [`wait ${chip.timing.powerOnUs(vdd) / 1000}ms`, 'the chip resets itself'],
    ...(chip.family === 'graphic' ? graphicLines(chip, board) : characterLines(chip, board)),
  ];
  return lines
    .map(([statement, comment]) => `${comment ? `${statement.padEnd(COMMENT_COLUMN - 1)} # ${comment}` : statement}\n`)
    .join('');
}

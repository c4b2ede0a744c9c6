import type { Board } from '../../../board/board';
import { figure, type Power, switched, trimmedPower } from '../../../power';
import { isKnown } from '../../../unknown';
import { type Fields, fieldOf } from '../../instruction';
import { defineCharacterChip } from '../define';
import {
  BUS_WIDTH,
  CGRAM_ADDRESS,
  CLEAR,
  DDRAM_ADDRESS,
  DISPLAY,
  ENTRY_MODE,
  HOME,
  lineCount,
  SHIFT,
} from '../instructions';
import { type Layout, ONE_LINE, TWO_LINES } from '../layout';
import { ROM_A00 } from '../roms/hd44780-a00';
import { ALL_BANDS, repeatedSlots } from '../traits';

const FOSC_HZ = 270e3;

/** The third and fourth rows of a glass continue the first and second. */
function layout(fields: Fields, { size }: Board): Layout | undefined {
  if (!isKnown(fieldOf(fields, 'N'))) return undefined;
  const lines = fields.N === 1 ? TWO_LINES : ONE_LINE;
  const rows = [0, size.columns].flatMap((firstPlace) =>
    [0, 1].map((line) => (line < lines.starts.length ? { line, firstPlace } : undefined)),
  );
  return { lines, rows, cellWidth: 5 };
}

function power(fields: Fields, board: Board): Power {
  const twoLines = fieldOf(fields, 'N');
  const duty = switched(twoLines, 16, switched(fieldOf(fields, 'F'), 11, 8));
  const clocks = switched(twoLines, 200, 400);
  const { fosc = FOSC_HZ } = board;
  return trimmedPower(board, {
    bias: switched(twoLines, 5, 4),
    duty,
    frameHz: figure(fosc / (clocks * duty), '{fosc} kHz / ({clocks} × {duty})', { fosc: fosc / 1e3, clocks, duty }),
    displayOn: fieldOf(fields, 'D'),
  });
}

export const HD44780 = defineCharacterChip({
  id: 'hd44780',
  title: 'HD44780',
  summary: 'The character controller that the others descend from, on a parallel bus or a PCF8574 backpack.',
  notes: {
    sources: ["Figures from Hitachi's HD44780U datasheet"],
    assumptions: [
      'The font is ROM A00. CGRAM starts blank.',
      'The contrast trimmer is set correctly unless `v0` gives the voltage across the glass.',
      'A line takes 400 clocks at 1/4 bias with one line, and 200 at 1/5 with two.',
      'On a 4-bit bus the open DB3..0 read as 1 in 8-bit mode, through the pull-ups, and a strobe that comes while the chip is busy is no half of a byte. Neither was checked on hardware.',
      'The backpack has RS on P0, RW on P1, E on P2, the backlight on P3 and DB4..7 on P4..7.',
      'Control bytes sent to I²C address 3E reach it, as they do on compatible chips with an I²C port.',
    ],
    notModelled: [
      'The 5x10 font: its glyphs are cut to 8 rows, and CGRAM keeps the 5x8 layout.',
      '16x1 glass that is wired as 8x2, and 40x4 modules with two controllers.',
      'The backlight, and the limit of the E clock.',
    ],
  },
  instructions: [
    CLEAR,
    HOME,
    ENTRY_MODE,
    DISPLAY,
    SHIFT,
    {
      name: 'function_set',
      title: 'Function Set',
      summary: 'Sets the bus width, the lines and the font.',
      pattern: '0 0 1 DL N F x x',
      fields: {
        DL: BUS_WIDTH,
        N: lineCount(0),
        F: { summary: 'Font, with one line', meanings: ['5x8 font', '5x10 font'], reset: 0 },
      },
    },
    CGRAM_ADDRESS,
    DDRAM_ADDRESS,
  ],
  rom: ROM_A00,
  traits: { layout, slotOf: repeatedSlots, shiftedBands: () => ALL_BANDS },
  buses: ['parallel4', 'parallel8', 'pcf8574'],
  i2cAddresses: [0x3e],
  hasPullUps: true,
  defaultSize: { columns: 16, rows: 2 },
  timing: {
    foscHz: FOSC_HZ,
    slowestFoscHz: 190e3,
    instructionUs: 37,
    dataUs: 37,
    slowUs: 1520,
    wakeUpUs: [4100, 100],
    blinkUs: 380e3,
    powerOnUs: (vdd) => (vdd < 4.5 ? 40e3 : 15e3),
    maxBusHz: () => undefined,
  },
  usualSupplies: [5, 3.3],
  limits: { vdd: [2.7, 5.5] },
  usualV0: [3, 5.5],
  controls: { contrast: [], gain: [], boost: [], bias: [], switches: [], frame: [] },
  power,
});

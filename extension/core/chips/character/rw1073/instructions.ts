import { listed } from '../../../format';
import type { FieldSpec, InstructionSpec } from '../../instruction';
import {
  BUS_WIDTH,
  CGRAM_ADDRESS,
  CLEAR,
  DDRAM_ADDRESS,
  DISPLAY,
  ENTRY_MODE,
  HOME,
  lineCount,
  onOff,
  SHIFT,
} from '../instructions';

const bands = (summary: string): FieldSpec => ({
  summary,
  meanings: (bits) =>
    bits === 0
      ? 'no line'
      : `line ${listed(
          ['1', '2', '3', '4'].filter((_, band) => bits & (1 << band)),
          'and',
        )}`,
  firstBit: 1,
  reset: 0,
});

const functionSet = (table: number, lowBits: string, fields: Record<string, FieldSpec>): InstructionSpec => ({
  name: 'function_set',
  title: `Function Set (RE=${table})`,
  summary: 'Sets the bus width and the lines, and chooses the table that later instructions are read by.',
  pattern: `0 0 1 DL N RE ${lowBits}`,
  fields: {
    DL: BUS_WIDTH,
    N: lineCount(1),
    RE: { summary: 'Instruction table', meanings: ['normal table', 'extended table'], selects: table, reset: 0 },
    ...fields,
  },
});

const BLINK_ENABLE = onOff('Blinking of CGRAM and SEGRAM dots', 'RAM blink');

const SHARED: InstructionSpec[] = [
  CLEAR,
  ...[HOME, ENTRY_MODE, DISPLAY, SHIFT, CGRAM_ADDRESS, DDRAM_ADDRESS].map((spec) => ({ ...spec, table: 0 })),
  functionSet(0, 'DH REV', {
    DH: { summary: 'Shift by line', meanings: ['shift by line off', 'shift by line on'], reset: 0 },
    REV: onOff('Reverse every dot', 'reverse'),
  }),
  {
    name: 'power_down',
    title: 'Power Down',
    summary: 'Stops the booster and grounds the glass. RAM is kept.',
    pattern: '0:6 1 PD',
    table: 1,
    fields: { PD: { summary: 'Power down', meanings: ['running', 'powered down'], reset: 0 } },
  },
  {
    name: 'segment_direction',
    title: 'Segment Direction',
    summary: 'Mirrors the picture from left to right, to suit how the glass is wired.',
    pattern: '0:5 1 [1] BID',
    table: 1,
    fields: { BID: { summary: 'Segment order', meanings: ['normal order', 'mirrored'], reset: 0 } },
  },
  {
    name: 'extended_function',
    title: 'Extended Function Set',
    summary: 'Sets the cell width, the inverting cursor and four-line mode.',
    pattern: '0:4 1 FW BW NW',
    table: 1,
    fields: {
      FW: { summary: 'Cell width', meanings: ['5 dots wide', '6 dots wide'], reset: 0 },
      BW: { ...onOff('Inverting cursor', 'inverting cursor'), label: 'B/W' },
      NW: { summary: 'Four lines', meanings: ['lines as N says', 'four lines'], reset: 0 },
    },
  },
  {
    name: 'shift_enable',
    title: 'Shift Enable',
    summary: 'Chooses the lines that a display shift moves. With two lines, each bit is half a line.',
    pattern: '0:3 1 DS:4',
    table: 1,
    requires: { DH: 1 },
    fields: { DS: bands('Lines that shift') },
  },
  {
    name: 'segram_address',
    title: 'Set SEGRAM Address',
    summary: 'Sends the data that follows to the icon row.',
    pattern: '0 1 x x AC:4',
    table: 1,
    fields: { AC: { summary: 'SEGRAM address', meanings: (address) => `icon byte ${address}` } },
  },
];

export const RW1073_INSTRUCTIONS: InstructionSpec[] = [...SHARED, functionSet(1, 'BE [0]', { BE: BLINK_ENABLE })];

export const KS0073_INSTRUCTIONS: InstructionSpec[] = [
  ...SHARED,
  functionSet(1, 'BE LP', { BE: BLINK_ENABLE, LP: onOff('Low-power mode', 'low power') }),
  {
    name: 'scroll_enable',
    title: 'Scroll Enable',
    summary: 'Chooses the lines that scroll by dots.',
    pattern: '0:3 1 HS:4',
    table: 1,
    requires: { DH: 0 },
    fields: { HS: bands('Lines that scroll') },
  },
  {
    name: 'scroll_quantity',
    title: 'Set Scroll Quantity',
    summary: 'Scrolls the enabled lines to the left, by up to 48 dots.',
    pattern: '1 x SQ:6',
    table: 1,
    fields: { SQ: { summary: 'Dots to scroll', meanings: (dots) => `${Math.min(dots, 48)} dots left`, reset: 0 } },
  },
];

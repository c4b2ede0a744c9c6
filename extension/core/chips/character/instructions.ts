import { hex } from '../../format';
import type { FieldSpec, InstructionSpec } from '../instruction';

// The instructions and fields that the whole family inherited from the HD44780.

export const onOff = (summary: string, what: string): FieldSpec => ({
  summary,
  meanings: [`${what} off`, `${what} on`],
  spellings: ['off', 'on'],
  reset: 0,
});

export const BUS_WIDTH: FieldSpec = { summary: 'Bus width', meanings: ['4-bit bus', '8-bit bus'], reset: 1 };

export const lineCount = (reset: number): FieldSpec => ({
  summary: 'Lines',
  meanings: ['one line', 'two lines'],
  reset,
});

export const CLEAR: InstructionSpec = {
  name: 'clear',
  title: 'Clear Display',
  summary: 'Fills DDRAM with spaces, undoes any shift, and sets the counter to 0, counting up.',
  pattern: '0:7 1',
  isSlow: true,
};

export const HOME: InstructionSpec = {
  name: 'home',
  title: 'Return Home',
  summary: 'Undoes any shift and sets the counter to DDRAM address 0. The text stays.',
  pattern: '0:6 1 x',
  isSlow: true,
};

export const ENTRY_MODE: InstructionSpec = {
  name: 'entry_mode',
  title: 'Entry Mode Set',
  summary: 'Chooses what moves after each character.',
  pattern: '0:5 1 ID S',
  fields: {
    ID: { summary: 'Counter direction', label: 'I/D', meanings: ['counts down', 'counts up'], reset: 1 },
    S: { summary: 'Shift on write', meanings: ['display stays', 'display shifts'], reset: 0 },
  },
};

export const DISPLAY: InstructionSpec = {
  name: 'display',
  title: 'Display On/Off',
  summary: 'Switches the picture, the underline cursor and the blinking block. RAM is kept.',
  pattern: '0:4 1 D C B',
  fields: {
    D: onOff('Display', 'display'),
    C: onOff('Underline cursor', 'cursor'),
    B: onOff('Blinking block', 'blink'),
  },
};

export const SHIFT: InstructionSpec = {
  name: 'shift',
  title: 'Cursor or Display Shift',
  summary: 'Moves the cursor or the whole picture by one cell, without touching RAM.',
  pattern: '0:3 1 SC RL x x',
  fields: {
    SC: { summary: 'What moves', label: 'S/C', meanings: ['cursor', 'display'], spellings: ['cursor', 'display'] },
    RL: { summary: 'Direction', label: 'R/L', meanings: ['left', 'right'], spellings: ['left', 'right'] },
  },
};

export const CGRAM_ADDRESS: InstructionSpec = {
  name: 'cgram_address',
  title: 'Set CGRAM Address',
  summary: 'Sends the data that follows to the custom glyphs, a byte a row.',
  pattern: '0 1 AC:6',
  fields: { AC: { summary: 'CGRAM address', meanings: (address) => `glyph ${address >> 3}, row ${address & 7}` } },
};

export const DDRAM_ADDRESS: InstructionSpec = {
  name: 'ddram_address',
  title: 'Set DDRAM Address',
  summary: 'Moves the cursor, and sends the data that follows to the text.',
  pattern: '1 AC:7',
  fields: { AC: { summary: 'DDRAM address', meanings: (address) => `address ${hex(address)}` } },
};

/** The opcodes of those two, to be joined with an address. */
export const SET_CGRAM_ADDRESS = 0x40;
export const SET_DDRAM_ADDRESS = 0x80;

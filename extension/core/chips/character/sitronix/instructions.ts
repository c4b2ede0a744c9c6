import type { InstructionSpec } from '../../instruction';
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

export const FOLLOWER_GAINS = [1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75];

/** Two-line frame rates in Hz for each value of F. */
export const FRAME_RATES = {
  at3V: [122, 131, 144, 161, 183, 221, 274, 347],
  at5V: [120, 133, 149, 167, 192, 227, 277, 347],
};

const BIAS = { summary: 'Bias', meanings: ['1/5 bias', '1/4 bias'], spellings: ['1/5', '1/4'], reset: 0 };

const FUNCTION_SET = {
  name: 'function_set',
  title: 'Function Set',
  summary: 'Sets the bus width and the lines, and chooses the table that later instructions are read by.',
};

const FUNCTION_FIELDS = {
  DL: BUS_WIDTH,
  N: lineCount(0),
  DH: { summary: 'Double height', meanings: ['normal height', 'double height'], reset: 0 },
};

const withOwn = (functionSet: InstructionSpec, biasOsc: InstructionSpec): InstructionSpec[] => [
  CLEAR,
  HOME,
  ENTRY_MODE,
  DISPLAY,
  functionSet,
  DDRAM_ADDRESS,
  { ...SHIFT, table: 0 },
  { ...CGRAM_ADDRESS, table: 0 },
  biasOsc,
  {
    name: 'icon_address',
    title: 'Set Icon Address',
    summary: 'Sends the data that follows to the icon row, five segments a byte.',
    pattern: '0 1 0 0 AC:4',
    table: 1,
    fields: {
      AC: { summary: 'Icon address', meanings: (address) => `segments ${address * 5 + 1} to ${address * 5 + 5}` },
    },
  },
  {
    name: 'power_icon',
    title: 'Power, Icon and Contrast (high bits)',
    summary: 'Switches the icons and the voltage doubler, and holds the top two bits of the contrast α.',
    pattern: '0 1 0 1 Ion Bon C:2',
    table: 1,
    fields: {
      Ion: onOff('Icons', 'icons'),
      Bon: onOff('Booster, for supplies up to 3.5 V', 'booster'),
      C: {
        summary: 'Contrast, high bits',
        key: 'C5_4',
        label: 'C5..4',
        firstBit: 4,
        meanings: (bits) => `adds ${bits * 16} to α`,
        reset: 2,
      },
    },
  },
  {
    name: 'follower',
    title: 'Follower Control',
    summary: 'Switches the circuit that makes V0, and sets its gain.',
    pattern: '0 1 1 0 Fon Rab:3',
    table: 1,
    fields: {
      Fon: onOff('Follower', 'follower'),
      Rab: {
        summary: 'Follower gain',
        meanings: FOLLOWER_GAINS.map((gain) => `×${gain}`),
        spellings: FOLLOWER_GAINS.map((gain) => `x${gain}`),
        reset: 2,
      },
    },
  },
  {
    name: 'contrast',
    title: 'Contrast (low bits)',
    summary: 'Holds the low four bits of the contrast α, which trims V0.',
    pattern: '0 1 1 1 C:4',
    table: 1,
    fields: {
      C: {
        summary: 'Contrast, low bits',
        key: 'C3_0',
        label: 'C3..0',
        firstBit: 0,
        meanings: (bits) => `adds ${bits} to α`,
        reset: 0,
      },
    },
  },
];

export const ST7032_INSTRUCTIONS = withOwn(
  {
    ...FUNCTION_SET,
    pattern: '0 0 1 DL N DH [0] IS',
    forbids: { N: 1, DH: 1 },
    fields: {
      ...FUNCTION_FIELDS,
      IS: { summary: 'Instruction table', meanings: ['normal table', 'extended table'], reset: 0 },
    },
  },
  {
    name: 'bias_osc',
    title: 'Bias and Oscillator',
    summary: 'Sets the bias, and trims the oscillator and with it the frame rate.',
    pattern: '0:3 1 BS F:3',
    table: 1,
    fields: {
      BS: BIAS,
      F: { summary: 'Oscillator trim', meanings: FRAME_RATES.at3V.map((rate) => `about ${rate} Hz`), reset: 4 },
    },
  },
);

export const ST7036_INSTRUCTIONS: InstructionSpec[] = [
  ...withOwn(
    {
      ...FUNCTION_SET,
      pattern: '0 0 1 DL N DH IS:2',
      fields: {
        ...FUNCTION_FIELDS,
        IS: {
          summary: 'Instruction table',
          meanings: ['normal table', 'extended table', 'double-height table', 'forbidden'],
          isReserved: (table) => table === 3,
          firstBit: 1,
          reset: 0,
        },
      },
    },
    {
      name: 'bias_osc',
      title: 'Bias Set',
      summary: 'Sets the bias, and says whether the glass has three lines.',
      pattern: '0:3 1 BS [1] [0] FX',
      table: 1,
      fields: {
        BS: BIAS,
        FX: { summary: 'Three-line glass', meanings: ['one or two lines', 'three lines'], reset: 0 },
      },
    },
  ),
  {
    name: 'double_height',
    title: 'Double Height Position',
    summary: 'Chooses which two of three rows show one tall line.',
    pattern: '0:3 1 UD x:3',
    table: 2,
    fields: { UD: { summary: 'Tall rows', meanings: ['lower two rows', 'upper two rows'], reset: 1 } },
  },
];

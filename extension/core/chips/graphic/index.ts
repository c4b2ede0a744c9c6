import type { Chip } from '../chip';
import { defineInstruction, type InstructionSpec } from '../instruction';
import { GraphicCore } from './core';
import { graphicPower } from './power';
import { RAM_PIXELS_IN_ROW, RAM_ROWS } from './ram';
import { OSCILLATOR, sharedRegisters } from './registers';

const ASSUMPTIONS = [
  "The contrast offset is R36, in 7-bit two's complement, and CT + CTO is clamped to 0..255.",
  'In R37, VFR4 is the high byte and VFR1 the low. R23, R24 and R2A take their data with RS=1, like the others.',
  'Glass row y shows RAM row ((SHL ? 239 − y : y) + VL) mod 240, and rows past the duty are not driven.',
  'SGS mirrors the whole row in mono mode too. Mono uses the first 20 words of each row of the same RAM.',
  'The glass is negative: level 0 is dark and 15 light. A mono 1 is level 15, and BW gives level 0.',
  'VREF is 1.8 V × (1 + TC × (T − 25 °C)). With `ra` and `rb` stated, CT has no effect.',
  'A rail whose circuit is off is absent, unless `v0` or `vout` gives it. The power stages may start in any order.',
  'Serial transfers are 16-bit words, MSB first, in SPI mode 0, at up to 4 MHz.',
  'RAM starts at 0, though it is undefined on the chip, and the OTP has not been burnt before.',
];

const NOT_MODELLED = [
  'The status word, whose bits are not documented: it reads as unknown.',
  'The load on the booster and the time that the rails take to settle.',
  'Crosstalk, and so the visible effect of the polarity pattern and of the V1 and V4 trims.',
];

function define(id: string, summary: string, source: string, registers: readonly InstructionSpec[]): Chip {
  const chip: Chip = {
    id,
    title: id.toUpperCase(),
    summary,
    notes: { sources: [source], assumptions: ASSUMPTIONS, notModelled: NOT_MODELLED },
    family: 'graphic',
    wordBits: 16,
    instructions: registers.map(defineInstruction),
    buses: ['parallel16', 'parallel8', 'spi'],
    i2cAddresses: [],
    defaultSize: { columns: RAM_PIXELS_IN_ROW, rows: RAM_ROWS },
    timing: {
      instructionUs: 0,
      dataUs: 0,
      slowUs: 10e3,
      powerOnUs: () => 10e3,
      maxBusHz: (bus) => (bus === 'spi' ? 4e6 : 1 / 350e-9),
    },
    usualSupplies: [3, 3.3],
    limits: { vdd: [2.4, 3.3], vci: [2.4, 3.3], v0: 28, vout: 32 },
    usualV0: [13, 26],
    controls: {
      contrast: ['CT'],
      gain: ['VRG'],
      boost: ['BT'],
      bias: ['BS'],
      switches: ['VC', 'VR', 'VF'],
      frame: ['CTN', 'CSEL', 'CSEL2'],
    },
    createCore: (board) => new GraphicCore(chip, board),
    power: graphicPower,
  };
  return chip;
}

const GW_REGISTERS = [OSCILLATOR, ...sharedRegisters('[0]:4 [1]:4 [0]:7')];
const TR_REGISTERS = sharedRegisters('[0]:15');

export const GW7707 = define(
  'gw7707',
  'A 320x240 STN controller with 16 greys and its own power circuits.',
  'The GW7707 datasheet',
  GW_REGISTERS,
);

export const TR7707 = define(
  'tr7707',
  "The GW7707's twin, without the oscillator register R00.",
  'The TR7707 datasheet',
  TR_REGISTERS,
);

export const IST3088 = define(
  'ist3088',
  'A controller with the register map of the GW7707, and modelled as one.',
  'The GW7707 datasheet, and the values that public drivers send. Its own datasheet was not read',
  GW_REGISTERS,
);

import { type CharacterChipSpec, defineCharacterChip } from '../define';
import { ROM_0D } from '../roms/st7032-0d';
import { ST7032_INSTRUCTIONS, ST7036_INSTRUCTIONS } from './instructions';
import { sitronixPower } from './power';
import { SITRONIX_TRAITS } from './traits';

const ST7032_SPEC: CharacterChipSpec = {
  id: 'st7032',
  title: 'ST7032',
  summary: 'A 16x2 character controller with its own booster and contrast control, as in the Midas MCCOG21605.',
  notes: {
    sources: ['The Midas MCCOG21605 specification', "Figures from Sitronix's ST7032 datasheet V1.4"],
    assumptions: [
      'The font is ROM 0D, and CGRAM has eight glyphs repeated at 08 to 0F unless `module` or `opr` says otherwise.',
      'Execution times are those at 380 kHz whatever the trim F, unless `fosc` is stated.',
      'The frame rate is the two-line figure in every mode: the 3 V column below 4 V, and the 5 V column above.',
      'Blinking has the 370 ms of its kin, since the figure for it is lost.',
      'CGRAM and icon RAM start blank, though they are undefined on the chip.',
      'In normal mode (`ext high`) the board supplies a correct V0 unless `v0` is stated.',
    ],
    notModelled: [
      'The OPF pins: the internal follower and bias resistors are always in use.',
      'The SHLC pin, and the effect of SHLS on anything but the icons.',
      'The length of the reset pulse, and the limits of the serial and parallel clocks.',
    ],
  },
  instructions: ST7032_INSTRUCTIONS,
  tableField: 'IS',
  rom: ROM_0D,
  traits: SITRONIX_TRAITS,
  buses: ['i2c', 'spi', 'parallel4', 'parallel8'],
  writeOnlyBuses: ['i2c', 'spi'],
  i2cAddresses: [0x3e],
  defaultSize: { columns: 16, rows: 2 },
  maxColumns: 16,
  timing: {
    foscHz: 380e3,
    slowestFoscHz: 350e3,
    instructionUs: 26.3,
    dataUs: 26.3,
    slowUs: 1080,
    wakeUpUs: [1600],
    followerUs: 200e3,
    blinkUs: 370e3,
    powerOnUs: () => 40e3,
    maxBusHz: (bus) => (bus === 'i2c' ? 400e3 : undefined),
  },
  usualSupplies: [3.3, 5],
  limits: { vdd: [2.7, 5.5], v0: 7, boosterVdd: 3.5 },
  usualV0: [4.2, 5.7],
  controls: {
    contrast: ['C5_4', 'C3_0'],
    gain: ['Rab'],
    boost: ['Bon'],
    bias: ['BS'],
    switches: ['Fon'],
    frame: ['F'],
  },
  power: sitronixPower,
};

export const ST7032 = defineCharacterChip(ST7032_SPEC);

export const ST7036 = defineCharacterChip({
  ...ST7032_SPEC,
  id: 'st7036',
  title: 'ST7036',
  summary: "The ST7032's larger sibling, with up to three lines, as in the EA DOG-M modules.",
  notes: {
    sources: ["Figures from Sitronix's ST7036 datasheet V1.1 and the EA DOG-M datasheet"],
    assumptions: [
      "Power, times and font are the [ST7032's](st7032.md), with its assumptions.",
      'The glass has three lines where `size` or `module` says so or, with neither, where FX ends as 1.',
      'UD resets to 1.',
    ],
    notModelled: ['The frame rate, which is reported as unknown.', 'All that is not modelled for the ST7032.'],
  },
  instructions: ST7036_INSTRUCTIONS,
  i2cAddresses: [0x3c, 0x3d, 0x3e, 0x3f],
  maxColumns: 20,
  timing: {
    ...ST7032_SPEC.timing,
    maxBusHz: (bus, vdd) => (bus === 'i2c' ? (vdd < 4.5 ? 300e3 : 400e3) : undefined),
  },
  controls: { ...ST7032_SPEC.controls, frame: [] },
});

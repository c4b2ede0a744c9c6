import { type CharacterChipSpec, defineCharacterChip } from '../define';
import { ROM_0B } from '../roms/rw1073-0b';
import { KS0073_INSTRUCTIONS, RW1073_INSTRUCTIONS } from './instructions';
import { RW1073_FOSC_HZ, rw1073Power } from './power';
import { KS0073_TRAITS, RW1073_TRAITS } from './traits';

const RW1073_SPEC: CharacterChipSpec = {
  id: 'rw1073',
  title: 'RW1073',
  summary: 'A character controller for up to four lines, with icons and a start-byte serial port, as in the EA DIP205.',
  notes: {
    sources: [
      'The RW1073 datasheet, revision 0.1',
      "Figures from Samsung's KS0073 datasheet where that text has lost them",
    ],
    assumptions: [
      "Font bank 0B is the KS0073's font, in which thirteen ASCII punctuation codes show other characters.",
      'A display shift moves only the lines that Shift Enable chose, and only while DH is 1. After reset it moves nothing.',
      'The counter runs from the end of the last line to address 0, and back.',
      'An extension driver is fitted unless `ext low` says that there is none.',
      'On four-line glass in one- or two-line mode, each line is folded over two rows.',
      'V0 is trimmed correctly unless `ra` and `rb`, or `v0`, are stated.',
      "The datasheet's serial cycle time is in µs, its E cycle at 3 V is 1000 ns, and Write Data has RS=1.",
      'A stale first read is reported as unknown. CGRAM and SEGRAM start blank.',
    ],
    notModelled: [
      "The oscillator's tolerance, which the datasheet does not give.",
      'The length of the reset pulse.',
      'The rails during Power Down: the glass goes blank, but V0 and VOUT keep their running figures.',
    ],
  },
  instructions: RW1073_INSTRUCTIONS,
  tableField: 'RE',
  rom: ROM_0B,
  traits: RW1073_TRAITS,
  buses: ['spi', 'parallel4', 'parallel8', 'pcf8574'],
  i2cAddresses: [],
  hasStartByte: true,
  defaultSize: { columns: 20, rows: 4 },
  timing: {
    foscHz: RW1073_FOSC_HZ,
    instructionUs: 39,
    dataUs: 43,
    slowUs: 1530,
    blinkUs: 370e3,
    stretch: (fields) => (fields.FW === 1 ? 6 / 5 : 1),
    powerOnUs: () => 20e3,
    maxBusHz: (bus, vdd) => (bus === 'pcf8574' ? undefined : vdd < 4.5 ? 1e6 : 2e6),
  },
  usualSupplies: [3.3, 5],
  limits: { vdd: [2.7, 5.5], v0: 7.2, vout: 8 },
  usualV0: [3, 7.2],
  controls: { contrast: [], gain: [], boost: [], bias: [], switches: [], frame: [] },
  power: rw1073Power,
};

export const RW1073 = defineCharacterChip(RW1073_SPEC);

export const KS0073 = defineCharacterChip({
  ...RW1073_SPEC,
  id: 'ks0073',
  title: 'KS0073',
  summary: "The RW1073's forerunner, which also scrolls by dots, as in the EA DIP204.",
  notes: {
    sources: ["Figures from Samsung's KS0073 datasheet and the EA DIP204 datasheet"],
    assumptions: [
      "Power, limits and times are the [RW1073's](rw1073.md), with its assumptions.",
      'The IE pin is low, so a display shift moves every line, unless `ie high` is stated.',
    ],
    notModelled: ['The slower clock of low-power mode.', 'Any other effect of the IE pin.'],
  },
  instructions: KS0073_INSTRUCTIONS,
  traits: KS0073_TRAITS,
  usualSupplies: [5, 3.3],
});

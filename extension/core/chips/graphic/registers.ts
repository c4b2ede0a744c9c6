import { decimal } from '../../format';
import type { FieldSpec, InstructionSpec } from '../instruction';

export const DUTIES = [240, 128, 160];
/** In % a degree. */
export const TEMPERATURE_COEFFICIENTS = [0, -0.05, -0.1, -0.15];
export const OSCILLATOR_KHZ = [1800, 2700, 3500, 4300];
export const FRAME_FACTORS = [1.5, 2, 2.5, 3];
export const GREY_MODE = 0b011;
export const MONO_MODE = 0b100;

export const boostOf = (bt: number): number | undefined => (bt % 2 === 0 ? bt + 4 : undefined);
export const biasOf = (bs: number): number => bs + 9;
/** CTO is 7-bit two's complement. */
export const offsetOf = (cto: number): number => (cto >= 64 ? cto - 128 : cto);
/** Bit 4 is the sign, 1 for plus. */
export const trimVoltsOf = (vfr: number): number => (vfr >= 16 ? vfr - 16 : -vfr) * 0.025;

const eachOf = <T>(count: number, make: (value: number) => T): T[] =>
  Array.from({ length: count }, (_, value) => make(value));
const signed = (value: number): string => `${value > 0 ? '+' : ''}${decimal(value)}`;
const flag = (summary: string, off: string, on: string, reset = 0): FieldSpec => ({
  summary,
  meanings: [off, on],
  reset,
});
const circuit = (summary: string, what: string, reset = 0): FieldSpec => ({
  ...flag(summary, `${what} off`, `${what} on`, reset),
  spellings: ['off', 'on'],
});
const place = (summary: string, unit: string, reset = 0): FieldSpec => ({
  summary,
  meanings: (at) => `${unit} ${at}`,
  reset,
});
const trim = (level: string): FieldSpec => ({
  summary: `${level} trim`,
  meanings: (bits) => `${level} ${signed(trimVoltsOf(bits) * 1000)} mV`,
  reset: 0,
});
const test = (number: number, index: number, width: number): InstructionSpec => ({
  name: `test${number}`,
  title: `Test ${number}`,
  summary: 'For the factory. Leave it at 0.',
  index,
  pattern: `[0]:${16 - width} TEST:${width}`,
  fields: {
    TEST: {
      summary: 'Factory test',
      key: `TEST${number}`,
      meanings: (bits) => (bits ? 'test mode' : 'no test'),
      reset: 0,
    },
  },
});

export const OSCILLATOR: InstructionSpec = {
  name: 'oscillator',
  title: 'Oscillator',
  summary: 'Starts or stops the built-in oscillator.',
  index: 0x00,
  pattern: '[0]:15 OSC',
  isWriteOnly: true,
  fields: { OSC: circuit('Oscillator', 'oscillator', 1) },
};

/** The registers of all three chips. They differ in the fixed bits above PGM. */
export const sharedRegisters = (otpFixedBits: string): InstructionSpec[] => [
  {
    name: 'driver_control',
    title: 'Driver Control',
    summary: 'Sets how many rows are driven, and which way up and round the picture is.',
    index: 0x01,
    pattern: '[0]:10 SHL SGS [0]:2 NL:2',
    fields: {
      SHL: flag('Row order', 'top to bottom', 'upside down'),
      SGS: flag('Column order', 'left to right', 'mirrored'),
      NL: {
        summary: 'Duty',
        meanings: [...DUTIES.map((duty) => `1/${duty} duty`), 'not available'],
        spellings: DUTIES.map((duty) => `1/${duty}`),
        isReserved: (bits) => bits === 3,
        reset: 3,
      },
    },
  },
  {
    name: 'polarity',
    title: 'Polarity Control',
    summary: 'Chooses how often the drive changes polarity, which trades crosstalk against current.',
    index: 0x02,
    pattern: '[0]:6 EOR BC NW:8',
    fields: {
      EOR: flag('With BC=1, also invert by frame', 'lines only', 'lines XOR frames'),
      BC: flag('Pattern', 'inverts each frame', 'inverts by lines'),
      NW: { summary: 'Lines between inversions, less one', meanings: (bits) => `every ${bits + 1} lines`, reset: 0 },
    },
  },
  {
    name: 'power1',
    title: 'Power Control 1',
    summary: 'Switches the three stages that make the drive voltages, and the two low-power modes.',
    index: 0x03,
    pattern: '[0]:9 VC VR VF [0]:2 SLP STB',
    fields: {
      VC: circuit('Booster, which makes VOUT2', 'booster'),
      VR: circuit('Regulator, which makes V0', 'regulator'),
      VF: circuit('Followers, which make V1 to V4', 'followers'),
      SLP: flag('Sleep: power and display off', 'awake', 'asleep'),
      STB: flag('Standby: the oscillator too', 'running', 'in standby'),
    },
  },
  {
    name: 'power2',
    title: 'Power Control 2',
    summary: 'Sets the bias, the boost and the range of V0.',
    index: 0x04,
    pattern: '[0]:2 TC:2 [0] BS:3 [0] BT:3 [0]:3 VRG',
    fields: {
      TC: {
        summary: 'Temperature coefficient',
        meanings: TEMPERATURE_COEFFICIENTS.map((tc) => `${tc} %/°C`),
        reset: 0,
      },
      BS: {
        summary: 'Bias',
        meanings: (bits) => `1/${biasOf(bits)} bias`,
        spellings: eachOf(8, (bits) => `1/${biasOf(bits)}`),
        reset: 0,
      },
      BT: {
        summary: 'Boost',
        meanings: (bits) => (boostOf(bits) ? `×${boostOf(bits)}` : 'not available'),
        spellings: eachOf(8, (bits) => (boostOf(bits) ? `x${boostOf(bits)}` : undefined)),
        isReserved: (bits) => boostOf(bits) === undefined,
        reset: 0,
      },
      VRG: flag('Regulator gain', 'gain 4', 'gain 8'),
    },
  },
  {
    name: 'contrast',
    title: 'Contrast Control',
    summary: 'Trims V0, by 45 mV a step.',
    index: 0x05,
    pattern: '[0]:8 CT:8',
    fields: { CT: place('Contrast', 'level') },
  },
  {
    name: 'entry_mode',
    title: 'Entry Mode',
    summary: 'Chooses how the address moves through the window after each word.',
    index: 0x06,
    pattern: '[0]:13 AM ID:2',
    fields: {
      AM: flag('Which address moves first', 'along rows', 'along columns'),
      ID: {
        summary: 'Directions',
        meanings: ['leftwards and up', 'rightwards and up', 'leftwards and down', 'rightwards and down'],
        reset: 3,
      },
    },
  },
  {
    name: 'display',
    title: 'Display Control',
    summary: 'Switches the picture on, reverses it or blacks it out. RAM is kept.',
    index: 0x07,
    pattern: '[0]:13 BW REV D',
    fields: {
      BW: circuit('Every dot at level 0', 'blackout'),
      REV: circuit('Reverse the levels', 'reverse'),
      D: circuit('Display', 'display'),
    },
  },
  {
    name: 'ram_address',
    title: 'RAM Address',
    summary: 'Sets where the next word goes. A word is 4 grey pixels or 16 mono ones.',
    index: 0x08,
    pattern: 'AY:8 [0] AX:7',
    fields: { AY: place('Row', 'row'), AX: place('Word in the row', 'word') },
  },
  {
    name: 'ram_data',
    title: 'RAM Data',
    summary: 'Writes or reads pixels, and moves the address on.',
    index: 0x09,
    pattern: 'D:16',
    fields: { D: { summary: 'Pixels, the leftmost in the top bits' } },
  },
  {
    name: 'start_line',
    title: 'Start Line',
    summary: 'Scrolls the picture: this RAM row shows at the top.',
    index: 0x0a,
    pattern: '[0]:8 VL:8',
    fields: { VL: place('First row shown', 'row') },
  },
  {
    name: 'window_h',
    title: 'Horizontal Window',
    summary: 'Sets the words between which the address wraps.',
    index: 0x0d,
    pattern: '[0] HEA:7 [0] HSA:7',
    fields: { HEA: place('Last word', 'to word', 79), HSA: place('First word', 'from word') },
  },
  {
    name: 'window_v',
    title: 'Vertical Window',
    summary: 'Sets the rows between which the address wraps.',
    index: 0x0e,
    pattern: 'VEA:8 VSA:8',
    fields: { VEA: place('Last row', 'to row', 239), VSA: place('First row', 'from row') },
  },
  {
    name: 'display_mode',
    title: 'Display Mode',
    summary: 'Chooses 16 greys or one bit a pixel.',
    index: 0x23,
    pattern: '[0]:13 DSPM:3',
    fields: {
      DSPM: {
        summary: 'Mode',
        meanings: (bits) => ({ [GREY_MODE]: '16 greys', [MONO_MODE]: 'mono' })[bits] ?? 'not available',
        spellings: eachOf(8, (bits) => ({ [GREY_MODE]: 'grey', [MONO_MODE]: 'mono' })[bits]),
        isReserved: (bits) => bits !== GREY_MODE && bits !== MONO_MODE,
        reset: GREY_MODE,
      },
    },
  },
  test(1, 0x24, 1),
  {
    name: 'frame_rate',
    title: 'Frame Rate',
    summary: 'Sets the oscillator and the divider that give the frame rate.',
    index: 0x28,
    pattern: '[0]:7 CSEL2 CTN:2 CSEL:2 [1] [0]:3',
    fields: {
      CSEL2: flag('Bypass the divider', 'divider from CSEL', 'divide by 1'),
      CTN: { summary: 'Oscillator', meanings: OSCILLATOR_KHZ.map((kHz) => `${kHz / 1000} MHz`), reset: 0 },
      CSEL: { summary: 'Divider', meanings: FRAME_FACTORS.map((factor) => `divide by ${factor}`), reset: 0 },
    },
  },
  { ...test(2, 0x2a, 2), isWriteOnly: true },
  {
    name: 'otp_enable',
    title: 'OTP Enable',
    summary: 'Arms the burning of the contrast offset.',
    index: 0x30,
    pattern: '[0]:15 CTE',
    isWriteOnly: true,
    fields: { CTE: flag('Arm', 'not armed', 'armed') },
  },
  {
    name: 'otp_program',
    title: 'OTP Program',
    summary: 'Burns the contrast offset for good, in about 10 ms. A chip takes two burns.',
    index: 0x31,
    pattern: `${otpFixedBits} PGM`,
    isWriteOnly: true,
    isSlow: true,
    fields: { PGM: flag('Burn', 'idle', 'burn now') },
  },
  {
    name: 'contrast_offset',
    title: 'Contrast Offset',
    summary: 'Adds a signed offset to the contrast, to even out modules.',
    index: 0x36,
    pattern: '[0]:9 CTO:7',
    fields: { CTO: { summary: 'Offset', meanings: (bits) => `offset ${signed(offsetOf(bits))}`, reset: 0 } },
  },
  {
    name: 'level_adjust',
    title: 'V1 and V4 Trim',
    summary: 'Nudges two of the bias levels, to reduce crosstalk.',
    index: 0x37,
    pattern: '[0]:3 VFR4:5 [0]:3 VFR1:5',
    fields: { VFR4: trim('V4'), VFR1: trim('V1') },
  },
];

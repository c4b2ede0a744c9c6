import { describe, expect, test } from 'vitest';
import { bench, GW7707 } from './bench';

// Expected values are from the GW7707 datasheet's command, initialization and RAM mapping tables.

const after = (lines) => bench(GW7707 + lines);

test('the reset values are those of the initialization table', async () => {
  const { fields } = await after('reg 0x02 0x03FF\nreg 0x0D 0x0100\nreset');
  expect(fields).toMatchObject({ OSC: 1, SHL: 0, SGS: 0, NL: 3, EOR: 0, BC: 0, NW: 0, VC: 0, VR: 0, VF: 0, SLP: 0 });
  expect(fields).toMatchObject({ STB: 0, TC: 0, BS: 0, BT: 0, VRG: 0, CT: 0, AM: 0, ID: 3, BW: 0, REV: 0, D: 0 });
  expect(fields).toMatchObject({ AX: 0, AY: 0, VL: 0, HEA: 0b1001111, HSA: 0, VEA: 0b11101111, VSA: 0, DSPM: 0b011 });
  expect(fields).toMatchObject({ CTN: 0, CSEL: 0, CSEL2: 0, CTE: 0, PGM: 0, CTO: 0, VFR4: 0, VFR1: 0 });
});

test.each([
  ['0x00 0x0000', { OSC: 0 }],
  ['0x01 0x0022', { SHL: 1, SGS: 0, NL: 2 }],
  ['0x02 0x024C', { EOR: 1, BC: 0, NW: 0x4c }],
  ['0x03 0x0052', { VC: 1, VR: 0, VF: 1, SLP: 1, STB: 0 }],
  ['0x04 0x2541', { TC: 2, BS: 5, BT: 4, VRG: 1 }],
  ['0x05 0x00C8', { CT: 200 }],
  ['0x06 0x0005', { AM: 1, ID: 1 }],
  ['0x07 0x0005', { BW: 1, REV: 0, D: 1 }],
  ['0x08 0xEF4F', { AY: 239, AX: 79 }],
  ['0x0A 0x0010', { VL: 16 }],
  ['0x0D 0x1302', { HEA: 19, HSA: 2 }],
  ['0x0E 0x9F08', { VEA: 159, VSA: 8 }],
  ['0x23 0x0004', { DSPM: 4 }],
  ['0x24 0x0001', { TEST1: 1 }],
  ['0x28 0x0198', { CSEL2: 1, CTN: 2, CSEL: 1 }],
  ['0x2A 0x0002', { TEST2: 2 }],
  ['0x30 0x0001', { CTE: 1 }],
  ['0x31 0x0F01', { PGM: 1 }],
  ['0x36 0x0041', { CTO: 0x41 }],
  ['0x37 0x1203', { VFR4: 0x12, VFR1: 3 }],
])('reg %s sets %o', async (write, fields) => {
  expect((await after(`reg ${write}`)).fields).toMatchObject(fields);
});

describe('the picture', () => {
  const marked = 'reg 0x08 0x0201\nreg 0x09 0x12EF\n';

  test.each([
    ['has four greys a word, the leftmost on top', '', 4, 2, '12EF'],
    ['is mirrored by SGS', 'reg 0x01 0x0010', 312, 2, 'FE21'],
    ['is turned over by SHL', 'reg 0x01 0x0020', 4, 237, '12EF'],
    ['scrolls up with the start line', 'reg 0x0A 0x0002', 4, 0, '12EF'],
    ['wraps round with the start line', 'reg 0x0A 0x0003', 4, 239, '12EF'],
    ['is reversed by REV', 'reg 0x07 0x0003', 3, 2, 'FED10F'],
    ['is level 0 under BW', 'reg 0x07 0x0005', 4, 2, '0000'],
    ['is hidden by D = 0', 'reg 0x07 0x0000', 4, 2, '0000'],
    ['is kept through D = 0', 'reg 0x07 0x0000\nreg 0x07 0x0001', 4, 2, '12EF'],
    ['has sixteen dots a word in mono', 'reg 0x23 4', 16, 2, '000F00F0FFF0FFFF'],
    ['is mirrored whole in mono', 'reg 0x23 4\nreg 0x01 0x0010', 288, 2, 'FFFF0FFF0F00F000'],
  ])('%s', async (_, lines, x, y, dots) => {
    expect((await after(marked + lines)).dots(x, y, dots.length)).toBe(dots);
  });

  test.each([
    [1, 128],
    [2, 160],
  ])('with NL = %i ends after %i rows', async (bits, duty) => {
    const { dots, power } = await after(`reg 0x07 0x0003\nreg 0x01 ${bits}`);
    expect([dots(0, duty - 1, 1), dots(0, duty, 1), power.duty]).toEqual(['F', '0', duty]);
  });

  test('needs the oscillator, which only the GW7707 can stop', async () => {
    expect((await after(`${marked}reg 0x00 0`)).dots(4, 2, 4)).toBe('0000');
    expect((await after(`${marked}reg 0x00 0\nreg 0x00 1`)).dots(4, 2, 4)).toBe('12EF');
    expect((await bench(`${GW7707.replace('gw', 'tr')}${marked}reg 0x00 0`)).dots(4, 2, 4)).toBe('12EF');
  });

  test.each(['0x0072', '0x0071'])('is off in sleep or standby (%s), and RAM can still be written', async (word) => {
    expect((await after(`reg 0x03 ${word}`)).power).toMatchObject({ displayOn: 0, v0: 0, vout: 0 });
    expect((await after(`reg 0x03 ${word}\n${marked}reg 0x03 0x0070`)).dots(4, 2, 4)).toBe('12EF');
  });
});

test.each([
  [0b011, '0x0501', '123', '456'],
  [0b010, '0x0503', '321', '654'],
  [0b001, '0x0601', '456', '123'],
  [0b000, '0x0603', '654', '321'],
  [0b111, '0x0501', '135', '246'],
  [0b110, '0x0503', '531', '642'],
  [0b101, '0x0601', '246', '135'],
  [0b100, '0x0603', '642', '531'],
])('entry mode %i fills a 3x2 window from %s, and wraps to its start', async (mode, corner, top, bottom) => {
  const words = [9, 2, 3, 4, 5, 6, 1].map((level) => level * 0x1111).join(' ');
  const { dots } = await after(`reg 6 ${mode}\nreg 0x0D 0x0301\nreg 0x0E 0x0605\nreg 8 ${corner}\nreg 9 ${words}`);
  const row = (y) => [4, 8, 12].map((x) => dots(x, y, 1)).join('');
  expect([row(5), row(6)]).toEqual([top, bottom]);
});

describe('reads', () => {
  test('of RAM start with a dummy word, and move on', async () => {
    const { reads } = await after('reg 8 0\nreg 9 0x1111 0x2222\nreg 8 0\ncmd 9\nread data 3');
    expect(reads).toEqual(['?', 0x1111, 0x2222]);
  });

  test.each([
    [0x01, 0x0032],
    [0x02, 0x03ff],
    [0x03, 0x0073],
    [0x04, 0x3761],
    [0x05, 0x00ff],
    [0x06, 0x0007],
    [0x07, 0x0007],
    [0x08, 0xef4f],
    [0x0a, 0x00ef],
    [0x0d, 0x4f4e],
    [0x0e, 0xefee],
    [0x23, 0x0004],
    [0x24, 0x0001],
    [0x28, 0x01f8],
    [0x36, 0x007f],
    [0x37, 0x1f1f],
  ])('of register %i give back %i', async (index, word) => {
    expect((await after(`reg ${index} ${word}\ncmd ${index}\nread data`)).reads).toEqual([word]);
  });

  test.each([0x00, 0x2a, 0x30, 0x31])('of the write-only register %i are unknown', async (index) => {
    expect((await after(`cmd ${index}\nread data`)).reads).toEqual(['?']);
  });

  test('of a register give its value, unless it is write-only', async () => {
    expect((await after('cmd 4\nread data\ncmd 0x30\nread data\nread status')).reads).toEqual([0x0461, '?', '?']);
  });
});

describe('power', () => {
  test.each([
    ['Eq. 3', '', 19.17],
    ['Eq. 2', 'reg 4 0x0460', 11.97],
    ['Eq. 1, the worked example', 'ra 1.8M\nrb 16.2M', 18],
    ['an offset of +63', 'reg 0x36 0x3F', (8 + 169 * 0.025) * 1.8],
    ['an offset of -64', 'reg 0x36 0x40', (8 + 42 * 0.025) * 1.8],
    ['a sum past 255', 'reg 5 250\nreg 0x36 20', (8 + 255 * 0.025) * 1.8],
    ['-0.05 %/°C at 65 °C', 'temp 65C\nreg 4 0x1461', 19.17 * 0.98],
    ['-0.10 %/°C at 5 °C', 'temp 5C\nreg 4 0x2461', 19.17 * 1.02],
    ['-0.15 %/°C at 65 °C', 'temp 65C\nreg 4 0x3461', 19.17 * 0.94],
    ['x4, which clips', 'reg 4 0x0401', 12],
    ['an external VOUT', 'vout 18V\nreg 3 0x0030', 18],
    ['an external V0', 'v0 21V\nreg 3 0x0010', 21],
  ])('V0 by %s', async (_, lines, v0) => {
    expect((await after(lines)).power.v0).toBeCloseTo(v0, 6);
  });

  test.each([
    [0, 4],
    [2, 6],
    [4, 8],
    [6, 10],
  ])('BT = %i multiplies VCI by %i', async (bits, factor) => {
    expect((await after(`vci 2.5V\npower2 BT=${bits}`)).power.vout).toBeCloseTo(2.5 * factor, 6);
  });

  test.each([9, 10, 11, 12, 13, 14, 15, 16].map((bias, bits) => [bits, bias]))(
    'BS = %i is 1/%i bias',
    async (bits, bias) => {
      expect((await after(`reg 4 ${0x0061 | (bits << 8)}`)).power.v4).toBeCloseTo(19.17 / bias, 6);
    },
  );

  test.each([
    ['booster', 0x30, { vout: 0, v0: 0, v4: 0 }],
    ['regulator', 0x50, { vout: 30, v0: 0, v4: 0 }],
    ['followers', 0x60, { vout: 30, v0: expect.closeTo(19.17, 6), v4: 0 }],
  ])('without the %s, the rails from there on are absent', async (_, word, rails) => {
    expect((await after(`reg 3 ${word}`)).power).toMatchObject(rails);
  });

  test('the ladder follows Table 4, and R37 trims V4 by its high byte and V1 by its low', async () => {
    const { v1, v2, v3, v4 } = (await after('reg 4 0x0761\nreg 0x37 0x1203')).power;
    const expected = [(15 / 16) * 19.17 - 0.075, (14 / 16) * 19.17, (2 / 16) * 19.17, 19.17 / 16 + 0.05];
    expect([v1, v2, v3, v4]).toEqual(expected.map((volts) => expect.closeTo(volts, 6)));
  });

  test.each([
    ['0x0008', 1800e3, 1.5],
    ['0x0058', 2700e3, 2],
    ['0x00A8', 3500e3, 2.5],
    ['0x00F8', 4300e3, 3],
    ['0x0138', 1800e3, 1],
  ])('R28 = %s gives the frame rate fosc / (duty × factor × 64)', async (word, fosc, factor) => {
    expect((await after(`reg 0x28 ${word}`)).power.frameHz).toBeCloseTo(fosc / (240 * factor * 64), 6);
  });
});

test('the OTP burns only once R30 has armed it', async () => {
  expect((await after('reg 0x36 5\nreg 0x31 0x0F01\nwait 10ms\nreset')).fields.CTO).toBe(0);
});

test('the OTP keeps the second of its two burns through a reset', async () => {
  const burn = (offset) => `reg 0x36 ${offset}\nreg 0x30 1\nreg 0x31 0x0F01\nwait 10ms\n`;
  expect((await after(`${burn(1)}reset`)).fields.CTO).toBe(1);
  expect((await after(`${burn(1) + burn(2) + burn(3)}reset`)).fields.CTO).toBe(2);
});

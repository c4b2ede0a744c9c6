import { describe, expect, test } from 'vitest';
import { bench, DIP205, LCD1602 } from './bench';

// Expected values are from the RW1073 datasheet, and from the KS0073's and the HD44780's for those.

const after = (lines) => bench(DIP205 + lines);
const twoLines = (lines) => bench(`chip rw1073\nsize 24x2\nwait 20ms\ncmd 0x38 0x0C\n${lines}`);
const fourRows = ['0x80', '0xA0', '0xC0', '0xE0'].map((row) => `cmd ${row}\ntext "ab"\n`).join('');
const glyph = (row) => `cmd 0x40\ndata ${row}\ncmd 0x80\ndata 0\n`;

test('reset gives the documented state', async () => {
  const { fields } = await after('reset');
  expect(fields).toMatchObject({ DL: 1, N: 1, RE: 0, BE: 0, DH: 0, REV: 0, D: 0, C: 0, B: 0, ID: 1, S: 0 });
  expect(fields).toMatchObject({ BID: 0, FW: 0, BW: 0, NW: 0, DS: 0 });
});

test.each([
  ['Clear Display works in either table', 'text "a"\ncmd 0x34 0x01', ['', '', '', '']],
  ['Return Home', 'text "ab"\ncmd 0x02\nwait 2ms\ntext "c"', ['cb', '', '', '']],
  ['Entry Mode counts down from 20 to 13', 'cmd 0x04 0xA0\ntext "ab"', [`${' '.repeat(19)}b`, 'a', '', '']],
  ['the counter runs from 73 to 00', 'cmd 0xF3\ntext "ab"', ['b', '', '', `${' '.repeat(19)}a`]],
  ['the cursor shifts from 33 to 40', 'cmd 0xB3 0x14\ntext "a"', ['', '', 'a', '']],
  ['Display Off', 'text "a"\ncmd 0x08', ['', '', '', '']],
  ['Power Down blanks the glass', 'text "a"\ncmd 0x34 0x03', ['', '', '', '']],
  ['Power Down keeps the text', 'text "a"\ncmd 0x34 0x03 0x02', ['a', '', '', '']],
  ['a shift moves nothing after reset', `${fourRows}cmd 0x18`, ['ab', 'ab', 'ab', 'ab']],
  ['Shift Enable chooses the lines', `${fourRows}cmd 0x32 0x34 0x15 0x32 0x1C`, [' ab', 'ab', ' ab', 'ab']],
  [
    'a shift on write moves the enabled lines',
    `${fourRows}cmd 0x32 0x34 0x18 0x32 0x05\ntext "c"`,
    ['ab', 'ab', 'ab', ' abc'],
  ],
])('%s', async (_, lines, shown) => {
  expect((await after(lines)).lines).toEqual(shown);
});

test('with two lines, DS1 shifts only the left half of the first', async () => {
  const { lines } = await twoLines('text "abcdefghijklmnop"\ncmd 0x3A 0x3C 0x11 0x3A 0x18');
  expect(lines[0]).toBe('bcdefghijklmmnop');
});

test('without an extension driver, four lines have 12 cells, or 10 with six dots', async () => {
  const text = 'ext low\ntext "abcdefghijklmnop"\n';
  expect((await after(text)).lines[0]).toBe('abcdefghijkl');
  expect((await after(`${text}cmd 0x34 0x0D`)).lines[0]).toBe('abcdefghij');
});

test('six dots show bit 5 of a glyph, and give a ROM character a blank left column', async () => {
  const { dots, picture } = await after(`cmd 0x34 0x0D 0x30\n${glyph(0x21)}text "T"`);
  expect([picture.width, dots(0, 0, 12)]).toEqual([120, 'F0000F0FFFFF']);
});

test('REV reverses every dot, and BID mirrors the row', async () => {
  expect((await after(`${glyph(0x18)}cmd 0x31`)).dots(0, 0, 7)).toBe('00FFFFF');
  expect((await after(`${glyph(0x18)}cmd 0x34 0x07`)).dots(95, 0, 5)).toBe('000FF');
});

test('the inverting cursor overrides C and B', async () => {
  const { dots, blinkedDots } = await after(`${glyph(0x18)}cmd 0x80 0x0F 0x34 0x0B`);
  expect([dots(0, 0, 5), dots(0, 7, 5), blinkedDots(0, 0, 5)]).toEqual(['FF000', '00000', '00FFF']);
});

test.each([
  [0x34, 0x9f, 'FFFFF'],
  [0x36, 0x1f, 'FFFFF'],
  [0x36, 0x5f, '0FFFF'],
  [0x36, 0x9f, '00000'],
])('after Function Set %i, the CGRAM and SEGRAM byte %i blinks to %s', async (functionSet, byte, shown) => {
  const { blinkedDots, run } = await after(`${glyph(byte)}cmd ${functionSet} 0x40\ndata ${byte}`);
  const icons = run.core.picture({ blinkPhase: true }).icons.subarray(0, 5);
  expect([blinkedDots(0, 0, 5), [...icons].map((level) => (level ? 'F' : '0')).join('')]).toEqual([shown, shown]);
});

test.each([
  ['0x09', 80, [11, 15]],
  ['0x0D', 96, [14, 18]],
])('SEGRAM follows Table 5 after %s', async (width, count, lit) => {
  const { icons } = (await after(`cmd 0x34 ${width} 0x42\ndata 0x11`)).picture;
  expect([icons.length, [...icons].flatMap((level, at) => (level ? [at + 1] : []))]).toEqual([count, lit]);
});

test('the first read after a write is stale, and a cursor shift fetches like an address', async () => {
  expect((await after('text "abc"\ncmd 0x80\ntext "a"\nread data 2')).reads).toEqual(['?', 0x63]);
  expect((await after('text "abc"\ncmd 0x10\nread data')).reads).toEqual([0x63]);
});

test('the busy flag is up for the 1.53 ms of a clear', async () => {
  expect((await after('cmd 0x01\nwait 1.5ms\nread status\nwait 40us\nread status')).reads).toEqual([0x80, 0]);
});

test.each([
  ['0x30 0x34 0x08', 17, 79.4],
  ['0x30 0x34 0x0C', 17, 66.2],
  ['0x34 0x09', 33, 81.8],
  ['0x34 0x0D', 33, 68.2],
])('after %s the duty is 1/%i and the frame rate %d Hz', async (bytes, duty, frameHz) => {
  expect((await after(`cmd ${bytes}`)).power).toMatchObject({ duty, bias: 6.7, frameHz: expect.closeTo(frameHz, 1) });
});

test.each([
  ['vdd 5V\nvci 1.0V\nboost 2', 2.6, 8],
  ['vdd 5V\nvci 2.1V\nboost 2', 5.5, 8],
  ['boost 3', (3.3 * 0.5 * 162) / 62, 7.9],
])('V0 and VOUT follow the worked examples (%j)', async (board, v0, vout) => {
  const { power } = await after(`${board}\nra 100k\nrb 62k`);
  expect([power.v0, power.vout]).toEqual([expect.closeTo(v0, 1), expect.closeTo(vout, 1)]);
});

describe('its kin', () => {
  const ks0073 = (lines) => bench(DIP205.replace('dip205', 'dip204') + lines);

  test('the KS0073 shifts every line while IE is low', async () => {
    expect((await ks0073(`${fourRows}cmd 0x1C`)).lines).toEqual([' ab', ' ab', ' ab', ' ab']);
    expect((await ks0073(`ie high\n${fourRows}cmd 0x1C`)).lines[0]).toBe('ab');
  });

  test('the KS0073 scrolls a line by dots', async () => {
    expect((await ks0073(`${glyph(0x07)}cmd 0x34 0x11 0x82`)).dots(0, 0, 5)).toBe('FFF00');
  });

  test.each([
    ['20x4', '0x94', '0xD4'],
    ['16x4', '0x90', '0xD0'],
  ])('the HD44780 starts the lower rows of %s glass at %s and %s', async (size, third, fourth) => {
    const { lines } = await bench(`${LCD1602}size ${size}\ncmd ${third}\ntext "a"\ncmd ${fourth}\ntext "b"`);
    expect(lines).toEqual(['', '', 'a', 'b']);
  });

  test.each([
    [0x30, 8],
    [0x34, 11],
    [0x38, 16],
  ])('the HD44780 after %i has 1/%i duty', async (byte, duty) => {
    expect((await bench(`${LCD1602}cmd ${byte}`)).power.duty).toBe(duty);
  });
});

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
  ['Clear Display makes the counter count up', 'cmd 0x04 0x01\nwait 2ms\ntext "ab"', ['ab', '', '', '']],
  ['Return Home undoes a shift', `${fourRows}cmd 0x32 0x34 0x1F 0x32 0x18 0x02`, ['ab', 'ab', 'ab', 'ab']],
  ['Return Home', 'text "ab"\ncmd 0x02\nwait 2ms\ntext "c"', ['cb', '', '', '']],
  ['Entry Mode counts down from 20 to 13', 'cmd 0x04 0xA0\ntext "ab"', [`${' '.repeat(19)}b`, 'a', '', '']],
  ['the counter runs from 73 to 00', 'cmd 0xF3\ntext "ab"', ['b', '', '', `${' '.repeat(19)}a`]],
  ['the cursor shifts from 33 to 40', 'cmd 0xB3 0x14\ntext "a"', ['', '', 'a', '']],
  ['the cursor shifts left', 'text "ab"\ncmd 0x10\ntext "c"', ['ac', '', '', '']],
  ['Display Off', 'text "a"\ncmd 0x08', ['', '', '', '']],
  ['Display On shows the text again', 'text "a"\ncmd 0x08 0x0C', ['a', '', '', '']],
  ['N has no say in four-line mode', `${fourRows}cmd 0x38`, ['ab', 'ab', 'ab', 'ab']],
  ['data is written in either table', 'cmd 0x34\ntext "a"', ['a', '', '', '']],
  ['the extended table has no DDRAM address', 'cmd 0x34 0xA0 0x30\ntext "a"', ['a', '', '', '']],
  ['Power Down blanks the glass', 'text "a"\ncmd 0x34 0x03', ['', '', '', '']],
  ['Power Down keeps the text', 'text "a"\ncmd 0x34 0x03 0x02', ['a', '', '', '']],
  ['a shift moves nothing after reset', `${fourRows}cmd 0x18`, ['ab', 'ab', 'ab', 'ab']],
  ['Shift Enable chooses the lines', `${fourRows}cmd 0x32 0x34 0x15 0x32 0x1C`, [' ab', 'ab', ' ab', 'ab']],
  ['a shift needs DH = 1', `${fourRows}cmd 0x32 0x34 0x1F 0x30 0x18`, ['ab', 'ab', 'ab', 'ab']],
  [
    'a shift on write goes left when counting up',
    `${fourRows}cmd 0x32 0x34 0x18 0x32 0x07\ntext "c"`,
    ['ab', 'ab', 'ab', `bc${' '.repeat(17)}a`],
  ],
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

test('with two lines, DS1 and DS2 shift the whole first line and not the second', async () => {
  const { lines } = await twoLines('text "abcdefghijklmnop"\ncmd 0xC0\ntext "ab"\ncmd 0x3A 0x3C 0x13 0x3A 0x18');
  expect(lines).toEqual(['bcdefghijklmnop', 'ab']);
});

test.each([
  ['one line runs from 4F to 00', 'cmd 0x30 0xCF', ['b', '']],
  ['two lines run from 27 to 40', 'cmd 0xA7', ['', 'b']],
])('%s', async (_, address, shown) => {
  expect((await twoLines(`${address}\ntext "ab"`)).lines).toEqual(shown);
});

test('with DL = 0, a byte arrives as two nibbles', async () => {
  const { commands, fields } = await bench('chip rw1073\nwait 20ms\nnibble 2 2 8 0 0xE');
  expect([commands, fields]).toMatchObject([[0x20, 0x28, 0x0e], { DL: 0, N: 1, C: 1 }]);
});

test('the cursor is the eighth row, and blinking fills the cell', async () => {
  expect((await after('cmd 0x0E 0x81')).dots(4, 7, 7)).toBe('0FFFFF0');
  const { dots, blinkedDots } = await after('cmd 0x0D');
  expect([dots(0, 3, 6), blinkedDots(0, 3, 6)]).toEqual(['000000', 'FFFFF0']);
});

test('Set CGRAM Address chooses a glyph and its row', async () => {
  expect((await after('cmd 0x7B\ndata 0x15\ncmd 0x80\ndata 7')).dots(0, 3, 5)).toBe('F0F0F');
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

test.each([
  ['CGRAM', 'cmd 0x4A'],
  ['SEGRAM, whose address ignores bits 5 and 4,', 'cmd 0x34 0x7A'],
])('%s reads back, and moves the counter on', async (_, address) => {
  const { reads } = await after(`${address}\ndata 0x11 0x0E\n${address}\nread data 2\nread status`);
  expect(reads).toEqual([0x11, 0x0e, 0x0c]);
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

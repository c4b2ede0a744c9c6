import { describe, expect, test } from 'vitest';
import { bench, MIDAS_3V } from './bench';

// Expected values are from the Midas MCCOG21605 specification and the ST7032 and ST7036 datasheets.

const after = (lines) => bench(MIDAS_3V + lines);
const glyph = 'cmd 0x48\ndata 0x1E 0x11 0x11 0x1E 0x14 0x12 0x11 0\ncmd 0x80\n';

test('reset gives the documented state', async () => {
  const { fields, run } = await after('text "A"\nreset');
  expect(fields).toMatchObject({ DL: 1, N: 0, DH: 0, IS: 0, D: 0, C: 0, B: 0, ID: 1, S: 0, BS: 0, F: 4, AC: 0 });
  expect(fields).toMatchObject({ Ion: 0, Bon: 0, Fon: 0, C5_4: 2, C3_0: 0, Rab: 2 });
  expect(run.core.rams.ddram.cells[0]).toBe(0x20);
});

test.each([
  [
    'Clear Display empties DDRAM and counts up again',
    'text "old"\ncmd 0x04 0x18 0x01\nwait 2ms\ntext "ab"',
    ['ab', ''],
  ],
  ['Return Home undoes a shift and keeps the text', 'text "abc"\ncmd 0x18 0x02\nwait 2ms\ntext "X"', ['Xbc', '']],
  ['Entry Mode counts down', 'cmd 0x04 0x82\ntext "abc"', ['cba', '']],
  ['Entry Mode shifts left on each write', 'cmd 0x83 0x07\ntext "ab"', [' ab', '']],
  ['Entry Mode shifts right when counting down', 'cmd 0x83 0x05\ntext "ab"', ['    ba', '']],
  ['Display Off hides the text', 'text "a"\ncmd 0x08', ['', '']],
  ['Display On shows it again', 'text "a"\ncmd 0x08 0x0C', ['a', '']],
  ['the cursor shifts right and left', 'cmd 0x14 0x14 0x14 0x10\ntext "a"', ['  a', '']],
  ['a shift left starts the lines at 01 and 41', 'text "ab"\ncmd 0xC0\ntext "cd"\ncmd 0x18', ['b', 'd']],
  ['a shift right starts the lines at 27 and 67', 'cmd 0xA7\ntext "a"\ncmd 0xE7\ntext "b"\ncmd 0x1C', ['a', 'b']],
  ['the counter runs from 27 to 40', 'cmd 0xA7\ntext "ab"', ['', 'b']],
  ['the counter runs from 67 to 00', 'cmd 0xE7\ntext "ab"', ['b', '']],
  ['one line runs from 4F to 00', 'cmd 0x30 0xCF\ntext "ab"', ['b', '']],
  ['Return Home ignores its lowest bit', 'text "ab"\ncmd 0x03\nwait 2ms\ntext "X"', ['Xb', '']],
  ['a shift ignores its two lowest bits, and leaves the counter', 'text "ab"\ncmd 0x1B\ntext "c"', ['bc', '']],
  ['the cursor shifts from 27 to 40', 'cmd 0xA7 0x14\ntext "a"', ['', 'a']],
  ['a write to CGRAM shifts nothing', 'text "ab"\ncmd 0x07 0x40\ndata 1', ['ab', '']],
  ['a read shifts nothing', 'text "ab"\ncmd 0x07 0x80\nread data', ['ab', '']],
  ['one line hides the second', 'cmd 0xC0\ntext "a"\ncmd 0x30', ['', '']],
  ['the extended table has no shift', 'text "ab"\ncmd 0x39 0x18 0x14 0x38', ['ab', '']],
  ['double height runs from 27 to 00', 'cmd 0x34 0xA7\ntext "ab"\ncmd 0x38', ['b', '']],
  ['Set DDRAM Address works in the extended table', 'cmd 0x39 0xC1\ntext "a"', ['', ' a']],
])('%s', async (_, lines, shown) => {
  expect((await after(lines)).lines).toEqual(shown);
});

test('the cursor is the eighth row, and blinking fills the cell', async () => {
  expect((await after('cmd 0x0E 0x81')).dots(4, 7, 7)).toBe('0FFFFF0');
  const { dots, blinkedDots } = await after('cmd 0x0D');
  expect([dots(0, 3, 6), blinkedDots(0, 3, 6)]).toEqual(['000000', 'FFFFF0']);
});

test('the cursor follows a display shift', async () => {
  expect((await after('cmd 0x0E 0x1C')).dots(4, 7, 7)).toBe('0FFFFF0');
});

test('with DL = 0, a byte arrives as two nibbles', async () => {
  const { commands, fields } = await bench('chip st7032\nwait 40ms\nnibble 2 2 8 0 0xE');
  expect([commands, fields]).toMatchObject([[0x20, 0x28, 0x0e], { DL: 0, N: 1, C: 1 }]);
});

test('double height draws each row twice, at 1/17 duty', async () => {
  const { dots, power } = await after(`${glyph}data 1\ncmd 0x34`);
  expect([0, 1, 2, 8, 9].map((y) => dots(0, y, 5))).toEqual(['FFFF0', 'FFFF0', 'F000F', 'F0F00', 'F0F00']);
  expect([power.duty, (await after('cmd 0x30')).power.duty]).toEqual([17, 9]);
});

describe('CGRAM', () => {
  test("shows Table 4's R at codes 01 and 09", async () => {
    const { dots } = await after(`${glyph}data 1 9`);
    expect([dots(0, 0, 10), dots(0, 5, 10)]).toEqual(['FFFF0FFFF0', 'F00F0F00F0']);
  });

  test('is written downwards when the counter counts down', async () => {
    const { dots } = await after('cmd 0x04 0x41\ndata 0x01 0x10\ncmd 0x80\ndata 0');
    expect([dots(0, 0, 5), dots(0, 1, 5)]).toEqual(['F0000', '0000F']);
  });

  test('outlasts Clear Display, which returns the counter to DDRAM', async () => {
    expect((await after(`${glyph}cmd 0x40 0x01\nwait 2ms\ndata 1`)).dots(0, 0, 5)).toBe('FFFF0');
  });

  test.each([
    ['00', [true, true, true]],
    ['01', [true, false, false]],
    ['10', [true, true, false]],
    ['11', [false, false, false]],
  ])('with OPR %s covers codes 5, 7 and 8 as %j', async (opr, covered) => {
    const [line] = (await after(`opr ${opr}\ndata 5 7 8`)).picture.text;
    expect([...line.slice(0, 3)].map((character) => /[\ue000-\ue007]/.test(character))).toEqual(covered);
  });
});

test('icon RAM follows Table 5, with Ion and SHLS', async () => {
  const segments = async (lines) =>
    [...(await after(`cmd 0x39 0x41\ndata 0x11\n${lines}`)).picture.icons].flatMap((level, at) =>
      level ? [at + 1] : [],
    );
  expect(await segments('')).toEqual([]);
  expect(await segments('cmd 0x5C')).toEqual([6, 10]);
  expect(await segments('cmd 0x5C\nshls low')).toEqual([71, 75]);
});

test('reads give the busy flag, the counter and the data', async () => {
  const { reads } = await after('text "ab"\nread status\ncmd 0x80\nread data 2\ncmd 0x01\nread status');
  expect(reads).toEqual([0x02, 0x61, 0x62, 0x80]);
});

test.each([
  ['CGRAM', 'cmd 0x4A'],
  ['icon RAM', 'cmd 0x39 0x4A'],
])('%s reads back, and moves the counter on', async (_, address) => {
  const { reads } = await after(`${address}\ndata 0x11 0x0E\n${address}\nread data 2\nread status`);
  expect(reads).toEqual([0x11, 0x0e, 0x0c]);
});

test('normal mode has no double height', async () => {
  expect((await after('ext high\ncmd 0x34')).power.duty).toBe(9);
});

test('normal mode has no extended table', async () => {
  expect((await after('ext high\ncmd 0x39 0x14\ntext "a"')).lines[0]).toBe(' a');
});

describe('power', () => {
  test.each([1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75].map((gain, bits) => [bits, gain]))(
    'Rab = %i is a gain of %d',
    async (bits, gain) => {
      expect((await after(`cmd 0x39 ${0x68 + bits}`)).power.v0).toBeCloseTo((gain * 3 * (4 + 36)) / 100, 6);
    },
  );

  test('the contrast is six bits over two instructions', async () => {
    expect((await after('cmd 0x39 0x68 0x7A 0x56')).power.v0).toBeCloseTo((3 * (42 + 36)) / 100, 6);
  });

  test('without the booster V0 stops at VDD, and without the follower there is none', async () => {
    expect((await after('cmd 0x39 0x50')).power).toMatchObject({ vout: 3, v0: 3 });
    expect((await after('cmd 0x39 0x67')).power).toMatchObject({ vout: 6, v0: 0 });
  });

  test.each([
    [0x10, 3, 5, 122],
    [0x11, 3, 5, 131],
    [0x12, 3, 5, 144],
    [0x15, 3, 5, 221],
    [0x16, 3, 5, 274],
    [0x17, 3, 5, 347],
    [0x1b, 3, 4, 161],
    [0x14, 5, 5, 192],
  ])('bias byte %i at %i V gives 1/%i bias and %i Hz', async (byte, vdd, bias, frameHz) => {
    expect((await after(`vdd ${vdd}V\ncmd 0x39 ${byte}`)).power).toMatchObject({ bias, frameHz });
  });

  test('the Midas glass has Voff 1.09 V and Von 1.40 V, and is good from about 4.1 V to 5.1 V', async () => {
    const { glass } = await after('');
    expect([glass.voff, glass.von]).toEqual([expect.closeTo(1.09, 2), expect.closeTo(1.4, 2)]);
    const at = async (v0) => (await after(`v0 ${v0}V\ncmd 0x39 0x60`)).glass.state;
    expect(await Promise.all([3, 3.9, 4.2, 5, 5.3].map(at))).toEqual(['blank', 'faint', 'good', 'good', 'dark']);
  });
});

describe('the ST7036', () => {
  const threeLines = 'module dogm163\nvdd 5V\nwait 40ms\ncmd 0x39 0x1D 0x50 0x6C 0x7C 0x38 0x0C\n';

  test('has three lines at 00, 10 and 20, at 1/25 duty', async () => {
    const { lines, power } = await bench(`${threeLines}cmd 0x8F\ntext "ab"\ncmd 0xA0\ntext "c"`);
    expect([lines, power.duty]).toEqual([['               a', 'b', 'c'], 25]);
  });

  test.each([
    [0x18, ['a', '', 'b']],
    [0x10, ['a', 'b', '']],
  ])('places the tall line by UD (%i)', async (byte, shown) => {
    expect((await bench(`${threeLines}text "a"\ncmd 0x90\ntext "b"\ncmd 0x3E ${byte} 0x3C`)).lines).toEqual(shown);
  });
});

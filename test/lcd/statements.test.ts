import { describe, expect, test } from 'vitest';
import { analyseText, labelsOf } from '../helpers';
import { errorsIn, onChip, stepsIn } from './sent';

async function expectSent(chip, text, steps) {
  const analysis = await onChip(chip, text);
  expect(errorsIn(analysis)).toEqual([]);
  expect(stepsIn(analysis)).toBe(steps);
}

describe('values', () => {
  test.each([
    ["cmd 0x3F 3Fh 0b0011_1111 63 '?' 00111111b", '3F 3F 3F 3F 3F 3F'],
    ['CMD 0X3f, C0H,0C0h', '3F C0 C0'],
    ['const C = 0x2A\ncmd 0x70 | (c & 0x0F), 0x54 | C >> 4', '7A 56'],
    ['data 2 + 3 * 4, (2 + 3) * 4, 7 / 2, 7 % 4, 1 << 2 + 1, 6 ^ 3', 'd0E d14 d03 d03 d08 d05'],
    ['data ~0x0F, -1, !0, 3 > 2 ? 5 : 6, 1 == 2 || 2 != 1', 'dF0 dFF d01 d05 d01'],
    ["data '\\n' '\\x7F' '\\'' '#' ';'", 'd0A d7F d27 d23 d3B'],
    ['cmd 6 # one\ncmd 6 // two\ncmd 6; three', '06 06 06'],
  ])('%s', (text, steps) => expectSent('hd44780', text, steps));
});

describe('waits', () => {
  test.each([
    ['wait 40ms', '40000us'],
    ['wait 1.08 MS', '1080us'],
    ['wait 26.3µs', '26.3us'],
    ['wait 2 s', '2000000us'],
    ['const T = 5\nwait T * 2 ms\nwait (T + 1)us', '10000us 6us'],
    ['wait ready\nreset\nread status\nread data 2', 'ready reset read read read'],
  ])('%s', (text, steps) => expectSent('hd44780', text, steps));
});

describe('named instructions', () => {
  test.each([
    ['st7032', 'function_set DL=1 N=1 IS=1\nfunction_set IS=0', '39 38'],
    ['st7032', 'function_set IS=1\nbias_osc BS=1/4 F=4\nfollower Fon=on, Rab=x1.25', '31 1C 69'],
    ['st7032', 'power_icon Ion=1 Bon=1 C5=0 C4=1\ncontrast 9', '5D 79'],
    ['hd44780', 'entry_mode I/D=0 S=1\nshift SC=1 RL=0\nDisplay d=1\ndisplay B=1', '05 18 0C 0D'],
    ['hd44780', 'cgram_address AC=8\nddram_address 0x40\nhome', '48 C0 02'],
    ['rw1073', 'function_set DL=1 N=0 RE=1\nextended_function NW=1\nfunction_set RE=0', '34 09 30'],
    ['gw7707', 'power2 BS=1/13 BT=x10 VRG=1', '04 d461'],
    ['gw7707', 'power2 BS=4 BT=6\npower2 VRG=1', '04 d460 04 d461'],
    ['gw7707', 'contrast CT=212/2\ndriver_control NL=1/160', '05 d6A 01 d02'],
    ['gw7707', 'contrast_offset CTO=-2', '36 d7E'],
    ['gw7707', 'reg 9 0x1234 0x5678\ncmd 5\ndata 1', '09 d1234 d5678 05 d01'],
  ])('%s: %s', expectSent);

  test('send their own bits on the wrong table, and say so', async () => {
    const analysis = await onChip('st7032', 'contrast C=4');
    expect(stepsIn(analysis)).toBe('74');
    expect(labelsOf(analysis)).toContain('warning wrong-table');
  });
});

describe('transfers', () => {
  test.each([
    ['hd44780', 'nibble 2\nnibble 2 8', '20 28'],
    ['st7032', 'i2c 0x3E 0x80 0x38 0x40 0x41 0x42', '38 d41 d42'],
    ['rw1073', 'spi 0xF8 0x20 0xC0\nspi 0xFA 0x80 0x20', '34 d41'],
  ])('%s: %s', expectSent);
});

describe('text and glyphs', () => {
  test.each([
    ['hd44780', 'text "A°#\\x01\\"" 2', 'd41 dDF d23 d01 d22 d02'],
    ['rw1073', 'text "°"', 'd80'],
    ['hd44780', 'size 20x4\nfunction_set N=1\nat 1 2\nat 2 0\nat 3 19', '38 C2 94 E7'],
    ['rw1073', 'size 20x4\ncmd 0x34 0x09 0x30\nat 1 0\nat 3 1', '34 09 30 A0 E1'],
    ['hd44780', 'at 0 5\nglyph 1 { ".#.#." "#####" }', '85 48 d0A d1F d00 d00 d00 d00 d00 d00 85'],
    ['hd44780', 'repeat 2 {\n  data 1\n  repeat 2 { data 2 }\n}\nrepeat 0 { data 3 }', 'd01 d02 d02 d01 d02 d02'],
  ])('%s: %s', expectSent);

  test('a composed and a decomposed letter are the same', async () => {
    expect(stepsIn(await onChip('hd44780', 'text "a\u0308\u00e4"'))).toBe('dE1 dE1');
  });
});

describe('with no chip stated', () => {
  test.each([
    ['reg 0x04 0x0461', 'gw7707'],
    ['cmd 0x38 0x39 0x14 0x70 0x56 0x6C 0x38 0x0C', 'st7032'],
    ['function_set IS=1\nfollower Fon=1', 'st7032'],
    ['# For the RW1073\ncmd 0x0C', 'rw1073'],
    ['cmd 0x38 0x0C 0x06', 'hd44780'],
  ])('%s is for the %s', async (text, chip) => {
    const analysis = await analyseText('a.lcd', text);
    expect(analysis.outcome.board).toMatchObject({ chip, assumed: expect.arrayContaining(['chip']) });
    expect(analysis.reading.board.chip).toBe(chip);
  });

  test('a flag beats the file, and the file beats the settings', async () => {
    const options = { defaults: { vdd: 5, temp: 0 }, overrides: { chip: 'st7036' } };
    const { outcome } = await onChip('st7032', 'vdd 3300 mV', options);
    expect(outcome.board).toMatchObject({ chip: 'st7036', vdd: 3.3, temp: 0 });
  });
});

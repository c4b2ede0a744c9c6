import { describe, expect, test } from 'vitest';
import { starterSequence } from '../../extension/core/starter';
import { EXPORT_FORMATS, exportRun } from '../../extension/readers/export';
import { analyseText, faultsOf } from '../helpers';
import { analyseExample } from '../lcd/example-files';
import { onChip, stepsIn, writesIn } from '../lcd/sent';
import { runOnUno } from '../uno.mjs';

const FORMATS = EXPORT_FORMATS.map(({ id }) => id);
const LISTING = ['38H', '0CH', '01H', '06H'].map((byte) => `MOV A,#${byte}\nACALL COMMAND\n`).join('');

test.each(FORMATS)('%s has the meaning of each byte beside it', async (format) => {
  const text = exportRun(await onChip('st7032', 'vdd 3V\ncmd 0x39 0x14 0x6C'), format);
  expect(text).toMatch(/0x14.*1\/5 bias/);
  expect(text).toMatch(/0x6C.*×2/);
});

test.each(FORMATS)('%s marks a byte that is not known', async (format) => {
  const text = exportRun(await analyseText('a.asm', `${LISTING}MOV A,P2\nACALL DATA_OUT`), format);
  expect(text).toMatch(/0x00.*FILL IN/);
});

test('the whole board is written down, except for an assumed supply', async () => {
  const board = 'size 24x2\nvci 3V\nra 100k\nrb 62k\nboost 3\ntemp -20C\nfosc 250kHz\next low\nbus spi 1MHz\n';
  const original = await onChip('rw1073', `${board}cmd 0x0C`);
  const copy = await analyseText('b.lcd', exportRun(original, 'lcd'));
  expect(copy.outcome.board).toEqual(original.outcome.board);
  expect(copy.outcome.board).toMatchObject({ ra: 100e3, temp: -20, busHz: 1e6, assumed: ['vdd'] });
});

test('.lcd gets the waits that a listing may have left to unseen code', async () => {
  const copy = await analyseText('b.lcd', exportRun(await analyseText('a.asm', LISTING), 'lcd'));
  // 40 ms at the lowest supply, and 1.52 ms × 270 / 190 for the slowest oscillator, rounded up.
  expect([stepsIn(copy), faultsOf(copy)]).toEqual(['40000us 38 0C 01 3000us 06', []]);
});

test('a sketch on four wires enters 4-bit mode first', async () => {
  const sketch = exportRun(await onChip('hd44780', 'wait 50ms\ncmd 0x28 0x0C'), 'arduino');
  expect(writesIn(await analyseText('a.ino', sketch))).toBe('20 28 0C');
});

test.each(['spi', 'parallel8', 'parallel16'])('a 7707 sketch on %s sends whole words', async (bus) => {
  const original = await onChip('gw7707', `bus ${bus}\nreg 4 0x0461\nreg 5 0x6A\nreg 3 0x70\nreg 7 1`);
  expect(writesIn(await analyseText('a.ino', exportRun(original, 'arduino')))).toBe('04 d461 05 d6A 03 d70 07 d01');
});

describe.each(FORMATS)('%s keeps a loop a loop', (format) => {
  const linesOf = async (analysis) => exportRun(await analysis, format).split('\n');

  test("the 7707 starter's stripes", async () => {
    const lines = await linesOf(analyseText('a.lcd', starterSequence('gw7707', 3)));
    expect(lines.filter((line) => line.includes('0xAAAA'))).toHaveLength(1);
    expect(lines.join()).toMatch(/(repeat|LCD_REPEAT,|<) 4800/);
  });

  test('one in another', async () => {
    const text = 'reg 9\nrepeat 120 {\nrepeat 80 { data 0x1111 }\nrepeat 80 { data 0x2222 }\n}';
    const counts = (await linesOf(onChip('gw7707', text))).join().match(/(?<=(repeat|LCD_REPEAT,|n\d? <) )\d+/g);
    expect(counts).toEqual(['120', '80', '80']);
  });

  test('of instructions and waits', async () => {
    const lines = await linesOf(onChip('hd44780', 'wait 50ms\ncmd 0x38 0x0C\nrepeat 16 { cmd 0x18\nwait 300ms }'));
    expect(lines.filter((line) => /0x18|300/.test(line))).toHaveLength(2);
  });
});

describe("a sketch keeps the source's address", () => {
  const addressIn = async (name, text) =>
    /LCD_ADDRESS = (.*)/.exec(exportRun(await analyseText(name, text), 'arduino'))[1];

  test.each([
    'LiquidCrystal_I2C lcd(0x3F, 16, 2);',
    '#define ADDRESS 0x3F\nLiquidCrystal_I2C lcd(ADDRESS, 16, 2);',
    'const uint8_t ADDRESS = 63;\nLiquidCrystal_I2C lcd = LiquidCrystal_I2C(ADDRESS, 16, 2);',
  ])('%j', async (declaration) => {
    const text = `#include <LiquidCrystal_I2C.h>\n${declaration}\nvoid setup() { lcd.init(); lcd.print("Hi"); }`;
    expect(await addressIn('a.ino', text)).toBe('0x3F;');
  });

  test('of its transfers, and marks one that it had to guess', async () => {
    expect(await addressIn('a.lcd', 'chip st7036\ni2c 0x3C 0x00 0x38 0x0C')).toBe('0x3C;');
    expect(await addressIn('a.lcd', 'chip hd44780\nbus pcf8574\ncmd 0x28 0x0C')).toMatch(/^0x27; .*FILL IN/);
  });
});

test('a whole grey frame, packed for an Uno, is sent there word for word', async () => {
  const original = await analyseExample('gw7707-grey.lcd');
  // The bus is slow to simulate, so the words go to the serial port instead.
  const sketch = exportRun(original, 'arduino')
    .replace('lcd_write(true, value);', 'Serial.write(value >> 8); Serial.write(value & 0xFF);')
    .replace('void setup() {', '$& Serial.begin(2000000);');
  const data = original.outcome.run.steps.filter(({ kind }) => kind === 'data');
  expect(runOnUno(sketch).join()).toBe(data.flatMap(({ value }) => [value >> 8, value & 0xff]).join());
});

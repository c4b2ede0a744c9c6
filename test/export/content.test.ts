import { expect, test } from 'vitest';
import { EXPORT_FORMATS, exportRun } from '../../extension/readers/export';
import { analyseText, faultsOf } from '../helpers';
import { onChip, stepsIn, writesIn } from '../lcd/sent';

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

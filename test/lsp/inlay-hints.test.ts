import { expect, test } from 'vitest';
import { MIDAS_3V } from '../core/bench';
import { serverFor } from './server';

/** Each hint with the four characters before it. */
async function hintsOf(name, text, settings = {}) {
  const document = await (await serverFor({ settings })).open(name, text);
  const hints = (await document.request('textDocument/inlayHint', { range: document.wholeRange })) ?? [];
  return hints.map(
    ({ position, label }) =>
      `${document.textIn({ start: { ...position, character: position.character - 4 }, end: position })} ${label}`,
  );
}

test('raw values get a hint, and statements that name themselves do not', async () => {
  const text = 'chip st7032\nvdd 3.3V\ncmd 0x39\ncontrast C=0\ncmd 0x56 0x6C 0xC1\nat 0 1\ntext "a"\ndata 0x41\n';
  expect(await hintsOf('a.lcd', text)).toEqual([
    '0x39 8-bit bus, two lines, extended table',
    '0x56 booster on, adds 32 to α',
    '0x6C follower on ×2 → 4.49 V',
    '0xC1 row 1, column 1',
    '0x41 "A"',
  ]);
});

test('a crowded line of C keeps only the voltage', async () => {
  const text =
    '// lcd-lens: chip st7032, vdd 3.3V\nconst unsigned char lcd_init[] = {0x38, 0x39, 0x14, 0x70, 0x56, 0x6C,\n  0x0C};\n';
  expect(await hintsOf('a.c', text)).toEqual(['0x6C follower on ×2 → 4.49 V', '0x0C display on']);
});

test('a hint keeps what the picture depends on, even where it is off', async () => {
  expect((await hintsOf('a.lcd', 'chip st7032\nvdd 5V\ncmd 0x39 0x14 0x50 0x0F')).slice(1)).toEqual([
    '0x14 1/5 bias, about 183 Hz',
    '0x50 booster off, adds 0 to α',
    '0x0F display on, cursor on, blink on',
  ]);
});

test('the rows of a glyph are drawn only where each has its own line', async () => {
  const hints = await hintsOf('a.lcd', 'chip hd44780\ncmd 0x40\ndata 0x04 0x0E\ndata 0x1B');
  expect(hints.slice(1)).toEqual(['0x1B ██·██']);
});

test('the setting switches them off', async () => {
  expect(await hintsOf('a.lcd', MIDAS_3V, { inlayHints: false })).toEqual([]);
});

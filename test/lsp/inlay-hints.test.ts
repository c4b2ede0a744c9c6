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
  expect(await hintsOf('a.c', text)).toEqual(['x6C, follower on ×2 → 4.49 V', '0x0C display on']);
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

/** The lines that have hints, with a ▸ for each. */
async function placesIn(name, text) {
  const document = await (await serverFor()).open(name, text);
  const hints = await document.request('textDocument/inlayHint', { range: document.wholeRange });
  await document.apply(hints.map(({ position }) => ({ range: { start: position, end: position }, newText: '▸' })));
  return document.text.split('\n').filter((line) => line.includes('▸'));
}

const unmarked = (lines) => lines.join('\n').replaceAll('▸', '');

test('in C, a hint follows its statement, outside every string and bracket', async () => {
  const lines = [
    'lcd_command(0x38);▸ // two lines',
    'lcd_command((0x08 | (1 << 2)) & 0xFF);▸',
    'lcd_command(MODES[1]);',
    'if (lcd_command(0x02))▸ { fail(); }',
    'lcd_move(1, 3);▸',
    'lcd_print("\\1 23\\337C");▸',
  ];
  const text = `// lcd-lens: chip hd44780
const uint8_t MODES[] = {4, 6};
void lcd_move(int row, int column) { lcd_command(0x80 | (row * 0x40 + column)); }
void lcd_print(const char *text) { while (*text) lcd_data(*text++); }
void lcd_init(void) {\n${unmarked(lines)}\n}`;
  expect(await placesIn('a.c', text)).toEqual([
    'const uint8_t MODES[] = {4, 6▸};',
    ...lines.filter((line) => line.includes('▸')),
  ]);
});

test("in a table, it follows the value's row", async () => {
  const rows = ['{1, 0},▸', '{4, BIAS(13) | 0x61},▸ // power', '{5, 106},▸', '{3, 0x70},▸', '{7, 1}▸'];
  const text = `// lcd-lens: chip gw7707, vdd 3V\n#define BIAS(n) ((n) - 9 << 8)\nconst int lcd_init[][2] = {\n${unmarked(rows)}\n};`;
  expect(await placesIn('a.c', text)).toEqual(rows);
});

test('in a listing, it follows the operand', async () => {
  const lines = ['MOV A,#(30H + 8)▸ ; two lines', 'ACALL COMMAND', 'MOV A,#0CH▸', 'ACALL COMMAND'];
  expect(await placesIn('a.asm', `; lcd-lens: chip hd44780\n${unmarked(lines)}`)).toEqual([lines[0], lines[2]]);
});

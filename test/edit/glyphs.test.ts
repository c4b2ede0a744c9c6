import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../extension/readers/analyse';
import { edited } from '../../extension/readers/edit/text';
import { drawGlyph } from '../../extension/server/preview/glyph';
import { analyseText } from '../helpers';

const cgramOf = ({ outcome }) => [...outcome.run.core.rams.cgram.cells];

/** Flips some dots of a row. An edit must change those, and no other dot of any glyph. */
async function stroke(name, text, { slot = 0, row, dots = 0b00100 }) {
  const analysis = await analyseText(name, text);
  const wanted = cgramOf(analysis).with(slot * 8 + row, cgramOf(analysis)[slot * 8 + row] ^ dots);
  const wish = { kind: 'glyph', slot, width: 5, rows: wanted.slice(slot * 8, slot * 8 + 8) };
  const { edits, refusal } = drawGlyph(analysis, analysis.outcome.run, wish);
  if (!edits) return refusal;
  const request = edited(analysis.request, edits);
  expect(cgramOf(analyse(request))).toEqual(wanted);
  return request.workspace.read(request.file).text;
}

const sketch = (top, calls = 'lcd.createChar(0, g);') => `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
${top}
void setup() { lcd.begin(16, 2); ${calls} lcd.home(); lcd.write(byte(0)); }
void loop() {}`;

const BLANK = '0x00, 0x00, 0x04, 0x00, 0x00, 0x00, 0x00, 0x00';

describe('a stroke changes exactly its dot', () => {
  const ROW = '#define ROW(a, b, c, d, e) (a << 4 | b << 3 | c << 2 | d << 1 | e)';
  const FULL = '#define FULL 0b11111\nbyte g[8] = {FULL, 17, 17, 17, 17, 17, 17, FULL};';
  test.each([
    ['in a row that has a name', FULL, 0, ['{FULL', '{0b11011']],
    ['in one of equal rows', FULL, 2, ['17, 17, 17, 17, 17, F', '21, 17, 17, 17, 17, F']],
    ['whose name is used once', FULL.replace('17, FULL', '17, 17'), 0, ['{FULL', '{0b11011']],
    ['in a constant', 'const byte BAR = 0x1F;\nbyte g[8] = {BAR, BAR, 0, 0, 0, 0, 0, 0};', 1, ['BAR, 0', '0x1B, 0']],
    ['in an expression', '#define F 31\nbyte g[8] = {F, F >> 1, 0, 0, 0, 0, 0, 0};', 1, ['F >> 1', '0x0B']],
    ['written dot by dot', `${ROW}\nbyte g[8] = {ROW(1, 0, 0, 0, 1)};`, 0, ['0, 0, 0', '0, 1, 0']],
    [
      'written with marks',
      `${ROW}\nenum { _ = 0, X = 1 };\nbyte g[8] = {ROW(X, _, _, _, X)};`,
      0,
      ['_, _, _', '_, X, _'],
    ],
    ['in an array of {0}', 'uint8_t g[8] = {0};', 2, ['{0}', `{${BLANK}}`]],
    ['in an array of {}', 'uint8_t g[8] = {};', 2, ['{};', `{${BLANK}};`]],
    ['in an array with no initialiser', 'uint8_t g[8];', 2, ['g[8];', `g[8] = {${BLANK}};`]],
    ['in the first row of {0}', 'uint8_t g[8] = {0};', 0, ['{0}', '{4}']],
    [
      'past the end of a short array',
      'byte g[8] = {B00001, B00010};',
      7,
      ['B00010', `B00010${', B00000'.repeat(5)}, B00100`],
    ],
    [
      'with a row a line',
      'byte g[8] = {\n  1,\n  2,\n  3,\n  4,\n  5,\n  6  // last\n};',
      6,
      ['6  // last', '6,  // last\n  4,\n  0,'],
    ],
  ])('%s', async (_, top, row, [from, to]) => {
    expect(await stroke('a.ino', sketch(top), { row })).toBe(sketch(top.replace(from, to)));
  });

  test('in one of several short glyphs', async () => {
    const text = sketch('byte g[2][8] = {{0}, {0}};', 'for (int i = 0; i < 2; i++) lcd.createChar(i, g[i]);');
    expect(await stroke('a.ino', text, { slot: 1, row: 2 })).toBe(text.replace('{0}};', `{${BLANK}}};`));
  });

  test.each([' = {0}', ' = {}', '', ' = {{1, 2, 3, 4, 5, 6, 7, 8}}'])(
    'in a glyph that g[3][8]%s leaves out',
    async (rest) => {
      const text = sketch(`byte g[3][8]${rest};`, 'for (int i = 0; i < 3; i++) lcd.createChar(i, g[i]);');
      expect(await stroke('a.ino', text, { slot: 2, row: 2 })).toContain(`,\n  {${BLANK}}};`);
    },
  );

  test('of a glyph that is loaded twice', async () => {
    const text = sketch('byte g[8] = {1, 2, 3, 4, 5, 6, 7, 8};', 'lcd.createChar(0, g); lcd.createChar(0, g);');
    expect(await stroke('a.ino', text, { row: 2 })).toBe(text.replace('2, 3, 4, 5', '2, 7, 4, 5'));
  });

  test('in .lcd, where a const gives two rows', async () => {
    const text = 'chip hd44780\nconst FULL = 31\ncmd 0x38 0x0C\nglyph 0 { FULL 17 FULL }';
    expect(await stroke('a.lcd', text, { row: 2 })).toBe(text.replace('17 FULL', '17 27'));
  });
});

describe('or is refused with the reason', () => {
  const example = readFileSync('examples/hd44780-sketch.ino', 'utf8');
  const line = example.split('\n').findIndex((each) => each.includes('rows[row] =')) + 1;

  test.each([0, 4, 5, 7])('in row %i of a bar that a loop computes', async (row) => {
    expect(await stroke('a.ino', example, { slot: 3, row })).toMatch(
      new RegExp(`^Row ${row + 1} comes from line ${line}, which also gives \\d+ other rows in slots 1, 2`),
    );
  });

  test('where one array fills two slots', async () => {
    const text = sketch('byte g[8] = {1, 2, 3, 4, 5, 6, 7, 8};', 'lcd.createChar(0, g); lcd.createChar(5, g);');
    expect(await stroke('a.ino', text, { row: 1 })).toContain('line 3, which also gives 1 other row in slot 5');
  });

  test('in a repeat of .lcd', async () => {
    const text = 'chip hd44780\ncmd 0x38 0x0C 0x40\nrepeat 8 { data 0x11 }\ncmd 0x80';
    expect(await stroke('a.lcd', text, { row: 1 })).toContain('line 3, which also gives 7 other rows in slot 0');
  });
});

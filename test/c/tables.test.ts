import { describe, expect, test } from 'vitest';
import { INIT, INIT_BYTES, read } from './shown';

const rows = (row, bytes = INIT_BYTES) => bytes.map(row).join(', ');

describe('a table that no code walks', () => {
  test.each([
    ['plain bytes', `const uint8_t t[] = { ${INIT_BYTES} };`],
    ['an end mark', `const uint8_t t[] = { ${INIT_BYTES}, 0xFF };`],
    ['a control byte first', `const uint8_t t[] = { 0x00, ${INIT_BYTES} };`],
    ['a length first', `const uint8_t t[] = { 9, ${INIT_BYTES} };`],
    ['an RS flag', `const struct { bool rs; uint8_t value; } t[] = { ${rows((byte) => `{ 0, ${byte} }`)} };`],
    ['a delay each', `const uint8_t t[][2] = { ${rows((byte) => `{ ${byte}, 200 }`)} };`],
    ['macros', `#define C(b) 0x00, (b)\nconst uint8_t t[] = { ${rows((byte) => `C(${byte})`)} };`],
    ['named pauses', `#define PAUSE 0xFE\nconst uint8_t t[] = { ${rows((byte) => `${byte}, PAUSE, 200`)} };`],
  ])('%s', async (_, table) => {
    expect(await read(table)).toMatchObject({ chip: 'st7032', commands: INIT, errors: [] });
  });

  const REGISTERS = [
    ['0x01', '0x0000'],
    ['0x02', '0x014C'],
    ['0x04', '0x0461'],
    ['0x05', '0x006A'],
    ['0x03', '0x0070'],
    ['0x07', '0x0001'],
  ];

  test.each([
    ['pairs', `const uint16_t t[][2] = { ${rows((pair) => `{ ${pair} }`, REGISTERS)} };`],
    ['flat pairs', `const uint16_t t[] = { ${REGISTERS} };`],
    [
      'structs with a delay',
      `const struct { uint8_t reg; uint16_t value, ms; } t[] = { ${rows((pair) => `{ ${pair}, 50 }`, REGISTERS)} };`,
    ],
  ])('of a 7707, as %s', async (_, table) => {
    expect(await read(table)).toMatchObject({
      chip: 'gw7707',
      commands: '01 02 04 05 03 07',
      data: '00 14C 461 6A 70 01',
    });
  });

  test('that lacks part of an init is read where the chip is stated', async () => {
    const unpowered = REGISTERS.filter(([index]) => index !== '0x03');
    const shown = await read(`// lcd-lens: chip gw7707\nconst uint16_t init_table[] = { ${unpowered} };`);
    expect(shown.errors).toContain('power-circuit-off');
  });

  test('that reverses bits is left alone', async () => {
    const reversed = Array.from(
      { length: 256 },
      (_, byte) => `0b${[...byte.toString(2).padStart(8, '0')].reverse().join('')}`,
    );
    expect(await read(`const uint8_t spi_mirror[] = { ${reversed} };`)).toMatchObject({ chip: null, codes: [] });
  });

  test('that is a font is left alone', async () => {
    const font = 'const uint8_t lcd_font[] = { 0x3E, 0x51, 0x49, 0x45, 0x3E, 0x00, 0x42, 0x7F, 0x40, 0x00 };';
    expect(await read(font)).toMatchObject({ chip: null, codes: [] });
  });
});

test("a 7707's small indexes are not taken for nibbles", async () => {
  const registers = [
    [1, 0],
    [4, 0x761],
    [5, 106],
    [3, 0x70],
    [13, 0x302],
    [14, 0x908],
    [8, 0x802],
    [7, 1],
  ];
  const shown = await read(`void set(int r, int v) { WriteCommand(r); WriteData(v); }
    int main(void) { ${registers.map((pair) => `set(${pair});`).join(' ')} WriteCommand(9); WriteData(0x1234); }`);
  expect(shown.commands).toBe('01 04 05 03 0D 0E 08 07 09');
});

describe('lcd-lens: comments', () => {
  test('name the command, data and delay functions, and which argument is the byte', async () => {
    const shown = await read(`// lcd-lens: chip hd44780, command a 1, data b, delay c us
      void go(void) { c(50000); a(0x38, 7); a(0x0C, 8); a(0x01, 9); c(2000); b(0, 'O'); b(0, 'K'); }`);
    expect(shown).toMatchObject({ commands: '38 0C 01', rows: ['OK', ''], codes: [] });
  });

  test("give a table's columns", async () => {
    const shown = await read(`// lcd-lens: chip hd44780, table t skip value rs
      const int t[] = { 9, 0x38, 0,  9, 0x0C, 0,  9, 'A', 1 };`);
    expect(shown).toMatchObject({ commands: '38 0C', data: '41' });
  });

  test.each(['command', 'delay wait hours', 'table t rubbish'])('"%s" is an error', async (item) => {
    expect((await read(`// lcd-lens: ${item}\nvoid lcd_init(void) {}`)).errors).toEqual(['syntax']);
  });
});

import { describe, expect, test } from 'vitest';
import { changesFor } from '../../extension/core/solve';
import { rewrite } from '../../extension/readers/edit';
import { applyEdits } from '../../extension/readers/edit/text';
import { analyseText, faultsOf, textAt } from '../helpers';
import { fixed } from './apply';

const sketch = (vdd, top, body) => `// lcd-lens: module mccog21605, vdd ${vdd}
#include <Wire.h>
${top}
void send(uint8_t control, uint8_t value) {
  Wire.beginTransmission(0x3E);
  Wire.write(control);
  Wire.write(value);
  Wire.endTransmission();
}
void command(uint8_t value) { send(0x00, value); }
void print(const char *text) { while (*text) send(0x40, *text++); }
void setup() {
  delay(40);
${body}
}
`;

const calls = (...values) => values.map((value) => `  command(${value});`).join('\n');
const init = (...power) => `${calls('0x38', '0x39', '0x14', ...power)}\n  delay(200);\n${calls('0x38', '0x0C')}`;
const WORKING = init('0x70', '0x56', '0x6C');

const BYTE_WIDE = `// lcd-lens: chip gw7707, vdd 3.3V
void write_register(uint8_t index, uint8_t high, uint8_t low) {
  digitalWrite(LCD_RS, LOW);
  SPI.transfer(0);
  SPI.transfer(index);
  digitalWrite(LCD_RS, HIGH);
  SPI.transfer(high);
  SPI.transfer(low);
}
void lcd_init() {
  write_register(0x01, 0x00, 0x00);
  write_register(0x04, 0x04, 0x61);
  write_register(0x05, 0x00, 0x6A);
  write_register(0x03, 0x00, 0x70);
  write_register(0x07, 0x00, 0x01);
}`;

/** The fix must turn the text into exactly this, and leave no fault. */
async function expectFix(name, text, code, ...replacements) {
  const fix = fixed(await analyseText(name, text), code);
  expect(fix?.text).toBe(replacements.reduce((result, [from, to]) => result.replace(from, to), text));
  expect(faultsOf(fix.after)).toEqual([]);
}

describe('a power fix goes to where the value was written', () => {
  test('arguments, in their own spelling', async () => {
    const text = sketch('3.3V', '', init('121', '0b01010000', '0x6c'));
    await expectFix('a.ino', text, 'contrast-low', ['121', '112'], ['0b01010000', '0b01010110']);
  });

  test('a table', async () => {
    const top = 'const uint8_t INIT[] = {0x38, 0x39, 0x14, 0x79, 0x50, 0x6C, 0x38, 0x0C};';
    await expectFix('a.ino', sketch('3.3V', top, '  for (uint8_t each : INIT) command(each);'), 'contrast-low', [
      '0x79, 0x50',
      '0x70, 0x56',
    ]);
  });

  test('a contrast that is split over two instructions, and the booster bit beside it', async () => {
    const text = sketch(
      '3.3V',
      '#define CONTRAST 9',
      init('0x70 | (CONTRAST & 0x0F)', '0x50 | (CONTRAST >> 4)', '0x6C'),
    );
    await expectFix('a.ino', text, 'contrast-low', ['CONTRAST 9', 'CONTRAST 32'], ['0x50 |', '0x54 |']);
  });

  test('a flag is swapped for its sibling, and keeps its definition', async () => {
    const top = '#define POWER 0x50\n#define BOOST_ON 0x04\n#define BOOST_OFF 0x00';
    const text = sketch('5V', top, init('0x79', 'POWER | BOOST_ON', '0x6C'));
    await expectFix('a.ino', text, 'booster-supply', ['| BOOST_ON', '| BOOST_OFF']);
  });

  test('a define in a header', async () => {
    const text =
      '// lcd-lens: chip gw7707, vdd 3.3V\n#include "panel.h"\nvoid lcd_init(void) {\n  write_reg(1, 0);\n  write_reg(4, POWER2);\n  write_reg(5, 106);\n  write_reg(3, 0x70);\n  write_reg(7, 1);\n}\n';
    const fix = fixed(
      await analyseText('a.c', text, { files: { 'panel.h': '#define POWER2 0x0461u\n' } }),
      'vout-over-limit',
    );
    expect([fix.text, fix.textOf('panel.h')]).toEqual([text, '#define POWER2 0x0441u\n']);
  });

  test("one byte of a 7707's word", async () => {
    const analysis = await analyseText('a.ino', BYTE_WIDE);
    expect(textAt(analysis, analysis.findings.find(({ code }) => code === 'vout-over-limit').span)).toBe('0x04, 0x61');
    await expectFix('a.ino', BYTE_WIDE, 'vout-over-limit', ['0x61', '0x41']);
  });

  test('a booster that is off is switched on, and a contrast that suits is left alone', async () => {
    await expectFix('a.ino', sketch('3.3V', '', init('0x71', '0x52', '0x6C')), 'contrast-low', ['0x52', '0x56']);
  });

  test('a listing', async () => {
    const lines = ['38H', '39H', '14H', '79H', '50H', '6CH', '0CH'].map(
      (byte) => `  MOV I2C_DATA,#${byte}\n  LCALL WRITE_CODE\n`,
    );
    await expectFix(
      'a.asm',
      `; lcd-lens: module mccog21605, vdd 3.3V\nINIT:\n${lines.join('')}`,
      'contrast-low',
      ['79H', '70H'],
      ['50H', '56H'],
    );
  });

  test('but not to a constant that something else depends on', async () => {
    const text = sketch('3.3V', '#define P 0x50', `${init('0x70', 'P', '0x6C')}\n  send(0x40, P);`);
    await expectFix('a.ino', text, 'contrast-low', ['command(P)', 'command(P | 0x06)']);
  });
});

describe("a new statement is a copy of the program's own", () => {
  test('a wait after Clear', async () => {
    const text = sketch('3.3V', '', `${WORKING}\n  command(0x01); // clear\n  print("Hi");`).replaceAll(
      'delay(',
      'HAL_Delay(',
    );
    await expectFix('a.ino', text, 'busy', ['// clear\n', '// clear\n  HAL_Delay(2);\n']);
  });

  test.each([
    ['its platform', '', 'HAL_Delay'],
    ['another function', 'void blink(void) { board_delay_ms(500); }\n', 'board_delay_ms'],
  ])('or, where the sequence has no delay, the delay of %s', async (_, elsewhere, name) => {
    const text = `// lcd-lens: module mccog21605, vdd 3.3V
${elsewhere}static void command(uint8_t value) { HAL_I2C_Mem_Write(&hi2c1, 0x7C, 0x00, 1, &value, 1, 100); }
void lcd_init(void) {
${calls('0x38', '0x39', '0x14', '0x70', '0x56', '0x6C', '0x38', '0x0C', '0x01', '0x06')}
}`;
    await expectFix('a.c', text, 'busy', ['command(0x01);', `command(0x01);\n  ${name}(2);`]);
  });

  test('a wait that is too short is lengthened instead', async () => {
    const text = sketch('3.3V', '', `${WORKING}\n  command(0x01);\n  delayMicroseconds(100);\n  print("Hi");`);
    await expectFix('a.ino', text, 'busy', ['(100)', '(2000)']);
  });

  test('a switch of table, with CRLF', async () => {
    const text = sketch('3.3V', '', WORKING.replace('  command(0x39);\n', '')).replaceAll('\n', '\r\n');
    await expectFix('a.ino', text, 'wrong-table', ['command(0x14)', 'command(0x39);\r\n  command(0x14)']);
  });

  test('a row of a table', async () => {
    const top = 'const uint8_t INIT[] = {0x38, 0x14, 0x70, 0x56, 0x6C, 0x38, 0x0C};';
    await expectFix('a.ino', sketch('3.3V', top, '  for (uint8_t each : INIT) command(each);'), 'wrong-table', [
      '0x14',
      '0x39, 0x14',
    ]);
  });

  test('a return to DDRAM', async () => {
    const text = sketch('3.3V', '', `${WORKING}\n  command(0x40);\n  send(0x40, 0x1F);\n  print("Hi");`);
    await expectFix('a.ino', text, 'still-in-cgram', ['print("Hi");', 'command(0x80);\n  print("Hi");']);
  });

  test('a plain write, and not a nearer one that computes its value', async () => {
    const top = 'void command(uint8_t);\nvoid slot(uint8_t n) { command(0x40 | n << 3); }';
    const text = sketch('3.3V', top, `${WORKING}\n  slot(1);\n  send(0x40, 0x1F);\n  print("Hi");`);
    await expectFix('a.ino', text, 'still-in-cgram', ['print("Hi");', 'command(0x80);\n  print("Hi");']);
  });

  test("a 7707's word as two bytes", async () => {
    const row = '  write_register(0x01, 0x00, 0x00);\n';
    const text = BYTE_WIDE.replace('3.3V', '3V').replace(row, '');
    await expectFix('a.ino', text, 'duty-unset', ['  write_register(0x07', `${row}  write_register(0x07`]);
  });

  test("a 7707's index and value", async () => {
    const text =
      '// lcd-lens: chip gw7707, vdd 3V\nvoid lcd_init(void) {\n  write_reg(0x04, 0x0461);\n  write_reg(0x05, 0x006A);\n  write_reg(0x03, 0x0070);\n  write_reg(0x07, 0x0001);\n}\n';
    await expectFix('a.c', text, 'duty-unset', ['write_reg(0x07', 'write_reg(0x01, 0x0000);\n  write_reg(0x07']);
  });

  test('but never beside the body of an if without braces', async () => {
    const text = sketch('3.3V', 'int wipe = 1;', `${WORKING}\n  if (wipe)\n    command(0x01);\n  print("Hi");`);
    await expectFix('a.ino', text, 'busy', ['print("Hi");', 'delay(2);\n  print("Hi");']);
  });
});

describe('a buffered transfer is ended', () => {
  const opening = '  Wire.beginTransmission(0x3E);\n  Wire.write(0x00);\n';
  const closing = '  Wire.endTransmission();\n';
  const delay = '  delay(2);\n';
  const stream = (pause) =>
    sketch('3.3V', '', `${WORKING}\n${opening}  Wire.write(0x01);\n${pause}  Wire.write(0x06);\n${closing}`);

  test('around a delay inside it', () =>
    expectFix('a.ino', stream(delay), 'buffered-delay', [delay, closing + delay + opening]));

  test('for a wait that it lacks', () =>
    expectFix('a.ino', stream(''), 'busy', ['  Wire.write(0x06)', `${closing}${delay}${opening}  Wire.write(0x06)`]));
});

test.each([
  ['0x7C', '0x3E'],
  ['0x3E << 1', '0x3E'],
])('the address %s becomes %s', async (wrong, right) => {
  await expectFix('a.ino', sketch('3.3V', '', WORKING).replace('0x3E', wrong), 'i2c-address', [wrong, right]);
});

test('an address by name loses its shift, and keeps its definition', async () => {
  const text = sketch('3.3V', '#define ADDRESS 0x3E', WORKING).replace('(0x3E)', '(ADDRESS << 1)');
  await expectFix('a.ino', text, 'i2c-address', ['ADDRESS << 1', 'ADDRESS']);
});

test.each([
  ['"Grün"', '"Gr\\x81n"'],
  ['"müde"', '"m\\201de"'],
])('%s gets the ROM code, as %s', async (wrong, right) => {
  await expectFix('a.ino', sketch('3.3V', '', `${WORKING}\n  print(${wrong});`), 'glyph-missing', [wrong, right]);
});

test('an assumed chip is written down, in a new comment or in the one there is', async () => {
  const text = sketch('3.3V', '', WORKING).replace('module mccog21605, ', '');
  await expectFix('a.ino', text, 'chip-assumed', ['vdd', 'chip st7032, vdd']);
  await expectFix('a.ino', text.replace(/^.*\n/, ''), 'chip-assumed', [/^/, '// lcd-lens: chip st7032\n']);
});

test('a knob writes its value through a call', async () => {
  const top =
    'void command(uint8_t);\nvoid contrast(uint8_t c) { command(0x70 | (c & 15)); command(0x54 | (c >> 4 & 3)); }';
  const text = sketch('3.3V', top, `${calls('0x39', '0x14')}\n  contrast(35);\n${calls('0x6C', '0x38', '0x0C')}`);
  const analysis = await analyseText('a.ino', text);
  const edits = rewrite(analysis, changesFor(analysis.outcome.run, { C5_4: 1, C3_0: 12 }));
  expect(applyEdits(text, edits)).toBe(text.replace('35', '28'));
});

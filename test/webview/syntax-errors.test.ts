import { expect, test } from 'vitest';
import { verdictOf } from '../../extension/core/verdict';
import { CHARACTER } from '../browser/preview-files.mjs';
import { analyseText } from '../helpers';

const DRIVER = `#include "lcd.h"
// lcd-lens: chip st7032
static const unsigned char POWER[] = {
  0x14, 0x74,
  0x54, 0x6F,
};
void lcd_init(void) {
  delay_ms(40);
  lcd_cmd(0x39);
  for (int i = 0; i < 4; i++) {
    lcd_cmd(POWER[i]);
  }
  delay_ms(200);
  lcd_cmd(0x0C);
  lcd_cmd(0x01);
}
`;
const HEADER = 'void lcd_cmd(unsigned char value);\nvoid delay_ms(int ms);\n';

async function placeOfError(name, text, files = { 'lcd.h': HEADER }) {
  const { reading, request } = await analyseText(name, text, { files });
  if (!reading.malformedAt) return undefined;
  const { file, start } = reading.malformedAt;
  return `${file.replace('/project/', '')}:${request.workspace.read(file).text.slice(0, start).split('\n').length}`;
}

test.each([
  ['lcd_cmd(0x39);', 'lcd_cmd(0x39)', 9],
  ['lcd_cmd(0x0C);', 'lcd_cmd(0x0C)', 14],
  ['lcd_cmd(0x0C);', 'lcd_cmd(0x0C', 14],
  ['lcd_cmd(0x0C);', 'lcd_cmd(0x0C;', 14],
  ['lcd_cmd(0x0C);', 'lcd_cmd(', 14],
  ['lcd_cmd(0x0C);', 'lcd_cmd(0x0C | );', 14],
  ['lcd_cmd(0x0C);', 'lcd_cmd(0x0C));', 14],
  ['lcd_cmd(0x0C);', 'lcd_print("Hi);', 14],
  ['lcd_cmd(0x0C);', '/* on', 14],
  ['lcd_cmd(0x0C);', '#if 1', 14],
  ['lcd_cmd(0x39);', 'lcd_cmd(0x39', 9],
  ['POWER[i]', 'POWER[i', 11],
  ['i < 4;', 'i < 4', 10],
  ['0x54, 0x6F', '0x54 0x6F', 5],
  ['0x01);\n}', '0x01);', 7],
])('C with %j typed as %j fails at line %i', async (whole, typed, line) => {
  expect(await placeOfError('lcd.c', DRIVER.replace(whole, typed))).toBe(`lcd.c:${line}`);
});

test('an error in a header is placed there', async () => {
  expect(await placeOfError('lcd.c', DRIVER)).toBeUndefined();
  expect(await placeOfError('lcd.c', DRIVER, { 'lcd.h': HEADER.replace('int ms)', 'int ms') })).toBe('lcd.h:2');
});

test('a missing picture is an error, but leaves the text whole', async () => {
  const text = 'chip gw7707\nimage "gone.png"\n';
  expect((await analyseText('a.lcd', text)).findings).toContainEqual(
    expect.objectContaining({ severity: 'error', message: expect.stringContaining('gone.png') }),
  );
  expect(await placeOfError('a.lcd', text)).toBeUndefined();
  expect(await placeOfError('a.lcd', `${text}wait`)).toBe('a.lcd:3');
});

test('the verdict blames a syntax error, and not what follows from it', async () => {
  const { outcome, findings } = await analyseText('a.lcd', CHARACTER.replace('cmd 0x39', 'cmd 0x3G'));
  expect(findings.map(({ code }) => code)).toContain('wrong-table');
  expect(verdictOf(outcome, findings).cause.code).toBe('syntax');
});

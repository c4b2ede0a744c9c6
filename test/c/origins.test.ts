import { describe, expect, test } from 'vitest';
import { eventsAt } from '../../extension/readers/lookup';
import { analyseText, textAt } from '../helpers';
import { INIT, read } from './shown';

const HEADER = '#define CONTRAST 63\n#define FUNCTION_SET 0x38\n';
const DRIVER = `// lcd-lens: module aqm0802, vdd 3.3V
#include "lcd.h"
static void put(uint8_t control, uint8_t byte) { uint8_t both[] = { control, byte }; i2c_write_blocking(i2c0, 0x3E, both, 2, false); }
static void command(uint8_t byte) { put(0x00, byte); sleep_ms(200); }
static const uint8_t tail[] = { 0x38, 0x0C, 0x01 };
void lcd_init(void) {
  sleep_ms(50);
  command(FUNCTION_SET);
  command(FUNCTION_SET | 1);
  command(0x14);
  command(0x70 | (CONTRAST & 15));
  command(0x54 | CONTRAST >> 4);
  command(0x6A + 1);
  for (int i = 0; i < 3; i++) command(tail[i]);
}
void lcd_greet(void) { for (const char *at = "Hi"; *at; at++) put(0x40, *at); }
int main(void) { lcd_init(); lcd_greet(); }`;

const analyseDriver = (options) => analyseText('lcd.c', DRIVER, { files: { 'lcd.h': HEADER }, ...options });

describe('the source under the pointer', () => {
  test.each([
    ['a literal', 'lcd.c', '0x14', [0x14]],
    ['a macro, in each byte that it went into', 'lcd.h', '63', [0x7f, 0x57]],
    ['a table entry', 'lcd.c', '0x0C', [0x0c]],
    ['a character', 'lcd.c', 'i"', [0x69]],
    ['a call that sends several things', 'lcd.c', 'lcd_greet();', [0x48, 0x69]],
  ])('%s', async (_, name, words, values) => {
    const { reading, outcome } = await analyseDriver();
    const { events } = eventsAt(
      reading,
      outcome.run,
      `/project/${name}`,
      (name === 'lcd.h' ? HEADER : DRIVER).indexOf(words),
    );
    const steps = outcome.run.steps.filter(({ lastEvent }) => events.includes(lastEvent));
    expect(steps.map(({ value }) => value)).toEqual(values);
  });
});

test("a finding is on the user's line, with the calls that sent it", async () => {
  const analysis = await analyseDriver();
  const { span, calls } = analysis.findings.find(({ code }) => code === 'contrast-high');
  expect(textAt(analysis, span)).toMatch(/^0x(70|54) \| \(?CONTRAST/);
  expect(calls.map(({ name }) => name)).toEqual(['lcd_init', 'command', 'put', 'i2c_write_blocking']);
});

describe('entries', () => {
  test('are the functions that say something known, and one that only draws is run after the init', async () => {
    const entries = (await analyseDriver()).reading.entries();
    expect(entries.map(({ name }) => name)).toEqual(['lcd_init', 'lcd_greet', 'main']);
    const { outcome } = await analyseDriver({ overrides: { entry: entries[1].setting } });
    expect(outcome.run.core.fields.D).toBe(1);
  });

  test('one that does not exist is named', async () => {
    const { findings } = await analyseDriver({ overrides: { entry: 'lcd_start' } });
    expect(findings.map(({ message }) => message).join()).toContain('"lcd_start" is not the name of a function');
  });
});

describe('a value that is not known', () => {
  const LIBRARY = `#include "lcd.h"
    void lcd_init(int contrast) {
      lcd_cmd(0x38); lcd_cmd(0x39); lcd_cmd(0x14); lcd_cmd(0x70 | (contrast & 15)); lcd_cmd(0x54 | (contrast >> 4 & 3));
      lcd_cmd(0x6C); lcd_cmd(0x38); lcd_cmd(0x0C); lcd_cmd(0x01);
    }`;
  const files = { 'lcd.h': 'void lcd_init(int contrast);' };

  test('is said so once, is not guessed, and silences the rules that depend on it', async () => {
    const { commands, codes } = await read(LIBRARY, { files });
    expect(commands).toBe('38 39 14 ?? ?? 6C 38 0C 01');
    expect(codes.filter((code) => /unknown-value|contrast/.test(code))).toEqual(['unknown-value']);
  });

  test('is taken from a caller nearby', async () => {
    const main = '#include "lcd.h"\nint main(void) { lcd_init(32); }';
    expect((await read(LIBRARY, { files: { ...files, 'main.c': main } })).commands).toBe(INIT);
  });

  test('is taken from the entry setting', async () => {
    expect((await read(`// lcd-lens: entry lcd_init(32)\n${LIBRARY}`, { files })).commands).toBe(INIT);
  });
});

test('a value that is made long after the first recording ends is traced by a replay, in any order', async () => {
  const late = DRIVER.replace(
    'lcd_init(); lcd_greet();',
    `unsigned sum = 0;
    for (unsigned i = 0; i < 100000; i++) sum += i;
    lcd_init();
    for (unsigned i = 0; i < 1500000; i++) sum += i;
    put(0x40, 0x41 + (sum != 0));`,
  );
  const analysis = await analyseText('lcd.c', late, { files: { 'lcd.h': HEADER } });
  const { reading, outcome } = analysis;
  const sourceOf = (wanted) => {
    const { lastEvent } = outcome.run.steps.find(({ value }) => value === wanted);
    const { span, literals } = reading.originOf(lastEvent);
    return [textAt(analysis, span), literals.map((literal) => textAt(analysis, literal))];
  };
  expect(sourceOf(0x42)).toEqual(['0x41 + (sum != 0)', expect.arrayContaining(['0x41'])]);
  expect(sourceOf(0x7f)).toEqual(['0x70 | (CONTRAST & 15)', expect.arrayContaining(['63'])]);
});

import { describe, expect, test } from 'vitest';
import { fixed } from '../edit/apply';
import { analyseText, labelsOf, textAt } from '../helpers';
import { INIT_BYTES, read } from './shown';

describe('four bits on a port', () => {
  const driver = (wakeUp) => `#include <avr/io.h>
    static void half(uint8_t n) { PORTD = n << 4; PORTB |= 2; _delay_us(1); PORTB &= ~2; _delay_ms(5); }
    static void lcd_command(uint8_t c) { PORTB &= ~1; half(c >> 4); half(c & 15); }
    static void lcd_data(uint8_t d) { PORTB |= 1; half(d >> 4); half(d & 15); }
    int main(void) {
      _delay_ms(50); ${wakeUp.map((nibble) => `half(${nibble});`).join(' ')}
      lcd_command(0x28); lcd_command(0x0C); lcd_command(0x01); lcd_command(0x06); lcd_data('O'); lcd_data('K');
    }`;

  test('work after the wake-up', async () => {
    expect(await read(driver([3, 3, 3, 2]))).toMatchObject({ rows: ['OK', ''], codes: ['chip-assumed'] });
  });

  test.each([
    ['no wake-up', []],
    ['its 2 missing', [3, 3, 3]],
    ['a 2 too many', [3, 3, 3, 2, 2]],
  ])('are out of step with %s, whatever the wrappers were given', async (_, wakeUp) => {
    const { codes, rows } = await read(driver(wakeUp));
    expect(codes).toContain('nibble-sync');
    expect(rows[0]).not.toBe('OK');
  });
});

test.each([
  ['Wire.begin()', 'warning'],
  ['board_init()', 'info'],
])('a first write straight after %s is a %s', async (call, severity) => {
  const sketch = `void put(byte b) { Wire.beginTransmission(0x3E); Wire.write(0); Wire.write(b); Wire.endTransmission(); delay(200); }
    void setup() { ${call}; ${INIT_BYTES.map((byte) => `put(${byte});`).join(' ')} }`;
  expect(labelsOf(await analyseText('a.ino', sketch))).toContain(`${severity} power-on-wait`);
});

test.each([
  ['1000000', '400000'],
  ['1000 * 1000', '400 * 1000'],
])('a clock of %s is underlined, and slowed to the 400 kHz of the datasheet', async (clock, slowed) => {
  const analysis = await analyseText(
    'a.ino',
    `// lcd-lens: module aqm0802, vdd 3.3V
    void put(byte b) { Wire.beginTransmission(0x3E); Wire.write(0); Wire.write(b); Wire.endTransmission(); delay(200); }
    void setup() { Wire.setClock(${clock}); delay(50); ${INIT_BYTES.map((byte) => `put(${byte});`).join(' ')} }`,
  );
  expect(textAt(analysis, analysis.findings.find(({ code }) => code === 'bus-too-fast').span)).toBe(clock);
  expect(fixed(analysis, 'bus-too-fast').text).toContain(`Wire.setClock(${slowed});`);
});

test('a loop joins its equal delays into one wait, and keeps different ones apart', async () => {
  const { outcome } = await analyseText(
    'a.c',
    `// lcd-lens: chip hd44780
    int main(void) {
      static const int pauses[] = { 10, 10, 10, 20, 10 };
      for (int i = 0; i < 5; i++) delay_ms(pauses[i]);
      lcd_command(0x38); lcd_command(0x0C); lcd_command(0x06);
    }`,
  );
  const waits = outcome.run.steps.filter(({ kind }) => kind === 'wait');
  expect(waits.map(({ value }) => value)).toEqual([30_000, 20_000, 10_000]);
});

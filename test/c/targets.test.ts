import { expect, test } from 'vitest';
import { analyseText } from '../helpers';
import { shownBy } from './shown';

// 300 × 300 is 0x15F90, of which an `unsigned` of 16 bits keeps 0x5F90.
const [NARROW, WIDE] = ['02 00 5F', '04 01 5F'];

const program = (top) => `${top}
void lcd_cmd(int c); void lcd_data(int d); void delay_ms(int);
int main(void) {
  delay_ms(50); lcd_cmd(0x38); lcd_cmd(0x0C); lcd_cmd(0x06); lcd_cmd(0x01); delay_ms(2);
  unsigned side = 300;
  unsigned long area = side * side;
  lcd_data(sizeof(int)); lcd_data(area >> 16); lcd_data(area >> 8 & 0xFF);
}`;

async function targetOf(top, options) {
  const analysis = await analyseText('main.c', program(top), options);
  return [analysis.outcome.board.target, shownBy(analysis).data];
}

test.each([
  ['', 'arm', WIDE],
  ['#include <avr/io.h>', 'avr', NARROW],
  ['#include <reg52.h>', '8051', NARROW],
  ['#include <msp430.h>', 'msp430', NARROW],
  ['#include <htc.h>', 'pic', NARROW],
  ['#include "esp_log.h"', 'esp32', WIDE],
  ['#include "stm32f1xx_hal.h"', 'arm', WIDE],
  // Every Arduino core has this header.
  ['#include <avr/pgmspace.h>', 'arm', WIDE],
  ['// lcd-lens: target avr\n#include "stm32f1xx_hal.h"', 'avr', NARROW],
])('after %j the target is %s', async (top, target, sent) => {
  expect(await targetOf(top)).toEqual([target, sent]);
});

test.each([
  ['platformio.ini', '[env:uno]\nplatform = atmelavr\n[env:due]\nplatform = atmelsam\n', 'avr', NARROW],
  ['sketch.yaml', 'default_fqbn: arduino:avr:uno\n', 'avr', NARROW],
  ['Makefile', 'CC = avr-gcc\n', 'avr', NARROW],
  ['sdkconfig', 'CONFIG_IDF_TARGET="esp32"\n', 'esp32', WIDE],
])('%s gives the target', async (name, text, target, sent) => {
  expect(await targetOf('', { files: { [name]: text } })).toEqual([target, sent]);
});

test('a flag beats the comment', async () => {
  expect(await targetOf('// lcd-lens: target avr', { overrides: { target: 'arm' } })).toEqual(['arm', WIDE]);
});

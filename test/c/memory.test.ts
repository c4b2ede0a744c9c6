import { describe, expect, test } from 'vitest';
import { analyseText, textAt } from '../helpers';
import { shownBy } from './shown';

const program = (top, body) => `// lcd-lens: chip hd44780, vdd 5V
void lcd_cmd(int c); void lcd_data(int d); void delay_ms(int);
${top}
int main(void) { delay_ms(50); lcd_cmd(0x38); lcd_cmd(0x0C); lcd_cmd(0x06); ${body} }`;

describe('out-of-bounds', () => {
  const overrunsIn = async (body) => {
    const analysis = await analyseText('main.c', program('#include <stdio.h>\n#include <string.h>', body));
    const found = analysis.findings.filter(({ code }) => code === 'out-of-bounds');
    return found.map(({ severity, message, span }) => ({ severity, message, at: textAt(analysis, span) }));
  };

  test.each([
    ['for (int i = 0; i <= 4; i++) row[i] = 32;', 'row[i]', 'past the end of row'],
    ['char *at = row; at[-1] = 0;', 'at[-1]', 'before the start of row'],
    ['strcpy(row, "four");', 'strcpy', 'past the end of row'],
    ['sprintf(row, "%d", 1000);', 'sprintf', 'past the end of row'],
    ['memset(row, 32, 9);', 'memset', 'past the end of row'],
    ['struct { char text[2]; char next; } s; int i = 2; s.text[i] = 1;', 's.text[i]', 'past the end of'],
  ])('is found once in %s', async (statement, place, words) => {
    expect(await overrunsIn(`char row[4]; ${statement}`)).toEqual([
      { severity: 'warning', message: expect.stringContaining(words), at: expect.stringContaining(place) },
    ]);
  });

  test.each([
    'for (int i = 0; i < 4; i++) row[i] = 32;',
    'for (char *end = row + 4; end > row; ) *--end = 32;',
    'strcpy(row, "one");',
    'snprintf(row, sizeof row, "%d", 100000);',
    'row[adc_read()] = 1;',
  ])('is not found in %s', async (statement) => {
    expect(await overrunsIn(`char row[4]; ${statement}`)).toEqual([]);
  });
});

describe('unseen code', () => {
  const sentAfter = async (top, call) => {
    const body = `unsigned char contrast = 0x20, other = 0x21; ${call}; lcd_data(contrast); lcd_data(other);`;
    return shownBy(await analyseText('main.cpp', program(top, body))).data;
  };

  test.each([
    ['#include <EEPROM.h>', 'EEPROM.get(0, contrast)'],
    ['void tune(unsigned char *value);', 'tune(&contrast)'],
    ['void tune(unsigned char &value);', 'tune(contrast)'],
    ['void show(void *value);', 'show(&contrast)'],
    ['', 'undeclared(&contrast)'],
  ])('may write to what it is given: %s %s', async (top, call) => {
    expect(await sentAfter(top, call)).toBe('?? 21');
  });

  test.each([
    ['void load(const unsigned char *value);', 'load(&contrast)'],
    ['void load(const unsigned char &value);', 'load(contrast)'],
    ['void load(unsigned char value);', 'load(contrast)'],
  ])('cannot write to a constant or a copy: %s', async (top, call) => {
    expect(await sentAfter(top, call)).toBe('20 21');
  });
});

import { describe, expect, test } from 'vitest';
import { analyseText } from '../helpers';

const WORDS = 3000;
const wordAt = (index) => Math.imul(index, 0x9e3779b1) >>> 16;
const PICTURE = Array.from({ length: WORDS }, (_, index) => wordAt(index));

const SENDERS = {
  'without bodies': '',
  'on a 16-bit port': `void bus(uint16_t word) { GPIOE->ODR = word; LCD_WR = 0; LCD_WR = 1; }
    void lcd_index(uint16_t index) { LCD_RS = 0; bus(index); }
    void lcd_data(uint16_t word) { LCD_RS = 1; bus(word); }`,
  'bit by bit': `void bits(uint16_t word) { for (int i = 0; i < 16; i++) { SCL = 0; SDA = word >> 15; word <<= 1; SCL = 1; } }
    void lcd_index(uint16_t index) { LCD_RS = 0; bits(index); }
    void lcd_data(uint16_t word) { LCD_RS = 1; bits(word); }`,
  'over SPI': `void halves(uint16_t word) { uint8_t both[] = { word >> 8, word }; HAL_SPI_Transmit(&spi, both, 2, 9); }
    void lcd_index(uint16_t index) { LCD_RS = 0; halves(index); }
    void lcd_data(uint16_t word) { LCD_RS = 1; halves(word); }`,
};

async function pixelsSent(senders, loop) {
  const registers = [
    [1, 0],
    [2, 0x14c],
    [4, 0x461],
    [5, 0x6a],
    [3, 0x70],
    [7, 1],
  ];
  const { outcome } = await analyseText(
    'lcd.c',
    `const uint16_t picture[] = { ${PICTURE} };
    ${senders}
    int main(void) {
      ${registers.map(([index, value]) => `lcd_index(${index}); lcd_data(${value});`).join(' ')}
      const uint16_t *at = picture;
      int i = 0, n = ${WORDS};
      lcd_index(9);
      ${loop}
    }`,
  );
  return outcome.run.steps.filter(({ ram }) => ram === 'graphic').map(({ value }) => value);
}

describe.each(Object.entries(SENDERS))('a long picture sent %s', (_, senders) => {
  test.each([
    ['for (; i < n; i++) lcd_data(picture[i]); lcd_data(i);', [...PICTURE, WORDS]],
    ['while (n--) lcd_data(*at++); lcd_data(at - picture);', [...PICTURE, WORDS]],
    ['for (i = 100; i < n; ++i) { lcd_data(*at++); }', PICTURE.slice(0, -100)],
    ['for (; i < n; i++) lcd_data(picture[i] ^ 1);', PICTURE.map((word) => word ^ 1)],
  ])('%s', async (loop, expected) => {
    expect(await pixelsSent(senders, loop)).toEqual(expected);
  });
});

test('pixels that go round the functions which sent the rest are not missed', async () => {
  const direct = 'for (; i < n; i++) { GPIOE->ODR = picture[i]; LCD_WR = 0; LCD_WR = 1; }';
  const loops = `for (int j = 0; j < n; j++) lcd_data(7); ${direct}`;
  expect((await pixelsSent(SENDERS['on a 16-bit port'], loops)).slice(WORDS)).toEqual(PICTURE);
});

test('pixels that go to a function which is first called long after the init are not missed', async () => {
  const loops = 'for (int j = 0; j < 2 * n; j++) lcd_data(7); lcd_data_block(picture, n);';
  expect((await pixelsSent('', loops)).slice(2 * WORDS)).toEqual(PICTURE);
});

test('a program that hands large buffers to many functions, and drives no display, gets nothing', async () => {
  const calls = Array.from({ length: 40 }, (_, at) => `put_data_${at}(block, sizeof block);`).join(' ');
  const program = `static uint8_t block[10240]; int main(void) { i2c_setup(); for (int i = 0; i < 5; i++) { ${calls} } }`;
  expect(await analyseText('main.c', program)).toMatchObject({ outcome: undefined, findings: [] });
});

// Programs that send rows of pixels to a GW7707, in each of the usual ways.

export const WORDS_IN_ROW = 80;

/** The word at a place. It differs from its neighbours in every direction, and from frame to frame. */
export const wordAt = (row, column) => (row * 40_503 + column * 257) & 0xffff;

const ROW_OF_WORDS = `static void send_row(long row) {
  for (int x = 0; x < ${WORDS_IN_ROW}; x++) lcd_write_data(WORD(row, x));
}`;

const bitBanged = (set) => `static void shift(uint16_t word) {
  ${set('LCD_CS', 0)};
  for (int bit = 0; bit < 16; bit++) {
    ${set('LCD_SCK', 0)};
    if (word & 0x8000) ${set('LCD_MOSI', 1)};
    else ${set('LCD_MOSI', 0)};
    ${set('LCD_SCK', 1)};
    word <<= 1;
  }
  ${set('LCD_CS', 1)};
}
static void lcd_write_cmd(uint16_t index) { ${set('LCD_RS', 0)}; shift(index); }
static void lcd_write_data(uint16_t word) { ${set('LCD_RS', 1)}; shift(word); }
${ROW_OF_WORDS}`;

export const WAYS = {
  'an unknown call': `void lcd_write_cmd(uint16_t index);
void lcd_write_data(uint16_t word);
${ROW_OF_WORDS}`,
  'a wrapper': `void bus_write(int rs, uint16_t word);
static void lcd_write_cmd(uint16_t index) { bus_write(0, index); }
static void lcd_write_data(uint16_t word) { bus_write(1, word); }
${ROW_OF_WORDS}`,
  'bytes to a wrapper': `void bus_write(int rs, uint8_t byte);
static void lcd_byte(int rs, uint8_t byte) { bus_write(rs, byte); }
static void lcd_write_cmd(uint16_t index) { lcd_byte(0, index >> 8); lcd_byte(0, index); }
static void lcd_write_data(uint16_t word) { lcd_byte(1, word >> 8); lcd_byte(1, word); }
${ROW_OF_WORDS}`,
  'rows over SPI': `static void send_word(int rs, uint16_t word) {
  uint8_t both[] = { word >> 8, word };
  HAL_GPIO_WritePin(GPIOA, LCD_RS_Pin, rs);
  HAL_SPI_Transmit(&hspi1, both, 2, 100);
}
static void lcd_write_cmd(uint16_t index) { send_word(0, index); }
static void lcd_write_data(uint16_t word) { send_word(1, word); }
static void send_row(long row) {
  static uint8_t bytes[2 * ${WORDS_IN_ROW}];
  for (int x = 0; x < ${WORDS_IN_ROW}; x++) {
    uint16_t word = WORD(row, x);
    bytes[2 * x] = word >> 8;
    bytes[2 * x + 1] = word;
  }
  HAL_GPIO_WritePin(GPIOA, LCD_RS_Pin, 1);
  HAL_SPI_Transmit(&hspi1, bytes, sizeof bytes, 100);
}`,
  'a bus in memory': `#define lcd_write_cmd(index) (*(volatile uint16_t *)0x60000000 = (index))
#define lcd_write_data(word) (*(volatile uint16_t *)0x60020000 = (word))
${ROW_OF_WORDS}`,
  pins: `#define LCD_CS 0x01
#define LCD_RS 0x02
#define LCD_SCK 0x04
#define LCD_MOSI 0x08
${bitBanged((pin, level) => (level ? `PORTB |= ${pin}` : `PORTB &= ~${pin}`))}`,
  digitalWrite: `enum { LCD_CS = 10, LCD_RS = 9, LCD_SCK = 13, LCD_MOSI = 11 };
${bitBanged((pin, level) => `digitalWrite(${pin}, ${level})`)}`,
};

export const ROWS_IN_FRAME = 240;

/** One frame of the 7707 where it goes bit by bit, and else as many words as ten colour frames of 320×480. */
export const ordinaryRows = (way) =>
  way === 'pins' || way === 'digitalWrite' ? ROWS_IN_FRAME : (10 * 320 * 480) / WORDS_IN_ROW;

export const frameSender = (way, rows) => `// lcd-lens: chip gw7707, vdd 3.0V
#include <stdint.h>
#define WORD(row, column) ((uint16_t)((row) * 40503u + (column) * 257))
void delay_ms(int time);
${WAYS[way]}

static void lcd_set(uint16_t index, uint16_t value) {
  lcd_write_cmd(index);
  lcd_write_data(value);
}

int main(void) {
  delay_ms(10);
  lcd_set(0x01, 0x0000);
  lcd_set(0x04, 0x0461);
  lcd_set(0x05, 0x006A);
  lcd_set(0x03, 0x0070);
  delay_ms(100);
  lcd_set(0x08, 0);
  lcd_write_cmd(0x09);
  for (long row = 0; row < ${rows}; row++) send_row(row);
  lcd_set(0x07, 0x0001);
  return 0;
}
`;

// A GW7707 module brought up from a command table, and a chart of its 16 greys.
// Hover a value. Then change the contrast, or the supply below to 3.3V.
// lcd-lens: chip gw7707, vdd 3.0V, vlcd 19.2V
#include <stddef.h>
#include <stdint.h>

#define CONTRAST 106
#define PAUSE 0xFF  // not a register: wait this many milliseconds

enum { WORDS_IN_ROW = 80, ROWS = 240 };

// The board's bus driver provides these.
void lcd_write_index(uint16_t index);
void lcd_write_data(uint16_t value);
void delay_ms(uint16_t milliseconds);

static const struct {
  uint8_t index;
  uint16_t value;
} INIT[] = {
  {PAUSE, 50},
  {0x00, 0x0001},
  {0x01, 0x0000},
  {0x02, 0x014C},
  {0x04, 0x0461},
  {0x05, CONTRAST},
  {0x03, 0x0040},
  {PAUSE, 10},
  {0x03, 0x0060},
  {PAUSE, 10},
  {0x03, 0x0070},
  {PAUSE, 100},
  {0x23, 0x0003},
  {0x28, 0x0008},
  {0x07, 0x0001},
};

static void write_register(uint8_t index, uint16_t value) {
  lcd_write_index(index);
  lcd_write_data(value);
}

// Fills a rectangle. A word holds four pixels.
static void fill(int left, int top, int words, int rows, uint16_t grey) {
  write_register(0x0D, (left + words - 1) << 8 | left);
  write_register(0x0E, (top + rows - 1) << 8 | top);
  write_register(0x08, top << 8 | left);
  lcd_write_index(0x09);
  for (int count = words * rows; count > 0; count--) lcd_write_data(grey * 0x1111);
}

void lcd_init(void) {
  for (size_t i = 0; i < sizeof INIT / sizeof INIT[0]; i++) {
    if (INIT[i].index == PAUSE) delay_ms(INIT[i].value);
    else write_register(INIT[i].index, INIT[i].value);
  }
}

int main(void) {
  lcd_init();
  fill(0, 0, WORDS_IN_ROW, ROWS, 1);
  for (int grey = 0; grey < 16; grey++) {
    int height = 20 + grey * 12;
    fill(8 + grey * 4, 220 - height, 3, height, grey);
  }
  fill(6, 222, 67, 2, 15);
}

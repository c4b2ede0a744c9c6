// A Midas MCCOG21605 (ST7032) on a Raspberry Pi Pico.
// Hover a macro or a call. Then set vdd to 5V: the quick fix
// reaches into the header.
// lcd-lens: module mccog21605, vdd 3.3V
#include "st7032-driver.h"

#include "hardware/i2c.h"
#include "pico/stdlib.h"

static void send(uint8_t control, uint8_t value) {
  const uint8_t bytes[] = {control, value};
  i2c_write_blocking(i2c0, LCD_ADDRESS, bytes, sizeof bytes, false);
}

static void command(uint8_t value) { send(0x00, value); }
static void data(uint8_t value) { send(0x40, value); }

void lcd_init(void) {
  sleep_ms(40);
  command(LCD_FUNCTION | LCD_EXTENDED);
  command(LCD_BIAS);
  command(LCD_CONTRAST_LOW | (LCD_CONTRAST & 0x0F));
  command(LCD_POWER | LCD_BOOSTER_ON | (LCD_CONTRAST >> 4));
  command(LCD_FOLLOWER | LCD_GAIN);
  sleep_ms(200);
  command(LCD_FUNCTION);
  command(LCD_DISPLAY | LCD_DISPLAY_ON);
  command(LCD_ENTRY_MODE | LCD_MOVE_RIGHT);
  command(LCD_CLEAR);
  sleep_ms(2);
}

void lcd_define(uint8_t slot, const uint8_t rows[8]) {
  command(LCD_CGRAM | slot << 3);
  for (int row = 0; row < 8; row++) data(rows[row]);
}

void lcd_move(uint8_t row, uint8_t column) { command(LCD_DDRAM | (row * 0x40 + column)); }

void lcd_print(const char *text) {
  while (*text) data(*text++);
}

static const uint8_t THERMOMETER[8] = {0x04, 0x0A, 0x0A, 0x0E, 0x0E, 0x1F, 0x1F, 0x0E};
static const uint8_t DROP[8] = {0x04, 0x04, 0x0A, 0x0A, 0x11, 0x11, 0x11, 0x0E};

int main(void) {
  i2c_init(i2c0, 100 * 1000);
  gpio_set_function(4, GPIO_FUNC_I2C);
  gpio_set_function(5, GPIO_FUNC_I2C);

  lcd_init();
  lcd_define(1, THERMOMETER);
  lcd_define(2, DROP);
  lcd_move(0, 3);
  lcd_print("Greenhouse");
  lcd_move(1, 0);
  lcd_print("\1 23.5\337C   \2 61%");
}

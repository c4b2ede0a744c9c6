// Sources that the tests of the CLI, the server and the editor share. All drive the Midas MCCOG21605, whose datasheet
// gives V0 = gain × VDD × (α + 36) / 100. With 0x6F the gain is 3.75, so on 3 V α = 4 gives 4.5 V and α = 15 gives 5.74 V.

export const MIDAS_LCD = `module mccog21605
vdd 3.0V
wait 40ms
cmd 0x38, 0x39, 0x14
cmd 0x74, 0x54, 0x6F
wait 200ms
cmd 0x0C, 0x01
wait 2ms
text "Hello"
`;

/** α = 15 */
export const DARK_LCD = MIDAS_LCD.replace('0x74', '0x7F');

/** The booster may not run above 3.5 V. */
export const OVERDRIVEN_LCD = MIDAS_LCD.replace('3.0V', '5V');

export const BOARD_COMMENT = '// lcd-lens: module mccog21605, vdd 3.0V\n';

/** `top` must define CONTRAST, or include what does. */
export const midasDriver = (top = '#define CONTRAST 0x04') => `${BOARD_COMMENT}${top}

static void lcd_send(uint8_t control, uint8_t value) {
  uint8_t bytes[2] = {control, value};
  i2c_write_blocking(i2c0, 0x3E, bytes, 2, false);
}

static void lcd_command(uint8_t value) { lcd_send(0x00, value); }

void lcd_init(void) {
  sleep_ms(50);
  lcd_command(0x38);
  lcd_command(0x39);
  lcd_command(0x14);
  lcd_command(0x70 | CONTRAST);
  lcd_command(0x54);
  lcd_command(0x6F);
  sleep_ms(200);
  lcd_command(0x0C);
  lcd_command(0x01);
  sleep_ms(2);
}

int main(void) {
  lcd_init();
  for (const char *next = "Hello"; *next; next++) lcd_send(0x40, *next);
}
`;

export const PLAIN_C = '#include <stdio.h>\n\nint main(void) {\n  puts("Hello");\n}\n';

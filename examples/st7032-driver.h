// A driver for the Midas MCCOG21605 (ST7032) on a Raspberry Pi Pico.
#ifndef ST7032_DRIVER_H
#define ST7032_DRIVER_H

#include <stdint.h>

#define LCD_ADDRESS 0x3E
#define LCD_CONTRAST 32  // 0 to 63

#define LCD_CLEAR 0x01
#define LCD_ENTRY_MODE 0x04
#define LCD_DISPLAY 0x08
#define LCD_FUNCTION 0x38
#define LCD_CGRAM 0x40
#define LCD_DDRAM 0x80

#define LCD_MOVE_RIGHT 0x02
#define LCD_DISPLAY_ON 0x04
#define LCD_EXTENDED 0x01

// With LCD_EXTENDED only.
#define LCD_BIAS 0x14
#define LCD_POWER 0x50
#define LCD_FOLLOWER 0x68
#define LCD_CONTRAST_LOW 0x70

#define LCD_BOOSTER_ON 0x04
#define LCD_BOOSTER_OFF 0x00
#define LCD_GAIN 4

void lcd_init(void);
void lcd_define(uint8_t slot, const uint8_t rows[8]);
void lcd_move(uint8_t row, uint8_t column);
void lcd_print(const char *text);

#endif

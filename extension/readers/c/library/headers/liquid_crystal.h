// Models of two Arduino libraries, written from their documented behaviour and the HD44780's data sheet. They are read
// only where the project has no class of that name.

class __CharacterLcd : public Print {
public:
  using Print::write;
  uint8_t width = 4, columns = 16, rows = 1, shown = 0x0C, entering = 0x06;

  void command(uint8_t byte) { __lcd_command(byte); __delay_us(100); }
  size_t write(uint8_t byte) { __lcd_data(byte); __delay_us(100); return 1; }
  void wake(int microseconds) { if (width == 8) __lcd_command(0x30); else __lcd_nibble(3); __delay_us(microseconds); }
  void show(uint8_t bit, bool on) { command(shown = on ? shown | bit : shown & ~bit); }
  void enter(uint8_t bit, bool on) { command(entering = on ? entering | bit : entering & ~bit); }

  void start(uint8_t across, uint8_t down, uint8_t tall) {
    __lcd_board(width, columns = across, rows = down);
    __delay_ms(50);
    wake(4500);
    wake(4500);
    wake(150);
    if (width != 8) { __lcd_nibble(2); __delay_us(100); }
    command((width == 8 ? 0x30 : 0x20) | (rows > 1 ? 0x08 : tall ? 0x04 : 0));
    command(shown = 0x0C);
    clear();
    command(entering = 0x06);
  }

  void clear() { command(0x01); __delay_us(2100); }
  void home() { command(0x02); __delay_us(2100); }
  void setCursor(uint8_t column, uint8_t row) {
    uint8_t last = rows > 4 ? 3 : rows - 1, line = row > last ? last : row;
    command(0x80 | (column + (line & 1) * 0x40 + (line >> 1) * (width ? columns : 20)));
  }
  void createChar(uint8_t slot, const uint8_t *dots) { command(0x40 | (slot & 7) << 3); write(dots, 8); }
  void createChar(uint8_t slot, const char *dots) { createChar(slot, (const uint8_t *)dots); }
  void display() { show(4, true); }
  void noDisplay() { show(4, false); }
  void cursor() { show(2, true); }
  void noCursor() { show(2, false); }
  void blink() { show(1, true); }
  void noBlink() { show(1, false); }
  void leftToRight() { enter(2, true); }
  void rightToLeft() { enter(2, false); }
  void autoscroll() { enter(1, true); }
  void noAutoscroll() { enter(1, false); }
  void scrollDisplayLeft() { command(0x18); }
  void scrollDisplayRight() { command(0x1C); }
};

class LiquidCrystal : public __CharacterLcd {
public:
  LiquidCrystal(...) {}
  LiquidCrystal(int rs, int e, int d0, int d1, int d2, int d3, int d4, int d5, int d6, int d7, int rw = 0) { width = 8; }
  void begin(uint8_t across, uint8_t down, uint8_t tall = 0) { start(across, down, tall); }
};

class LiquidCrystal_I2C : public __CharacterLcd {
public:
  LiquidCrystal_I2C(...) { width = 0; }
  LiquidCrystal_I2C(int address, int across, int down) { width = 0; columns = across; rows = down; }
  void init() { begin(columns, rows); }
  void begin() { init(); }
  void begin(uint8_t across, uint8_t down, uint8_t tall = 0) { start(across, down, tall); home(); }
  void printstr(const char *text) { write(text); }
  void cursor_on() { cursor(); }
  void cursor_off() { noCursor(); }
  void blink_on() { blink(); }
  void blink_off() { noBlink(); }
  void backlight() {}
  void noBacklight() {}
  void setBacklight(...) {}
  void setBacklightPin(...) {}
};

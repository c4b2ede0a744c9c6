// An ordinary sketch for a 20x4 HD44780. The library need not be installed.
// Change the text, or draw on a glyph in the preview's Draw tab.
// lcd-lens: module lcd2004, vdd 5V
#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

byte note[8] = {
  0b00010,
  0b00011,
  0b00010,
  0b00010,
  0b01110,
  0b11110,
  0b01100,
  0b00000,
};

const byte LEVELS[20] = {3, 6, 10, 13, 14, 11, 8, 9, 12, 10, 7, 5, 6, 9, 7, 4, 3, 4, 2, 1};

// Glyphs 1 to 7 are bars of that many rows.
void defineBars() {
  for (byte height = 1; height < 8; height++) {
    byte rows[8];
    for (byte row = 0; row < 8; row++) rows[row] = row < 8 - height ? 0 : 0b11111;
    lcd.createChar(height, rows);
  }
}

void drawBars(byte row, int floor) {
  lcd.setCursor(0, row);
  for (byte level : LEVELS) {
    int height = level - floor;
    lcd.write(height <= 0 ? ' ' : height >= 8 ? 0xFF : height);
  }
}

void setup() {
  lcd.begin(20, 4);
  lcd.createChar(0, note);
  defineBars();

  lcd.setCursor(0, 0);
  lcd.write(byte(0));
  lcd.print(" Now playing   2:47");
  lcd.setCursor(2, 1);
  lcd.print("Track ");
  lcd.print(7);
  lcd.print(" of 12");
  drawBars(2, 8);
  drawBars(3, 0);
}

void loop() {}

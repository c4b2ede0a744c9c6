// The Arduino core's constants and small functions.

const double PI = 3.141592653589793;
const double HALF_PI = 1.5707963267948966;
const double TWO_PI = 6.283185307179586;
const double DEG_TO_RAD = 0.017453292519943295;
const double RAD_TO_DEG = 57.29577951308232;
const double EULER = 2.718281828459045;

const int BIN = 2;
const int OCT = 8;
const int DEC = 10;
const int HEX = 16;

/** What F("…") points to. */
class __FlashStringHelper {};

long map(long value, long fromLow, long fromHigh, long toLow, long toHigh) {
  return (value - fromLow) * (toHigh - toLow) / (fromHigh - fromLow) + toLow;
}

uint16_t makeWord(uint16_t value) { return value; }
uint16_t makeWord(uint8_t high, uint8_t low) { return (high << 8) | low; }

/** `word(high, low)` is a macro for makeWord. */
typedef unsigned int word;

bool isAlpha(int c) { return isalpha(c); }
bool isAlphaNumeric(int c) { return isalnum(c); }
bool isAscii(int c) { return isascii(c); }
bool isControl(int c) { return iscntrl(c); }
bool isDigit(int c) { return isdigit(c); }
bool isGraph(int c) { return isgraph(c); }
bool isHexadecimalDigit(int c) { return isxdigit(c); }
bool isLowerCase(int c) { return islower(c); }
bool isPrintable(int c) { return isprint(c); }
bool isPunct(int c) { return ispunct(c); }
bool isSpace(int c) { return isspace(c); }
bool isUpperCase(int c) { return isupper(c); }
bool isWhitespace(int c) { return isblank(c); }
int toAscii(int c) { return toascii(c); }
int toLowerCase(int c) { return tolower(c); }
int toUpperCase(int c) { return toupper(c); }

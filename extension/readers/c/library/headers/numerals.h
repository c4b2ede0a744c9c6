// Numbers to text: itoa and its kin, and avr-libc's conversions of floats.

/** Spells an unsigned `value`, and gives the length. `ten` is the digit after 9, which sets the letters' case. */
template <class T> int __spell(char *out, T value, unsigned base, char ten) {
  int length = 1;
  for (T rest = value; rest >= base; rest /= base) length++;
  T rest = value;
  for (int i = length - 1; i >= 0; i--) {
    int digit = rest % base;
    out[i] = digit < 10 ? '0' + digit : ten + digit - 10;
    rest /= base;
  }
  out[length] = 0;
  if (!__is_known(value) || !__is_known(base)) __doubt_numeral(out);
  return length;
}

char *ultoa(unsigned long value, char *out, int base) {
  if (__surely(base < 2) || __surely(base > 36)) *out = 0;
  else __spell(out, value, base < 2 ? __doubt(10, __ALL_BITS) : base, 'a');
  return out;
}

char *utoa(unsigned value, char *out, int base) { return ultoa(value, out, base); }

/** Only decimal has a sign. Other bases show the two's complement. */
char *ltoa(long value, char *out, int base) {
  if (base != 10 || value >= 0) return ultoa(value, out, base);
  *out = '-';
  ultoa(-(unsigned long)value, out + 1, base);
  if (!__is_known(value)) __doubt_numeral(out);
  return out;
}

char *itoa(int value, char *out, int base) { return base == 10 ? ltoa(value, out, base) : utoa(value, out, base); }

/** What `__digits` needs. */
const int __NUMERAL_SIZE = 400;

/** The exponent of a number that is spelt as by %e. */
int __exponent_of(const char *numeral) {
  while (*numeral != 'e') numeral++;
  int exponent = 0;
  for (const char *digit = numeral + 2; *digit; digit++) exponent = exponent * 10 + (*digit - '0');
  return numeral[1] == '-' ? -exponent : exponent;
}

/** The leading digits of a finite number >= 0, for the conversions that round a half upward, as printf does not. */
struct __Significand {
#ifdef __AVR__
  /** avr-libc works out no more, and goes on with zeros. */
  static const int LIMIT = 8;
#else
  static const int LIMIT = 17;
#endif

  char digits[__NUMERAL_SIZE];
  int count;
  /** The power of ten of the first digit. */
  int exponent;

  __Significand(double value) {
    // Enough spare digits that rounding here cannot make a half of what is less.
    count = LIMIT + 12;
    __digits(digits, value, count - 1, 'e');
    exponent = __exponent_of(digits);
    __copy(digits + 1, digits + 2, count - 1);
  }

  void keep(int kept) {
    count = kept < LIMIT ? kept : LIMIT;
    if (count < 0 || digits[count] < '5') return;
    while (count > 0 && digits[count - 1] == '9') count--;
    if (count > 0) {
      digits[count - 1]++;
    } else {
      digits[count++] = '1';
      exponent++;
    }
  }

  /** Writes the digits from one power of ten down to another, with the point after that of `unit`. */
  char *spell(char *out, int highest, int unit, int lowest) const {
    for (int power = highest; power >= lowest; power--) {
      int index = exponent - power;
      *out++ = index >= 0 && index < count ? digits[index] : '0';
      if (power == unit && power > lowest) *out++ = '.';
    }
    *out = 0;
    return out;
  }
};

/** Writes a `value` >= 0 for dtostrf, and gives the end. */
char *__spell_fixed(char *out, double value, int decimals) {
#ifdef __AVR__
  if (!isfinite(value)) return stpcpy(out, isnan(value) ? "NAN" : "INF");
#else
  if (!isfinite(value)) return stpcpy(out, isnan(value) ? "nan" : "inf");
#endif
#if defined(__AVR__) || defined(ESP32)
  __Significand number(value);
  number.keep(number.exponent + 1 + decimals);
  return number.spell(out, number.exponent > 0 ? number.exponent : 0, 0, -decimals);
#else
  // The other Arduino cores hand dtostrf to sprintf.
  char numeral[__NUMERAL_SIZE];
  __digits(numeral, value, decimals < 60 ? decimals : 60, 'f');
  return stpcpy(out, numeral);
#endif
}

/** A negative `width` pads on the right. */
char *dtostrf(double value, signed char width, unsigned char decimals, char *out) {
  char *end = out;
  if (signbit(value)) *end++ = '-';
  int length = __spell_fixed(end, fabs(value), decimals) - out;
  int padding = (width < 0 ? -width : width) - length;
  if (padding > 0 && width > 0) {
    __copy(out + padding, out, length + 1);
    __fill(out, ' ', padding);
  } else if (padding > 0) {
    __fill(out + length, ' ', padding);
    out[length + padding] = 0;
  }
  if (!__is_known(value) || !__is_known(decimals)) __doubt_numeral(out);
  return out;
}

const int DTOSTR_ALWAYS_SIGN = 1;
const int DTOSTR_PLUS_SIGN = 2;
const int DTOSTR_UPPERCASE = 4;

char *dtostre(double value, char *out, unsigned char decimals, unsigned char flags) {
  char *end = out;
  if (signbit(value)) *end++ = '-';
  else if (flags & DTOSTR_PLUS_SIGN) *end++ = '+';
  else if (flags & DTOSTR_ALWAYS_SIGN) *end++ = ' ';
  if (isfinite(value)) {
    if (decimals > 7) decimals = 7;
    __Significand number(fabs(value));
    number.keep(decimals + 1);
    int exponent = number.exponent;
    end = number.spell(end, exponent, exponent, exponent - decimals);
    end = stpcpy(end, exponent < 0 ? "e-" : "e+");
    if (exponent < 0) exponent = -exponent;
    if (exponent < 10) *end++ = '0';
    utoa(exponent, end, 10);
  } else {
    strcpy(end, isnan(value) ? "nan" : "inf");
  }
  if (flags & DTOSTR_UPPERCASE) strupr(out);
  if (!__is_known(value)) __doubt_numeral(out);
  return out;
}

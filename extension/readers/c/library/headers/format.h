// The engine of the printf family: avr-libc's default one on an AVR, and a full newlib elsewhere.

/** Where formatted text goes: to a stream, or to a buffer, which keeps what fits. */
struct __Sink {
  bool isStream;
  void *target;
  size_t room;
  int count;

  void put(char character) {
    if (isStream) __put(target, character);
    else if ((size_t)count < room) ((char *)target)[count] = character;
    count++;
  }

  void put(const char *text, int length) {
    for (int i = 0; i < length; i++) put(text[i]);
  }

  void repeat(char character, int times) {
    for (int i = 0; i < times; i++) put(character);
  }
};

/** What stands between a % and the end of its conversion. */
struct __Conversion {
  bool isLeftAligned = false;
  bool isZeroPadded = false;
  bool isAlternate = false;
  /** What a positive number starts with. */
  char plus = 0;
  int width = 0;
  int precision = -1;
  /** The size of an integer argument. */
  size_t size = sizeof(int);
  char letter = 0;

  const char *readFlags(const char *next) {
    for (;; next++) {
      if (*next == '-') isLeftAligned = true;
      else if (*next == '0') isZeroPadded = true;
      else if (*next == '#') isAlternate = true;
      else if (*next == '+') plus = '+';
      else if (*next == ' ') plus = plus ? plus : ' ';
      else return next;
    }
  }

  const char *readSize(const char *next) {
#ifdef __AVR__
    while (*next == 'h') next++;
    if (*next != 'l') return next;
    size = sizeof(long);
#else
    if (*next == 'h') size = next[1] == 'h' ? 1 : sizeof(short);
    else if (*next == 'l') size = next[1] == 'l' ? sizeof(long long) : sizeof(long);
    else if (*next == 'j' || *next == 'L') size = sizeof(long long);
    else if (*next == 'z' || *next == 't') size = sizeof(size_t);
#ifdef __C51__
    else if (*next == 'b' || *next == 'B') size = 1;
#endif
    else return next;
    if (next[1] == *next) next++;
#endif
    return next + 1;
  }

  bool isSigned() const { return letter == 'd' || letter == 'i'; }
  bool isHex() const { return letter == 'x' || letter == 'X'; }
  bool isInteger() const { return isSigned() || letter == 'u' || isHex() || letter == 'o'; }
  bool isReal() const { return (letter | 0x20) >= 'e' && (letter | 0x20) <= 'g'; }
};

const char *__read_count(const char *next, int &count) {
  for (count = 0; *next >= '0' && *next <= '9'; next++) count = count * 10 + (*next - '0');
  return next;
}

/** Lays out a sign or prefix, zeros and digits. The padding of an unknown number is as unknown as its digits. */
void __format_number(__Sink &sink, const __Conversion &how, char *prefix, int zeros, char *digits, bool isKnown) {
  char pads[] = " 0";
  if (!isKnown) {
    __doubt_numeral(pads);
    __doubt_numeral(prefix);
    __doubt_numeral(digits);
  }
  int prefixLength = 0;
  while (prefix[prefixLength]) prefixLength++;
  int length = 0;
  while (digits[length]) length++;
  int padding = how.width - prefixLength - zeros - length;
  if (!how.isLeftAligned && !how.isZeroPadded) sink.repeat(pads[0], padding);
  sink.put(prefix, prefixLength);
  if (!how.isLeftAligned && how.isZeroPadded) sink.repeat(pads[1], padding);
  sink.repeat(pads[1], zeros);
  sink.put(digits, length);
  if (how.isLeftAligned) sink.repeat(pads[0], padding);
}

/** T is an unsigned type, to which a signed argument has been extended. */
template <class T> void __format_integer(__Sink &sink, __Conversion &how, T value) {
  char prefix[3] = {0, 0, 0};
  if (how.isSigned() && value > (T)-1 / 2) {
    prefix[0] = '-';
    value = -value;
  } else if (how.isAlternate && how.isHex() && value != 0) {
    prefix[0] = '0';
    prefix[1] = how.letter;
  } else {
#ifdef __AVR__
    if (how.isSigned() || how.letter == 'u') prefix[0] = how.plus;
#else
    if (how.isSigned()) prefix[0] = how.plus;
#endif
  }
  char digits[24];
  int length = __spell(digits, value, how.isHex() ? 16 : how.letter == 'o' ? 8 : 10, how.letter == 'X' ? 'A' : 'a');
  bool needsZero = how.isAlternate && how.letter == 'o';
#ifndef __AVR__
  if (how.precision == 0 && !needsZero && __surely(value == 0)) digits[--length] = 0;
#endif
  int zeros = how.precision > length ? how.precision - length : needsZero && value != 0;
  if (how.precision >= 0) how.isZeroPadded = false;
  __format_number(sink, how, prefix, zeros, digits, __is_known(value));
}

/** An argument that was promoted to int, as the type that its conversion names. */
unsigned long __narrowed(int value, const __Conversion &how) {
  if (how.isSigned()) return how.size == 1 ? (signed char)value : how.size == 2 ? (short)value : value;
  return how.size == 1 ? (unsigned char)value : how.size == 2 ? (unsigned short)value : (unsigned)value;
}

void __format_character(__Sink &sink, const __Conversion &how, char character) {
  if (!how.isLeftAligned) sink.repeat(' ', how.width - 1);
  sink.put(character);
  if (how.isLeftAligned) sink.repeat(' ', how.width - 1);
}

void __format_text(__Sink &sink, const __Conversion &how, const char *text) {
  if (__surely(text == 0)) text = "(null)";
  uint32_t doubt = 0;
  int length = __shown_length(text, how.precision < 0 ? SIZE_MAX : how.precision, doubt);
  char pad = __doubt(' ', doubt);
  if (!how.isLeftAligned) sink.repeat(pad, how.width - length);
  // An unknown end must not cut off the text that follows it.
  for (int i = 0; i < length; i++) sink.put(text[i] ? text[i] : __doubt('?', doubt));
  if (how.isLeftAligned) sink.repeat(pad, how.width - length);
}

#ifdef __AVR__
/** The code for floats is linked only on request, which Arduino does not make. */
void __format_real(__Sink &sink, __Conversion &how, double) { __format_character(sink, how, '?'); }
#else
/** Spells a finite `value` >= 0 as %f, %e or %g does. */
void __spell_real(char *out, const __Conversion &how, double value) {
  // The greatest double has 309 digits before these.
  int precision = how.precision < 0 ? 6 : how.precision < 80 ? how.precision : 80;
  char style = tolower(how.letter);
  bool dropsZeros = style == 'g' && !how.isAlternate;
  if (style == 'g') {
    if (precision > 0) precision--;
    __digits(out, value, precision, 'e');
    int exponent = __exponent_of(out);
    style = exponent < -4 || exponent > precision ? 'e' : 'f';
    if (style == 'f') precision -= exponent;
  }
  int length = __digits(out, value, precision, style);
  int tail = 0;
  while (tail < length && out[tail] != 'e') tail++;
  int end = tail;
  if (dropsZeros && precision > 0) {
    while (out[end - 1] == '0') end--;
    if (out[end - 1] == '.') end--;
  }
  bool addsPoint = how.isAlternate && precision == 0;
  __copy(out + end + addsPoint, out + tail, length - tail + 1);
  if (addsPoint) out[end] = '.';
}

void __format_real(__Sink &sink, __Conversion &how, double value) {
  char sign[2] = {how.plus, 0};
  if (signbit(value)) sign[0] = '-';
  char digits[__NUMERAL_SIZE];
  if (isfinite(value)) {
    __spell_real(digits, how, fabs(value));
  } else {
    strcpy(digits, isnan(value) ? "nan" : "inf");
    how.isZeroPadded = false;
  }
  if (isupper(how.letter)) strupr(digits);
  __format_number(sink, how, sign, 0, digits, __is_known(value));
}
#endif

void __format_pointer(__Sink &sink, __Conversion &how, const void *pointer) {
  how.letter = 'x';
  how.isAlternate = true;
  // Objects lie elsewhere on the real chip.
  __format_integer(sink, how, __doubt((unsigned long)(uintptr_t)pointer, (uint32_t)UINTPTR_MAX));
}

int __format(__Sink &sink, const char *next, va_list arguments) {
  while (*next) {
    if (*next != '%') {
      sink.put(*next++);
      continue;
    }
    if (*++next == '%') {
      sink.put(*next++);
      continue;
    }
    __Conversion how;
    next = __read_count(how.readFlags(next), how.width);
#ifndef __AVR__
    if (*next == '*') {
      next++;
      how.width = va_arg(arguments, int);
      if (how.width < 0) {
        how.isLeftAligned = true;
        how.width = -how.width;
      }
    }
    if (*next == '.' && next[1] == '*') {
      next += 2;
      how.precision = va_arg(arguments, int);
    }
#endif
    if (*next == '.') next = __read_count(next + 1, how.precision);
    next = how.readSize(next);
    if (!*next) break;
    how.letter = *next++;

    if (how.isInteger()) {
      if (how.size <= sizeof(int)) __format_integer(sink, how, __narrowed(va_arg(arguments, int), how));
      else if (how.size == sizeof(long)) __format_integer(sink, how, va_arg(arguments, unsigned long));
      else __format_integer(sink, how, va_arg(arguments, unsigned long long));
    } else if (how.letter == 's' || how.letter == 'S') {
      __format_text(sink, how, va_arg(arguments, const char *));
    } else if (how.letter == 'c') {
      __format_character(sink, how, va_arg(arguments, int));
    } else if (how.isReal()) {
      __format_real(sink, how, va_arg(arguments, double));
    } else if (how.letter == 'p') {
      __format_pointer(sink, how, va_arg(arguments, const void *));
    } else {
#ifdef __AVR__
      // avr-libc gives up at what it does not know, which includes * and ll.
      return sink.count;
#else
      if (how.letter == 'n') *va_arg(arguments, int *) = sink.count;
      else if (tolower(how.letter) != 'a') __format_character(sink, how, how.letter);
      // Hexadecimal floats are not modelled.
      else __format_real(sink, how, __doubt(va_arg(arguments, double), __ALL_BITS));
#endif
    }
  }
  // The pattern may go on past an unknown end.
  if (!__is_known(*next != 0)) sink.put(*next);
  return sink.count;
}

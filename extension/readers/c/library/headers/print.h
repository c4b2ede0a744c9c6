// Arduino's Print, with the printf and long long of the 32-bit cores.

class Printable {
public:
  virtual size_t printTo(Print &out) const = 0;
};

class Print {
public:
  virtual size_t write(uint8_t value) = 0;

  virtual size_t write(const uint8_t *bytes, size_t size) {
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
#ifdef ESP32
      count += write(bytes[i]);
#else
      if (__surely(write(bytes[i]) == 0)) break;
      count++;
#endif
    }
    return count;
  }

  size_t write(const char *text, size_t size) { return write((const uint8_t *)text, size); }

  size_t write(const char *text) {
    if (__surely(text == 0)) return 0;
    uint32_t doubt = 0;
    size_t count = write((const uint8_t *)text, __shown_length(text, SIZE_MAX, doubt));
    return __doubt(count, doubt);
  }

  virtual int availableForWrite() { return 0; }
  virtual void flush() {}
  int getWriteError() { return __error; }
  void clearWriteError() { __error = 0; }

  size_t print(const char *text) { return write(text); }
  size_t print(const String &text) { return write(text.c_str(), text.__text.count); }
  size_t print(const Printable &item) { return item.printTo(*this); }
  size_t print(char character) { return write((uint8_t)character); }
  size_t print(unsigned char value, int base = DEC) { return __print_unsigned((unsigned long)value, base); }
  size_t print(int value, int base = DEC) { return print((long)value, base); }
  size_t print(unsigned value, int base = DEC) { return __print_unsigned((unsigned long)value, base); }
  size_t print(long value, int base = DEC) { return __print_signed((unsigned long)value, value < 0, base); }
  size_t print(unsigned long value, int base = DEC) { return __print_unsigned(value, base); }
  size_t print(long long value, int base = DEC) { return __print_signed((unsigned long long)value, value < 0, base); }
  size_t print(unsigned long long value, int base = DEC) { return __print_unsigned(value, base); }

  size_t print(const __FlashStringHelper *text) {
#ifdef __AVR__
    // It goes byte by byte, past any override of the write for blocks.
    uint32_t doubt = 0;
    return Print::write((const uint8_t *)text, __shown_length((const char *)text, SIZE_MAX, doubt));
#else
    return write((const char *)text);
#endif
  }

  /** The core adds half of the last place and cuts digits off, in the target's double, so its errors show here too. */
  size_t print(double value, int decimals = 2) {
    uint8_t places = decimals;
    if (!__is_known(value)) return __print_unknown(value, places);
    if (isnan(value)) return write("nan");
    if (isinf(value)) return write("inf");
    if (fabs(value) > 4294967040.0) return write("ovf");
    size_t count = value < 0 ? print('-') : 0;
    double half = 0.5;
    for (int i = 0; i < places; i++) half /= 10;
    double rest = fabs(value) + half;
    for (int i = 0; i <= places; i++) {
      if (i == 1) count += print('.');
      unsigned long whole = (unsigned long)rest;
      count += print(whole);
      rest = (rest - whole) * 10;
    }
    return count;
  }

  size_t println() { return write("\r\n"); }
  size_t println(const char *text) { return __end_line(print(text)); }
  size_t println(const __FlashStringHelper *text) { return __end_line(print(text)); }
  size_t println(const String &text) { return __end_line(print(text)); }
  size_t println(const Printable &item) { return __end_line(print(item)); }
  size_t println(char character) { return __end_line(print(character)); }
  size_t println(unsigned char value, int base = DEC) { return __end_line(print(value, base)); }
  size_t println(int value, int base = DEC) { return __end_line(print(value, base)); }
  size_t println(unsigned value, int base = DEC) { return __end_line(print(value, base)); }
  size_t println(long value, int base = DEC) { return __end_line(print(value, base)); }
  size_t println(unsigned long value, int base = DEC) { return __end_line(print(value, base)); }
  size_t println(long long value, int base = DEC) { return __end_line(print(value, base)); }
  size_t println(unsigned long long value, int base = DEC) { return __end_line(print(value, base)); }
  size_t println(double value, int decimals = 2) { return __end_line(print(value, decimals)); }

  size_t vprintf(const char *pattern, va_list arguments) {
    char *text = 0;
    size_t length = vasprintf(&text, pattern, arguments);
    size_t count = write(text, length);
    __release(text);
    return count;
  }

  size_t printf(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    size_t count = vprintf(pattern, arguments);
    va_end(arguments);
    return count;
  }

  size_t printf(const __FlashStringHelper *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    size_t count = vprintf((const char *)pattern, arguments);
    va_end(arguments);
    return count;
  }

protected:
  void setWriteError(int error = 1) { __error = error; }

private:
  int __error = 0;

  size_t __end_line(size_t count) { return count + println(); }

  /** Base 0 sends the low byte as it is. */
  template <class T> size_t __print_unsigned(T value, int base) {
    if (__surely(base == 0)) return write((uint8_t)value);
    char digits[8 * sizeof(T) + 1];
    int length = __spell(digits, value, (uint8_t)base < 2 ? 10 : (uint8_t)base, 'A');
    return write(digits, length);
  }

  template <class T> size_t __print_signed(T value, bool isNegative, int base) {
    if (base != 10 || !isNegative) return __print_unsigned(value, base);
    size_t count = print(__doubt('-', __is_known(isNegative) ? 0 : 0x1F));
    return count + __print_unsigned(-value, base);
  }

  size_t __print_unknown(double value, uint8_t places) {
    char digits[__NUMERAL_SIZE];
    return write(dtostrf(value, 0, places < 60 ? places : 60, digits));
  }
};

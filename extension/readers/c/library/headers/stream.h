// Arduino and mbed each have a Stream, and this is both. An heir of Arduino's overrides write, and one of mbed's _putc.

/** Reading does not wait: text that is not there at once is taken never to come. */
class Stream : public Print {
public:
  Stream() {}
  Stream(const char *) {}

  using Print::write;

  virtual size_t write(uint8_t value) {
    _putc(value);
    return 1;
  }

  int putc(int character) { return _putc(character); }
  int puts(const char *text) { return write(text); }
  int getc() { return _getc(); }

  virtual int available() { return 0; }
  virtual int read() { return -1; }
  virtual int peek() { return -1; }
  void setTimeout(unsigned long milliseconds) { _timeout = milliseconds; }
  unsigned long getTimeout() { return _timeout; }

  size_t readBytes(char *out, size_t size) { return __read_until(-1, out, size); }
  size_t readBytes(uint8_t *out, size_t size) { return __read_until(-1, (char *)out, size); }
  size_t readBytesUntil(char end, char *out, size_t size) { return __read_until(end, out, size); }
  size_t readBytesUntil(char end, uint8_t *out, size_t size) { return __read_until(end, (char *)out, size); }
  String readString() { return __read_string(-1); }
  String readStringUntil(char end) { return __read_string(end); }

  bool find(char wanted) { return __find(__slice(&wanted, 1)); }
  bool find(const char *wanted) { return __find(__slice(wanted)); }
  bool find(const char *wanted, size_t length) { return __find(__slice(wanted, length)); }

  long parseInt() { return __read_numeral(false).toInt(); }
  float parseFloat() { return __read_numeral(true).toFloat(); }

protected:
  unsigned long _timeout = 1000;

  virtual int _putc(int character) { return character; }
  virtual int _getc() { return -1; }

private:
  /** Unknown input might never end, so one unknown character stands for all of it. */
  String __read_string(int end) {
    String text;
    for (int c = read(); !__surely(c < 0) && !__surely(c == end); c = read()) {
      text.concat((char)c);
      if (!__is_known(c < 0) || !__is_known(c == end)) {
        text.__text.doubt = __ALL_BITS;
        break;
      }
    }
    return text;
  }

  size_t __read_until(int end, char *out, size_t size) {
    uint32_t doubt = 0;
    size_t count = 0;
    while (count < size) {
      int c = read();
      if (__follow(c < 0, doubt) || __follow(c == end, doubt)) break;
      out[count++] = c;
    }
    __doubt_bytes(out + count, size - count, doubt);
    return __doubt(count, doubt);
  }

  bool __find(const __Slice &wanted) {
    __Text seen;
    while (!seen.all().endsWith(wanted)) {
      int c = read();
      if (!__is_known(c)) return __doubt(false, 1);
      if (c < 0) return false;
      seen.append((char)c, 1);
    }
    return true;
  }

  /** Skips to the next number, and takes its characters. */
  String __read_numeral(bool takesPoint) {
    String numeral;
    for (int c = peek(); !__surely(c < 0); c = peek()) {
      if (!__is_known(c)) return String((char)c);
      bool isFirst = numeral.length() == 0;
      if (isdigit(c) || (c == '-' && isFirst) || (c == '.' && takesPoint)) numeral.concat((char)c);
      else if (!isFirst) break;
      if (c == '.' && numeral.length() > 0) takesPoint = false;
      read();
    }
    return numeral;
  }
};

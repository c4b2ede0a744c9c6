// Text to numbers, for the strtol family and sscanf.

struct __Scanner {
  const char *next;
  /** How many more characters may be read. */
  size_t left;
  uint32_t doubt;
  bool isNegative;
  bool overflowed;

  __Scanner(const char *text) : next(text), left(SIZE_MAX), doubt(0), isNegative(false), overflowed(false) {}

  /** Any character that is looked at may steer the result. */
  char peek(size_t ahead = 0) {
    if (ahead >= left) return 0;
    if (!__is_known(next[ahead])) doubt = __ALL_BITS;
    return next[ahead];
  }

  void skip(size_t count = 1) {
    next += count;
    left -= count;
  }

  /** Steps over `text`, which is in lower case, if it comes next in either case. */
  bool accept(const char *text) {
    size_t length = 0;
    for (; text[length]; length++) {
      if (tolower(peek(length)) != text[length]) return false;
    }
    skip(length);
    return true;
  }

  void skipSpaces() {
    while (isspace(peek())) skip();
  }

  size_t skipDigits() {
    size_t count = 0;
    for (; isdigit(peek()); count++) skip();
    return count;
  }

  void readSign() {
    isNegative = peek() == '-';
    if (isNegative || peek() == '+') skip();
  }

  /** The value of the next character as a digit, which is too great for any base if it is none. */
  int digit() {
    char c = peek();
    if (isdigit(c)) return c - '0';
    return isalpha(c) ? tolower(c) - 'a' + 10 : 99;
  }

  /** Steps over a prefix, and gives the base that `base` then stands for. */
  int readBase(int base) {
    if (peek() != '0') return base ? base : 10;
    if ((base == 0 || base == 16) && tolower(peek(1)) == 'x' && isxdigit(peek(2))) {
      skip(2);
      return 16;
    }
    return base ? base : 8;
  }

  /** Reads a number of the unsigned type T, whose sign is left in `isNegative`. False if there is none. */
  template <class T> bool readMagnitude(T &magnitude, int base) {
    readSign();
    base = readBase(base);
    const char *first = next;
    for (magnitude = 0; digit() < base; skip()) {
      if (magnitude > ((T)-1 - digit()) / base) overflowed = true;
      magnitude = magnitude * base + digit();
    }
    return next != first;
  }

  bool readReal(double &value) {
    readSign();
    const char *first = next;
    if (accept("infinity") || accept("inf")) {
      value = INFINITY;
    } else if (accept("nan")) {
      value = NAN;
    } else {
      size_t digits = skipDigits();
      if (accept(".")) digits += skipDigits();
      if (digits == 0) return false;
      if (tolower(peek()) == 'e') {
        size_t marks = peek(1) == '+' || peek(1) == '-' ? 2 : 1;
        if (isdigit(peek(marks))) skip(marks);
        skipDigits();
      }
      value = __decimal(first, next - first);
    }
    if (isNegative) value = -value;
    return true;
  }
};

/** strtol and its kin, on the unsigned type T of their width. A number out of range gives the nearest limit. */
template <class T> T __parse_integer(const char *text, char **end, int base, bool isSigned) {
  __Scanner scanner(text);
  T value = 0;
  scanner.skipSpaces();
  if (scanner.readMagnitude(value, base)) text = scanner.next;
  if (end) *end = __doubt((char *)text, scanner.doubt);
  T limit = isSigned ? (T)-1 / 2 + scanner.isNegative : (T)-1;
  if (scanner.overflowed || value > limit) value = limit;
  else if (scanner.isNegative) value = -value;
  return __doubt(value, scanner.doubt);
}

long strtol(const char *text, char **end, int base) { return __parse_integer<unsigned long>(text, end, base, true); }

unsigned long strtoul(const char *text, char **end, int base) {
  return __parse_integer<unsigned long>(text, end, base, false);
}

long long strtoll(const char *text, char **end, int base) {
  return __parse_integer<unsigned long long>(text, end, base, true);
}

unsigned long long strtoull(const char *text, char **end, int base) {
  return __parse_integer<unsigned long long>(text, end, base, false);
}

#ifdef __AVR__
/** avr-libc lets it wrap. */
long atol(const char *text) {
  __Scanner scanner(text);
  unsigned long value = 0;
  scanner.skipSpaces();
  scanner.readMagnitude(value, 10);
  return __doubt(scanner.isNegative ? -value : value, scanner.doubt);
}
#else
long atol(const char *text) { return strtol(text, 0, 10); }
#endif

int atoi(const char *text) { return atol(text); }
long long atoll(const char *text) { return strtoll(text, 0, 10); }

double strtod(const char *text, char **end) {
  __Scanner scanner(text);
  double value = 0;
  scanner.skipSpaces();
  if (scanner.readReal(value)) text = scanner.next;
  if (end) *end = __doubt((char *)text, scanner.doubt);
  return __doubt(value, scanner.doubt);
}

float strtof(const char *text, char **end) { return strtod(text, end); }
double atof(const char *text) { return strtod(text, 0); }

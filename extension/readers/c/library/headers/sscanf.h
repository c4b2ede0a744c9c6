// Formatted input from a string.

/** Gives the ] that closes a set such as [^a-z], whose inside starts at `set`. */
const char *__end_of_set(const char *set) {
  if (*set == '^') set++;
  if (*set == ']') set++;
  while (*set && *set != ']') set++;
  return set;
}

bool __is_in_set(const char *set, char c) {
  const char *end = __end_of_set(set);
  bool isInverted = *set == '^';
  for (const char *next = set + isInverted; next < end; next++) {
    char low = *next;
    if (next + 2 < end && next[1] == '-') next += 2;
    if (c >= low && c <= *next) return !isInverted;
  }
  return isInverted;
}

/** %c, %s and %[. Here and below, `out` is null for a conversion that is not stored. */
bool __scan_text(__Scanner &scanner, char letter, const char *set, char *out) {
  size_t length = 0;
  for (; scanner.peek(); scanner.skip()) {
    if (letter == 's' && isspace(scanner.peek())) break;
    if (letter == '[' && !__is_in_set(set, scanner.peek())) break;
    if (out) out[length] = *scanner.next;
    length++;
  }
  if (out && length > 0 && letter != 'c') out[length] = 0;
  if (out) __doubt_bytes(out, length + (letter != 'c'), scanner.doubt);
  return length > 0;
}

/** Stores the low bytes of `value`, which come first. A conversion that fails on unknown text might have stored any. */
void __store_scanned(void *out, const void *value, size_t size, bool isRead, uint32_t doubt) {
  if (!out) return;
  if (isRead) __copy(out, value, size);
  __doubt_bytes(out, size, doubt);
}

template <class T> bool __scan_integer(__Scanner &scanner, const __Conversion &how, void *out) {
  T value = 0;
  bool isRead = scanner.readMagnitude(value, how.isHex() ? 16 : how.letter == 'o' ? 8 : how.letter == 'i' ? 0 : 10);
  if (scanner.isNegative) value = -value;
  __store_scanned(out, &value, how.size, isRead, scanner.doubt);
  return isRead;
}

bool __scan_real(__Scanner &scanner, bool isDouble, void *out) {
  double value = 0;
  bool isRead = scanner.readReal(value);
  float single = value;
  if (isDouble) __store_scanned(out, &value, sizeof(double), isRead, scanner.doubt);
  else __store_scanned(out, &single, sizeof(float), isRead, scanner.doubt);
  return isRead;
}

bool __scan_field(__Scanner &scanner, const __Conversion &how, const char *set, bool isLong, void *out) {
  if (how.letter == 'c' || how.letter == 's' || how.letter == '[') {
    return __scan_text(scanner, how.letter, set, (char *)out);
  }
  if (how.isInteger() && how.size > sizeof(long)) return __scan_integer<unsigned long long>(scanner, how, out);
  if (how.isInteger()) return __scan_integer<unsigned long>(scanner, how, out);
#ifdef __AVR__
  // As with printf, the code for floats is not linked.
  return false;
#else
  return how.isReal() && __scan_real(scanner, isLong, out);
#endif
}

int vsscanf(const char *text, const char *next, va_list arguments) {
  __Scanner scanner(text);
  int stored = 0;
  // Unknown text might match, so the rest of the pattern is still walked, to leave each target unknown.
  while (*next) {
    bool isMatched = true;
    bool wasAtEnd = false;
    if (isspace(*next)) {
      scanner.skipSpaces();
      next++;
    } else if (*next != '%' || *++next == '%') {
      wasAtEnd = !scanner.peek();
      isMatched = scanner.peek() == *next++;
      if (isMatched) scanner.skip();
    } else {
      bool isStored = *next != '*';
      __Conversion how;
      const char *size = __read_count(next + !isStored, how.width);
      next = how.readSize(size);
      // avr-libc heeds hh here, though not in printf.
      if (size[0] == 'h' && size[1] == 'h') how.size = 1;
      if (!*next) break;
      how.letter = *next++;
      const char *set = next;
      if (how.letter == '[') next = __end_of_set(set);
      if (how.letter == '[' && *next) next++;
      void *out = isStored ? va_arg(arguments, void *) : 0;
      if (how.letter == 'n') {
        long count = scanner.next - text;
        __store_scanned(out, &count, how.size, true, scanner.doubt);
        continue;
      }
      if (how.letter != 'c' && how.letter != '[') scanner.skipSpaces();
      wasAtEnd = !scanner.peek();
      scanner.left = how.width > 0 ? how.width : how.letter == 'c' ? 1 : SIZE_MAX;
      isMatched = __scan_field(scanner, how, set, *size == 'l', out);
      scanner.left = SIZE_MAX;
      if (isMatched && isStored) stored++;
    }
    if (!isMatched && !scanner.doubt) return wasAtEnd && stored == 0 ? EOF : stored;
  }
  return __doubt(stored, scanner.doubt);
}

int sscanf(const char *text, const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  int stored = vsscanf(text, pattern, arguments);
  va_end(arguments);
  return stored;
}

int sscanf_P(const char *text, const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  int stored = vsscanf(text, pattern, arguments);
  va_end(arguments);
  return stored;
}

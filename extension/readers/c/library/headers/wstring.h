// Arduino's String. The heap never runs out here, so no String is invalid.

/** What an index past the end refers to. */
char __no_character;

class String {
public:
  __Text __text;

  String() {}
  String(const char *text) { concat(text); }
  String(const char *text, unsigned length) { concat(text, length); }
  String(const __FlashStringHelper *text) { concat(text); }
  explicit String(char character) {
    if (!__surely(character == 0)) concat(character);
  }
  explicit String(unsigned char value, unsigned char base = 10) { __append_unsigned(value, base); }
  explicit String(int value, unsigned char base = 10) {
    char digits[8 * sizeof(int) + 2];
    concat(itoa(value, digits, base));
  }
  explicit String(unsigned value, unsigned char base = 10) { __append_unsigned(value, base); }
  explicit String(long value, unsigned char base = 10) {
    char digits[8 * sizeof(long) + 2];
    concat(ltoa(value, digits, base));
  }
  explicit String(unsigned long value, unsigned char base = 10) { __append_unsigned(value, base); }
  explicit String(long long value) { concat(value); }
  explicit String(unsigned long long value) { concat(value); }
  explicit String(float value, unsigned char decimals = 2) { __append_real(value, decimals + 2, decimals); }
  explicit String(double value, unsigned char decimals = 2) { __append_real(value, decimals + 2, decimals); }

  explicit operator bool() const { return true; }
  unsigned length() const { return __text.all().length(); }
  bool isEmpty() const { return length() == 0; }
  const char *c_str() const { return __text.first; }
  char *begin() { return __text.first; }
  char *end() { return __text.first + __text.count; }
  const char *begin() const { return __text.first; }
  const char *end() const { return __text.first + __text.count; }

  bool reserve(unsigned size) {
    __text.reserve(size);
    return true;
  }

  bool concat(const String &other) { return __append(other.__text.all()); }
  bool concat(const char *text) { return __append(__slice(text)); }
  bool concat(const char *text, unsigned length) { return __append(__slice(text, length)); }
  bool concat(const __FlashStringHelper *text) { return concat((const char *)text); }
  bool concat(char character) { return concat(&character, 1); }
  bool concat(unsigned char value) { return __append_unsigned(value, 10); }
  bool concat(int value) { return concat(String(value)); }
  bool concat(unsigned value) { return __append_unsigned(value, 10); }
  bool concat(long value) { return concat(String(value)); }
  bool concat(unsigned long value) { return __append_unsigned(value, 10); }
  bool concat(double value) { return __append_real(value, 4, 2); }

  bool concat(long long value) {
    char digits[24];
    sprintf(digits, "%lld", value);
    return concat(digits);
  }

  bool concat(unsigned long long value) {
    char digits[24];
    __spell(digits, value, 10, 'a');
    return concat(digits);
  }

  template <class T> String &operator+=(const T &value) {
    concat(value);
    return *this;
  }

  template <class T> String operator+(const T &value) const {
    String sum = *this;
    sum.concat(value);
    return sum;
  }

  int compareTo(const String &other) const { return strcmp(c_str(), other.c_str()); }
  bool equals(const String &other) const { return __text.all().equals(other.__text.all()); }
  bool equals(const char *text) const { return strcmp(c_str(), __slice(text).first) == 0; }
  bool equalsIgnoreCase(const String &other) const { return strcasecmp(c_str(), other.c_str()) == 0; }
  bool operator==(const String &other) const { return equals(other); }
  bool operator==(const char *text) const { return equals(text); }
  bool operator!=(const String &other) const { return !equals(other); }
  bool operator!=(const char *text) const { return !equals(text); }
  bool operator<(const String &other) const { return compareTo(other) < 0; }
  bool operator>(const String &other) const { return compareTo(other) > 0; }
  bool operator<=(const String &other) const { return compareTo(other) <= 0; }
  bool operator>=(const String &other) const { return compareTo(other) >= 0; }
  bool endsWith(const String &suffix) const { return __text.all().endsWith(suffix.__text.all()); }

  bool startsWith(const String &prefix, unsigned start = 0) const {
    return __text.all().part(start, __NOWHERE).startsWith(prefix.__text.all());
  }

  char charAt(unsigned index) const {
    uint32_t doubt = 0;
    if (__follow(index < __text.count, doubt)) return __text.first[index];
    return __doubt('\0', doubt | __text.doubt);
  }

  char operator[](unsigned index) const { return charAt(index); }

  char &operator[](unsigned index) {
    if (index < __text.count) return __text.first[index];
    __no_character = charAt(index);
    return __no_character;
  }

  void setCharAt(unsigned index, char character) { (*this)[index] = character; }

  void toCharArray(char *out, unsigned size, unsigned start = 0) const {
    if (!out || size == 0) return;
    __Slice part = __text.all().part(start, size - 1);
    __copy(out, part.first, part.count);
    out[part.count] = __doubt('\0', part.doubt);
  }

  void getBytes(unsigned char *out, unsigned size, unsigned start = 0) const { toCharArray((char *)out, size, start); }

  int indexOf(char wanted, unsigned start = 0) const { return __text.all().find(__slice(&wanted, 1), start); }
  int indexOf(const String &wanted, unsigned start = 0) const { return __text.all().find(wanted.__text.all(), start); }
  int lastIndexOf(char wanted) const { return __text.all().findLast(__slice(&wanted, 1), __NOWHERE); }
  int lastIndexOf(const String &wanted) const { return lastIndexOf(wanted, UINT_MAX); }

  int lastIndexOf(char wanted, unsigned start) const {
    uint32_t doubt = __text.doubt;
    if (__follow(start >= __text.count, doubt)) return __doubt(-1, doubt);
    return __text.all().findLast(__slice(&wanted, 1), start);
  }

  int lastIndexOf(const String &wanted, unsigned start) const {
    return wanted.__text.count == 0 ? -1 : (int)__text.all().findLast(wanted.__text.all(), start);
  }

  String substring(unsigned start) const { return substring(start, UINT_MAX); }

  String substring(unsigned start, unsigned stop) const {
    if (start > stop) return substring(stop, start);
    String part;
    part.__append(__text.all().part(start, stop - start));
    // An unknown range must not pass for an empty one.
    if (part.__text.doubt && part.__text.count == 0) part.concat(__doubt('?', __ALL_BITS));
    return part;
  }

  void remove(unsigned start, unsigned count = UINT_MAX) { __text.splice(start, count, __slice("")); }
  void clear() { __text.assign(__slice("")); }
  void toLowerCase() { strlwr(__text.first); }
  void toUpperCase() { strupr(__text.first); }

  void replace(char wanted, char replacement) {
    for (char *next = __text.first; *next; next++) {
      uint32_t doubt = 0;
      if (__follow(*next == wanted, doubt)) *next = replacement;
      if (doubt) *next = __doubt(*next, wanted ^ replacement);
    }
  }

  void replace(const String &wanted, const String &replacement) {
    __Slice old = wanted.__text.all();
    if (old.count == 0) return;
    __Text result;
    result.doubt = __text.doubt;
    for (size_t i = 0; i < __text.count;) {
      bool isMatch = __follow(__text.all().part(i, old.count).equals(old), result.doubt);
      result.append(isMatch ? replacement.__text.all() : __slice(__text.first + i, 1));
      i += isMatch ? old.count : 1;
    }
    __text = result;
  }

  void trim() {
    __Slice rest = __text.all();
    while (rest.count > 0 && __follow(isspace(rest.first[rest.count - 1]), rest.doubt)) rest.count--;
    for (; rest.count > 0 && __follow(isspace(*rest.first), rest.doubt); rest.count--) rest.first++;
    __text.assign(rest);
  }

  long toInt() const { return atol(c_str()); }
  float toFloat() const { return atof(c_str()); }
  double toDouble() const { return atof(c_str()); }

private:
  bool __append(const __Slice &text) {
    __text.append(text);
    return true;
  }

  bool __append_unsigned(unsigned long value, int base) {
    char digits[8 * sizeof(long) + 1];
    return concat(ultoa(value, digits, base));
  }

  bool __append_real(double value, int width, int decimals) {
    char digits[__NUMERAL_SIZE];
    return concat(dtostrf(value, width, decimals < 60 ? decimals : 60, digits));
  }
};

typedef String StringSumHelper;

String operator+(const char *left, const String &right) { return String(left) + right; }
String operator+(const __FlashStringHelper *left, const String &right) { return String(left) + right; }
String operator+(char left, const String &right) { return String(left) + right; }
String operator+(int left, const String &right) { return String(left) + right; }
String operator+(unsigned left, const String &right) { return String(left) + right; }
String operator+(long left, const String &right) { return String(left) + right; }
String operator+(unsigned long left, const String &right) { return String(left) + right; }
String operator+(double left, const String &right) { return String(left) + right; }
bool operator==(const char *left, const String &right) { return right.equals(left); }
bool operator!=(const char *left, const String &right) { return !right.equals(left); }

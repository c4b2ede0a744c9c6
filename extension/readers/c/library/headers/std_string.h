// std::string and std::string_view.

namespace std {

/** Each kind of text converts to a view, so one overload that takes a view serves them all. */
class string_view {
public:
  typedef char value_type;
  typedef size_t size_type;
  typedef const char *iterator;
  typedef const char *const_iterator;

  static constexpr size_t npos = __NOWHERE;

  __Slice __view;

  string_view() : __view(__slice("")) {}
  string_view(const char *text) : __view(__slice(text)) {}
  string_view(const char *text, size_t count) : __view(__slice(text, count)) {}
  explicit string_view(const __Slice &text) : __view(text) {}

  size_t size() const { return __view.length(); }
  size_t length() const { return __view.length(); }
  bool empty() const { return size() == 0; }
  const char *data() const { return __view.first; }
  const char *begin() const { return __view.first; }
  const char *end() const { return __view.first + __view.count; }
  const char &operator[](size_t index) const { return __view.first[index]; }
  const char &at(size_t index) const { return __view.first[index]; }
  const char &front() const { return *begin(); }
  const char &back() const { return end()[-1]; }
  string_view substr(size_t start = 0, size_t count = npos) const { return string_view(__view.part(start, count)); }
  void remove_prefix(size_t count) { __view = __view.part(count, npos); }
  void remove_suffix(size_t count) { __view = __view.part(0, __view.count - count); }

/** The searches and comparisons, on the __Slice that `all` gives. */
#define __SEARCHES(all)                                                              \
  int compare(string_view other) const { return all.compare(other.__view); }         \
  int compare(size_t start, size_t count, string_view other) const {                 \
    return all.part(start, count).compare(other.__view);                             \
  }                                                                                  \
  bool starts_with(string_view other) const { return all.startsWith(other.__view); } \
  bool ends_with(string_view other) const { return all.endsWith(other.__view); }     \
  __SEARCH(find, 0, all.find(wanted.__view, start))                                  \
  __SEARCH(rfind, npos, all.findLast(wanted.__view, start))                          \
  __SEARCH(find_first_of, 0, all.findAmong(wanted.__view, true, start, 1))           \
  __SEARCH(find_first_not_of, 0, all.findAmong(wanted.__view, false, start, 1))      \
  __SEARCH(find_last_of, npos, all.findAmong(wanted.__view, true, start, -1))        \
  __SEARCH(find_last_not_of, npos, all.findAmong(wanted.__view, false, start, -1))

#define __SEARCH(name, origin, result)                                            \
  size_t name(string_view wanted, size_t start = origin) const { return result; } \
  size_t name(char wanted, size_t start = origin) const { return name(string_view(&wanted, 1), start); }

  __SEARCHES(__view)

  bool operator==(string_view other) const { return compare(other) == 0; }
  bool operator!=(string_view other) const { return compare(other) != 0; }
  bool operator<(string_view other) const { return compare(other) < 0; }
  bool operator>(string_view other) const { return compare(other) > 0; }
};

class string {
  __Text __text;

public:
  typedef char value_type;
  typedef size_t size_type;
  typedef char *iterator;
  typedef const char *const_iterator;

  static constexpr size_t npos = __NOWHERE;

  string() {}
  string(const char *text) { append(text); }
  string(const char *text, size_t count) { append(text, count); }
  string(size_t count, char character) { append(count, character); }
  string(initializer_list<char> characters) { append(characters.begin(), characters.size()); }
  string(const string &other, size_t start, size_t count = npos) { append(other, start, count); }
  explicit string(string_view text) { append(text); }
  template <class I> string(I first, I last) { append(first, last); }

  operator string_view() const { return string_view(__text.all()); }
  string &operator=(const char *text) { return assign(text); }
  string &operator=(string_view text) { return assign(text); }
  string &operator=(char character) { return assign(1, character); }

  size_t size() const { return __text.all().length(); }
  size_t length() const { return size(); }
  size_t capacity() const { return __text.capacity; }
  bool empty() const { return size() == 0; }
  const char *c_str() const { return __text.first; }
  char *data() { return __text.first; }
  char *begin() { return __text.first; }
  char *end() { return __text.first + __text.count; }
  char &operator[](size_t index) { return __text.first[index]; }
  char &at(size_t index) { return __text.first[index]; }
  char &front() { return *begin(); }
  char &back() { return end()[-1]; }
  const char *data() const { return __text.first; }
  const char *begin() const { return __text.first; }
  const char *end() const { return __text.first + __text.count; }
  const char *cbegin() const { return begin(); }
  const char *cend() const { return end(); }
  const char &operator[](size_t index) const { return __text.first[index]; }
  const char &at(size_t index) const { return __text.first[index]; }
  const char &front() const { return *begin(); }
  const char &back() const { return end()[-1]; }
  reverse_iterator<char *> rbegin() const { return reverse_iterator<char *>(__text.first + __text.count); }
  reverse_iterator<char *> rend() const { return reverse_iterator<char *>(__text.first); }
  string substr(size_t start = 0, size_t count = npos) const { return string(*this, start, count); }

  size_t copy(char *out, size_t count, size_t start = 0) const {
    __Slice part = __text.all().part(start, count);
    __copy(out, part.first, part.count);
    return part.length();
  }

  string &append(string_view text) {
    __text.append(text.__view);
    return *this;
  }

  string &append(size_t count, char character) {
    __text.append(character, count);
    return *this;
  }

  /** Two integers are a count and a character. */
  template <class I> string &append(I first, I last) {
    if constexpr (is_integral<I>::value) {
      __text.append(last, first);
    } else {
      for (; __follow(first != last, __text.doubt); ++first) push_back(*first);
    }
    return *this;
  }

  string &append(const char *text, size_t count) { return append(string_view(text, count)); }
  string &append(string_view text, size_t start, size_t count) { return append(text.substr(start, count)); }
  string &operator+=(string_view text) { return append(text); }
  string &operator+=(char character) { return append(&character, 1); }
  void push_back(char character) { append(&character, 1); }

  string &assign(string_view text) {
    __text.assign(text.__view);
    return *this;
  }

  string &assign(const char *text, size_t count) { return assign(string_view(text, count)); }
  string &assign(size_t count, char character) { return assign(string(count, character)); }

  string &replace(size_t start, size_t count, string_view text) {
    __text.splice(start, count, text.__view);
    return *this;
  }

  string &insert(size_t start, string_view text) { return replace(start, 0, text); }
  string &insert(size_t start, size_t count, char character) { return replace(start, 0, string(count, character)); }

  char *insert(const char *position, char character) {
    size_t start = position - begin();
    return insert(start, 1, character).begin() + start;
  }

  string &erase(size_t start = 0, size_t count = npos) { return replace(start, count, ""); }

  // These are templates so that a literal 0 means an index.
  template <class C> char *erase(C *position) { return erase(position, position + 1); }

  template <class C> char *erase(C *first, C *last) {
    size_t start = first - begin();
    return replace(start, last - first, "").begin() + start;
  }

  void clear() { assign(""); }
  void pop_back() { resize(__text.count - 1); }
  void reserve(size_t wanted) { __text.reserve(wanted); }
  void shrink_to_fit() {}
  void swap(string &other) { std::swap(__text, other.__text); }

  void resize(size_t count, char character = 0) {
    if (count < __text.count) __text.assign(__text.all().part(0, count));
    else append(count - __text.count, character);
  }

  __SEARCHES(__text.all())

  bool operator==(string_view other) const { return compare(other) == 0; }
  bool operator!=(string_view other) const { return compare(other) != 0; }
  bool operator<(string_view other) const { return compare(other) < 0; }
  bool operator>(string_view other) const { return compare(other) > 0; }
  bool operator<=(string_view other) const { return compare(other) <= 0; }
  bool operator>=(string_view other) const { return compare(other) >= 0; }
  string operator+(string_view other) const { return string(*this).append(other); }
  string operator+(char other) const { return string(*this).append(1, other); }
};

#undef __SEARCHES
#undef __SEARCH

string operator+(const char *left, const string &right) { return string(left).append(right); }
string operator+(char left, const string &right) { return string(1, left).append(right); }
bool operator==(const char *left, const string &right) { return right.compare(left) == 0; }
bool operator!=(const char *left, const string &right) { return right.compare(left) != 0; }

template <class T> string __formatted(const char *pattern, T value) {
  char digits[__NUMERAL_SIZE];
  sprintf(digits, pattern, value);
  return string(digits);
}

string to_string(int value) { return __formatted("%d", value); }
string to_string(unsigned value) { return __formatted("%u", value); }
string to_string(long value) { return __formatted("%ld", value); }
string to_string(unsigned long value) { return __formatted("%lu", value); }
string to_string(long long value) { return __formatted("%lld", value); }
string to_string(unsigned long long value) { return __formatted("%llu", value); }
string to_string(double value) { return __formatted("%f", value); }

/** Where no number is found the real library throws, so the result is unknown. */
template <class T> T __converted(T value, const string &text, const char *end, size_t *used) {
  if (used) *used = end - text.c_str();
  return end == text.c_str() ? __doubt(value, __ALL_BITS) : value;
}

long stol(const string &text, size_t *used = nullptr, int base = 10) {
  char *end = nullptr;
  long value = strtol(text.c_str(), &end, base);
  return __converted(value, text, end, used);
}

unsigned long stoul(const string &text, size_t *used = nullptr, int base = 10) {
  char *end = nullptr;
  unsigned long value = strtoul(text.c_str(), &end, base);
  return __converted(value, text, end, used);
}

double stod(const string &text, size_t *used = nullptr) {
  char *end = nullptr;
  double value = strtod(text.c_str(), &end);
  return __converted(value, text, end, used);
}

int stoi(const string &text, size_t *used = nullptr, int base = 10) { return stol(text, used, base); }
float stof(const string &text, size_t *used = nullptr) { return stod(text, used); }

}

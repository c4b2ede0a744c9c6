// What Arduino's String, std::string and std::string_view share.

const size_t __NOWHERE = (size_t)-1;

/** Characters that something else owns. */
struct __Slice {
  const char *first;
  size_t count;
  /** Set where the text came from a string whose end is not known. `count` itself stays known, to size the buffers. */
  uint32_t doubt;

  size_t length() const { return __doubt(count, doubt); }

  /** At most `limit` characters from `start`. */
  __Slice part(size_t start, size_t limit) const {
    __Slice rest = {first, count, doubt};
    if (__follow(start > count, rest.doubt)) start = count;
    rest.first += start;
    rest.count -= start;
    if (__follow(limit < rest.count, rest.doubt)) rest.count = limit;
    if (__is_known(rest.count)) return rest;
    size_t standIn = 0;
    while (standIn < rest.count) standIn++;
    return {rest.first, standIn, __ALL_BITS};
  }

  int compare(const __Slice &other) const {
    uint32_t either = doubt | other.doubt;
    int order = memcmp(first, other.first, count < other.count ? count : other.count);
    if (__follow(order == 0, either)) order = (count > other.count) - (count < other.count);
    return __doubt(order, either);
  }

  bool equals(const __Slice &other) const { return compare(other) == 0; }
  bool startsWith(const __Slice &other) const { return part(0, other.count).equals(other); }
  bool endsWith(const __Slice &other) const { return part(count - other.count, other.count).equals(other); }

  size_t find(const __Slice &wanted, size_t start) const {
    uint32_t either = doubt | wanted.doubt;
    for (size_t i = start; __follow(i <= count, either) && wanted.count <= count - i; i++) {
      if (__follow(memcmp(first + i, wanted.first, wanted.count) == 0, either)) return __doubt(i, either);
    }
    return __doubt(__NOWHERE, either);
  }

  /** The last match that starts at `start` or before. */
  size_t findLast(const __Slice &wanted, size_t start) const {
    uint32_t either = doubt | wanted.doubt;
    if (wanted.count > count) return __doubt(__NOWHERE, either);
    size_t i = count - wanted.count;
    if (__follow(start < i, either)) i = start;
    while (i != __NOWHERE && __follow(memcmp(first + i, wanted.first, wanted.count) != 0, either)) i--;
    return __doubt(i, either);
  }

  /** The nearest character that is in `set`, or that is not, going by a `step` of 1 or -1. */
  size_t findAmong(const __Slice &set, bool isInside, size_t start, int step) const {
    uint32_t either = doubt | set.doubt;
    if (step < 0 && start >= count) start = count - 1;
    for (size_t i = start; __follow(i < count, either); i += step) {
      if (__follow((memchr(set.first, first[i], set.count) != 0) == isInside, either)) return __doubt(i, either);
    }
    return __doubt(__NOWHERE, either);
  }
};

__Slice __slice(const char *text, size_t count) {
  __Slice all = {text, __NOWHERE, 0};
  return all.part(0, count);
}

__Slice __slice(const char *text) {
  __Slice all = {"", 0, 0};
  if (__surely(text == 0)) return all;
  all.first = text;
  all.count = __shown_length(text, SIZE_MAX, all.doubt);
  return all;
}

/** Characters on the heap, always ended by a NUL. */
struct __Text {
  char *first;
  size_t count;
  size_t capacity;
  uint32_t doubt;

  __Text() : first((char *)""), count(0), capacity(0), doubt(0) {}
  __Text(const __Text &other) : first((char *)""), count(0), capacity(0), doubt(0) { append(other.all()); }

  ~__Text() {
    if (capacity > 0) __release(first);
  }

  __Text &operator=(const __Text &other) {
    assign(other.all());
    return *this;
  }

  __Slice all() const { return {first, count, doubt}; }

  void reserve(size_t wanted) {
    if (!__surely(wanted > capacity)) return;
    char *moved = (char *)__allocate(wanted + 1);
    __copy(moved, first, count + 1);
    if (capacity > 0) __release(first);
    first = moved;
    capacity = wanted;
  }

  void append(const __Slice &text) {
    doubt |= text.doubt;
    if (text.count == 0) return;
    // `text` may lie in the present buffer, which therefore outlives the copy.
    char *old = first;
    size_t oldCapacity = capacity;
    if (count + text.count > capacity) {
      capacity = count + text.count + count / 2;
      first = (char *)__allocate(capacity + 1);
      __copy(first, old, count);
    }
    __copy(first + count, text.first, text.count);
    count += text.count;
    first[count] = 0;
    if (first != old && oldCapacity > 0) __release(old);
  }

  void append(char character, size_t times) {
    __Slice one = {&character, 1, 0};
    for (size_t i = 0; __follow(i < times, doubt); i++) append(one);
  }

  void assign(const __Slice &text) {
    count = 0;
    doubt = 0;
    append(text);
    if (capacity > 0) first[count] = 0;
  }

  /** Puts `text` in the place of at most `removed` characters from `start`. */
  void splice(size_t start, size_t removed, const __Slice &text) {
    __Text result;
    result.append(all().part(0, start));
    result.append(text);
    result.append(all().part(start, __NOWHERE).part(removed, __NOWHERE));
    assign(result.all());
    if (!__is_known(start) || !__is_known(removed)) __doubt_bytes(first, count, __ALL_BITS);
  }
};

// The heap, integer arithmetic, sorting and searching. Conversions are in numerals.h and scanner.h.

const int EXIT_SUCCESS = 0;
const int EXIT_FAILURE = 1;
const int RAND_MAX = INT_MAX;

void *malloc(size_t size) { return __allocate(size); }

void free(void *block) {
  if (block) __release(block);
}

void *calloc(size_t count, size_t size) {
  if (size > 0 && count > SIZE_MAX / size) return 0;
  void *block = __allocate(count * size);
  if (block) __fill(block, 0, count * size);
  return block;
}

void *realloc(void *block, size_t size) {
  void *moved = __allocate(size);
  if (block && moved) {
    size_t held = __room(block);
    __copy(moved, block, held < size ? held : size);
    __release(block);
  }
  return moved;
}

template <class T> T __magnitude(T value) {
  uint32_t doubt = 0;
  if (__follow(value < 0, doubt)) value = -value;
  return __doubt(value, doubt);
}

int abs(int value) { return __magnitude(value); }
long abs(long value) { return __magnitude(value); }
long long abs(long long value) { return __magnitude(value); }
float abs(float value) { return fabs(value); }
double abs(double value) { return fabs(value); }
// C converts an unsigned difference, where C++ would find the call ambiguous.
int abs(unsigned value) { return __magnitude((int)value); }
long abs(unsigned long value) { return __magnitude((long)value); }
long labs(long value) { return __magnitude(value); }
long long llabs(long long value) { return __magnitude(value); }

struct div_t {
  int quot;
  int rem;
};

struct ldiv_t {
  long quot;
  long rem;
};

div_t div(int dividend, int divisor) { return {dividend / divisor, dividend % divisor}; }
ldiv_t ldiv(long dividend, long divisor) { return {dividend / divisor, dividend % divisor}; }

int rand() { return __doubt(0, RAND_MAX); }
void srand(unsigned) {}

void __swap_bytes(unsigned char *a, unsigned char *b, size_t size) {
  for (size_t i = 0; i < size; i++) {
    unsigned char held = a[i];
    a[i] = b[i];
    b[i] = held;
  }
}

/** By insertion, as the real libraries sort the short arrays that firmware has. */
void qsort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *)) {
  unsigned char *first = (unsigned char *)items;
  uint32_t doubt = 0;
  for (size_t i = 1; i < count; i++) {
    unsigned char *item = first + i * size;
    for (; item > first && __follow(compare(item - size, item) > 0, doubt); item -= size) {
      __swap_bytes(item - size, item, size);
    }
  }
  __doubt_bytes(items, count * size, doubt);
}

void *bsearch(const void *key, const void *items, size_t count, size_t size,
              int (*compare)(const void *, const void *)) {
  uint32_t doubt = 0;
  size_t low = 0;
  while (low < count) {
    size_t middle = low + (count - low) / 2;
    char *item = (char *)items + middle * size;
    int order = compare(key, item);
    if (__follow(order == 0, doubt)) return __doubt(item, doubt);
    if (__follow(order < 0, doubt)) count = middle;
    else low = middle + 1;
  }
  return __doubt((void *)0, doubt);
}

/** No run goes back to a `setjmp`, so it ends here as at an exception. */
void longjmp(...) { throw 0; }

/** Which calls set `errno` is not modelled, so it is never known. */
int *__errno() {
  static int code;
  code = __doubt(0, __ALL_BITS);
  return &code;
}

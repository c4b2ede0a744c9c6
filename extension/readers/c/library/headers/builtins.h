// GCC's built-in functions on bits.

template <class T> int __count_ones(T value) {
  int count = 0;
  for (unsigned i = 0; i < 8 * sizeof(T); i++) count += (value >> i) & 1;
  return count;
}

template <class T> int __leading_zeros(T value) {
  uint32_t doubt = 0;
  int count = 0;
  for (int i = 8 * sizeof(T) - 1; i >= 0 && !__follow((value >> i) & 1, doubt); i--) count++;
  return __doubt(count, doubt);
}

template <class T> int __trailing_zeros(T value) {
  uint32_t doubt = 0;
  int count = 0;
  for (unsigned i = 0; i < 8 * sizeof(T) && !__follow((value >> i) & 1, doubt); i++) count++;
  return __doubt(count, doubt);
}

int __builtin_popcount(unsigned value) { return __count_ones(value); }
int __builtin_popcountl(unsigned long value) { return __count_ones(value); }
int __builtin_popcountll(unsigned long long value) { return __count_ones(value); }
int __builtin_parity(unsigned value) { return __count_ones(value) & 1; }
int __builtin_clz(unsigned value) { return __leading_zeros(value); }
int __builtin_clzl(unsigned long value) { return __leading_zeros(value); }
int __builtin_clzll(unsigned long long value) { return __leading_zeros(value); }
int __builtin_ctz(unsigned value) { return __trailing_zeros(value); }
int __builtin_ctzl(unsigned long value) { return __trailing_zeros(value); }
int __builtin_ctzll(unsigned long long value) { return __trailing_zeros(value); }
int __builtin_ffs(int value) { return (value != 0) * (__trailing_zeros((unsigned)value) + 1); }
int ffs(int value) { return __builtin_ffs(value); }

uint16_t __builtin_bswap16(uint16_t value) { return (value << 8) | (value >> 8); }

uint32_t __builtin_bswap32(uint32_t value) {
  return ((uint32_t)__builtin_bswap16(value) << 16) | __builtin_bswap16(value >> 16);
}

uint64_t __builtin_bswap64(uint64_t value) {
  return ((uint64_t)__builtin_bswap32(value) << 32) | __builtin_bswap32(value >> 32);
}

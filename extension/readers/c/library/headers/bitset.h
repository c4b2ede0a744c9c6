// std::bitset, a bool for each bit.

namespace std {

template <size_t N> class bitset {
  bool __bits[N] = {};

public:
  bitset() {}

  bitset(unsigned long long value) {
    for (size_t i = 0; i < N && i < 64; i++) __bits[i] = (value >> i) & 1;
  }

  explicit bitset(const string &digits) {
    size_t count = digits.size() < N ? digits.size() : N;
    for (size_t i = 0; i < count; i++) __bits[i] = digits[count - 1 - i] == '1';
  }

  constexpr size_t size() const { return N; }
  bool &operator[](size_t index) { return __bits[index]; }
  bool operator[](size_t index) const { return __bits[index]; }
  bool test(size_t index) const { return __bits[index]; }
  bool any() const { return count() > 0; }
  bool none() const { return count() == 0; }
  bool all() const { return count() == N; }

  size_t count() const {
    size_t ones = 0;
    for (bool isSet : __bits) ones += isSet;
    return ones;
  }

  bitset &set(size_t index, bool value = true) {
    __bits[index] = value;
    return *this;
  }

  bitset &reset(size_t index) { return set(index, false); }
  bitset &flip(size_t index) { return set(index, !__bits[index]); }
  bitset &reset() { return *this = bitset(); }
  bitset &set() { return reset().flip(); }

  bitset &flip() {
    for (bool &isSet : __bits) isSet = !isSet;
    return *this;
  }

#define __COMBINE(symbol, assignment)                                    \
  bitset &operator assignment(const bitset &other) {                     \
    for (size_t i = 0; i < N; i++) __bits[i] assignment other.__bits[i]; \
    return *this;                                                        \
  }                                                                      \
  bitset operator symbol(const bitset &other) const { return bitset(*this) assignment other; }

  __COMBINE(&, &=)
  __COMBINE(|, |=)
  __COMBINE(^, ^=)

#undef __COMBINE

  bitset operator~() const { return bitset(*this).flip(); }
  bitset operator<<(size_t places) const { return __shifted(-places); }
  bitset operator>>(size_t places) const { return __shifted(places); }
  bitset &operator<<=(size_t places) { return *this = __shifted(-places); }
  bitset &operator>>=(size_t places) { return *this = __shifted(places); }
  bool operator==(const bitset &other) const { return (*this ^ other).none(); }
  bool operator!=(const bitset &other) const { return (*this ^ other).any(); }
  unsigned long to_ulong() const { return __to_number<unsigned long>(); }
  unsigned long long to_ullong() const { return __to_number<unsigned long long>(); }

  string to_string(char zero = '0', char one = '1') const {
    string digits;
    for (size_t i = N; i > 0; i--) digits.push_back(zero ^ (-__bits[i - 1] & (zero ^ one)));
    return digits;
  }

private:
  bitset __shifted(size_t offset) const {
    bitset result;
    uint32_t doubt = 0;
    for (size_t i = 0; i < N; i++) {
      if (__follow(i + offset < N, doubt)) result.__bits[i] = __bits[i + offset];
    }
    __doubt_bytes(result.__bits, N, doubt & 1);
    return result;
  }

  template <class T> T __to_number() const {
    T value = 0;
    for (size_t i = N; i > 0; i--) value = (value << 1) | __bits[i - 1];
    return value;
  }
};

}

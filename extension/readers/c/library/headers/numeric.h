// <numeric>.

namespace std {

template <class I, class T, class F> T accumulate(I first, I last, T total, F combine) {
  uint32_t doubt = 0;
  for (; __follow(first != last, doubt); ++first) total = combine(std::move(total), *first);
  __doubt_bytes(&total, sizeof(T), doubt);
  return total;
}

template <class I, class T> T accumulate(I first, I last, T total) {
  return std::accumulate(first, last, total, plus<>());
}

template <class I, class J, class T> T inner_product(I first, I last, J other, T total) {
  for (; first != last; ++first, ++other) total = total + *first * *other;
  return total;
}

template <class I, class O> O partial_sum(I first, I last, O out) {
  decay_t<decltype(*first)> total = {};
  for (; first != last; ++first, ++out) *out = total = total + *first;
  return out;
}

template <class I, class T> void iota(I first, I last, T value) {
  for (; first != last; ++first, ++value) *first = value;
}

template <class T, class U> common_type_t<T, U> gcd(T first, U second) {
  common_type_t<T, U> a = __magnitude(first);
  common_type_t<T, U> b = __magnitude(second);
  uint32_t doubt = 0;
  while (__follow(b != 0, doubt)) a = std::exchange(b, a % b);
  return __doubt(a, doubt);
}

template <class T, class U> common_type_t<T, U> lcm(T first, U second) {
  common_type_t<T, U> divisor = std::gcd(first, second);
  return divisor == 0 ? divisor : __magnitude(first) / divisor * __magnitude(second);
}

}

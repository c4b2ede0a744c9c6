// The algorithms that only read.

namespace std {

/** An iterator or pointer that was reached by a doubtful comparison. */
template <class I> I __doubted(I position, uint32_t doubt) {
  if (doubt) __doubt_bytes(&position, sizeof(I), doubt);
  return position;
}

template <class T> constexpr const T &__choose(bool takesSecond, const T &first, const T &second) {
  const T *chosen = &first;
  if (takesSecond) chosen = &second;
  if (__is_known(takesSecond)) return *chosen;
  return *__doubt(chosen, __ALL_BITS);
}

template <class T> constexpr const T &min(const T &a, const T &b) { return __choose(b < a, a, b); }
template <class T> constexpr const T &max(const T &a, const T &b) { return __choose(a < b, a, b); }
template <class T, class P> const T &min(const T &a, const T &b, P isLess) { return __choose(isLess(b, a), a, b); }
template <class T, class P> const T &max(const T &a, const T &b, P isLess) { return __choose(isLess(a, b), a, b); }

template <class T> constexpr const T &clamp(const T &value, const T &low, const T &high) {
  return std::min(std::max(value, low), high);
}

template <class I, class P> I min_element(I first, I last, P isLess) {
  uint32_t doubt = 0;
  I best = first;
  for (; __follow(first != last, doubt); ++first) {
    if (__follow(isLess(*first, *best), doubt)) best = first;
  }
  return __doubted(best, doubt);
}

template <class I, class P> I max_element(I first, I last, P isLess) {
  uint32_t doubt = 0;
  I best = first;
  for (; __follow(first != last, doubt); ++first) {
    if (__follow(isLess(*best, *first), doubt)) best = first;
  }
  return __doubted(best, doubt);
}

template <class I> I min_element(I first, I last) { return std::min_element(first, last, less<>()); }
template <class I> I max_element(I first, I last) { return std::max_element(first, last, less<>()); }
template <class T> T min(initializer_list<T> items) { return *std::min_element(items.begin(), items.end()); }
template <class T> T max(initializer_list<T> items) { return *std::max_element(items.begin(), items.end()); }

/** Of equal elements, it gives the first as the least and the last as the greatest. */
template <class I> pair<I, I> minmax_element(I first, I last) {
  return pair<I, I>(std::min_element(first, last), std::max_element(first, last, less_equal<>()));
}

template <class I, class F> F for_each(I first, I last, F visit) {
  for (; first != last; ++first) visit(*first);
  return visit;
}

template <class I, class P> I __find_where(I first, I last, P &test, bool wanted) {
  uint32_t doubt = 0;
  while (__follow(first != last, doubt) && __follow((bool)test(*first) != wanted, doubt)) ++first;
  return __doubted(first, doubt);
}

template <class T> struct __Equals {
  const T &wanted;

  template <class U> bool operator()(const U &item) const { return item == wanted; }
};

template <class I, class P> I find_if(I first, I last, P test) { return __find_where(first, last, test, true); }
template <class I, class P> I find_if_not(I first, I last, P test) { return __find_where(first, last, test, false); }
template <class I, class T> I find(I first, I last, const T &item) { return find_if(first, last, __Equals<T>{item}); }
template <class I, class P> bool any_of(I first, I last, P test) { return std::find_if(first, last, test) != last; }
template <class I, class P> bool none_of(I first, I last, P test) { return std::find_if(first, last, test) == last; }
template <class I, class P> bool all_of(I first, I last, P test) { return std::find_if_not(first, last, test) == last; }

template <class I, class P> ptrdiff_t count_if(I first, I last, P test) {
  uint32_t doubt = 0;
  ptrdiff_t matches = 0;
  for (; __follow(first != last, doubt); ++first) matches += (bool)test(*first);
  return __doubt(matches, doubt);
}

template <class I, class T> ptrdiff_t count(I first, I last, const T &item) {
  return std::count_if(first, last, __Equals<T>{item});
}

template <class I, class J> pair<I, J> mismatch(I first, I last, J other) {
  uint32_t doubt = 0;
  for (; __follow(first != last, doubt) && __follow(*first == *other, doubt); ++first) ++other;
  return pair<I, J>(__doubted(first, doubt), __doubted(other, doubt));
}

template <class I, class J> bool equal(I first, I last, J other) {
  return std::mismatch(first, last, other).first == last;
}

template <class I, class J> bool equal(I first, I last, J other, J otherLast) {
  bool isAsLong = std::distance(first, last) == std::distance(other, otherLast);
  return isAsLong ? isAsLong & std::equal(first, last, other) : isAsLong;
}

template <class I> bool is_sorted(I first, I last) {
  bool isSorted = true;
  for (I previous = first; first != last; ++first) {
    isSorted &= !(*first < *previous);
    previous = first;
  }
  return isSorted;
}

template <class I, class T, class P> I lower_bound(I first, I last, const T &item, P isLess) {
  uint32_t doubt = 0;
  while (__follow(first != last, doubt)) {
    I middle = first + (last - first) / 2;
    if (__follow(isLess(*middle, item), doubt)) first = middle + 1;
    else last = middle;
  }
  return __doubted(first, doubt);
}

template <class I, class T, class P> I upper_bound(I first, I last, const T &item, P isLess) {
  uint32_t doubt = 0;
  while (__follow(first != last, doubt)) {
    I middle = first + (last - first) / 2;
    if (__follow(isLess(item, *middle), doubt)) last = middle;
    else first = middle + 1;
  }
  return __doubted(first, doubt);
}

template <class I, class T> I lower_bound(I first, I last, const T &item) {
  return std::lower_bound(first, last, item, less<>());
}

template <class I, class T> I upper_bound(I first, I last, const T &item) {
  return std::upper_bound(first, last, item, less<>());
}

template <class I, class T> bool binary_search(I first, I last, const T &item) {
  return std::lower_bound(first, last, item) != std::upper_bound(first, last, item);
}

}

// The algorithms that change a range.

namespace std {

template <class I> void __doubt_each(I first, I last, uint32_t doubt) {
  if (!doubt) return;
  for (; first != last; ++first) __doubt_bytes(&*first, sizeof(*first), doubt);
}

template <class I, class O> O copy(I first, I last, O out) {
  for (; first != last; ++first, ++out) *out = *first;
  return out;
}

template <class I, class O> O copy_n(I first, ptrdiff_t count, O out) {
  for (; count > 0; count--, ++first, ++out) *out = *first;
  return out;
}

template <class I, class O, class P> O copy_if(I first, I last, O out, P test) {
  uint32_t doubt = 0;
  for (; first != last; ++first) {
    if (__follow((bool)test(*first), doubt)) *out++ = *first;
  }
  return __doubted(out, doubt);
}

template <class I, class O> O copy_backward(I first, I last, O out) {
  while (first != last) *--out = *--last;
  return out;
}

template <class I, class O> O reverse_copy(I first, I last, O out) {
  for (; first != last; ++out) *out = *--last;
  return out;
}

template <class I, class O> O move(I first, I last, O out) {
  for (; first != last; ++first, ++out) *out = std::move(*first);
  return out;
}

template <class I, class O> O move_backward(I first, I last, O out) {
  while (first != last) *--out = std::move(*--last);
  return out;
}

template <class I, class T> void fill(I first, I last, const T &item) {
  for (; first != last; ++first) *first = item;
}

template <class O, class T> O fill_n(O out, ptrdiff_t count, const T &item) {
  for (; count > 0; count--, ++out) *out = item;
  return out;
}

template <class I, class F> void generate(I first, I last, F make) {
  for (; first != last; ++first) *first = make();
}

template <class I, class O, class F> O transform(I first, I last, O out, F change) {
  for (; first != last; ++first, ++out) *out = change(*first);
  return out;
}

template <class I, class J, class O, class F> O transform(I first, I last, J other, O out, F combine) {
  for (; first != last; ++first, ++other, ++out) *out = combine(*first, *other);
  return out;
}

template <class I, class P, class T> void replace_if(I first, I last, P test, const T &item) {
  for (; first != last; ++first) {
    uint32_t doubt = 0;
    if (__follow((bool)test(*first), doubt)) *first = item;
    __doubt_bytes(&*first, sizeof(*first), doubt);
  }
}

template <class I, class T> void replace(I first, I last, const T &old, const T &item) {
  std::replace_if(first, last, __Equals<T>{old}, item);
}

template <class I, class P> I remove_if(I first, I last, P test) {
  uint32_t doubt = 0;
  I out = first;
  for (I item = first; item != last; ++item) {
    if (__follow((bool)test(*item), doubt)) continue;
    if (out != item) *out = std::move(*item);
    ++out;
  }
  __doubt_each(first, last, doubt);
  return __doubted(out, doubt);
}

template <class I, class T> I remove(I first, I last, const T &item) {
  return std::remove_if(first, last, __Equals<T>{item});
}

template <class I> I unique(I first, I last) {
  if (first == last) return last;
  uint32_t doubt = 0;
  I kept = first;
  for (I item = first; ++item != last;) {
    if (!__follow(*kept == *item, doubt) && ++kept != item) *kept = std::move(*item);
  }
  __doubt_each(first, last, doubt);
  return __doubted(++kept, doubt);
}

template <class I, class J> void iter_swap(I a, J b) { std::swap(*a, *b); }

template <class I, class J> J swap_ranges(I first, I last, J other) {
  for (; first != last; ++first, ++other) std::swap(*first, *other);
  return other;
}

template <class I> void reverse(I first, I last) {
  for (; first != last && first != --last; ++first) std::swap(*first, *last);
}

template <class I> I rotate(I first, I middle, I last) {
  std::reverse(first, middle);
  std::reverse(middle, last);
  std::reverse(first, last);
  if (!__is_known(first == middle)) __doubt_each(first, last, __ALL_BITS);
  return first + (last - middle);
}

/** By insertion, as the real library sorts the short ranges that firmware has. */
template <class I, class P> void stable_sort(I first, I last, P isLess) {
  uint32_t doubt = 0;
  for (I unsorted = first; unsorted != last; ++unsorted) {
    auto item = std::move(*unsorted);
    I gap = unsorted;
    for (; gap != first && __follow(isLess(item, gap[-1]), doubt); --gap) *gap = std::move(gap[-1]);
    *gap = std::move(item);
  }
  __doubt_each(first, last, doubt);
}

template <class I> void stable_sort(I first, I last) { std::stable_sort(first, last, less<>()); }
template <class I, class P> void sort(I first, I last, P isLess) { std::stable_sort(first, last, isLess); }
template <class I> void sort(I first, I last) { std::stable_sort(first, last, less<>()); }
template <class I> void nth_element(I first, I, I last) { std::stable_sort(first, last, less<>()); }

}

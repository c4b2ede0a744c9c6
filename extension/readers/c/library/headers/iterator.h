// Access to ranges, and the iterators that are not plain pointers.

namespace std {

template <class T, size_t N> constexpr T *begin(T (&items)[N]) { return items; }
template <class T, size_t N> constexpr T *end(T (&items)[N]) { return items + N; }
template <class T, size_t N> constexpr T *data(T (&items)[N]) { return items; }
template <class T, size_t N> constexpr size_t size(const T (&)[N]) { return N; }
template <class C> constexpr auto begin(C &items) -> decltype(items.begin()) { return items.begin(); }
template <class C> constexpr auto end(C &items) -> decltype(items.end()) { return items.end(); }
template <class C> constexpr auto data(C &items) -> decltype(items.data()) { return items.data(); }
template <class C> constexpr auto size(const C &items) -> decltype(items.size()) { return items.size(); }
template <class C> constexpr auto cbegin(const C &items) { return std::begin(items); }
template <class C> constexpr auto cend(const C &items) { return std::end(items); }
template <class C> constexpr bool empty(const C &items) { return std::size(items) == 0; }

template <class T> constexpr ptrdiff_t distance(T *first, T *last) { return last - first; }

template <class I> ptrdiff_t distance(I first, I last) {
  uint32_t doubt = 0;
  ptrdiff_t count = 0;
  for (; __follow(first != last, doubt); ++first) count++;
  return __doubt(count, doubt);
}

template <class T> void advance(T *&position, ptrdiff_t steps) { position += steps; }

template <class I> void advance(I &position, ptrdiff_t steps) {
  uint32_t doubt = 0;
  for (; __follow(steps > 0, doubt); steps--) ++position;
  for (; __follow(steps < 0, doubt); steps++) --position;
  __doubt_bytes(&position, sizeof(I), doubt);
}

template <class I> I next(I position, ptrdiff_t steps = 1) {
  std::advance(position, steps);
  return position;
}

template <class I> I prev(I position, ptrdiff_t steps = 1) { return std::next(position, -steps); }

template <class I> struct reverse_iterator {
  I __after;

  explicit reverse_iterator(I after) : __after(after) {}

  I base() const { return __after; }
  auto &operator*() const { return *std::prev(__after); }
  auto *operator->() const { return &**this; }
  auto &operator[](ptrdiff_t index) const { return __after[-1 - index]; }
  reverse_iterator operator++(int) { return reverse_iterator(__after--); }
  reverse_iterator operator+(ptrdiff_t steps) const { return reverse_iterator(__after - steps); }
  reverse_iterator operator-(ptrdiff_t steps) const { return reverse_iterator(__after + steps); }
  ptrdiff_t operator-(const reverse_iterator &other) const { return other.__after - __after; }
  bool operator==(const reverse_iterator &other) const { return __after == other.__after; }
  bool operator!=(const reverse_iterator &other) const { return __after != other.__after; }
  bool operator<(const reverse_iterator &other) const { return other.__after < __after; }

  reverse_iterator &operator++() {
    --__after;
    return *this;
  }

  reverse_iterator &operator--() {
    ++__after;
    return *this;
  }
};

template <class C> auto rbegin(C &items) { return reverse_iterator<decltype(std::end(items))>(std::end(items)); }
template <class C> auto rend(C &items) { return reverse_iterator<decltype(std::end(items))>(std::begin(items)); }

template <class C> struct back_insert_iterator {
  C *__items;

  back_insert_iterator &operator*() { return *this; }
  back_insert_iterator &operator++() { return *this; }
  back_insert_iterator &operator++(int) { return *this; }
  void operator=(const typename C::value_type &item) { __items->push_back(item); }
};

template <class C> back_insert_iterator<C> back_inserter(C &items) { return {&items}; }

}

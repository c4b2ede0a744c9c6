// std::array, and std::span to view any array.

namespace std {

template <class T, size_t N> struct array {
  T __items[N];

  typedef T value_type;
  typedef size_t size_type;
  typedef T &reference;
  typedef const T &const_reference;
  typedef T *iterator;
  typedef const T *const_iterator;

  constexpr bool empty() const { return size() == 0; }
  constexpr T *begin() { return data(); }
  constexpr T *end() { return data() + size(); }
  constexpr const T *begin() const { return data(); }
  constexpr const T *end() const { return data() + size(); }
  constexpr const T *cbegin() const { return data(); }
  constexpr const T *cend() const { return data() + size(); }
  reverse_iterator<T *> rbegin() { return reverse_iterator<T *>(end()); }
  reverse_iterator<T *> rend() { return reverse_iterator<T *>(begin()); }
  reverse_iterator<const T *> rbegin() const { return reverse_iterator<const T *>(end()); }
  reverse_iterator<const T *> rend() const { return reverse_iterator<const T *>(begin()); }
  constexpr T &operator[](size_t index) { return data()[index]; }
  constexpr const T &operator[](size_t index) const { return data()[index]; }
  constexpr T &at(size_t index) { return data()[index]; }
  constexpr const T &at(size_t index) const { return data()[index]; }
  constexpr T &front() { return data()[0]; }
  constexpr const T &front() const { return data()[0]; }
  constexpr T &back() { return data()[size() - 1]; }
  constexpr const T &back() const { return data()[size() - 1]; }
  constexpr size_t size() const { return N; }
  constexpr size_t max_size() const { return N; }
  constexpr T *data() { return __items; }
  constexpr const T *data() const { return __items; }

  void fill(const T &item) {
    for (size_t i = 0; i < N; i++) __items[i] = item;
  }

  void swap(array &other) { std::swap(__items, other.__items); }
  bool operator==(const array &other) const { return std::equal(begin(), end(), other.begin()); }
  bool operator!=(const array &other) const { return !(*this == other); }
};

constexpr size_t dynamic_extent = SIZE_MAX;

template <class T, size_t Extent = dynamic_extent> class span {
  T *__first;
  size_t __count;

public:
  typedef T element_type;
  typedef T *iterator;

  constexpr span() : __first(nullptr), __count(0) {}
  constexpr span(T *first, size_t count) : __first(first), __count(count) {}
  template <class U> constexpr span(U *first, U *last) : __first(first), __count(last - first) {}
  template <class C> constexpr span(C &&items) : __first(std::data(items)), __count(std::size(items)) {}

  constexpr size_t size() const { return __count; }
  constexpr size_t size_bytes() const { return __count * sizeof(T); }
  constexpr bool empty() const { return __count == 0; }
  constexpr T *data() const { return __first; }
  constexpr T *begin() const { return __first; }
  constexpr T *end() const { return __first + __count; }
  constexpr T &operator[](size_t index) const { return __first[index]; }
  constexpr T &front() const { return __first[0]; }
  constexpr T &back() const { return __first[__count - 1]; }
  constexpr span<T> first(size_t count) const { return span<T>(__first, count); }
  constexpr span<T> last(size_t count) const { return span<T>(end() - count, count); }
  constexpr span<T> subspan(size_t start) const { return last(__count - start); }
  constexpr span<T> subspan(size_t start, size_t count) const { return span<T>(__first + start, count); }
};

template <class T, class... U> array(T, U...) -> array<T, 1 + sizeof...(U)>;

}

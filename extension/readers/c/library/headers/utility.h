// utility and initializer_list.

namespace std {

template <class T> constexpr typename remove_reference<T>::type &&move(T &&value) {
  return static_cast<typename remove_reference<T>::type &&>(value);
}

template <class T> constexpr T &&forward(typename remove_reference<T>::type &value) { return static_cast<T &&>(value); }
template <class T> constexpr const T &as_const(T &value) { return value; }
template <class T> constexpr T *addressof(T &value) { return &value; }
template <class E> constexpr underlying_type_t<E> to_underlying(E value) { return (underlying_type_t<E>)value; }

template <class T> void swap(T &a, T &b) {
  T held = static_cast<T &&>(a);
  a = static_cast<T &&>(b);
  b = static_cast<T &&>(held);
}

template <class T, size_t N> void swap(T (&a)[N], T (&b)[N]) {
  for (size_t i = 0; i < N; i++) std::swap(a[i], b[i]);
}

template <class T, class U = T> T exchange(T &place, U &&value) {
  T old = static_cast<T &&>(place);
  place = static_cast<U &&>(value);
  return old;
}

/** The compiler fills in both members. */
template <class T> struct initializer_list {
  const T *__first;
  size_t __count;

  typedef T value_type;

  constexpr size_t size() const { return __count; }
  constexpr const T *begin() const { return __first; }
  constexpr const T *end() const { return __first + __count; }
};

template <class T, class U> struct pair {
  typedef T first_type;
  typedef U second_type;

  T first;
  U second;

  constexpr pair() : first(), second() {}
  constexpr pair(T a, U b) : first(static_cast<T &&>(a)), second(static_cast<U &&>(b)) {}
  template <class V, class W> constexpr pair(const pair<V, W> &other) : first(other.first), second(other.second) {}

  bool operator==(const pair &other) const { return (first == other.first) & (second == other.second); }
  bool operator!=(const pair &other) const { return !(*this == other); }
  bool operator>(const pair &other) const { return other < *this; }

  bool operator<(const pair &other) const {
    return (first < other.first) | (!(other.first < first) & (second < other.second));
  }
};

template <class T, class U> constexpr pair<T, U> make_pair(T first, U second) {
  return pair<T, U>(static_cast<T &&>(first), static_cast<U &&>(second));
}

template <class T, T... I> struct integer_sequence {
  static constexpr size_t size() { return sizeof...(I); }
};

template <class Half, bool IsOdd> struct __Doubled;
template <class T, T... I> struct __Doubled<integer_sequence<T, I...>, false> {
  typedef integer_sequence<T, I..., (sizeof...(I) + I)...> type;
};
template <class T, T... I> struct __Doubled<integer_sequence<T, I...>, true> {
  typedef integer_sequence<T, I..., (sizeof...(I) + I)..., 2 * sizeof...(I)> type;
};

/** By halves, so that a table of 256 is no deep recursion. */
template <class T, size_t N> struct __Counted {
  typedef typename __Doubled<typename __Counted<T, N / 2>::type, N % 2 == 1>::type type;
};
template <class T> struct __Counted<T, 0> { typedef integer_sequence<T> type; };

template <size_t... I> using index_sequence = integer_sequence<size_t, I...>;
template <class T, size_t N> using make_integer_sequence = typename __Counted<T, N>::type;
template <size_t N> using make_index_sequence = typename __Counted<size_t, N>::type;
template <class... T> using index_sequence_for = make_index_sequence<sizeof...(T)>;

}

// std::tuple, and access by index to it, to a pair and to an array.

namespace std {

template <class... T> struct tuple;

template <> struct tuple<> {
  void __assign(const tuple &) {}
  bool operator==(const tuple &) const { return true; }
  bool operator<(const tuple &) const { return false; }
};

template <class T, class... Rest> struct tuple<T, Rest...> {
  T __head;
  tuple<Rest...> __tail;

  constexpr tuple() : __head(), __tail() {}
  constexpr tuple(T head, Rest... rest) : __head(static_cast<T &&>(head)), __tail(static_cast<Rest &&>(rest)...) {}
  tuple(const tuple &other) = default;
  template <class... U> constexpr tuple(const tuple<U...> &other) : __head(other.__head), __tail(other.__tail) {}

  /** Member by member, so that it writes through the references of `tie`. */
  template <class Other> void __assign(const Other &other) {
    __head = other.__head;
    __tail.__assign(other.__tail);
  }

  tuple &operator=(const tuple &other) {
    __assign(other);
    return *this;
  }

  template <class... U> tuple &operator=(const tuple<U...> &other) {
    __assign(other);
    return *this;
  }

  template <class U, class V> tuple &operator=(const pair<U, V> &other) {
    __head = other.first;
    __tail.__head = other.second;
    return *this;
  }

  template <class Other> bool operator==(const Other &other) const {
    return (__head == other.__head) & (__tail == other.__tail);
  }

  template <class Other> bool operator!=(const Other &other) const { return !(*this == other); }

  template <class Other> bool operator<(const Other &other) const {
    return (__head < other.__head) | (!(other.__head < __head) & (__tail < other.__tail));
  }
};

template <class... T> constexpr tuple<T...> make_tuple(T... items) { return tuple<T...>(static_cast<T &&>(items)...); }
template <class... T> constexpr tuple<T &...> tie(T &...places) { return tuple<T &...>(places...); }

struct __Ignore {
  template <class T> void operator=(const T &) const {}
};

constexpr __Ignore ignore = {};

template <class T> struct tuple_size;
template <class T> struct tuple_size<const T> : tuple_size<T> {};
template <class... T> struct tuple_size<tuple<T...>> : integral_constant<size_t, sizeof...(T)> {};
template <class T, class U> struct tuple_size<pair<T, U>> : integral_constant<size_t, 2> {};
template <class T, size_t N> struct tuple_size<array<T, N>> : integral_constant<size_t, N> {};
template <class T> constexpr size_t tuple_size_v = tuple_size<T>::value;

template <size_t I, class T> struct tuple_element;
template <size_t I, class T> using tuple_element_t = typename tuple_element<I, T>::type;
template <size_t I, class T> struct tuple_element<I, const T> { typedef const tuple_element_t<I, T> type; };
template <size_t I, class T, class U> struct tuple_element<I, pair<T, U>> : conditional<I == 0, T, U> {};
template <size_t I, class T, size_t N> struct tuple_element<I, array<T, N>> { typedef T type; };
template <class T, class... Rest> struct tuple_element<0, tuple<T, Rest...>> { typedef T type; };

template <size_t I, class T, class... Rest> struct tuple_element<I, tuple<T, Rest...>> {
  typedef tuple_element_t<I - 1, tuple<Rest...>> type;
};

template <size_t I, class... T> constexpr auto &__element(const tuple<T...> &items) {
  if constexpr (I == 0) return items.__head;
  else return __element<I - 1>(items.__tail);
}

template <size_t I, class T, class U> constexpr auto &__element(const pair<T, U> &items) {
  if constexpr (I == 0) return items.first;
  else return items.second;
}

template <size_t I, class T, size_t N> constexpr auto &__element(const array<T, N> &items) { return items[I]; }

template <size_t I, class C> constexpr tuple_element_t<I, C> &get(C &items) {
  return (tuple_element_t<I, C> &)__element<I>(items);
}

template <size_t I, class C> constexpr tuple_element_t<I, C> &&get(C &&items) {
  return (tuple_element_t<I, C> &&)__element<I>(items);
}

template <class F, class C, size_t... I> auto __apply(F &callee, C &items, index_sequence<I...>) {
  return callee(std::get<I>(items)...);
}

template <class F, class C> auto apply(F &&callee, C &&items) {
  return __apply(callee, items, make_index_sequence<tuple_size<remove_reference_t<C>>::value>());
}

}

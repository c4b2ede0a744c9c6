// std::function, and the function objects for operators.

namespace std {

#define __OPERATOR(name, Result, symbol)                                                                       \
  template <class T = void> struct name {                                                                      \
    constexpr Result operator()(const T &a, const T &b) const { return a symbol b; }                           \
  };                                                                                                           \
  template <> struct name<void> {                                                                              \
    template <class T, class U> constexpr auto operator()(const T &a, const U &b) const { return a symbol b; } \
  };

__OPERATOR(equal_to, bool, ==)
__OPERATOR(not_equal_to, bool, !=)
__OPERATOR(less, bool, <)
__OPERATOR(less_equal, bool, <=)
__OPERATOR(greater, bool, >)
__OPERATOR(greater_equal, bool, >=)
__OPERATOR(plus, T, +)
__OPERATOR(minus, T, -)
__OPERATOR(multiplies, T, *)
__OPERATOR(bit_and, T, &)
__OPERATOR(bit_or, T, |)
__OPERATOR(bit_xor, T, ^)

#undef __OPERATOR

template <class T> struct reference_wrapper {
  T *__target;

  reference_wrapper(T &target) : __target(&target) {}

  T &get() const { return *__target; }
  operator T &() const { return *__target; }
  template <class... A> auto operator()(A &&...arguments) const { return get()(static_cast<A &&>(arguments)...); }
};

template <class T> reference_wrapper<T> ref(T &target) { return reference_wrapper<T>(target); }
template <class T> reference_wrapper<const T> cref(const T &target) { return reference_wrapper<const T>(target); }

template <class F, class... A> auto invoke(F &&callee, A &&...arguments) {
  return callee(static_cast<A &&>(arguments)...);
}

template <class M, class C, class T, class... A> auto invoke(M C::*method, T &&object, A &&...arguments) {
  if constexpr (is_base_of<C, decay_t<T>>::value) return (object.*method)(static_cast<A &&>(arguments)...);
  else return ((*object).*method)(static_cast<A &&>(arguments)...);
}

template <int N> struct __Placeholder {};

namespace placeholders {

constexpr std::__Placeholder<0> _1 = {};
constexpr std::__Placeholder<1> _2 = {};
constexpr std::__Placeholder<2> _3 = {};
constexpr std::__Placeholder<3> _4 = {};
constexpr std::__Placeholder<4> _5 = {};
constexpr std::__Placeholder<5> _6 = {};

}

template <class T, class Given> T &__bound_value(T &held, Given &) { return held; }
template <class T, class Given> T &__bound_value(reference_wrapper<T> &held, Given &) { return held.get(); }
template <int N, class Given> auto &__bound_value(__Placeholder<N> &, Given &given) { return std::get<N>(given); }

template <class F, class... B> struct __Bound {
  F callee;
  tuple<B...> held;

  template <class Given, size_t... I> auto __call(Given given, index_sequence<I...>) {
    return std::invoke(callee, __bound_value(std::get<I>(held), given)...);
  }

  template <class... A> auto operator()(A &&...arguments) {
    return __call(std::tie(arguments...), index_sequence_for<B...>());
  }
};

template <class F, class... B> __Bound<F, B...> bind(F callee, B... held) { return {callee, tuple<B...>(held...)}; }

template <class R, class... A> struct __Callable {
  virtual ~__Callable() {}
  virtual R call(A... arguments) = 0;
  virtual __Callable *clone() const = 0;
};

template <class F, class R, class... A> struct __CallableOf : __Callable<R, A...> {
  F callee;

  __CallableOf(const F &value) : callee(value) {}

  R call(A... arguments) override { return (R)callee(static_cast<A &&>(arguments)...); }
  __Callable<R, A...> *clone() const override { return new __CallableOf(callee); }
};

template <class Signature> class function;

template <class R, class... A> class function<R(A...)> {
  __Callable<R, A...> *__target = nullptr;

public:
  function() {}
  function(const function &other) : __target(other.__target ? other.__target->clone() : nullptr) {}
  function(function &&other) { swap(other); }
  ~function() { delete __target; }

  template <class F> function(F callee) {
    // What is neither of these is nullptr or NULL.
    if constexpr (is_class<F>::value) {
      __target = new __CallableOf<F, R, A...>(callee);
    } else if constexpr (is_function<remove_pointer_t<F>>::value) {
      if (!__surely(callee == nullptr)) __target = new __CallableOf<F, R, A...>(callee);
    }
  }

  function &operator=(function other) {
    swap(other);
    return *this;
  }

  void swap(function &other) { std::swap(__target, other.__target); }
  R operator()(A... arguments) const { return __target->call(static_cast<A &&>(arguments)...); }
  explicit operator bool() const { return __target != nullptr; }
  bool operator==(nullptr_t) const { return __target == nullptr; }
  bool operator!=(nullptr_t) const { return __target != nullptr; }
};

}

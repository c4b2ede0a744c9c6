// type_traits. `__kind`, `__underlying` and `__derives` are built into the compiler.

namespace std {

typedef decltype(nullptr) nullptr_t;

template <class T, T V> struct integral_constant {
  typedef T value_type;
  typedef integral_constant type;
  static constexpr T value = V;
  constexpr operator T() const { return V; }
  constexpr T operator()() const { return V; }
};

template <bool B> using bool_constant = integral_constant<bool, B>;
typedef integral_constant<bool, true> true_type;
typedef integral_constant<bool, false> false_type;

template <class... T> using void_t = void;
template <class T> T &&declval();

template <bool B, class T = void> struct enable_if {};
template <class T> struct enable_if<true, T> { typedef T type; };
template <bool B, class T = void> using enable_if_t = typename enable_if<B, T>::type;

template <bool B, class T, class F> struct conditional { typedef T type; };
template <class T, class F> struct conditional<false, T, F> { typedef F type; };
template <bool B, class T, class F> using conditional_t = typename conditional<B, T, F>::type;

template <class T, class U> struct is_same : false_type {};
template <class T> struct is_same<T, T> : true_type {};
template <class T, class U> constexpr bool is_same_v = is_same<T, U>::value;

#define __TRANSFORM(name, result)                          \
  template <class T> struct name { typedef result type; }; \
  template <class T> using name##_t = typename name<T>::type;

__TRANSFORM(remove_const, T)
template <class T> struct remove_const<const T> { typedef T type; };
__TRANSFORM(remove_volatile, T)

__TRANSFORM(remove_cv, remove_const_t<remove_volatile_t<T>>)
__TRANSFORM(remove_reference, T)
template <class T> struct remove_reference<T &> { typedef T type; };
template <class T> struct remove_reference<T &&> { typedef T type; };
__TRANSFORM(remove_cvref, remove_cv_t<remove_reference_t<T>>)
__TRANSFORM(remove_pointer, T)
template <class T> struct remove_pointer<T *> { typedef T type; };
template <class T> struct remove_pointer<T *const> { typedef T type; };
__TRANSFORM(remove_extent, T)
template <class T> struct remove_extent<T[]> { typedef T type; };
template <class T, size_t N> struct remove_extent<T[N]> { typedef T type; };
__TRANSFORM(add_const, const T)
__TRANSFORM(add_pointer, remove_reference_t<T> *)
__TRANSFORM(add_lvalue_reference, T &)
__TRANSFORM(underlying_type, typename __underlying<T>::type)

template <class T, bool IsFunction> struct __Decayed { typedef remove_cv_t<T> type; };
template <class T> struct __Decayed<T, true> { typedef T *type; };
template <class T> struct __Decayed<T[], false> { typedef T *type; };
template <class T, size_t N> struct __Decayed<T[N], false> { typedef T *type; };
template <class T> using __Decay = __Decayed<T, __kind<T>::value == 3>;
__TRANSFORM(decay, typename __Decay<remove_reference_t<T>>::type)

/** An integer type's signed and unsigned forms. */
template <class T> struct __Integer : false_type {};
template <> struct __Integer<bool> : true_type {};

#define __INTEGER(type, size)                      \
  template <> struct __Integer<type> : true_type { \
    typedef signed size Signed;                    \
    typedef unsigned size Unsigned;                \
  };

__INTEGER(char, char)
__INTEGER(signed char, char)
__INTEGER(unsigned char, char)
__INTEGER(short, short)
__INTEGER(unsigned short, short)
__INTEGER(int, int)
__INTEGER(unsigned, int)
__INTEGER(long, long)
__INTEGER(unsigned long, long)
__INTEGER(long long, long long)
__INTEGER(unsigned long long, long long)

__TRANSFORM(make_signed, typename __Integer<remove_cv_t<T>>::Signed)
__TRANSFORM(make_unsigned, typename __Integer<remove_cv_t<T>>::Unsigned)

template <class T, bool IsArithmetic> struct __IsSigned : false_type {};
template <class T> struct __IsSigned<T, true> { static constexpr bool value = (T)-1 < (T)0; };

#define __PREDICATE(name, ...)                                                \
  template <class T> struct name : integral_constant<bool, (__VA_ARGS__)> {}; \
  template <class T> constexpr bool name##_v = name<T>::value;

__PREDICATE(is_const, false)
template <class T> struct is_const<const T> : true_type {};

__PREDICATE(is_lvalue_reference, false)
template <class T> struct is_lvalue_reference<T &> : true_type {};
__PREDICATE(is_rvalue_reference, false)
template <class T> struct is_rvalue_reference<T &&> : true_type {};
__PREDICATE(is_reference, !is_same<T, remove_reference_t<T>>::value)
__PREDICATE(is_pointer, !is_same<T, remove_pointer_t<T>>::value)
__PREDICATE(is_array, !is_same<T, remove_extent_t<T>>::value)
__PREDICATE(is_void, is_same<remove_cv_t<T>, void>::value)
__PREDICATE(is_null_pointer, is_same<remove_cv_t<T>, nullptr_t>::value)
__PREDICATE(is_integral, __Integer<remove_cv_t<T>>::value)
__PREDICATE(is_floating_point, is_same<remove_cv_t<T>, float>::value || is_same<remove_cv_t<T>, double>::value)
__PREDICATE(is_arithmetic, is_integral<T>::value || is_floating_point<T>::value)
__PREDICATE(is_signed, __IsSigned<T, is_arithmetic<T>::value>::value)
__PREDICATE(is_unsigned, is_integral<T>::value && !is_signed<T>::value)
__PREDICATE(is_enum, __kind<T>::value == 1)
__PREDICATE(is_class, __kind<T>::value == 2)
__PREDICATE(is_function, __kind<T>::value == 3)
__PREDICATE(is_scalar, is_arithmetic<T>::value || is_enum<T>::value || is_pointer<T>::value)

#undef __TRANSFORM
#undef __INTEGER
#undef __PREDICATE

template <class Base, class Derived> struct is_base_of : integral_constant<bool, __derives<Base, Derived>::value> {};
template <class Base, class Derived> constexpr bool is_base_of_v = is_base_of<Base, Derived>::value;

template <class To> struct __Accepts {
  static true_type test(To);
  static false_type test(...);
};

template <class From, class To> struct is_convertible {
  typedef decltype(__Accepts<To>::test(declval<From>())) type;
  static constexpr bool value = type::value;
};

template <class From, class To> constexpr bool is_convertible_v = is_convertible<From, To>::value;

template <class T> struct extent : integral_constant<size_t, 0> {};
template <class T, size_t N> struct extent<T[N]> : integral_constant<size_t, N> {};
template <class T> constexpr size_t extent_v = extent<T>::value;

template <class T, class U = T> struct common_type {
  typedef decay_t<decltype(true ? declval<T>() : declval<U>())> type;
};

template <class T, class U = T> using common_type_t = typename common_type<T, U>::type;

template <class F, class... A> struct invoke_result { typedef decltype(declval<F>()(declval<A>()...)) type; };
template <class F, class... A> using invoke_result_t = typename invoke_result<F, A...>::type;

}

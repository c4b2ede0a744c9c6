// The class of <limits>. The constants of <limits.h> are in limits.h.

namespace std {

template <class T> struct numeric_limits {
  static constexpr bool is_specialized = true;
  static constexpr bool is_integer = true;
  static constexpr bool is_signed = (T)-1 < (T)0;
  static constexpr int digits = is_same<T, bool>::value ? 1 : 8 * sizeof(T) - is_signed;
  static constexpr int digits10 = digits * 301L / 1000;
  static constexpr T max() { return is_signed ? ((((T)1 << (digits - 1)) - 1) << 1) + 1 : (T)-1; }
  static constexpr T min() { return is_signed ? -max() - 1 : 0; }
  static constexpr T lowest() { return min(); }
  static constexpr T epsilon() { return 0; }
};

template <class T> struct __RealLimits {
  static constexpr bool __is_single = sizeof(T) == sizeof(float);
  static constexpr bool is_specialized = true;
  static constexpr bool is_integer = false;
  static constexpr bool is_signed = true;
  static constexpr int digits = __is_single ? FLT_MANT_DIG : DBL_MANT_DIG;
  static constexpr int digits10 = __is_single ? FLT_DIG : DBL_DIG;
  static constexpr T max() { return __is_single ? FLT_MAX : DBL_MAX; }
  static constexpr T min() { return __is_single ? FLT_MIN : DBL_MIN; }
  static constexpr T lowest() { return -max(); }
  static constexpr T epsilon() { return __is_single ? FLT_EPSILON : DBL_EPSILON; }
  static constexpr T infinity() { return INFINITY; }
  static constexpr T quiet_NaN() { return NAN; }
};

template <> struct numeric_limits<float> : __RealLimits<float> {};
template <> struct numeric_limits<double> : __RealLimits<double> {};

}

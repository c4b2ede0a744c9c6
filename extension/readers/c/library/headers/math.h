// math.h and cmath. The overloads for float are in std alone, since C programs call the global names too.

const double M_E = 2.718281828459045;
const double M_LOG2E = 1.4426950408889634;
const double M_LOG10E = 0.4342944819032518;
const double M_LN2 = 0.6931471805599453;
const double M_LN10 = 2.302585092994046;
const double M_PI = 3.141592653589793;
const double M_TWOPI = 6.283185307179586;
const double M_PI_2 = 1.5707963267948966;
const double M_PI_4 = 0.7853981633974483;
const double M_1_PI = 0.3183098861837907;
const double M_2_PI = 0.6366197723675814;
const double M_2_SQRTPI = 1.1283791670955126;
const double M_SQRT2 = 1.4142135623730951;
const double M_SQRT1_2 = 0.7071067811865476;

const float INFINITY = 1.0f / 0.0f;
const float NAN = 0.0f / 0.0f;
const float HUGE_VALF = INFINITY;
const double HUGE_VAL = INFINITY;

#define __UNARY(name, result)                               \
  double name(double x) { return result; }                  \
  float name##f(float x) { return name(x); }                \
  namespace std {                                           \
  float name(float x) { return ::name(x); }                 \
  template <class T> double name(T x) { return ::name(x); } \
  }

#define __BINARY(name, result)                                               \
  double name(double x, double y) { return result; }                         \
  float name##f(float x, float y) { return name(x, y); }                     \
  namespace std {                                                            \
  float name(float x, float y) { return ::name(x, y); }                      \
  template <class T, class U> double name(T x, U y) { return ::name(x, y); } \
  }

__UNARY(sin, __math("sin", x))
__UNARY(cos, __math("cos", x))
__UNARY(tan, __math("tan", x))
__UNARY(asin, __math("asin", x))
__UNARY(acos, __math("acos", x))
__UNARY(atan, __math("atan", x))
__UNARY(sinh, __math("sinh", x))
__UNARY(cosh, __math("cosh", x))
__UNARY(tanh, __math("tanh", x))
__UNARY(asinh, __math("asinh", x))
__UNARY(acosh, __math("acosh", x))
__UNARY(atanh, __math("atanh", x))
__UNARY(exp, __math("exp", x))
__UNARY(exp2, __math("pow", 2, x))
__UNARY(expm1, __math("expm1", x))
__UNARY(log, __math("log", x))
__UNARY(log2, __math("log2", x))
__UNARY(log10, __math("log10", x))
__UNARY(log1p, __math("log1p", x))
__UNARY(sqrt, __math("sqrt", x))
__UNARY(cbrt, __math("cbrt", x))
__UNARY(fabs, __math("abs", x))
__UNARY(floor, __math("floor", x))
__UNARY(ceil, __math("ceil", x))
__UNARY(trunc, __math("trunc", x))
__BINARY(atan2, __math("atan2", x, y))
__BINARY(fmod, __math("fmod", x, y))
__BINARY(hypot, __math("hypot", x, y))
__BINARY(pow, __math("pow", x, y))

bool isnan(double x) { return x != x; }
bool isinf(double x) { return fabs(x) == HUGE_VAL; }
bool isfinite(double x) { return fabs(x) < HUGE_VAL; }
/** The reciprocal tells the two zeros apart. */
bool signbit(double x) { return (x < 0) | (1 / x < 0); }

__BINARY(copysign, fabs(x) * (1 - 2 * signbit(y)))

/** JavaScript rounds halves upward, where C rounds them away from zero. */
__UNARY(round, copysign(__math("round", fabs(x)), x))

double __round_to_even(double x) {
  if (fabs(x - trunc(x)) == 0.5) return 2 * round(x / 2);
  return round(x);
}

/** Math.min and Math.max give NaN for NaN, where C gives the other argument. */
double __extreme(const char *name, double x, double y) {
  if (__surely(isnan(x))) return y;
  if (__surely(isnan(y))) return x;
  return __math(name, x, y);
}

__UNARY(rint, __round_to_even(x))
__UNARY(nearbyint, __round_to_even(x))
__BINARY(fmin, __extreme("min", x, y))
__BINARY(fmax, __extreme("max", x, y))
__BINARY(fdim, __math("max", x - y, 0))
__BINARY(remainder, x - y * rint(x / y))

#undef __UNARY
#undef __BINARY

long lround(double x) { return (long)round(x); }
long lroundf(float x) { return (long)round(x); }
long long llround(double x) { return (long long)round(x); }
long lrint(double x) { return (long)rint(x); }
long lrintf(float x) { return (long)rint(x); }

double fma(double x, double y, double z) { return x * y + z; }
float fmaf(float x, float y, float z) { return fma(x, y, z); }

/** In two steps, since the power alone may overflow where the product does not. */
double ldexp(double x, int exponent) { return x * exp2(exponent / 2) * exp2(exponent - exponent / 2); }
float ldexpf(float x, int exponent) { return ldexp(x, exponent); }

double frexp(double x, int *exponent) {
  uint32_t doubt = 0;
  int power = 0;
  if (__follow(x != 0, doubt) && isfinite(x)) {
    for (; fabs(x) >= 1; power++) x /= 2;
    for (; fabs(x) < 0.5; power--) x *= 2;
  }
  *exponent = __doubt(power, doubt);
  return x;
}

float frexpf(float x, int *exponent) { return frexp(x, exponent); }

float modff(float x, float *whole) {
  *whole = trunc(x);
  return copysign(x - *whole, x);
}

double modf(double x, double *whole) {
  *whole = trunc(x);
  return copysign(x - *whole, x);
}

float modf(float x, float *whole) { return modff(x, whole); }

#ifdef __AVR__
double square(double x) { return x * x; }
#endif

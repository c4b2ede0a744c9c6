// The small functions and types of vendors' headers and small compilers.

template <class A, class B> auto min(A a, B b) { return __doubt(a < b ? a : b, __is_known(a < b) ? 0 : __ALL_BITS); }
template <class A, class B> auto max(A a, B b) { return __doubt(a > b ? a : b, __is_known(a > b) ? 0 : __ALL_BITS); }
template <class A, class B> auto MIN(A a, B b) { return min(a, b); }
template <class A, class B> auto MAX(A a, B b) { return max(a, b); }
template <class A, class B, class C> auto clamp(A value, B low, C high) { return min(max(value, low), high); }

struct reg_sequence { unsigned reg, def, delay_us; };
struct reg_default { unsigned reg, def; };

uint8_t __rotate(uint8_t byte, int count) { return ((uint32_t)byte << 8 | byte) << (count & 7) >> 8; }

// In CCS, printf may be given the function that takes each character.
int printf(void (*put)(char), const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  return vfprintf((void *)put, pattern, arguments);
}

// CCS shifts some bytes in place, and gives the bit that they lose.
bool shift_left(void *object, int size, bool entering) {
  for (uint8_t *byte = (uint8_t *)object; size-- > 0; byte++) {
    bool lost = *byte & 0x80;
    *byte = *byte << 1 | entering;
    entering = lost;
  }
  return entering;
}

bool shift_right(void *object, int size, bool entering) {
  for (uint8_t *byte = (uint8_t *)object + size - 1; size-- > 0; byte--) {
    bool lost = *byte & 1;
    *byte = *byte >> 1 | entering << 7;
    entering = lost;
  }
  return entering;
}

void rotate_left(void *object, int size) { shift_left(object, size, ((uint8_t *)object)[size - 1] & 0x80); }
void rotate_right(void *object, int size) { shift_right(object, size, *(uint8_t *)object & 1); }

// A duration is a number that carries its unit.
int32_t pdMS_TO_TICKS(int32_t count) { return count * __millisecond; }
int32_t K_MSEC(int32_t count) { return count * __millisecond; }
int32_t K_USEC(int32_t count) { return count * __microsecond; }
int32_t K_SECONDS(int32_t count) { return count * 1000 * __millisecond; }
int32_t milliseconds(int32_t count) { return K_MSEC(count); }
int32_t microseconds(int32_t count) { return K_USEC(count); }
int32_t seconds(int32_t count) { return K_SECONDS(count); }

namespace chrono {
using ::microseconds;
using ::milliseconds;
using ::seconds;
template <class Unit> int32_t duration_cast(int32_t duration) { return duration; }
}

// The compiler answers the three calls.
template <class T> struct __kind { static const int value = __kind_of<T>(); };
template <class T> struct __underlying { typedef decltype(__underlying_of<T>()) type; };
template <class Base, class Derived> struct __derives { static const bool value = __is_base<Base, Derived>(); };

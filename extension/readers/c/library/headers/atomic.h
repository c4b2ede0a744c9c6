// std::atomic, whose operations are plain ones here.

namespace std {

enum memory_order {
  memory_order_relaxed,
  memory_order_consume,
  memory_order_acquire,
  memory_order_release,
  memory_order_acq_rel,
  memory_order_seq_cst
};

template <class T> struct atomic {
  T __value;

  constexpr atomic() : __value() {}
  constexpr atomic(T value) : __value(value) {}

  operator T() const { return __value; }
  T operator=(T value) { return __value = value; }
  T operator++() { return ++__value; }
  T operator--() { return --__value; }
  T operator++(int) { return __value++; }
  T operator--(int) { return __value--; }
  T operator+=(T value) { return __value += value; }
  T operator-=(T value) { return __value -= value; }
  T operator&=(T value) { return __value &= value; }
  T operator|=(T value) { return __value |= value; }
  T operator^=(T value) { return __value ^= value; }

  T load(memory_order = memory_order_seq_cst) const { return __value; }
  void store(T value, memory_order = memory_order_seq_cst) { __value = value; }
  T exchange(T value, memory_order = memory_order_seq_cst) { return std::exchange(__value, value); }
  T fetch_add(T value, memory_order = memory_order_seq_cst) { return exchange(__value + value); }
  T fetch_sub(T value, memory_order = memory_order_seq_cst) { return exchange(__value - value); }
  T fetch_and(T value, memory_order = memory_order_seq_cst) { return exchange(__value & value); }
  T fetch_or(T value, memory_order = memory_order_seq_cst) { return exchange(__value | value); }
  T fetch_xor(T value, memory_order = memory_order_seq_cst) { return exchange(__value ^ value); }
  bool compare_exchange_weak(T &expected, T value, ...) { return compare_exchange_strong(expected, value); }

  bool compare_exchange_strong(T &expected, T value, ...) {
    uint32_t doubt = 0;
    bool isExpected = __follow(__value == expected, doubt);
    expected = __value;
    if (isExpected) __value = value;
    __doubt_bytes(&__value, sizeof(T), doubt);
    return isExpected;
  }
};

typedef atomic<bool> atomic_bool;
typedef atomic<int> atomic_int;
typedef atomic<unsigned> atomic_uint;

}

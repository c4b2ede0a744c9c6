// std::optional.

namespace std {

struct nullopt_t {
  explicit constexpr nullopt_t(int) {}
};

constexpr nullopt_t nullopt = nullopt_t(0);

/** The value lives on the heap, so a T needs no default constructor. */
template <class T> class optional {
  T *__value = nullptr;

public:
  typedef T value_type;

  optional() {}
  optional(nullopt_t) {}
  optional(const optional &other) : __value(other.__value ? new T(*other.__value) : nullptr) {}
  optional(optional &&other) : __value(other.__value ? new T(std::move(*other.__value)) : nullptr) {}
  ~optional() { delete __value; }

  /** The default lets braces stand for a T. */
  template <class U = T> optional(U value) : __value(new T(std::move(value))) {}

  optional &operator=(optional other) {
    std::swap(__value, other.__value);
    return *this;
  }

  template <class... A> T &emplace(A &&...arguments) {
    reset();
    __value = new T(static_cast<A &&>(arguments)...);
    return *__value;
  }

  void reset() {
    delete __value;
    __value = nullptr;
  }

  bool has_value() const { return __value != nullptr; }
  explicit operator bool() const { return has_value(); }
  T &value() { return *__value; }
  T &operator*() { return *__value; }
  T *operator->() { return __value; }
  const T &value() const { return *__value; }
  const T &operator*() const { return *__value; }
  const T *operator->() const { return __value; }
  template <class U> T value_or(const U &otherwise) const { return __value ? *__value : T(otherwise); }

  bool operator==(nullopt_t) const { return !has_value(); }
  bool operator==(const optional &other) const { return other.__value ? *this == *other : !has_value(); }
  template <class U> bool operator==(const U &other) const { return __value ? *__value == other : false; }
  template <class U> bool operator!=(const U &other) const { return !(*this == other); }
};

template <class T> optional<T> make_optional(T value) { return optional<T>(std::move(value)); }

}

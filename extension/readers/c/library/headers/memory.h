// Smart pointers.

namespace std {

template <class T> struct default_delete {
  void operator()(T *target) const { delete target; }
};

template <class T> struct default_delete<T[]> {
  void operator()(T *target) const { delete[] target; }
};

template <class T, class Deleter = default_delete<T>> class unique_ptr {
public:
  typedef typename remove_extent<T>::type element_type;

  unique_ptr() {}
  unique_ptr(nullptr_t) {}
  explicit unique_ptr(element_type *target) : __target(target) {}
  unique_ptr(element_type *target, Deleter deleter) : __target(target), __deleter(deleter) {}
  unique_ptr(unique_ptr &&other) : __target(other.release()), __deleter(other.__deleter) {}
  template <class U> unique_ptr(unique_ptr<U> &&other) : __target(other.release()) {}
  ~unique_ptr() { reset(); }

  unique_ptr &operator=(unique_ptr other) {
    swap(other);
    return *this;
  }

  element_type *get() const { return __target; }
  element_type *operator->() const { return __target; }
  auto &operator*() const { return *__target; }
  auto &operator[](size_t index) const { return __target[index]; }
  explicit operator bool() const { return __target != nullptr; }
  bool operator==(nullptr_t) const { return __target == nullptr; }
  bool operator!=(nullptr_t) const { return __target != nullptr; }
  element_type *release() { return std::exchange(__target, nullptr); }

  void reset(element_type *target = nullptr) {
    element_type *old = __target;
    __target = target;
    if (old) __deleter(old);
  }

  void swap(unique_ptr &other) {
    std::swap(__target, other.__target);
    std::swap(__deleter, other.__deleter);
  }

private:
  element_type *__target = nullptr;
  Deleter __deleter = Deleter();
};

/** For an array, the one argument is its length. */
template <class T, class... A> unique_ptr<T> make_unique(A &&...arguments) {
  if constexpr (is_array<T>::value) {
    typedef typename remove_extent<T>::type Element;
    size_t length = size_t(arguments...);
    return unique_ptr<T>(new Element[length]());
  } else {
    return unique_ptr<T>(new T(static_cast<A &&>(arguments)...));
  }
}

/** What the shared pointers to one object have in common. It remembers the type that the object was made as. */
struct __Owner {
  long uses = 1;

  virtual ~__Owner() {}
};

template <class T> struct __OwnerOf : __Owner {
  T *target;

  __OwnerOf(T *owned) : target(owned) {}
  ~__OwnerOf() { delete target; }
};

template <class T> class shared_ptr {
public:
  typedef T element_type;

  T *__target = nullptr;
  __Owner *__owner = nullptr;

  shared_ptr() {}
  shared_ptr(nullptr_t) {}
  template <class U> explicit shared_ptr(U *target) : __target(target), __owner(new __OwnerOf<U>(target)) {}
  template <class U> shared_ptr(unique_ptr<U> &&other) : shared_ptr(other.release()) {}
  shared_ptr(const shared_ptr &other) : shared_ptr(other, other.__target) {}
  template <class U> shared_ptr(const shared_ptr<U> &other) : shared_ptr(other, other.__target) {}
  shared_ptr(shared_ptr &&other) { swap(other); }

  template <class U> shared_ptr(const shared_ptr<U> &other, T *target) : __target(target), __owner(other.__owner) {
    if (__owner) __owner->uses++;
  }

  ~shared_ptr() {
    if (__owner && --__owner->uses == 0) delete __owner;
  }

  shared_ptr &operator=(shared_ptr other) {
    swap(other);
    return *this;
  }

  T *get() const { return __target; }
  T *operator->() const { return __target; }
  auto &operator*() const { return *__target; }
  long use_count() const { return __owner ? __owner->uses : 0; }
  explicit operator bool() const { return __target != nullptr; }
  bool operator==(const shared_ptr &other) const { return __target == other.__target; }
  bool operator!=(const shared_ptr &other) const { return __target != other.__target; }
  void reset() { *this = shared_ptr(); }
  template <class U> void reset(U *target) { *this = shared_ptr(target); }

  void swap(shared_ptr &other) {
    std::swap(__target, other.__target);
    std::swap(__owner, other.__owner);
  }
};

template <class T, class... A> shared_ptr<T> make_shared(A &&...arguments) {
  return shared_ptr<T>(new T(static_cast<A &&>(arguments)...));
}

template <class T, class U> shared_ptr<T> static_pointer_cast(const shared_ptr<U> &other) {
  return shared_ptr<T>(other, static_cast<T *>(other.get()));
}

}

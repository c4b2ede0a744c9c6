// std::vector, and the queues that are built on it.

namespace std {

template <class T> class vector {
  T *__items = nullptr;
  size_t __count = 0;
  size_t __capacity = 0;
  /** Set once the size has hung on an unknown value. `__count` itself stays known, to size the buffer. */
  uint32_t __size_doubt = 0;

  T *__new_buffer(size_t wanted) { return (T *)__allocate(wanted * sizeof(T)); }

  void __move_to(T *buffer, size_t wanted) {
    if constexpr (__kind<T>::value == 2) {
      for (size_t i = 0; i < __count; i++) {
        new (buffer + i) T(static_cast<T &&>(__items[i]));
        __items[i].~T();
      }
    } else if (__count > 0) {
      __copy(buffer, __items, __count * sizeof(T));
    }
    if (__items) __release(__items);
    __items = buffer;
    __capacity = wanted;
  }

  template <class I> void __append(I first, I last) {
    for (; __follow(first != last, __size_doubt); ++first) emplace_back(*first);
  }

  /** Moves what was appended since the size was `oldCount` to `index`. */
  T *__place(size_t index, size_t oldCount) {
    if (index != oldCount) std::rotate(__items + index, __items + oldCount, __items + __count);
    return __items + index;
  }

public:
  vector() {}
  explicit vector(size_t count) { resize(count); }
  vector(size_t count, const T &item) { resize(count, item); }
  vector(initializer_list<T> items) { __append(items.begin(), items.end()); }
  template <class I> vector(I first, I last) { assign(first, last); }
  vector(const vector &other) { __append(other.begin(), other.end()); }
  vector(vector &&other) { swap(other); }

  ~vector() {
    clear();
    if (__items) __release(__items);
  }

  vector &operator=(vector other) {
    swap(other);
    return *this;
  }

  vector &operator=(initializer_list<T> items) {
    assign(items.begin(), items.end());
    return *this;
  }

  typedef T value_type;
  typedef size_t size_type;
  typedef T &reference;
  typedef const T &const_reference;
  typedef T *iterator;
  typedef const T *const_iterator;

  bool empty() const { return size() == 0; }
  T *begin() { return data(); }
  T *end() { return data() + size(); }
  const T *begin() const { return data(); }
  const T *end() const { return data() + size(); }
  const T *cbegin() const { return data(); }
  const T *cend() const { return data() + size(); }
  reverse_iterator<T *> rbegin() { return reverse_iterator<T *>(end()); }
  reverse_iterator<T *> rend() { return reverse_iterator<T *>(begin()); }
  reverse_iterator<const T *> rbegin() const { return reverse_iterator<const T *>(end()); }
  reverse_iterator<const T *> rend() const { return reverse_iterator<const T *>(begin()); }
  T &operator[](size_t index) { return data()[index]; }
  const T &operator[](size_t index) const { return data()[index]; }
  T &at(size_t index) { return data()[index]; }
  const T &at(size_t index) const { return data()[index]; }
  T &front() { return data()[0]; }
  const T &front() const { return data()[0]; }
  T &back() { return data()[size() - 1]; }
  const T &back() const { return data()[size() - 1]; }
  size_t size() const { return __doubt(__count, __size_doubt); }
  size_t capacity() const { return __capacity; }
  T *data() { return __items; }
  const T *data() const { return __items; }

  void reserve(size_t wanted) {
    if (__surely(wanted > __capacity)) __move_to(__new_buffer(wanted), wanted);
  }

  void shrink_to_fit() {}

  template <class... A> T &emplace_back(A &&...arguments) {
    // The arguments may refer to an element, so they are used before the elements move.
    size_t wanted = __count < __capacity ? __capacity : __count > 0 ? 2 * __count : 1;
    T *buffer = wanted == __capacity ? __items : __new_buffer(wanted);
    new (buffer + __count) T(static_cast<A &&>(arguments)...);
    if (buffer != __items) __move_to(buffer, wanted);
    return __items[__count++];
  }

  void push_back(const T &item) { emplace_back(item); }
  void push_back(T &&item) { emplace_back(static_cast<T &&>(item)); }

  void pop_back() {
    __count--;
    if constexpr (__kind<T>::value == 2) __items[__count].~T();
  }

  void clear() {
    if constexpr (__kind<T>::value == 2) {
      for (size_t i = 0; i < __count; i++) __items[i].~T();
    }
    __count = 0;
    __size_doubt = 0;
  }

  void resize(size_t count) {
    reserve(count);
    while (__follow(__count > count, __size_doubt)) pop_back();
    while (__count < count) emplace_back();
  }

  void resize(size_t count, T item) {
    reserve(count);
    while (__follow(__count > count, __size_doubt)) pop_back();
    while (__count < count) emplace_back(item);
  }

  void assign(size_t count, T item) {
    clear();
    resize(count, item);
  }

  void assign(initializer_list<T> items) { assign(items.begin(), items.end()); }

  /** Two integers are a count and a value. */
  template <class I> void assign(I first, I last) {
    clear();
    if constexpr (is_integral<I>::value) resize(first, last);
    else __append(first, last);
  }

  T *insert(const T *position, T item) {
    size_t index = position - __items;
    emplace_back(static_cast<T &&>(item));
    return __place(index, __count - 1);
  }

  T *insert(const T *position, size_t count, T item) {
    size_t index = position - __items;
    size_t oldCount = __count;
    resize(__count + count, item);
    return __place(index, oldCount);
  }

  template <class I> T *insert(const T *position, I first, I last) {
    size_t index = position - __items;
    size_t oldCount = __count;
    if constexpr (is_integral<I>::value) resize(__count + first, last);
    else __append(first, last);
    return __place(index, oldCount);
  }

  T *insert(const T *position, initializer_list<T> items) { return insert(position, items.begin(), items.end()); }

  T *erase(const T *position) { return erase(position, position + 1); }

  T *erase(const T *first, const T *last) {
    if (__follow(first == last, __size_doubt)) return (T *)first;
    T *kept = std::move((T *)last, __items + __count, (T *)first);
    while (__items + __count != kept) pop_back();
    return (T *)first;
  }

  void swap(vector &other) {
    std::swap(__items, other.__items);
    std::swap(__count, other.__count);
    std::swap(__capacity, other.__capacity);
    std::swap(__size_doubt, other.__size_doubt);
  }

  bool operator==(const vector &other) const { return std::equal(begin(), end(), other.begin(), other.end()); }
  bool operator!=(const vector &other) const { return !(*this == other); }
};

/** Unlike the real one, it moves its elements as it grows, so a reference to one does not last. */
template <class T> class deque : public vector<T> {
public:
  deque() {}
  explicit deque(size_t count) : vector<T>(count) {}
  deque(size_t count, const T &item) : vector<T>(count, item) {}
  deque(initializer_list<T> items) : vector<T>(items) {}

  void push_front(T item) { this->insert(this->begin(), static_cast<T &&>(item)); }
  template <class... A> void emplace_front(A &&...arguments) { push_front(T(static_cast<A &&>(arguments)...)); }
  void pop_front() {
    if (this->begin() != this->end()) this->erase(this->begin());
  }
};

template <class T> class queue {
  deque<T> __items;

public:
  bool empty() const { return __items.empty(); }
  size_t size() const { return __items.size(); }
  T &front() { return __items.front(); }
  T &back() { return __items.back(); }
  const T &front() const { return __items.front(); }
  const T &back() const { return __items.back(); }
  void push(T item) { __items.push_back(static_cast<T &&>(item)); }
  template <class... A> void emplace(A &&...arguments) { __items.emplace_back(static_cast<A &&>(arguments)...); }
  void pop() { __items.pop_front(); }
};

template <class T> class stack {
  vector<T> __items;

public:
  bool empty() const { return __items.empty(); }
  size_t size() const { return __items.size(); }
  T &top() { return __items.back(); }
  const T &top() const { return __items.back(); }
  void push(T item) { __items.push_back(static_cast<T &&>(item)); }
  template <class... A> void emplace(A &&...arguments) { __items.emplace_back(static_cast<A &&>(arguments)...); }
  void pop() { __items.pop_back(); }
};

}

// std::map, as a sorted ring of nodes: slow to search, but its references and iterators last as the real ones do.

namespace std {

struct __Link {
  __Link *previous;
  __Link *next;
};

template <class T> struct __Node : __Link {
  T item;

  __Node(T &&value) : item(static_cast<T &&>(value)) {}
};

template <class T> struct __NodeIterator {
  __Link *link;

  T &operator*() const { return static_cast<__Node<T> *>(link)->item; }
  T *operator->() const { return &static_cast<__Node<T> *>(link)->item; }
  bool operator==(const __NodeIterator &other) const { return link == other.link; }
  bool operator!=(const __NodeIterator &other) const { return link != other.link; }
  __NodeIterator operator++(int) { return {std::exchange(link, link->next)}; }
  __NodeIterator operator--(int) { return {std::exchange(link, link->previous)}; }

  __NodeIterator &operator++() {
    link = link->next;
    return *this;
  }

  __NodeIterator &operator--() {
    link = link->previous;
    return *this;
  }
};

template <class K, class V, class Less = less<K>> class map {
public:
  typedef K key_type;
  typedef V mapped_type;
  typedef pair<const K, V> value_type;
  typedef __NodeIterator<value_type> iterator;
  typedef __NodeIterator<value_type> const_iterator;

  map() {}
  map(initializer_list<value_type> items) { insert(items.begin(), items.end()); }
  map(const map &other) { insert(other.begin(), other.end()); }
  map(map &&other) { __take(other); }
  ~map() { clear(); }

  map &operator=(map other) {
    clear();
    __take(other);
    return *this;
  }

  iterator begin() const { return {__ends.next}; }
  iterator end() const { return {(__Link *)&__ends}; }
  reverse_iterator<iterator> rbegin() const { return reverse_iterator<iterator>(end()); }
  reverse_iterator<iterator> rend() const { return reverse_iterator<iterator>(begin()); }
  size_t size() const { return __doubt(__count, __size_doubt); }
  bool empty() const { return size() == 0; }

  iterator lower_bound(const K &key) const {
    uint32_t doubt = 0;
    iterator position = __seek(key, doubt);
    return __doubted(position, doubt);
  }

  iterator upper_bound(const K &key) const { return std::next(lower_bound(key), count(key)); }

  iterator find(const K &key) const {
    uint32_t doubt = 0;
    iterator position = __seek(key, doubt);
    if (!__holds(position, key, doubt)) position = end();
    return __doubted(position, doubt);
  }

  bool contains(const K &key) const { return find(key) != end(); }
  size_t count(const K &key) const { return contains(key); }
  V &at(const K &key) const { return find(key)->second; }
  V &operator[](const K &key) { return try_emplace(key).first->second; }

  template <class... A> pair<iterator, bool> try_emplace(const K &key, A &&...arguments) {
    uint32_t doubt = 0;
    iterator position = __seek(key, doubt);
    bool isNew = !__holds(position, key, doubt);
    if (isNew) position = __insert_before(position.link, value_type(key, V(static_cast<A &&>(arguments)...)));
    __size_doubt |= doubt;
    return pair<iterator, bool>(__doubted(position, doubt), __doubt(isNew, doubt & 1));
  }

  pair<iterator, bool> emplace(const K &key, V value) { return try_emplace(key, static_cast<V &&>(value)); }
  pair<iterator, bool> insert(value_type item) { return try_emplace(item.first, static_cast<V &&>(item.second)); }

  template <class I> void insert(I first, I last) {
    for (; first != last; ++first) try_emplace(first->first, first->second);
  }

  pair<iterator, bool> insert_or_assign(const K &key, const V &value) {
    pair<iterator, bool> result = try_emplace(key, value);
    result.first->second = value;
    return result;
  }

  iterator erase(iterator position) {
    __Link *link = position.link;
    iterator following = {link->next};
    link->previous->next = link->next;
    link->next->previous = link->previous;
    delete static_cast<__Node<value_type> *>(link);
    __count--;
    return following;
  }

  size_t erase(const K &key) {
    uint32_t doubt = 0;
    iterator position = __seek(key, doubt);
    size_t erased = __holds(position, key, doubt);
    if (erased) erase(position);
    __size_doubt |= doubt;
    return __doubt(erased, doubt & 1);
  }

  void clear() {
    while (__count > 0) erase(begin());
    __size_doubt = 0;
  }

private:
  __Link __ends = {&__ends, &__ends};
  size_t __count = 0;
  uint32_t __size_doubt = 0;

  /** The first entry that is not before `key`. */
  iterator __seek(const K &key, uint32_t &doubt) const {
    iterator position = begin();
    while (position != end() && __follow(Less()(position->first, key), doubt)) ++position;
    return position;
  }

  bool __holds(iterator position, const K &key, uint32_t &doubt) const {
    if (position == end()) return false;
    if (__follow(Less()(key, position->first), doubt)) return false;
    return true;
  }

  iterator __insert_before(__Link *following, value_type &&item) {
    __Link *link = new __Node<value_type>(static_cast<value_type &&>(item));
    link->previous = following->previous;
    link->next = following;
    following->previous->next = link;
    following->previous = link;
    __count++;
    return {link};
  }

  void __take(map &other) {
    for (value_type &item : other) __insert_before(&__ends, static_cast<value_type &&>(item));
    __size_doubt = other.__size_doubt;
    other.clear();
  }
};

}

export const OPERATORS = {
  'arithmetic on points': `
    struct Point {
      int x, y;
      Point operator+(Point o) const { return {x + o.x, y + o.y}; }
      Point operator-() const { return {-x, -y}; }
      Point operator-(Point o) const { return *this + -o; }
      Point &operator*=(int k) { x *= k; y *= k; return *this; }
    };
    Point operator*(int k, Point p) { return p *= k; }
    void run() {
      Point a{1, 2}, b{10, 20};
      Point c = b - a + 3 * a;
      (c *= 2) *= 2;
      send(c.x);
      send(c.y);
      send(a.x);
      send(a.operator+(b).y);
      send(operator*(2, b).x);
    }`,

  'streaming, with manipulators': `
    struct Out { int base = 10; };
    Out &operator<<(Out &o, char c) { send(c); return o; }
    Out &operator<<(Out &o, const char *s) { while (*s) o << *s++; return o; }
    Out &operator<<(Out &o, int n) { if (n >= o.base) o << n / o.base; return o << "0123456789abcdef"[n % o.base]; }
    Out &operator<<(Out &o, Out &(*f)(Out &)) { return f(o); }
    Out &hex(Out &o) { o.base = 16; return o; }
    void run() { Out lcd; int n = 254; lcd << "n=" << n++ << ' ' << hex << n++; }`,

  'a subscript that gives a proxy for a pixel': `
    struct Row {
      uint8_t bits = 0;
      struct Pixel {
        uint8_t &byte; uint8_t mask;
        Pixel &operator=(bool on) { byte = on ? byte | mask : byte & ~mask; return *this; }
        Pixel &operator=(const Pixel &o) { return *this = bool(o); }
        operator bool() const { return byte & mask; }
      };
      Pixel operator[](int x) { return {bits, uint8_t(1 << x)}; }
    };
    void run() { Row r; r[0] = r[3] = true; r[7] = r[3]; r[0] = !r[7]; send(r.bits); }`,

  'an iterator in a range for': `
    struct Columns {
      int from, to;
      struct End { int at; };
      struct Iterator {
        int at;
        int operator*() const { return at * 6; }
        Iterator &operator++() {
          ++at;
          return *this;
        }
        bool operator!=(End e) const { return at < e.at; }
      };
      Iterator begin() const { send(100); return {from}; }
      End end() const { send(101); return {to}; }
    };
    void run() { for (int x : Columns{2, 5}) send(x); }`,

  'begin and end found by argument': `
    namespace ui {
      struct Menu {
        int items[3];
        int count;
      };
      int *begin(Menu &m) { return m.items; }
      int *end(Menu &m) { return m.items + m.count; }
    }
    void run() { ui::Menu m{{1, 2, 3}, 2}; for (auto &item : m) item *= 5; for (auto item : m.items) send(item); }`,

  'prefix and postfix': `
    enum class Page { Home, Menu, About };
    Page &operator++(Page &p) { return p = Page((int(p) + 1) % 3); }
    Page operator++(Page &p, int) { Page old = p; ++p; return old; }
    struct Cursor {
      int at;
      Cursor &operator--() {
        at -= 1;
        return *this;
      }
      Cursor operator--(int) {
        at -= 10;
        return {at + 10};
      }
    };
    void run() {
      Page p = Page::Menu;
      send(int(p++));
      send(int(++p));
      Cursor c{50};
      send((c--).at);
      send((-- --c).at);
    }`,

  'flags in an enum class': `
    enum class Style : uint8_t { None, Bold = 1, Under = 2, Blink = 4 };
    constexpr Style operator|(Style a, Style b) { return Style(uint8_t(a) | uint8_t(b)); }
    constexpr bool operator&(Style a, Style b) { return uint8_t(a) & uint8_t(b); }
    Style &operator|=(Style &a, Style b) { return a = a | b; }
    void run() {
      Style s = Style::Bold; s |= Style::Blink;
      send(s & Style::Under); send(s & Style::Blink);
      switch (s) { case Style::Bold | Style::Blink: send(7); break; default: send(0); }
    }`,

  'the arrow goes on until it meets a pointer': `
    struct Lcd { void put(int b) { send(b); } };
    struct Transaction {
      Lcd *lcd;
      Transaction(Lcd *l) : lcd(l) { send(1); }
      ~Transaction() { send(2); }
      Lcd *operator->() { return lcd; }
    };
    struct Shared { Lcd lcd; Transaction operator->() { return &lcd; } Lcd &operator*() { return lcd; } };
    void run() { Shared s; s->put(10); (*s).put(11); s->put(12); }`,

  'objects that are called': `
    struct Canvas {
      uint8_t cells[6] = {};
      uint8_t &operator()(int x, int y) { return cells[y * 3 + x]; }
      int operator()() const { return 6; }
    };
    void put(int b) { send(b); }
    struct Hook { using Function = void (*)(int); operator Function() const { return put; } };
    void run() { Canvas c; c(1, 1) = 7; c(2, 0)++; for (int i = 0; i < c(); i++) send(c.cells[i]); Hook()(9); }`,

  'a pin that is assigned to': `
    struct Pin {
      int id, level = 0;
      Pin &operator=(int v) { level = v != 0; send(id * 16 + level); return *this; }
      Pin &operator=(const Pin &o) { return *this = o.level; }
      operator int() const { return level; }
    };
    void run() { Pin rs{1}, en{2}; rs = 4; en = !en; en = 0; rs = en; rs = en = 1; }`,

  'overloaded logic does not short-circuit': `
    struct Check { bool ok; };
    Check check(int id, bool ok) { send(id); return {ok}; }
    Check operator&&(Check a, Check b) { return {a.ok && b.ok}; }
    bool operator!(Check a) { return !a.ok; }
    void run() { Check no = check(1, false); send(!(no && check(2, true))); send(no.ok && check(3, true).ok); }`,

  'the comma and the address': `
    struct List { int sum; List &operator,(int v) { sum = sum * 3 + v; return *this; } };
    struct Register { int value; int *operator&() { send(1); return &value; } };
    void run() { List l{0}; l, 1, 2, 3; send(l.sum); Register r{4}; *&r += 1; send(r.value); }`,

  'comparisons written in terms of one': `
    struct Time { int h, m; bool operator<(const Time &o) const { return h != o.h ? h < o.h : m < o.m; } };
    bool operator>(const Time &a, const Time &b) { return b < a; }
    bool operator==(const Time &a, const Time &b) { return !(a < b) && !(a > b); }
    template <class T> const T &larger(const T &a, const T &b) { return a < b ? b : a; }
    void run() { Time a{7, 30}, b{7, 45}; send(a > b); send(a == a); send(larger(a, b).m); }`,

  'literals with a suffix': `
    struct Micros { unsigned count; };
    constexpr Micros operator""_ms(unsigned long long n) { return {unsigned(n * 1000)}; }
    constexpr int operator""_volts(long double v) { return int(v * 10); }
    constexpr int operator""_row(const char *s, size_t n) {
      return n ? (*s == '#') << (n - 1) | operator""_row(s + 1, n - 1) : 0;
    }
    void run() { send((2_ms).count >> 4); send(2.5_volts); send("#.#.#"_row); }`,

  'the right side of an assignment comes first': `
    int table[4];
    int step(int n) { send(n); return n; }
    int *base(int n) { send(n); return table; }
    void run() {
      table[step(1)] = step(2);
      table[step(1)] += step(3);
      base(7)[step(0)] = 1;
      send(step(4) << step(1));
      int list[] = {step(5), step(6)};
      send(table[1] + list[0]);
    }`,

  'a conversion to any type': `
    struct Setting { int raw; template <class T> operator T() const { send(sizeof(T)); return T(raw); } };
    void run() {
      Setting s{0x1234};
      uint8_t b = s;
      uint16_t w = s;
      double d = s;
      send(b);
      send(w >> 8);
      send(d / 256);
    }`,
};

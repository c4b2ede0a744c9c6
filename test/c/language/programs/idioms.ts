// What drivers and Arduino libraries are commonly written with.

export const C_IDIOMS = {
  'a protothread': `
    struct pt { void *at; int i; };
    static int blink(struct pt *p) {
      if (p->at) goto *p->at;
      for (p->i = 0; p->i < 2; p->i++) { send(p->i); p->at = &&resume; return 1; resume:; }
      return 0;
    }
    void run(void) { struct pt p = {0}; while (blink(&p)) send(9); }`,
  'a variable that changes later in its own expression': `
    static int twice(int *p) { return *p *= 2; }
    static int shared;
    static int bump(void) { return ++shared; }
    void run(void) {
      int a = 1, b = (a++, a++, a), t[3] = {0}, i = 0;
      send(b); t[i++] = 5; t[i++] += 6; send(t[1]); send(i);
      a = b = i = 7; send(a + b + i);
      int c = a++ ? a : 0; send(c); send(twice(&c));
      uint8_t v = 0x81; v = v << 1 | v >> 7; send(v);
      int r = (shared = 4) + 1; bump(); send(r);
      send((uint8_t)(a = 300) + (a > 255 && 1) * 0);
    }`,
  'a flexible array member': `
    struct font { uint8_t width, count; uint8_t data[]; };
    static const struct font small = {3, 2, {1, 2, 3, 4, 5, 6}};
    void run(void) {
      send(sizeof small); send(small.data[4]);
      struct font *f = malloc(sizeof *f + 4); f->data[3] = 9; send(f->data[3]);
    }`,
  'wide fields': `
    struct __attribute__((packed)) frame { uint8_t a : 3; uint32_t b : 31; int64_t c : 40; };
    void run(void) {
      struct frame f = {5, 0x7ABCDEF1, -2};
      send(sizeof f); send(f.b >> 24); send(f.b); send(f.c < 0); f.c = 0x1234567890; send(f.c >> 32); send(f.a);
    }`,
  'constants of a stated width, and the name of a function': `
    static void named(void) { for (const char *s = __func__; *s; s++) send(*s); }
    void run(void) { send(UINT32_C(1) << 31 >> 28); send(sizeof(INT64_C(1))); send(UINT8_C(7)); named(); }`,
  'tables of functions and of structs': `
    typedef void (*step_t)(uint8_t);
    static void once(uint8_t b) { send(b); }
    static void again(uint8_t b) { send(b); send(b); }
    static step_t pick(int n) { return n ? again : once; }
    static void (*chosen(int n))(uint8_t) { return n ? &once : &again; }
    enum { FIRST = 2, SECOND, COUNT };
    static const struct { const char *name; step_t step; uint8_t args[2]; } menu[COUNT] = {
      [FIRST] = {"a", once, {1}}, [SECOND] = {.step = again, .args[1] = 4}};
    void run(void) {
      pick(1)(1); (*chosen(1))(2);
      for (int i = 0; i < COUNT; i++) if (menu[i].step) menu[i].step(menu[i].args[0] + menu[i].args[1]);
    }`,
  'an enum that an int does not hold': `
    enum flags { LOW_BIT = 1, TOP = 0x80000000, AFTER };
    enum wide { LARGE = 1ULL << 40 };
    void run(void) { enum flags f = AFTER; send(f > 0); send(f >> 28); send(sizeof(enum wide)); }`,
  'operands in parentheses that look like types': `
    static int same(int x) { return x; }
    void run(void) {
      int t[2] = {3, 6}, i = 1, *p = t;
      send(+(t[1]) && 6 + *p); send(-(t[i]) & i + 6); send(~(t[0]) * *p); send(+(same(i)) - i); send(!(same(i)) + i);
    }`,
  'a long range': `
    static uint8_t frame[20000] = {[0 ... 19998] = 0xFF};
    void run(void) { int n = 0; int t[3] = {[0 ... 2] = ++n}; send(frame[19998]); send(frame[19999]); send(t[2]); }`,
  'structs as values': `
    typedef struct { uint8_t r, g, b; } rgb;
    static rgb swapped(rgb c) { return (rgb){c.b, c.g, c.r}; }
    void run(void) {
      rgb a = {1, 2, 3}, b = swapped(a), c;
      a = swapped(a); send(a.r); send(a.b);
      c = a.r > 5 ? a : swapped(b); send(c.r); send(swapped(swapped(c)).b);
      rgb d = ({ rgb t = a; t.g = 9; t; }); send(d.g);
    }`,
};

export const CPP_IDIOMS = {
  'a choice of variables is a variable': `
    void bump(int &x) { x++; }
    void run() { int a = 1, b = 5; for (int i = 0; i < 3; i++) bump(i ? a : b); send(a); send(b); }`,
  'a scoped enum as flags': `
    enum class Mode : uint8_t { Off = 0, Cursor = 2, On = 4 };
    constexpr Mode operator|(Mode a, Mode b) { return Mode(uint8_t(a) | uint8_t(b)); }
    inline Mode &operator|=(Mode &a, Mode b) { return a = a | b; }
    template <class E> constexpr auto raw(E e) { return static_cast<std::underlying_type_t<E>>(e); }
    void run() {
      Mode m{}; m |= Mode::On; send(raw(m | Mode::Cursor));
      switch (m) { case Mode::On | Mode::Off: send(1); break; default: send(2); }
    }`,
  'a singleton and a callback with its object': `
    class Lcd {
      int column = 3;
      static void trampoline(void *self, int b) { static_cast<Lcd *>(self)->put(b); }
      Lcd() { send(1); }
    public:
      Lcd(const Lcd &) = delete;
      static Lcd &get() { static Lcd one; return one; }
      void put(int b) { send(b + column++); }
      void attach(void (*&f)(void *, int), void *&with) { f = trampoline; with = this; }
    };
    void run() { void (*f)(void *, int); void *p; Lcd::get().attach(f, p); f(p, 1); Lcd::get().put(1); }`,
  'logic in the arguments of a template': `
    template <class T, typename std::enable_if<std::is_integral<T>::value && sizeof(T) == 1, int>::type = 0>
    void put(T) { send(1); }
    template <class T, std::enable_if_t<!std::is_integral<T>::value || (sizeof(T) > 1), int> = 0>
    void put(T) { send(2); }
    template <int N> struct Row { static const int value = N; };
    template <bool Wide> using Width = Row<Wide ? 20 : 16>;
    void run() { put('a'); put(1); put(1.f); send(Width<true>::value); int a = 1, b = 2; send(a < b && b > a); }`,
  'a table of 256 from an index sequence': `
    struct Table { uint8_t at[256]; };
    template <size_t... I> constexpr Table squares(std::index_sequence<I...>) { return {{uint8_t(I * I / sizeof...(I))...}}; }
    constexpr Table table = squares(std::make_index_sequence<256>{});
    void run() { send(table.at[100]); send(table.at[255]); }`,
  'a lambda shares the statics of its function, and captures a pack': `
    auto counter() { static int count = 0; count += 10; return [] { return ++count; }; }
    template <class... A> void later(A... a) { auto f = [=] { (send(a), ...); }; f(); }
    auto local() { struct Pair { int a, b; }; return Pair{1, 2}; }
    void run() { auto next = counter(); send(next()); counter(); send(next()); later(1, 2); send(local().b); }`,
  'operators that are called by name': `
    struct Line {
      int cells[2] = {1, 2};
      int &operator[](int i) { return cells[i]; }
      int operator()(int i) { return operator[](i) + 1; }
      Line &operator=(int v) { operator[](0) = v; return *this; }
      bool operator==(const Line &o) const { return cells[0] == o.cells[0]; }
      bool operator!=(const Line &o) const { return !operator==(o); }
      void clear() { operator=(0); }
    };
    void run() { Line a, b; a.clear(); send(a(0)); send(a != b); send(a.operator()(1)); }`,
  'a stream of manipulators': `
    struct Out { int base = 0; };
    Out &operator<<(Out &o, int v) { send(v + o.base); return o; }
    Out &operator<<(Out &o, const char *s) { while (*s) send(*s++); return o; }
    Out &operator<<(Out &o, Out &(*f)(Out &)) { return f(o); }
    Out &high(Out &o) { o.base = 0x80; return o; }
    template <class T> struct Hex { T v; };
    template <class T> Out &operator<<(Out &o, Hex<T> h) { return o << (h.v >> 4) << (h.v & 15); }
    void run() { Out o; int n = 1; o << n++ << "a" << n << high << Hex<uint8_t>{0x5A}; }`,
  'a proxy for a bit': `
    struct Port {
      mutable int reads = 0;
      uint8_t bits = 0;
      struct Bit {
        Port &port; int n;
        operator bool() const { return port.bits >> n & 1; }
        Bit &operator=(bool on) { port.bits = (port.bits & ~(1 << n)) | on << n; return *this; }
        Bit &operator=(const Bit &o) { return *this = bool(o); }
      };
      Bit operator[](int n) { return {*this, n}; }
      int read() const { reads++; return bits; }
    };
    void run() { Port p; p[1] = true; p[4] = p[1]; p[0] = !p[2]; send(p.read()); send(p[4] + p.reads); send(p[3] ? 1 : 2); }`,
  'static members and nested types of a template, defined outside it': `
    template <int W, int H> class Frame {
    public:
      enum { Pages = (H + 7) / 8 };
      struct Point { int x, y; };
      static uint8_t pixels[W * Pages];
      static const uint8_t init[];
      Frame();
      Point centre() const;
      template <class F> void each(F f);
    };
    template <int W, int H> uint8_t Frame<W, H>::pixels[W * Pages];
    template <int W, int H> const uint8_t Frame<W, H>::init[] = {0xA8, H - 1};
    template <int W, int H> Frame<W, H>::Frame() { pixels[1] = W; }
    template <int W, int H> typename Frame<W, H>::Point Frame<W, H>::centre() const { return {W / 2, H / 2}; }
    template <int W, int H> template <class F> void Frame<W, H>::each(F f) { for (auto b : init) f(b); }
    void run() {
      Frame<4, 12> f; send(sizeof f.pixels); send(f.pixels[1]); send(f.centre().y);
      f.each([](uint8_t b) { send(b); }); send(Frame<2, 8>::pixels[1]);
    }`,
  'a class that is its own base’s argument': `
    template <class D> struct Gfx {
      void line(int n) { while (n--) static_cast<D *>(this)->pixel(n); }
      static int width() { return D::Width; }
    };
    struct Oled final : Gfx<Oled> { static constexpr int Width = 128; void pixel(int x) { send(x); } };
    template <class T, size_t N> constexpr size_t countOf(const T (&)[N]) { return N; }
    void run() { Oled o; o.line(2); send(o.width()); int t[5]; char u[countOf(t)]; send(sizeof u); }`,
  'arrays of objects and references to arrays': `
    struct Pin { int n; Pin(int n = 9) : n(n) {} operator int() const { return n; } };
    struct Bus { Pin pins[3]; const uint8_t (&map)[2]; Bus(int a, const uint8_t (&m)[2]) : pins{a, a + 1}, map(m) {} };
    void run() {
      static const uint8_t map[] = {4, 5};
      Bus bus(1, map), two[] = {{2, map}, Bus(3, map)};
      for (const Pin &p : bus.pins) send(p);
      send(bus.map[1]); send(two[1].pins[1]); send(sizeof two / sizeof *two);
      Pin *more = new Pin[2]{7}; send(more[0] + more[1]); delete[] more;
    }`,
  'declarations that look like calls': `
    struct Lcd { Lcd(int a = 1, int b = 2) { send(a + b); } void begin() { send(0); } };
    namespace hw { template <class A, class B> struct Both { Both(int n) { send(n); } }; constexpr int Rs = 4; }
    template <int N> void pulse(int n) { send(N + n); }
    void run() {
      int rs = 3, pins[] = {5, 6};
      Lcd a(rs), b(pins[0], pins[1]), c(hw::Rs), d(rs * rs), e(*pins), f(int(rs) + 1);
      Lcd(rs, rs).begin(); hw::Both<Lcd, hw::Both<int, int>> g(rs); pulse<1>(rs); Lcd{rs}; Lcd();
    }`,
};

export const TEMPLATES = {
  'a canvas of a fixed size': `
    template <int W, int H = 8, class Cell = uint8_t> struct Canvas {
      static constexpr int Bytes = W * ((H + 7) / 8);
      Cell cells[Bytes] = {};
      void set(int x, int y);
    };
    template <int W, int H, class Cell> void Canvas<W, H, Cell>::set(int x, int y) {
      cells[y / 8 * W + x] |= 1 << y % 8;
    }
    void run() {
      Canvas<2> a;
      Canvas<2, 12, uint16_t> b;
      a.set(1, 3);
      b.set(0, 9);
      send(sizeof a);
      send(sizeof b);
      send(a.cells[1]);
      send(b.cells[2]);
    }`,

  'each instance has its own statics': `
    template <class T> struct Pool { static int used; };
    template <class T> int Pool<T>::used = sizeof(T);
    template <> int Pool<bool>::used = 40;
    template <int N> int count() { static int n; return ++n; }
    void run() {
      Pool<char>::used++;
      send(Pool<char>::used);
      send(Pool<signed char>::used);
      send(Pool<int>::used);
      send(Pool<bool>::used);
      count<1>();
      send(count<2 - 1>());
      send(count<2>());
    }`,

  'full specialisations': `
    enum Chip { St7032, Hd44780, Ks0073 };
    template <Chip C> struct Traits { static const int init = 0x38; static int wait() { return 1; } };
    template <> struct Traits<St7032> { static const int init = 0x39; static int wait() { return 2; } };
    template <> int Traits<Ks0073>::wait() { return 3; }
    template <Chip C> void begin() { send(Traits<C>::init); send(Traits<C>::wait()); }
    template <> void begin<Hd44780>() { send(0x30); }
    void run() { begin<St7032>(); begin<Hd44780>(); begin<Ks0073>(); }`,

  'the most specialised partial specialisation wins': `
    template <class A, class B> struct Kind { enum { id = 1 }; };
    template <class A> struct Kind<A, int> { enum { id = 2 }; };
    template <class A, class B> struct Kind<A *, B> { enum { id = 3 }; };
    template <class A> struct Kind<A *, int> { enum { id = 4 }; };
    template <class A> struct Kind<const A *, int> { enum { id = 5 }; };
    template <class A, int N> struct Kind<A[N], A> { enum { id = 10 + N }; };
    void run() {
      send(Kind<char, char>::id);
      send(Kind<char, int>::id);
      send(Kind<int *, char>::id);
      send(Kind<int *, int>::id);
      send(Kind<const int *, int>::id);
      send(Kind<char[3], char>::id);
    }`,

  'recursion that a specialisation ends': `
    template <int Bit, bool Last = Bit == 0> struct Shift {
      static void out(uint8_t b) {
        send(b >> Bit & 1);
        Shift<Bit - 1>::out(b);
      }
    };
    template <int Bit> struct Shift<Bit, true> { static void out(uint8_t b) { send(0x10 | (b & 1)); } };
    template <unsigned N> struct Log2 { static const int value = 1 + Log2<N / 2>::value; };
    template <> struct Log2<1> { static const int value = 0; };
    void run() { Shift<Log2<16>::value - 1>::out(0x0B); }`,

  'a dependent base is not searched': `
    void flush() { send(1); }
    int width = 2;
    template <class T> struct Base { void flush() { send(3); } int width = 4; int height = 5; };
    template <class T> struct Lcd : Base<T> {
      using Base<T>::height;
      void go() { flush(); this->flush(); Base<T>::flush(); send(width); send(this->width); send(height); }
    };
    void run() { Lcd<int>().go(); }`,

  'names are bound in two phases': `
    void put(double) { send(1); }
    template <class T> void show(T value) { put(0); put(value); }
    void put(int) { send(2); }
    struct Glyph {};
    void put(Glyph) { send(3); }
    void run() { show(1); show(Glyph()); }`,

  'typename and template on dependent names': `
    struct Rgb565 {
      typedef uint16_t Pixel;
      template <int Shift> static Pixel up(int v) { return v << Shift; }
      template <class T> struct Pair { T a, b; };
    };
    template <class Format> int red() {
      typename Format::Pixel p = Format::template up<11>(63);
      typename Format::template Pair<typename Format::Pixel> pair{p, 1};
      return (pair.a >> 8) + sizeof pair;
    }
    void run() { send(red<Rgb565>()); }`,

  'the curiously recurring template': `
    template <class Device> struct Gfx {
      Device &self() { return static_cast<Device &>(*this); }
      void pixel(int x) { send(x); }
      Device &line(int from, int to) { while (from < to) self().pixel(from++); return self(); }
    };
    struct Pad { int pad = 7; };
    struct Oled : Pad, Gfx<Oled> {
      int offset = 32;
      void pixel(int x) { send(x + offset); }
      void show() { send(pad); }
    };
    struct Plain : Gfx<Plain> {};
    void run() { Oled().line(1, 3).show(); Plain().line(1, 3); }`,

  'mixins that stack': `
    struct Bus { int id; Bus(int id) : id(id) {} void put(int b) { send(id); send(b); } };
    template <class Next> struct Inverted : Next { using Next::Next; void put(int b) { Next::put(~b); } };
    template <class Next> struct Nibbles : Next {
      using Next::Next;
      void put(int b) {
        Next::put(b >> 4 & 15);
        Next::put(b & 15);
      }
    };
    void run() { Nibbles<Inverted<Bus>> a(1); Inverted<Nibbles<Bus>> b(2); a.put(0x28); b.put(0x28); }`,

  'pins as policies': `
    template <int N> struct Pin { static void set(bool on) { send(N * 2 + on); } };
    struct NoPin { static void set(bool) {} };
    template <class Rs, class En, class Rw = NoPin> struct Lcd {
      static void strobe() {
        Rw::set(0);
        Rs::set(1);
        En::set(1);
        En::set(0);
      }
    };
    void run() { Lcd<Pin<1>, Pin<2>>::strobe(); using Wired = Lcd<Pin<1>, Pin<(8 > 4)>, Pin<3>>; Wired::strobe(); }`,

  'enable_if chooses an overload': `
    #include <type_traits>
    template <class T> typename std::enable_if<std::is_integral<T>::value>::type put(T v) { send(1); send(v); }
    template <class T> std::enable_if_t<std::is_floating_point_v<T>> put(T v) { send(2); send(v * 10); }
    template <class T, std::enable_if_t<std::is_enum<T>::value, int> = 0> void put(T v) {
      send(3);
      put(static_cast<std::underlying_type_t<T>>(v));
    }
    enum class Command : uint8_t { Home = 2 };
    void run() { put('a'); put(2.5); put(Command::Home); }`,

  'a member is detected by its expression': `
    struct Buffered { void flush() { send(1); } };
    struct Direct {};
    template <class T> auto finish(T &t, int) -> decltype(t.flush(), void()) { t.flush(); }
    template <class T> void finish(T &, long) { send(2); }
    void run() { Buffered b; Direct d; finish(b, 0); finish(d, 0); }`,

  'a member is detected by void_t and by sizeof': `
    #include <type_traits>
    #include <utility>
    template <class T, class = void> struct HasBegin : std::false_type {};
    template <class T> struct HasBegin<T, std::void_t<decltype(std::declval<T>().begin(16, 2))>> : std::true_type {};
    template <class T> struct HasPixel {
      template <class U> static char test(typename U::Pixel *);
      template <class U> static int test(...);
      static const bool value = sizeof(test<T>(0)) == 1;
    };
    struct Text { void begin(int, int); }; struct Tft { void begin(); typedef int Pixel; };
    void run() {
      send(HasBegin<Text>::value);
      send(HasBegin<Tft>::value);
      send(HasPixel<Text>::value);
      send(HasPixel<Tft>::value);
    }`,

  'traits written without the library': `
    template <bool, class A, class B> struct Choose { using type = A; };
    template <class A, class B> struct Choose<false, A, B> { using type = B; };
    template <class T> struct Bare { using type = T; };
    template <class T> struct Bare<T &> : Bare<T> {};
    template <class T> struct Bare<const T> : Bare<T> {};
    template <class, class> constexpr bool same = false;
    template <class T> constexpr bool same<T, T> = true;
    template <int Most> using Counter = typename Choose<(Most < 256), uint8_t, uint16_t>::type;
    void run() {
      Counter<200> a = 255;
      Counter<300> b = 255;
      send(++a == 0);
      send(++b == 0);
      send(same<Bare<const int &>::type, int>);
      send(same<char, unsigned char>);
    }`,

  'dispatch on a tag': `
    #include <type_traits>
    template <class T> void put(T v, std::true_type) { send(v < 0 ? '-' : '+'); }
    template <class T> void put(T, std::false_type) { send('u'); }
    template <class T> void put(T v) { put(v, std::is_signed<T>()); }
    void run() { put(-1); put(1u); put(int8_t(3)); send(std::integral_constant<int, 5>()); }`,

  'if constexpr drops a branch': `
    #include <type_traits>
    struct Label { char letter; };
    template <class T> auto code(T value) {
      if constexpr (std::is_pointer_v<T>) return code(*value);
      else if constexpr (std::is_same_v<T, Label>) return value.letter;
      else return value * 2;
    }
    void run() {
      Label l{'x'}, *p = &l;
      send(code(&p));
      send(sizeof code(l));
      send(code(4));
      send(sizeof code('a'));
    }`,

  'a pack is taken apart by recursion': `
    void put(char c) { send(c); }
    void put(int n) { send('0' + n); }
    void put(const char *s) {
      while (*s) send(*s++);
    }
    void print() { send(0); }
    template <class First, class... Rest> void print(const First &first, const Rest &...rest) {
      put(first);
      send(sizeof...(rest));
      print(rest...);
    }
    void run() { print("T=", 4, 'C'); }`,

  folds: `
    template <class... T> void command(T... bytes) { (send(bytes), ...); }
    template <int... Bits> constexpr int mask = (0 | ... | (1 << Bits));
    template <class... T> int left(T... v) { return (... - v); }
    template <class... T> int right(T... v) { return (v - ...); }
    template <class... T> bool all(T... v) { return (v && ...); }
    void run() {
      command(1, 2, 3);
      command();
      send(mask<0, 3, 7>);
      send(mask<>);
      send(left(20, 5, 2));
      send(right(20, 5, 2));
      send(all());
      send(all(1, 0));
    }`,

  'a pack in a table and in a list of bases': `
    template <uint8_t... Bytes> struct Sequence {
      static constexpr uint8_t table[] = {sizeof...(Bytes), (Bytes ^ 1)...};
    };
    template <int N> struct Layer { Layer(int v) { send(N + v); } void draw() { send(N); } };
    template <class... Layers> struct Screen : Layers... {
      Screen() : Layers(100)... {}
      void draw() { int order[] = {(Layers::draw(), 0)...}; (void)order; }
    };
    void run() { for (auto b : Sequence<0x38, 0x0C>::table) send(b); Screen<Layer<2>, Layer<1>>().draw(); }`,

  'a table made from an index sequence': `
    #include <utility>
    struct Gamma { uint8_t level[5]; };
    template <size_t... I> constexpr Gamma gammaOf(std::index_sequence<I...>) { return {{uint8_t(I * I * 15)...}}; }
    constexpr Gamma curve = gammaOf(std::make_index_sequence<5>());
    void run() { for (auto level : curve.level) send(level); }`,

  'a tuple by inheritance': `
    template <class... T> struct Tuple {};
    template <class Head, class... Tail> struct Tuple<Head, Tail...> : Tuple<Tail...> {
      Head head;
      Tuple(Head h, Tail... t) : Tuple<Tail...>(t...), head(h) {}
    };
    template <int I, class Head, class... Tail> auto &at(Tuple<Head, Tail...> &t) {
      if constexpr (I == 0) return t.head; else return at<I - 1>(static_cast<Tuple<Tail...> &>(t));
    }
    void run() {
      Tuple<char, float, const char *> t('a', 1.5f, "xy");
      at<1>(t) *= 4;
      send(at<0>(t));
      send(at<1>(t));
      send(at<2>(t)[1]);
    }`,

  'perfect forwarding': `
    #include <utility>
    struct Widget {
      Widget(int &, int &&) { send(1); }
      Widget(int &&, const int &) { send(2); }
      Widget(int &, int &) { send(3); }
    };
    template <class T, class... Arguments> T make(Arguments &&...a) { return T(std::forward<Arguments>(a)...); }
    template <class T, class... Arguments> T careless(Arguments &&...a) { return T(a...); }
    void run() { int x = 0; make<Widget>(x, 1); make<Widget>(1, x); careless<Widget>(1, 2); }`,

  'the size of an array is deduced': `
    template <class T, int N> constexpr int countOf(const T (&)[N]) { return N; }
    template <int R, int C> void glyphs(const uint8_t (&g)[R][C]) { send(R); send(C); send(g[R - 1][C - 1]); }
    void run() {
      const uint8_t font[2][3] = {{1, 2, 3}, {4, 5, 6}};
      char line[countOf(font) * 4];
      glyphs(font);
      send(countOf("Hello"));
      send(sizeof line);
      send(countOf({1, 2, 3}));
    }`,

  'functions, objects and auto as parameters': `
    void spi(uint8_t b) { send(b); }
    uint8_t port;
    const char title[] = "Hi";
    template <void (*Put)(uint8_t), uint8_t &Port, const char *Text> void show() { Port |= 4; Put(Text[1]); }
    template <auto Value> void constant() { send(sizeof Value); send(Value); }
    void run() { show<spi, port, title>(); send(port); constant<'a'>(); constant<short(7)>(); }`,

  'template template parameters': `
    template <class T, int N> struct Ring { T items[N] = {}; int at = 0; void add(T v) { items[at++ % N] = v; } };
    template <class T, int N> struct Clamp {
      T items[N] = {};
      int at = 0;
      void add(T v) {
        if (at < N) items[at++] = v;
      }
    };
    template <template <class, int> class Store> int first() {
      Store<uint8_t, 2> s;
      for (int i = 1; i < 4; i++) s.add(i);
      return s.items[0];
    }
    template <template <class, int> class Store, class T, int N> int bytes(const Store<T, N> &) {
      return N * sizeof(T);
    }
    void run() { send(first<Ring>()); send(first<Clamp>()); send(bytes(Ring<short, 3>())); }`,

  'member templates': `
    template <class T> struct Point {
      T x;
      Point(T x) : x(x) {}
      template <class U> Point(const Point<U> &o) : x(T(o.x)) { send(1); }
      template <int Scale> T scaled() const;
      template <class U> friend U raw(Point<U>);
    };
    template <class T> template <int Scale> T Point<T>::scaled() const { return x * Scale; }
    template <class U> U raw(Point<U> p) { return p.x; }
    void run() {
      Point<float> f(2.75f);
      Point<int> i = f;
      Point<int> copy = i;
      send(f.scaled<4>());
      send(copy.scaled<4>());
      send(raw(i));
    }`,

  'the arguments of a class are deduced': `
    template <class T> struct Range { T low, high; Range(T a, T b) : low(a), high(b) {} };
    template <int N> struct Text {
      char letters[N];
      Text(const char (&s)[N]) {
        for (int i = 0; i < N; i++) letters[i] = s[i];
      }
    };
    template <class T> struct Box { T value; };
    template <class T> Box(T) -> Box<T>;
    void run() {
      Range r('a', 'z');
      Text t("abc");
      Box b{2.5};
      send(sizeof r);
      send(sizeof t);
      send(t.letters[2]);
      send(b.value * 2);
    }`,

  'a member is instantiated only where it is used': `
    template <class Bus> struct Lcd { Bus bus; void write() { bus.put(1); } int read() { return bus.get(); } };
    struct WriteOnly { void put(int b) { send(b); } };
    struct Both : WriteOnly { int get() { return 5; } };
    template struct Lcd<Both>;
    void run() { Lcd<WriteOnly>().write(); send(Lcd<Both>().read()); }`,

  'a signature is taken apart': `
    template <class> struct Callback;
    template <class R, class... A> struct Callback<R(A...)> {
      void *object; R (*thunk)(void *, A...);
      template <class F>
      Callback(F &f) : object(&f), thunk([](void *o, A... a) -> R { return (*static_cast<F *>(o))(a...); }) {}
      R operator()(A... a) const { return thunk(object, a...); }
    };
    void run() {
      int total = 0;
      auto add = [&](int a, char b) { return total += a + b; };
      Callback<int(int, char)> c(add);
      c(1, 2);
      send(c(3, 4));
    }`,

  'decltype and deduced results': `
    template <class A, class B> auto sum(A a, B b) -> decltype(a + b) { return a + b; }
    int cell;
    auto copied() { return (cell); }
    decltype(auto) referred() { return (cell); }
    void run() {
      send(sum(uint8_t(200), uint8_t(100)) >> 1);
      send(sum(1, .5) * 2);
      referred() = 4;
      auto &&c = copied();
      c++;
      decltype(cell) d = cell;
      decltype((cell)) e = cell;
      d++;
      e += 2;
      send(cell);
    }`,

  'constexpr functions with loops give template arguments': `
    constexpr int bitsFor(unsigned n) { int bits = 0; while (n) { n >>= 1; bits++; } return bits; }
    struct Table {
      uint8_t reversed[8];
      constexpr Table() : reversed() {
        for (int i = 0; i < 8; i++) reversed[i] = (i & 1) << 2 | (i & 2) | i >> 2;
      }
    };
    constexpr Table table;
    template <int N> struct Bits { static_assert(N > 0, "empty"); char each[N]; };
    void run() { send(sizeof(Bits<bitsFor(127)>)); send(sizeof(Bits<table.reversed[3]>)); }`,
};

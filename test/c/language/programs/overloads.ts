export const OVERLOADS = {
  'the overloads of print': `
    void print(char) { send(1); } void print(unsigned char) { send(2); } void print(int) { send(3); }
    void print(unsigned) { send(4); } void print(long) { send(5); } void print(unsigned long) { send(6); }
    void print(double) { send(7); } void print(const char *) { send(8); }
    void run() {
      uint8_t b = 1; int8_t s = 1; uint16_t w = 1; char c = 'c';
      print(c);
      print(b);
      print(s);
      print(w);
      print(+c);
      print(b + 1u);
      print(1L);
      print(1UL);
      print(1.f);
      print(true);
      print(&c);
      print(b ? c : c); print(b ? c : b); print(c++); print(b << 1L);
    }`,

  'a promotion beats a conversion': `
    void f(int) { send(1); } void f(short) { send(2); } void f(double) { send(3); } void f(long long) { send(4); }
    enum Plain { A }; enum Short : short { B }; enum Wide : long long { C };
    void run() { f('a'); f(A); f(B); f(C); f(1.0f); f(false); f(short(1) + short(1)); }`,

  'constant and writable bitmaps': `
    void draw(const uint8_t *) { send(1); }
    void draw(uint8_t *) { send(2); }
    void draw(const void *) { send(3); }
    void draw(bool) { send(4); }
    const uint8_t rom[2] = {1, 2};
    void run() {
      uint8_t ram[2];
      uint16_t words[2] = {};
      draw(rom);
      draw(ram);
      draw(words);
      draw("s");
      draw(2);
      uint8_t *const p = ram;
      draw(p);
    }`,

  'strings in flash': `
    class FlashString;
    void print(const char *s) { send(1); send(*s); }
    void print(const FlashString *s) { send(2); send(*reinterpret_cast<const char *>(s)); }
    void print(decltype(nullptr)) { send(3); }
    void run() { print("a"); print(reinterpret_cast<const FlashString *>("b")); print(nullptr); }`,

  'const and reference-qualified members': `
    struct Buffer {
      int at() { return 1; } int at() const { return 2; }
      int take() & { return 3; } int take() && { return 4; } int take() const & { return 5; }
      int through() const { return at(); }
    };
    void run() {
      Buffer b;
      const Buffer &c = b;
      send(b.at());
      send(c.at());
      send(b.through());
      send(b.take());
      send(Buffer().take());
      send(c.take());
    }`,

  'lvalues and rvalues': `
    #include <utility>
    void f(int &) { send(1); } void f(const int &) { send(2); } void f(int &&) { send(3); }
    int &same(int &x) { return x; }
    void run() {
      int a = 0;
      const int c = 0;
      short s = 0;
      int &&r = 1;
      f(a);
      f(c);
      f(1);
      f(s);
      f(r);
      f(std::move(a));
      f(std::move(c));
      f(++a);
      f(a++);
      f(same(a));
      f(a ? a : r);
      f(a ? a : 0);
    }`,

  'the nearest base wins': `
    struct Out {}; struct Gfx : Out {}; struct Tft : Gfx {};
    void f(Out &) { send(1); } void f(Gfx &) { send(2); }
    void g(void *) { send(3); } void g(Out *) { send(4); }
    void run() { Tft t; Out o; int i; f(t); f(o); g(&t); g(&i); }`,

  'a standard conversion beats a constructor': `
    struct Text { Text(const char *) {} };
    void f(Text) { send(1); } void f(bool) { send(2); }
    void g(Text) { send(3); } void g(...) { send(4); }
    void run() { f("s"); f(Text("s")); g("s"); g(5); }`,

  'several arguments': `
    void line(int, int) { send(1); } void line(int, double) { send(2); } void line(char, int, int = 0) { send(3); }
    void run() { line(1, 2); line(1, 2.f); line('a', 2); line(1, 2, 3); line(short(1), 'b'); }`,

  'default arguments are worked out at each call': `
    int cursor;
    int next() { return ++cursor; }
    void put(int a, int b = next());
    void put(int a = 9, int b) { send(a); send(b); }
    void run() { put(); put(1); put(1, 7); int cursor = 50; put(cursor); }`,

  'a function beats a template that is no better': `
    template <class T> void put(T) { send(1); }
    template <class T> void put(T *) { send(2); }
    template <class T> void put(const T *) { send(3); }
    void put(int) { send(4); }
    void run() { int i = 0; put(i); put<>(i); put('c'); put(&i); put("s"); }`,

  'the address of an overload': `
    void put(int) { send(1); } void put(char) { send(2); }
    template <class T> void put(T *) { send(3); }
    void with(void (*f)(char)) { f(0); }
    void run() {
      void (*p)(int) = put;
      p('a');
      with(put);
      static_cast<void (*)(char)> (&put)(1);
      void (&r)(int *) = put;
      r(nullptr);
    }`,

  'explicit and converting constructors': `
    struct Pin { explicit Pin(int) { send(1); } Pin(double) { send(2); } };
    void use(Pin) {}
    Pin made() { return 3; }
    void run() { Pin a(1); Pin b = 1; Pin c{1}; use(1); use(Pin(1)); made(); static_cast<Pin>(1); }`,

  'conversion operators': `
    struct Fixed {
      int raw;
      operator int() const { send(1); return raw >> 4; }
      operator float() const { send(2); return raw / 16.f; }
      explicit operator bool() const { send(3); return raw; }
    };
    void run() {
      Fixed f{40};
      int i = f;
      float x = f;
      send(i);
      send(x * 2);
      if (f) send(9);
      send(!f);
      send(f && i);
      send((int)f);
    }`,

  'a conversion brings the built-in operators': `
    struct Level { uint8_t v; operator uint8_t() const { return v; } };
    struct Buffer { char text[4]; operator const char *() const { return text; } };
    void run() {
      Level a{200}, b{100}, one{1}; Buffer s{"abc"};
      send((a + b) >> 1); send(a > b); send(s.text[one]); send(*s); send(*(s + 2));
      switch (one) { case 1: send(7); }
    }`,

  'braces choose among constructors': `
    struct Point { int x, y; };
    struct Rect { Rect() { send(1); } Rect(int, int) { send(2); } Rect(Point, Point b) { send(b.y); } };
    void fill(const Rect &) {}
    Rect whole() { return {128, 64}; }
    void run() { fill({}); fill({1, 2}); fill({{1, 2}, {3, 4}}); whole(); Rect r = {Point{}, {5}}; }`,
};

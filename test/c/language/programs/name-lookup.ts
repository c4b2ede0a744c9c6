export const NAME_LOOKUP = {
  'an inner namespace hides an outer one': `
    int width = 1;
    namespace gfx {
      int width = 2;
      namespace font { int before() { return width; } int width = 3; int after() { return width; } }
      int own() { return width; }
    }
    void run() { send(width); send(gfx::own()); send(gfx::font::before()); send(gfx::font::after()); }`,

  'the global scope by name': `
    int contrast = 1;
    void clear() { send(10); }
    namespace lcd {
      int contrast = 2;
      struct Panel {
        int contrast = 3;
        void clear() {
          ::clear();
          int contrast = 4;
          send(contrast);
          send(this->contrast);
          send(lcd::contrast);
          send(::contrast);
        }
      };
    }
    void run() { lcd::Panel().clear(); }`,

  'a namespace that is opened again': `
    namespace bus { int count; void put(int); }
    namespace other { int count = 50; }
    namespace bus { void twice(int b) { put(b); put(b); } }
    void bus::put(int b) { send(b + count++); }
    void run() { bus::twice(5); send(other::count); }`,

  'a using-declaration takes the overloads that stand so far': `
    namespace text { void put(int) { send(1); } }
    using text::put;
    namespace text { void put(char) { send(2); } }
    void run() { put('a'); text::put('a'); using text::put; put('a'); }`,

  'a using-directive is transitive, and loses to a local name': `
    namespace pins { int rs = 1, en = 2; }
    namespace board { using namespace pins; int led = 3; }
    void run() {
      int en = 9;
      using namespace board;
      send(rs); send(en); send(led); send(board::en);
    }`,

  'a using-directive puts its names in the common ancestor': `
    namespace defaults { int rows = 1, columns = 2; }
    namespace app {
      int rows = 4;
      void show() { using namespace defaults; send(rows); send(columns); }
    }
    void run() { app::show(); }`,

  'overloads from two namespaces meet': `
    namespace a { void draw(int) { send(1); } }
    namespace b { void draw(const char *) { send(2); } }
    using namespace a;
    using namespace b;
    void draw(double) { send(3); }
    void run() { draw(1); draw("x"); draw(1.0f); }`,

  'lookup by argument': `
    namespace gfx {
      struct Point {
        int x;
      };
      enum Colour { Red = 7 };
      void plot(Point p) { send(p.x); }
      void fill(Colour c) { send(c); }
      void mark(const Point *p) { send(p->x + 1); }
    }
    void plot(int) { send(0); }
    void run() { gfx::Point p{4}; plot(p); fill(gfx::Red); mark(&p); plot(3); }`,

  'lookup by the base and the template arguments of an argument': `
    namespace core { struct Device {}; template <class T> void probe(const T &) { send(1); } }
    namespace units { struct Volt {}; template <class T> void show(const T &) { send(2); } }
    struct Lcd : core::Device {};
    template <class T> struct Box {};
    void run() { probe(Lcd()); show(Box<units::Volt>()); }`,

  'brackets turn lookup by argument off': `
    namespace gfx { struct Pen {}; void lift(Pen) { send(1); } }
    template <class T> void lift(T) { send(2); }
    void run() { gfx::Pen pen; lift(pen); (lift)(pen); }`,

  'a friend that only its argument finds': `
    namespace gfx {
      class Colour {
        int level;
      public:
        Colour(int level) : level(level) {}
        friend int brightness(const Colour &c) { return c.level * 2; }
        friend bool operator==(Colour a, Colour b) { return a.level == b.level; }
      };
    }
    void run() { gfx::Colour c(21); send(brightness(c)); send(c == 21); send(20 == c); }`,

  'the swap idiom': `
    #include <utility>
    namespace gfx { struct Page { int id; }; void swap(Page &a, Page &b) { send(99); std::swap(a.id, b.id); } }
    template <class T> void flip(T &a, T &b) { using std::swap; swap(a, b); }
    void run() { gfx::Page a{1}, b{2}; int x = 3, y = 4; flip(a, b); flip(x, y); send(a.id); send(x); }`,

  'a member hides all overloads of its base': `
    struct Out { void write(char) { send(1); } void write(const char *) { send(2); } };
    struct Hiding : Out { void write(int) { send(3); } };
    struct Keeping : Out { using Out::write; void write(int) { send(4); } };
    void run() { Hiding h; h.write('a'); h.Out::write('a'); Keeping k; k.write('a'); k.write("a"); k.write(1); }`,

  'a field hides the field of its base': `
    struct Gfx { int width = 1; int base() { return width; } };
    struct Tft : Gfx { int width = 2; };
    void run() { Tft t; t.width = 5; t.Gfx::width = 6; Gfx &g = t; send(t.width); send(g.width); send(t.base()); }`,

  'an inline namespace': `
    namespace lib {
      namespace v1 { int version() { return 1; } }
      inline namespace v2 { int version() { return 2; } struct Lcd {}; template <class T> int id() { return 3; } }
      void begin(Lcd) { send(9); }
      template <> int id<char>() { return 4; }
    }
    void run() {
      send(lib::version());
      send(lib::v1::version());
      send(lib::v2::version());
      begin(lib::Lcd());
      send(lib::id<int>());
      send(lib::v2::id<char>());
    }`,

  'unnamed namespaces and aliases': `
    namespace { int state = 1; }
    namespace vendor::hal::spi { namespace { int state = 2; } int next() { return state++; } }
    namespace spi = vendor::hal::spi;
    void run() { send(spi::next()); send(spi::next()); send(state); send(spi::state); }`,

  'a class body sees the members that come later': `
    int rows = 1;
    struct Lcd {
      int area(int scale = factor) { return rows * columns() * scale; }
      int columns() { return 8; }
      int rows = 2;
      static const int factor = 3;
    };
    void run() { send(Lcd().area()); }`,

  'a definition outside its class looks inside it': `
    typedef int Unit;
    const int size = 1;
    struct Font {
      typedef uint8_t Unit;
      static const int size = 6;
      static int table[size];
      static int first;
      Unit wrap(Unit);
    };
    int Font::table[size] = {size, size + 1};
    int Font::first = table[1];
    Font::Unit Font::wrap(Unit u) { Unit sum = u + 200; return sum / 2; }
    void run() { send(sizeof Font::table / sizeof(int)); send(Font::first); send(Font().wrap(100)); }`,

  'a variable hides a type': `
    struct font { int height; };
    int font = 3;
    typedef int cell;
    void run() {
      struct font f = {8};
      send(f.height + font);
      { int cell = 5, x = 2; send(cell * x); send((cell) - 1); }
      cell *x = &font;
      send((cell) - 1); send(*x);
    }`,

  'the scopes of conditions and loops': `
    int next() { static int n; return ++n; }
    void run() {
      int i = 40;
      for (int i = 0; i < 2; i++) { send(i); { int i = 7; send(i); } }
      if (int i = next() - 1) send(100); else send(i + 20);
      if (int j = next(); j > 1) send(j + i);
      switch (int i = next(); i) { case 3: send(i); }
      while (int i = 6 - next()) send(i);
      send(i);
    }`,

  'nested classes and enumerators': `
    struct Lcd {
      enum Mode { Off, On = 4 };
      enum class Cursor : uint8_t { Off = 8, Blink };
      static int count;
      struct Line { int of(Lcd &lcd) { return lcd.secret + On + count; } struct Cell; };
    private:
      int secret = 16;
    };
    int Lcd::count = 1;
    struct Lcd::Line::Cell { int mode = On + (int)Cursor::Blink; };
    void run() {
      Lcd lcd;
      send(Lcd::Line().of(lcd));
      send(Lcd::Line::Cell().mode);
      send(lcd.On);
      send(Lcd::Mode::Off);
      send((int)Lcd::Cursor::Off);
    }`,
};

export const VIRTUAL_CALLS = {
  'a graphics library over drawPixel': `
    struct Out {
      virtual int write(uint8_t) = 0;
      int print(const char *s) {
        int n = 0;
        while (*s) n += write(*s++);
        return n;
      }
    };
    struct Gfx : Out {
      int x = 0;
      virtual void drawPixel(int x, int colour) = 0;
      virtual void drawLine(int from, int count, int colour) { while (count--) drawPixel(from++, colour); }
      int write(uint8_t c) override { drawLine(x, 2, c); x += 2; return 1; }
    };
    struct Oled : Gfx { void drawPixel(int x, int colour) override { send(x); send(colour); } };
    struct Tft final : Oled { void drawLine(int from, int count, int) override { send(from * 16 + count); } };
    void run() { Oled o; Tft t; Out *all[] = {&o, &t}; for (Out *out : all) send(out->print("ab")); }`,

  'a qualified call is not virtual': `
    struct A { virtual void draw() { send(1); } };
    struct B : A { void draw() { A::draw(); send(2); } };
    struct C : B {};
    struct D : C { void draw() { C::draw(); send(3); } };
    void run() { D d; A &a = d; a.draw(); a.A::draw(); static_cast<B *>(&a)->B::draw(); }`,

  'calls in constructors and destructors stop at that class': `
    struct A {
      A() { hello(); }
      virtual ~A() { hello(); }
      void hello() { send(id()); }
      virtual int id() { return 1; }
    };
    struct B : A {
      int early = id();
      B() {
        hello();
        send(early);
      }
      ~B() { hello(); }
      int id() override { return 2; }
    };
    struct C : B { int id() override { return 3; } };
    void run() { C c; c.hello(); }`,

  'a virtual destructor': `
    struct Part { int id; ~Part() { send(id); } };
    struct Widget { Part a{1}; virtual ~Widget() { send(2); } };
    struct Other { int pad = 0; virtual ~Other() { send(5); } };
    struct Button : Other, Widget { Part b{3}; ~Button() { send(4); } };
    void run() { Widget *w = new Button; delete w; }`,

  'a second base moves this': `
    struct Out { int column = 1; virtual void put() { send(column); } };
    struct Listener { int events = 2; virtual void notify() { send(events); } };
    struct Lcd : Out, Listener {
      int own = 3;
      void notify() override {
        send(column);
        send(events);
        send(own);
        put();
      }
    };
    void run() {
      Lcd lcd; Listener *l = &lcd; l->events = 9; l->notify();
      send(static_cast<Lcd *>(l)->own); send(l == &lcd); send((void *)l == (void *)&lcd);
      Lcd *none = nullptr; l = none; send(l == nullptr);
    }`,

  'one function overrides those of two bases': `
    struct Stream { virtual void flush() { send(1); } };
    struct Canvas { virtual void flush() { send(2); } };
    struct Both : Stream, Canvas { int id = 3; void flush() override { send(id); Canvas::flush(); } };
    void run() { Both b; static_cast<Stream &>(b).flush(); static_cast<Canvas &>(b).flush(); }`,

  'a base that is there twice': `
    struct Counter { int n = 0; virtual int id() { return n; } };
    struct Reader : Counter { int id() override { return n + 10; } };
    struct Writer : Counter {};
    struct Port : Reader, Writer {};
    void run() {
      Port p;
      p.Reader::n = 1;
      p.Writer::n = 2;
      Counter *a = static_cast<Reader *>(&p), *b = static_cast<Writer *>(&p);
      send(a->id());
      send(b->id());
    }`,

  'a virtual base is there once': `
    struct Device { int address; Device(int a) : address(a) { send(a); } ~Device() { send(99); } };
    struct Keys : virtual Device {
      Keys() : Device(1) { send(11); }
      ~Keys() { send(21); }
      void move() { address++; }
    };
    struct Text : virtual Device {
      Text() : Device(2) { send(12); }
      ~Text() { send(22); }
      int where() { return address; }
    };
    struct Shield : Keys, Text { Shield() : Device(3) { send(13); } };
    void run() { { Shield s; s.move(); send(s.where()); } Text t; send(t.where()); }`,

  'a call crosses to a sibling through a virtual base': `
    struct Display { virtual void put(int) = 0; virtual void text() = 0; virtual int id() { return 0; } };
    struct Spi : virtual Display {
      int base = 16;
      void put(int b) override { send(base + b); }
      int id() override { return 1; }
    };
    struct Font : virtual Display { int glyph = 5; void text() override { put(glyph); send(id()); } };
    struct Oled : Font, Spi {};
    void run() { Oled o; Display &d = o; d.text(); Font &f = o; f.put(1); send(o.id()); }`,

  'virtual bases are built first': `
    template <int N> struct Part { Part() { send(N); } ~Part() { send(N + 16); } };
    struct Left : Part<1>, virtual Part<2> { Part<3> member; };
    struct Right : virtual Part<4>, virtual Part<2> {};
    struct Whole : Part<5>, Left, Right, virtual Part<6> {};
    void run() { Whole whole; }`,

  'a virtual base is reached while it is under construction': `
    struct Bus { int speed = 4; virtual int id() { return 1; } };
    struct Driver : virtual Bus {
      int own = 7;
      Driver() {
        Bus *bus = this;
        send(bus->id());
        send(speed);
      }
      int id() override { return own; }
    };
    struct Padding { int pad[3] = {}; virtual void unused() {} };
    struct Board : Padding, Driver { int more[5] = {}; int id() override { return 3; } };
    void run() { Board b; send(static_cast<Bus &>(b).id()); }`,

  'covariant results': `
    struct Tag { int tag = 1; virtual ~Tag() {} };
    struct Shape {
      int size = 2;
      virtual Shape *self() { return this; }
      virtual Shape &grow() {
        size++;
        return *this;
      }
    };
    struct Circle : Tag, Shape {
      int radius = 3;
      Circle *self() override { return this; }
      Circle &grow() override {
        size += 10;
        return *this;
      }
    };
    void run() {
      Circle c;
      Shape *s = &c;
      send(s->self()->size);
      send(c.self()->radius);
      send(s->grow().grow().size);
      send(s->self() == s);
    }`,

  'default arguments come from the static type': `
    struct Gfx { virtual void fill(int colour = 1) { send(colour); } };
    struct Tft : Gfx { void fill(int colour = 2) override { send(colour + 16); } };
    void run() { Tft t; Gfx &g = t; t.fill(); g.fill(); }`,

  'another signature hides, and does not override': `
    struct Gfx {
      virtual void draw(int) { send(1); }
      virtual void show() const { send(2); }
      void plain() { send(3); }
    };
    struct Tft : Gfx { void draw(char) { send(4); } void show() { send(5); } virtual void plain() { send(6); } };
    void run() { Tft t; Gfx &g = t; g.draw('a'); g.show(); g.plain(); t.draw(1); t.show(); t.plain(); }`,

  'slicing keeps the class of the target': `
    struct Widget { int x = 1; virtual int id() const { return x; } };
    struct Button : Widget { int id() const override { return x + 100; } };
    int byValue(Widget w) { return w.id(); }
    void run() {
      Button b;
      b.x = 5;
      Widget w = b;
      send(w.id());
      send(byValue(b));
      w.x = 7;
      Widget &r = b;
      r = w;
      send(r.id());
      w = b;
      send(w.id());
    }`,

  'private overrides, and a pure function with a body': `
    class Screen {
      virtual void body() = 0;
    protected:
      virtual void frame() = 0;
    public:
      void draw() {
        frame();
        body();
      }
    };
    void Screen::frame() { send(1); }
    class Menu : public Screen {
      void body() override { send(2); }
      void frame() override {
        Screen::frame();
        send(3);
      }
    };
    void run() { Menu().draw(); }`,

  'a visitor': `
    struct Label; struct Bar;
    struct Painter { virtual void paint(Label &) = 0; virtual void paint(Bar &) = 0; };
    struct Item { virtual void accept(Painter &) = 0; virtual int operator()(int n) { return n; } };
    struct Label : Item { char letter = 'L'; void accept(Painter &p) override { p.paint(*this); } };
    struct Bar : Item {
      int length = 3;
      void accept(Painter &p) override { p.paint(*this); }
      int operator()(int n) override { return n * length; }
    };
    struct Lcd : Painter {
      void paint(Label &l) override { send(l.letter); }
      void paint(Bar &b) override { send(b.length); }
    };
    void run() {
      Label l;
      Bar b;
      Lcd lcd;
      Item *items[] = {&b, &l};
      for (auto item : items) {
        item->accept(lcd);
        send((*item)(2));
      }
    }`,

  'dynamic_cast, down and across': `
    struct Widget { virtual ~Widget() {} };
    struct Focusable { int order = 4; virtual ~Focusable() {} };
    struct Label : Widget {};
    struct Button : Widget, Focusable { int id = 5; };
    void run() {
      Label l; Button b; Widget *all[] = {&l, &b};
      for (Widget *w : all) {
        if (auto f = dynamic_cast<Focusable *>(w)) send(f->order);
        else send(0);
        send(dynamic_cast<Label *>(w) != nullptr);
      }
      send(dynamic_cast<Button &>(*all[1]).id);
    }`,
};

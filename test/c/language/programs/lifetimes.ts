import { TRACED } from './traced';

export const LIFETIMES = {
  'bases, then members as they are declared': `
    ${TRACED}
    struct Base { Traced a{1}; Base() { send(2); } ~Base() { send(3); } };
    struct Lcd : Base {
      Traced first, second{5}, third;
      Lcd() : third(6), first(4) { send(7); }
      ~Lcd() { send(8); }
    };
    void run() { Lcd lcd; }`,

  'every way out of a block': `
    ${TRACED}
    int find() {
      Traced outer(1);
      for (int i = 2; ; i++) { Traced each(i); if (i == 2) continue; Traced late(9); if (i == 3) break; }
      switch (outer.id) { case 1: { Traced inCase(4); break; } }
      while (true) { Traced last(5); return last.id + outer.id; }
    }
    void run() { send(find()); }`,

  'goto destroys what it leaves': `
    ${TRACED}
    void run() {
      int tries = 0;
      Traced kept(1);
    again:
      Traced attempt(2 + tries);
      { Traced inner(7); if (++tries < 2) goto again; goto done; }
    done:
      send(0);
    }`,

  'a guard selects the chip': `
    struct Select { Select() { send(0xC0); } ~Select() { send(0xC1); } };
    int transfer(int b) { send(b); return b + 1; }
    int guarded(int b) { Select s; if (!b) return 0; return transfer(b); }
    void run() { send(guarded(5)); guarded(0); Select(), transfer(7); Select{}; transfer(8); }`,

  'temporaries last to the end of the full expression': `
    ${TRACED}
    const Traced &pass(const Traced &t) { send(0); return t; }
    void run() {
      send(pass(Traced(1)).id);
      (Traced(2), Traced(3), send(0));
      if (Traced(4).id) send(0);
      int n = pass(5).id;
      send(n);
    }`,

  'a reference keeps a temporary alive': `
    ${TRACED}
    struct Pair { Traced a, b; };
    struct View { const Traced &of; };
    void run() {
      const Traced &a = Traced(1);
      Traced &&b = 2;
      const Traced &member = Pair{3, 4}.a;
      View view{Traced(5)};
      send(0);
    }`,

  'a temporary that only one branch makes': `
    ${TRACED}
    void run() {
      for (int i = 0; i < 2; i++) {
        send(i && Traced(1).id);
        send(i ? Traced(2).id : Traced(3).id);
        send(i || Traced(4).id);
      }
    }`,

  'objects in conditions and ranges': `
    ${TRACED}
    struct Lock : Traced { using Traced::Traced; explicit operator bool() const { return id < 3; } };
    struct Rows {
      Traced t{8};
      int rows[2] = {1, 2};
      int *begin() { return rows; }
      int *end() { return rows + 2; }
    };
    void run() {
      int n = 1;
      while (Lock l{n++}) send(0);
      if (Lock l{4}) send(0);
      else send(1);
      for (int row : Rows()) send(row);
      for (Traced t(5); t.id < 7; t.id++) send(0);
    }`,

  'a prvalue is never copied': `
    ${TRACED}
    Traced make(int id) { return Traced(id); }
    Traced relay(int id) { return id > 1 ? make(id) : Traced(9); }
    struct Holder { Traced t; Holder() : t(relay(3)) {} };
    void run() { Traced a = Traced(Traced(1)); Traced b = relay(2); Holder h; make(4); send(0); }`,

  'copies and moves': `
    #include <utility>
    ${TRACED}
    void run() {
      Traced a(1);
      Traced b = a;
      Traced c = std::move(a);
      const Traced d(2);
      Traced e = std::move(d);
      b = d;
      b = Traced(3);
      a = std::move(c);
    }`,

  'a parameter is copied in, and moved out': `
    ${TRACED}
    Traced through(Traced t) { t.id++; return t; }
    Traced copyOf(const Traced &t) { return t; }
    void run() { Traced a(1); Traced b = through(a); Traced c = through(Traced(5)); Traced d = copyOf(b); }`,

  'implicit copies go member by member': `
    #include <utility>
    ${TRACED}
    struct Row : Traced { int plain; Traced cells[2]; };
    void run() { Row a{{1}, 7, {2, 3}}; Row b = a; Row c = std::move(a); b = c; c = std::move(b); send(c.plain); }`,

  'a destructor of its own takes the implicit move away': `
    #include <utility>
    ${TRACED}
    struct Old { Traced t{1}; ~Old() {} };
    struct New { Traced t{2}; New() = default; New(New &&) = default; ~New() {} };
    void run() { Old a; Old b = std::move(a); New c; New d = std::move(c); }`,

  'arrays are built upward and destroyed downward': `
    int made;
    struct Cell {
      int id;
      Cell() : id(++made) { send(id); }
      Cell(int id) : id(id) { send(id); }
      ~Cell() { send(id + 0x80); }
    };
    void run() { Cell grid[2][2]; Cell some[3] = {20, Cell(21)}; }`,

  'delegating and inherited constructors': `
    ${TRACED}
    struct Lcd {
      Traced bus;
      Lcd(int a, int b) : bus(a + b) { send(1); }
      Lcd(int a) : Lcd(a, 2) { send(2); }
      Lcd() : Lcd(4) { send(3); }
    };
    struct Backlit : Lcd { using Lcd::Lcd; Traced led{9}; };
    void run() { Lcd plain; Backlit lit(1); }`,

  'value initialisation clears what has no constructor': `
    struct Plain { int a; uint8_t b[2]; };
    struct Mixed { int a; int b = 5; Plain c; };
    struct Own { Plain p; int n; Own() : p(), n{} {} };
    void dirty() { volatile uint8_t junk[64]; for (auto &j : junk) j = 0xEE; }
    void check() {
      Plain p{};
      Mixed m = Mixed();
      Own o;
      send(p.b[1]);
      send(m.a);
      send(m.b);
      send(m.c.a);
      send(o.p.a);
      send(o.n);
      send(int());
    }
    void run() { dirty(); check(); }`,

  'an object knows its own address': `
    struct Line {
      char text[4] = "ab";
      char *cursor = text;
      Line() = default;
      Line(const Line &o) : cursor(text + (o.cursor - o.text)) {}
    };
    struct Pinned { Pinned *self = this; Pinned() = default; Pinned(const Pinned &) = delete; };
    Pinned pinned() { return {}; }
    void run() {
      Line a;
      a.cursor++;
      Line b = a;
      *b.cursor = 'z';
      send(a.text[1]);
      send(b.text[1]);
      Pinned p = pinned();
      send(p.self == &p);
    }`,

  'the result is made before the locals go': `
    struct Restore { int &value, old; ~Restore() { value = old; } };
    int colour = 1;
    int tinted() { Restore r{colour, colour}; colour = 7; return colour; }
    int &same() { Restore r{colour, 3}; return colour; }
    void run() { send(tinted()); send(colour); send(same()); }`,

  'a default argument is a temporary of the caller': `
    ${TRACED}
    int draw(const Traced &pen = Traced(1)) { send(0); return pen.id; }
    void run() { send(draw()); send(draw(2)); }`,

  'structured bindings': `
    ${TRACED}
    struct Size { int width; Traced height; };
    Size measure() { return {16, 2}; }
    void run() {
      auto [w, h] = measure();
      Size s{20, 4};
      auto &[columns, rows] = s;
      columns++;
      auto [c, r] = s;
      c++;
      int pair[] = {1, 2};
      auto [x, y] = pair;
      x = 9;
      send(w);
      send(s.width);
      send(pair[0] + y);
    }`,

  'a union holds an object by hand': `
    #include <new>
    ${TRACED}
    struct Maybe {
      bool has = false;
      union { Traced value; };
      Maybe() {}
      void set(int id) { clear(); new (&value) Traced(id); has = true; }
      void clear() { if (has) value.~Traced(); has = false; }
      ~Maybe() { clear(); }
    };
    void run() { Maybe none, some; some.set(1); some.set(2); send(some.value.id); }`,
};

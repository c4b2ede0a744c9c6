import { TRACED } from './traced';

export const NEW_AND_DELETE = {
  'a buffer whose size is known late': `
    struct Canvas {
      int size; uint8_t *bytes;
      Canvas(int w, int h) : size(w * ((h + 7) / 8)), bytes(new uint8_t[size]()) {}
      ~Canvas() { delete[] bytes; }
    };
    void run() {
      Canvas a(2, 9), b(2, 8);
      a.bytes[3] = 7;
      b.bytes[0] = 1;
      for (int i = 0; i < a.size; i++) send(a.bytes[i]);
    }`,

  'arrays of objects': `
    int made;
    struct Cell { int id = ++made; ~Cell() { send(id); } };
    void run() {
      int n = 3;
      Cell *cells = new Cell[n], *none = new Cell[n - 3];
      delete[] none;
      send(0);
      delete[] cells;
      cells = nullptr;
      delete[] cells;
      delete cells;
    }`,

  'initialisers after new': `
    struct Point { int x, y = 9; };
    void run() {
      int *a = new int(5), *b = new int[4]{1, 2};
      Point *p = new Point{3};
      auto grid = new uint8_t[*a][2]{{1, 2}, {3, 4}};
      send(*a); send(b[1]); send(b[3]); send(p->y); send(grid[1][0]); send(grid[4][1]);
      delete a; delete[] b; delete p; delete[] grid;
    }`,

  'placement in static storage': `
    #include <new>
    struct Screen { virtual void draw() = 0; virtual ~Screen() { send(0); } };
    struct Home : Screen { void draw() override { send(1); } };
    struct Menu : Screen {
      int item;
      Menu(int i) : item(i) {}
      void draw() override { send(item); }
      ~Menu() { send(9); }
    };
    alignas(Menu) uint8_t storage[sizeof(Menu)];
    void run() {
      Screen *s = new (storage) Home;
      s->draw();
      s->~Screen();
      s = new (storage) Menu(5);
      s->draw();
      s->~Screen();
    }`,

  'a class with a pool of its own': `
    struct Sprite {
      int x, y;
      Sprite(int x) : x(x) { send(x); }
      ~Sprite() { send(0xD0); }
      static void *operator new(size_t size);
      static void operator delete(void *p);
    };
    alignas(Sprite) uint8_t pool[2][sizeof(Sprite)];
    int used;
    void *Sprite::operator new(size_t size) { send(size); return pool[used++]; }
    void Sprite::operator delete(void *p) { send(0xF0 + (p == pool[1])); }
    void run() { Sprite *a = new Sprite(1), *b = new Sprite(2); delete b; delete a; }`,

  'new with an arena, and new that does not throw': `
    #include <new>
    struct Arena { alignas(8) uint8_t bytes[8]; size_t used = 0; };
    struct Point {
      int x; Point(int x) : x(x) { send(x); }
      static void *operator new(size_t n, Arena &a) noexcept {
        return a.used + n > sizeof a.bytes ? nullptr : a.bytes + (a.used += n) - n;
      }
    };
    void run() {
      Arena arena;
      for (int i = 1; i < 4; i++) send(new (arena) Point(i) != nullptr);
      int *p = new (std::nothrow) int(6);
      if (p) send(*p);
      delete p;
    }`,

  'an owner that can only move': `
    #include <utility>
    ${TRACED}
    template <class T> class Owner {
      T *p;
    public:
      explicit Owner(T *p = nullptr) : p(p) {}
      Owner(Owner &&o) : p(o.p) { o.p = nullptr; }
      Owner &operator=(Owner &&o) { delete p; p = o.p; o.p = nullptr; return *this; }
      ~Owner() { delete p; }
      T *operator->() const { return p; }
    };
    void run() {
      Owner<Traced> a(new Traced(1)), b(new Traced(2));
      b = std::move(a);
      Owner<Traced> c = std::move(b);
      send(c->id);
    }`,

  'a string that copies and grows': `
    #include <string.h>
    class Text {
      char *letters;
    public:
      Text(const char *s) : letters(strcpy(new char[strlen(s) + 1], s)) {}
      Text(const Text &o) : Text(o.letters) {}
      ~Text() { delete[] letters; }
      Text &operator=(Text o) { char *old = letters; letters = o.letters; o.letters = old; return *this; }
      Text operator+(const Text &o) const { char joined[16]; return strcat(strcpy(joined, letters), o.letters); }
      void show() const { for (char *c = letters; *c; c++) send(*c); }
    };
    void run() { Text a = "ab", b = a; a = a + "c" + b; b = b; a.show(); b.show(); }`,

  'an object that deletes itself': `
    struct Font {
      int users = 1;
      Font *share() {
        users++;
        return this;
      }
      void release() {
        if (--users == 0) delete this;
      }
    private:
      ~Font() { send(9); }
    };
    void run() { Font *a = new Font, *b = a->share(); a->release(); send(b->users); b->release(); send(0); }`,
};

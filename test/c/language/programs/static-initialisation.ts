export const STATIC_INITIALISATION = {
  'globals are built in order, before the program starts': `
    struct Device { Device(int id) { send(id); } };
    Device first(1);
    namespace board { Device second(2); }
    struct Lcd { static Device shared; };
    static Device unused[2] = {3, 4};
    Device Lcd::shared(5);
    void run() { send(6); }
    Device last(7);`,

  'a global keeps what it saw when it was made': `
    int width = 16;
    int widen() { return width += 4; }
    int before = width;
    int widened = widen();
    int after = width;
    void run() { width = 0; send(after); send(widened); send(before); }`,

  'constants are there before any constructor runs': `
    extern int limit;
    struct Size { int rows; constexpr Size(int r) : rows(r) {} };
    extern Size size;
    struct Early { Early() { send(limit); send(size.rows); } } early;
    int limit = 6 * 7;
    Size size(4);
    void run() { send(0); }`,

  'screens that enrol themselves': `
    struct Screen {
      static Screen *first;
      Screen *next;
      int id;
      Screen(int id) : next(first), id(id) { first = this; }
    };
    Screen home(1), menu(2);
    Screen *Screen::first = nullptr;
    namespace { Screen about(3); }
    void run() { for (Screen *s = Screen::first; s; s = s->next) send(s->id); }`,

  'a local static is built once, when it is first passed': `
    struct Lcd { int uses = 0; Lcd(int id) { send(id); } };
    int use(int id) { if (!id) return 0; static Lcd lcd(id); return ++lcd.uses; }
    void run() {
      send(use(0));
      send(use(7));
      send(use(8));
      for (int i = 3; i < 5; i++) {
        static int start = i;
        send(start++);
      }
    }`,

  'a singleton is built by the first global that asks': `
    struct Bus { int users = 0; Bus() { send(1); } static Bus &get() { static Bus bus; return bus; } };
    struct Device { int number; Device() { send(2); number = ++Bus::get().users; } };
    Device a, b;
    void run() { send(b.number); send(a.number); }`,

  'globals that refer to each other': `
    struct Wire { int clock; Wire() : clock(100) {} };
    extern Wire wire;
    struct Lcd { Wire &bus; Lcd(Wire &w) : bus(w) {} } lcd(wire);
    Wire wire;
    int &clock_ = wire.clock;
    const int &kept = wire.clock + 1;
    struct Node { const Node *other; int id; };
    extern const Node pong;
    const Node ping{&pong, 1}, pong{&ping, 2};
    void run() { clock_ = 40; send(lcd.bus.clock); send(kept); send(ping.other->other->other->id); }`,

  'static members, inline and not': `
    int next() { static int n; return ++n; }
    struct Lcd {
      static inline int count = 10;
      static const int rows = 2;
      static int id;
      int serial = count++;
      static constexpr char name[] = "lcd";
    };
    int early = next();
    int Lcd::id = next() * rows;
    Lcd a, b;
    void run() { send(b.serial); send(a.count); send(Lcd::id); send(early); send(Lcd::name[2]); }`,
};

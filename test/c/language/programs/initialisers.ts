export const INITIALISERS = {
  'a configuration, in any order': `
    struct config { int sda, scl; struct { uint32_t speed; _Bool pull_up; } master; uint8_t flags; };
    void run(void) {
      struct config c = {.master.speed = 400000, .scl = 22, .sda = 21, .master.pull_up = 2};
      send(c.sda);
      send(c.scl);
      send(c.master.speed >> 12);
      send(c.master.pull_up);
      send(c.flags);
    }`,

  'indices give the length, and counting goes on from them': `
    enum { CLEAR = 1, HOME, MODE = 6 };
    static const uint8_t waits[] = {[MODE] = 4, 5, [CLEAR] = 200, 150};
    void run(void) { for (unsigned i = 0; i < sizeof waits; i++) send(waits[i]); }`,

  'ranges, and a later value that overrides': `
    static const uint8_t widths[8] = {[0 ... 7] = 5, [2] = 1, [5 ... 6] = 3};
    struct point { int x, y; };
    void run(void) {
      for (int i = 0; i < 8; i++) send(widths[i]);
      struct point p = {.x = 1, .y = 2, .x = 3};
      struct {
        struct point a;
      } q = {.a.y = 7, .a = {4}};
      send(p.x);
      send(q.a.x);
      send(q.a.y);
    }`,

  'counting goes on from a nested designator': `
    struct step { uint8_t command, bytes[3], count; };
    static const struct step steps[] = {[1].bytes[1] = 7, 8, 2, 0x29, [0] = {0x11, .count = 0x80}};
    void run(void) { for (unsigned i = 0; i < sizeof steps; i++) send(((const uint8_t *)steps)[i]); }`,

  'braces that are left out': `
    struct glyph { char name[3]; uint8_t rows[2]; };
    void run(void) {
      struct glyph g[] = {"ab", 1, 2, {"c", 3}, 'd', 'e', 'f', {4}};
      uint8_t grid[][3] = {1, 2, 3, 4};
      int one = {5};
      for (unsigned i = 0; i < sizeof g; i++) send(((uint8_t *)g)[i]);
      send(sizeof grid);
      send(grid[1][0] + grid[1][2] + one);
    }`,

  'strings fill arrays': `
    void run(void) {
      char exact[3] = "abc", roomy[5] = "ab",
           braced[] = {"a"
                       "b"},
           rows[][4] = {[1] = "xy", "z"};
      send(exact[2]);
      send(roomy[4]);
      send(sizeof braced);
      send(sizeof rows);
      send(rows[0][0]);
      send(rows[2][0]);
    }`,

  'compound literals as arguments': `
    #define COMMAND(...) write((const uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__}))
    #define TEXT(...) text(&(struct style){.size = 1, __VA_ARGS__})
    struct style { int size, colour; };
    static void write(const uint8_t *bytes, int count) { while (count--) send(*bytes++); }
    static void text(const struct style *s) { send(s->size); send(s->colour); }
    void run(void) { int x = 300; COMMAND(0x2A, x >> 8, x & 255); TEXT(.colour = 7); TEXT(.size = 2); }`,

  'a compound literal is an object, made anew at each pass': `
    struct point { int x, y; };
    static const struct {
      uint8_t command;
      const uint8_t *bytes;
    } table[] = {{0x3A, (uint8_t[]){0x55}}, {0x36, (uint8_t[]){0x48, 1}}};
    void run(void) {
      for (int i = 0; i < 2; i++) {
        int *p = (int[2]){i};
        send(p[0] + p[1]++);
        send(*table[i].bytes);
      }
      struct point a = {1, 2};
      a = (struct point){a.y, a.x};
      send(a.x);
      send(a.y);
    }`,

  'members that are whole structures or unions': `
    struct point { int x, y; };
    struct shape { struct point from, to; union { uint8_t grey; uint16_t colour; } ink; };
    void run(void) {
      struct point p = {1, 2};
      struct shape a = {p, 3, 4, 5}, b = {.to = p, .ink.colour = 0x1234};
      send(a.from.y);
      send(a.to.x);
      send(a.ink.grey);
      send(b.from.x);
      send(b.to.y);
      send(b.ink.grey);
    }`,

  'addresses in static tables': `
    static uint8_t frame[8] = {[5] = 9};
    static int twice(int v) { return 2 * v; }
    static struct menu { const char *label; struct menu *next; uint8_t *cell; int (*apply)(int); } menus[] = {
      [0] = {.label = "abc" + 1, .next = &menus[1], .cell = frame + 5},
      [1] = {.next = menus, .apply = twice, .cell = &frame[2]},
    };
    void run(void) {
      send(*menus[1].next->label);
      send(menus->next->apply(*menus->cell));
      send(menus[0].cell - menus[1].cell);
      send(!menus[0].apply);
    }`,
};

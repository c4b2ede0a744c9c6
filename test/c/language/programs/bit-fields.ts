export const BIT_FIELDS = {
  'the pins of a backpack': `
    typedef union { struct { uint8_t rs : 1, rw : 1, en : 1, light : 1, data : 4; } pin; uint8_t byte; } Port;
    void run(void) {
      Port p = {.pin = {.light = 1}};
      p.pin.data = 0x28 >> 4;
      p.pin.en = 1;
      send(p.byte);
      p.pin.en ^= 1;
      send(p.byte);
      p.byte = 0xA1;
      send(p.pin.data);
      send(p.pin.rs);
    }`,

  'a colour that crosses a byte': `
    void run(void) {
      union {
        struct {
          uint16_t b : 5, g : 6, r : 5;
        };
        uint16_t word;
      } c = {{1, 0x2A, 0x1F}};
      send(c.word >> 8);
      send(c.word);
      c.g += 30;
      send(c.word >> 8);
      send(c.word);
    }`,

  'signed fields': `
    void run(void) {
      struct {
        int dx : 4;
        signed flag : 1;
        int8_t dy : 3;
      } s = {7, -1, -4};
      s.dx++;
      send(s.dx);
      send(s.flag < 0);
      send(s.dy / 2);
      s.dy = 5;
      send(s.dy);
    }`,

  'an assignment gives what was stored': `
    void run(void) {
      struct {
        unsigned page : 3, next : 3;
      } s = {7, 2};
      send(s.page++);
      send(s.page);
      send(--s.page);
      send(s.page = 12);
      send(s.page *= 3);
      send(s.page = s.next = 15);
    }`,

  'a narrow field is promoted to int': `
    void run(void) {
      struct {
        unsigned small : 3;
        unsigned whole : 32;
      } s = {1, 1};
      send(s.small - 2 < 0);
      send(s.whole - 2 < 0);
      send(~s.small >> 28);
      send(-s.small / 2);
    }`,

  'unnamed and empty fields': `
    void run(void) {
      static union { struct { uint8_t a : 2, : 3, b : 2, : 0, c : 3; } f; uint8_t bytes[2]; } u = {{3, 1, 5}};
      send(sizeof u.f); send(u.bytes[0]); send(u.bytes[1]);
    }`,

  'a field that does not fit starts a new unit': `
    struct bytes { uint8_t a : 5, b : 5, c : 5; };
    struct words { uint16_t a : 5, b : 5, c : 5; };
    struct mixed { uint8_t tag; uint32_t a : 12; uint8_t b : 4; uint16_t c : 9; };
    void run(void) {
      static union {
        struct mixed m;
        uint8_t raw[8];
      } u = {{1, 0xABC, 0xD, 0x1EF}};
      send(sizeof(struct bytes));
      send(sizeof(struct words));
      send(sizeof u.m);
      for (int i = 0; i < 6; i++) send(u.raw[i]);
    }`,

  'truth values and enumerations': `
    enum align { LEFT, CENTRE, RIGHT };
    void run(void) {
      struct {
        _Bool on : 1;
        unsigned bit : 1;
        enum align align : 2;
      } s = {0};
      s.on = 4;
      s.bit = 4;
      s.align = RIGHT;
      send(s.on);
      send(s.bit);
      send(s.align == RIGHT);
    }`,

  'fields of a 64-bit word': `
    void run(void) {
      union {
        struct {
          uint64_t low : 20, middle : 24, high : 20;
        };
        uint64_t all;
      } u = {.all = 0x0123456789ABCDEF};
      send(u.middle);
      send(u.middle >> 16);
      u.middle = -1;
      u.high++;
      for (int i = 0; i < 64; i += 8) send(u.all >> i);
    }`,

  'a table of glyphs, through a pointer': `
    typedef struct { uint32_t offset : 20, width : 6; int32_t bearing : 6; } Glyph;
    static const Glyph glyphs[] = {{0, 5, -1}, {.width = 63, .offset = 70000, .bearing = 31}};
    static Glyph wider(Glyph g) { g.width += 2; return g; }
    void run(void) {
      for (const Glyph *g = glyphs; g < glyphs + 2; g++) {
        send(g->offset >> 12);
        send(wider(*g).width);
        send(g->bearing);
      }
    }`,
};

export const UNIONS = {
  'the bytes of a word': `
    void run(void) {
      union {
        uint32_t word;
        uint16_t halves[2];
        uint8_t bytes[4];
      } u = {0x11223344};
      send(u.bytes[0]);
      u.bytes[3] = 0xAB;
      u.halves[0]++;
      send(u.halves[1] >> 8);
      send(u.word);
    }`,

  'the bits of a float': `
    void run(void) {
      union {
        float f;
        uint32_t bits;
      } u = {.f = -1.5f};
      for (int i = 0; i < 32; i += 8) send(u.bits >> i);
      u.bits = (u.bits & 0x7FFFFFFF) + (3 << 23);
      send(u.f);
    }`,

  'a double through memcpy': `
    #include <string.h>
    void run(void) {
      double d = 0.1;
      uint64_t bits;
      memcpy(&bits, &d, 8);
      for (int i = 0; i < 64; i += 8) send(bits >> i);
      bits += 1ULL << 55;
      memcpy(&d, &bits, 8);
      send(d);
    }`,

  'unnamed members': `
    typedef struct { uint8_t id; union { struct { uint8_t b, g, r; }; uint8_t channel[3]; }; } Led;
    void run(void) {
      Led led = {1, .r = 30, .g = 20};
      led.channel[0] = 10;
      send(led.b);
      send(led.channel[2]);
      send(sizeof led);
    }`,

  'a tagged union is copied whole': `
    typedef struct { enum { TEXT, MOVE } kind; union { const char *text; struct { int8_t x, y; } to; } as; } Step;
    static Step moved(Step s) { if (s.kind == MOVE) s.as.to.x--; return s; }
    void run(void) {
      Step steps[] = {{MOVE, {.to = {0, 2}}}, {TEXT, {"hi"}}};
      for (int i = 0; i < 2; i++) {
        Step s = moved(steps[i]);
        if (s.kind == TEXT) send(s.as.text[1]);
        else {
          send(s.as.to.x < 0);
          send(s.as.to.y);
        }
      }
    }`,

  'size and alignment': `
    #include <stddef.h>
    union odd { uint8_t bytes[5]; uint16_t half; };
    struct holder { char tag; union { uint32_t word; char text[6]; } u; char end; };
    void run(void) {
      send(sizeof(union odd));
      send(_Alignof(union odd));
      send(offsetof(struct holder, end));
      send(sizeof(struct holder));
    }`,

  'pixels are sent as bytes': `
    static void write(const void *data, int n) { for (const uint8_t *p = data; n--;) send(*p++); }
    void run(void) {
      uint16_t pixels[2] = {0xF800, 0x07E0};
      write(pixels, 4);
      uint8_t *b = (uint8_t *)pixels, t = b[0];
      b[0] = b[1];
      b[1] = t;
      send(pixels[0]);
      int32_t n = -2;
      write(&n, 4);
    }`,

  'signed and unsigned views': `
    void run(void) {
      union {
        int16_t s;
        uint16_t u;
        int8_t b[2];
      } v;
      v.u = 0xFF80;
      send(v.s / 16);
      send(v.u / 4096);
      send(v.b[0] >> 7);
      v.b[1] = 0;
      send(v.s > 0);
    }`,

  'a common first part': `
    struct header { uint8_t kind, length; };
    union message { struct header any; struct { struct header h; uint8_t level; } contrast; uint8_t raw[3]; };
    void run(void) {
      union message m = {.raw = {2, 1, 40}};
      struct header *h = (struct header *)&m;
      send(m.contrast.level);
      h->length = 7;
      send(m.contrast.h.length);
      send(m.any.kind);
    }`,

  'a pointer survives as bytes and as an integer': `
    #include <string.h>
    static uint8_t font[4] = {1, 2, 3, 4};
    static void show(int b) { send(b); }
    void run(void) {
      union { uint8_t *p; uintptr_t n; } u = {font}; u.n += 2; send(*u.p);
      void (*f)(int) = show, (*g)(int); uint8_t queue[sizeof f];
      for (unsigned i = 0; i < sizeof f; i++) queue[i] = ((uint8_t *)&f)[i];
      memcpy(&g, queue, sizeof g); g(9);
    }`,
};

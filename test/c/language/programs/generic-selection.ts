export const GENERIC_SELECTION = {
  'print by type': `
    static void put_int(int v) { send(1); send(v); }
    static void put_float(double v) { send(2); send(v * 10); }
    static void put_text(const char *s) { send(3); send(*s); }
    #define print(x) _Generic((x), float: put_float, double: put_float, char *: put_text, const char *: put_text, default: put_int)(x)
    void run(void) { char line[] = "b"; print(7); print(2.5f); print("a"); print(line); print('c'); }`,

  'the types of expressions': `
    #define KIND(x) _Generic((x), char: 1, signed char: 2, unsigned char: 3, short: 4, int: 5, unsigned: 6, long: 7, long long: 8, unsigned long long: 9, float: 10, double: 11, _Bool: 12)
    void run(void) {
      char c = 0; int8_t s = 0; uint8_t u = 0; _Bool b = 0;
      uint8_t kinds[] = {KIND(c),  KIND(s),        KIND(u),         KIND(+u),        KIND('a'),       KIND(u + 1u),
                         KIND(1L), KIND(1u + 1LL), KIND(1ULL << u), KIND(u << 1LL),  KIND(1.f * 2),   KIND(1.f * 2.),
                         KIND(b),  KIND(!b),       KIND(u++),       KIND(b ? c : c), KIND(0x80000000)};
      for (unsigned i = 0; i < sizeof kinds; i++) send(kinds[i]);
    }`,

  'qualifiers fall away only at the top': `
    #define KIND(x) _Generic((x), int: 1, int *: 2, const int *: 3, int (*)[2]: 4, void (*)(void): 5, default: 0)
    void run(void) {
      const int c = 0;
      volatile int v = 0;
      int a[2], *const p = a;
      send(KIND(c));
      send(KIND(v));
      send(KIND(&c));
      send(KIND(a));
      send(KIND(p));
      send(KIND(&a));
      send(KIND(run));
    }`,

  'only the chosen expression runs, and it may be a place': `
    static int step(int n) { send(n); return n; }
    void run(void) {
      int a = 0, b = 0;
      _Generic(step(1), int : step(2), default : step(3));
      _Generic(a++, char : a, int : b) = 9;
      send(a);
      send(b);
    }`,

  'structures, with a selection within a selection': `
    typedef struct { int x; } Point; typedef struct { int x; } Size;
    #define PAIR(a, b) _Generic((a), Point: _Generic((b), Point: 1, Size: 2), Size: 3, Size *: 4)
    void run(void) {
      Point p = {0};
      Size s = {0};
      char sized[PAIR(p, s)];
      __typeof__(s) other = s;
      send(PAIR(p, p));
      send(sizeof sized);
      send(PAIR(other, p));
      send(PAIR(&s, p));
    }`,
};

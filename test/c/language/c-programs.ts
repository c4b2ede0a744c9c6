const r = String.raw;
const PUTS = 'void text(const char *s) { while (*s) send(*s++); }\n';

export const PREPROCESSOR = {
  'nested and recursive macros': `int A = 1, f = 2;\n#define A (A + B)\n#define B 3\n#define f(x) f + x * 2\n#define G f\nsend(A); send(f(f(1))); send(G(4)); send(f);`,
  'empty and parenthesised arguments': `#define TWO(a, b) a b\n#define NONE() 7\nsend(TWO(, 3)); send(TWO(-, (1, 2))); send(NONE());`,
  'variadic macros': `#define ALL(...) { int v[] = {__VA_ARGS__}; for (int i = 0; i < sizeof v / sizeof *v; i++) send(v[i]); }\n#define GNU(a, rest...) ALL(a, ##rest)\n#define OPT(a, ...) ALL(a __VA_OPT__(, 9,) __VA_ARGS__)\nGNU(1) GNU(2, 3, 4) OPT(5) OPT(6, 7)`,
  'counted arguments': `#define N_(a, b, c, n, ...) n\n#define N(...) N_(__VA_ARGS__, 3, 2, 1)\nsend(N(x)); send(N(x, y, z));`,
  stringifying: r`${PUTS}#define S(x) #x
#define X(x) S(x)
#define V 12
void run(void) { text(S(V) X(V) S( a  + "b\n" )); }`,
  pasting: `#define CAT_(a, b) a##b\n#define CAT(a, b) CAT_(a, b)\n#define HEX(n) 0x##n\n#define ONE 1\nint v1 = 5, vONE = 6; send(CAT(v, ONE)); send(CAT_(v, ONE)); send(HEX(3C)); send(HEX(3E)); send(CAT(, 2));`,
  'X macros': `#define LIST(X) X(P, 4) X(Q, 9)\n#define E(n, v) n = v,\n#define S(n, v) send(n);\nenum { LIST(E) }; LIST(S)`,
  conditionals: `#define A 2\n#if A == 1\nsend(1);\n#elif defined A && !defined(B) && (A << 2) / 3 == 2\n#ifdef B\nsend(2);\n#else\nsend(3);\n#endif\n#else\nsend(4);\n#endif\n#undef A\n#ifndef A\nsend(5);\n#endif\n#if MISSING || 'a' != 97 ? 0 : 16000000UL > 1\nsend(6);\n#endif`,
  'skipped text': `#if 0\ndon't "read\n#error no\n#if 1\n#else\nsend(1);\n#endif\n#endif\nsend(2);`,
  'conditionals inside a statement': `int t[] = { 1,\n#ifdef X\n2,\n#else\n3,\n#endif\n4 }; send(t[1] +\n#if 1\n8\n#endif\n);`,
  'splices and comments': `#define A 1 + \\\n 2 /* two\n lines */ + 3 // rest\nsend(A); // and \\\nsend(9);\n# /**/ define B 4\nsend(B);`,
  'a function with the name of a vendor’s macro':
    'int bit_test(int v) { return v + 1; } int constrain(int v) { return v; } void run(void) { send(bit_test(1)); send(constrain(9)); }',
};

export const LANGUAGE = {
  literals: r`send(0b101); send(017); send('\x41'); send('\101'); send('\''); send(1e2); send(0x1Fu); send(2.9f); send(sizeof "a\0b");`,
  floats:
    'float v = 3.3f; send(v * 10); send((int)(v / 2 + .5)); send(7 / 2 * 2.0); for (float x = 0; x < 0.2; x += 0.01f) send(1);',
  'strings in arrays': `${PUTS}char a[] = {"ab"}, b[4] = "wxyz", c[][3] = {"c", "de"}; const char *d[] = {"f" "g", "h"};
    void run(void) { text(a); send(sizeof a); send(b[3]); text(c[1]); text(d[0]); send(*d[1]); send("ijk"[1]); }`,
  designators:
    'struct { int a; struct { int b, c; } in; char d[4]; } s = { .in.c = 2, .d = { [1] = 3, 4 }, .a = 1 }; char t[] = { [1 ... 3] = 7, 8 }; send(s.a); send(s.in.b); send(s.in.c); send(s.d[2]); send(t[2]); send(sizeof t);',
  'compound literals':
    'typedef struct { const uint8_t *p; int n; } S; S t[] = { { (uint8_t[]){1, 2}, 2 }, (S){ (const uint8_t[]){3}, 1 } }; for (int i = 0; i < 2; i++) send(t[i].p[t[i].n - 1]);',
  'structs as values':
    'typedef struct { int a, b; } P; P make(int a) { return (P){a, a + 1}; } void run(void) { P one = make(1), t[] = { make(3), one, *&one }; t[1].a = 9; send(one.a); send(t[0].b); send(t[2].b); send(make(7).b); one = (P){ .b = 5 }; send(one.a); }',
  'unnamed members':
    'union { struct { uint8_t on : 1, : 2, level : 3; }; uint8_t all; } u = {0}; u.on = 1; u.level = 13; send(u.all);',
  'packed structs':
    'struct __attribute__((packed)) A { uint8_t a; uint16_t b; } a = {1, 0x302}; typedef struct { uint8_t a; uint32_t b; } __attribute__((packed)) B; send(((uint8_t *)&a)[1]); send(sizeof a); send(sizeof(B));',
  'linked and flexible structs':
    'struct N; typedef struct N N; struct N { N *next; char v; char more[]; }; N b = {0, 2}, a = {&b, 1}; void run(void) { for (N *n = &a; n != NULL; n = n->next) send(n->v); }',
  'types of the same name in two functions':
    'void f(void) { struct S { char a, b; } s = {1, 2}; enum { K = 1 }; send(s.b + K); } void run(void) { f(); struct S { char b, a; } s = {3, 4}; enum { K = 5 }; send(s.b + K); }',
  enums: 'typedef enum { A = 3, B, C = A | 8, D = -1, E } T; T t = B; send(t); send(C); send(E); send((T)7);',
  pointers:
    'uint16_t w[] = {0x102, 0x304}, *p = w, **q = &p; void *v = w; send(((char *)v)[1]); send(*++*q); send(p > w); send(p[-1]); send(1[w]); char g[2][2] = {1, 2, 3, 4}, (*row)[2] = g; send(row[1][0]);',
  'function pointers':
    'typedef void (*Out)(uint8_t); typedef void Fn(uint8_t); void twice(uint8_t b) { send(b); send(b); } struct { Out out; } d = { twice }; void each(Fn *f, void g(uint8_t)) { f(1); (g)(2); (*g)(3); } Out pick(void) { return twice; } void run(void) { d.out(4); each(send, twice); pick()(5); (twice)(6); if (d.out) (d.out)(7); }',
  'variadic functions':
    'void all(int n, ...) { va_list l; va_start(l, n); while (n--) send(va_arg(l, int)); send(*va_arg(l, char *)); va_end(l); } void run(void) { all(2, 7, 8, "a"); }',
  'statics and shadowing':
    'int x = 1; int next(void) { static int x = 5; return x++; } void run(void) { next(); send(next()); int x = 2; { int x = 3; send(x); } send(x); }',
  switches:
    'for (int i = 0; i < 7; i++) switch (i) { case 0: case 1: send(1); case 2: { send(2); break; } case 3 ... 4: continue; default: send(9); }',
  'cases inside blocks':
    'for (int i = 0; i < 3; i++) switch (i) { case 0: { send(1); case 1: send(2); } break; default: send(3); }',
  'jumps into blocks':
    'int i = 0; goto in; while (i < 3) { send(9); in: send(i++); } if (i) goto out; send(7); if (0) { out: send(8); }',
  'a loop that ends on a flag': 'int more = 1, i = 0; while (more) { send(i); if (++i == 30) more = 0; }',
  'a loop that ends on a sentinel after many equal bytes':
    'const char *p = "                    x"; for (;;) { char c = *p++; if (!c) break; send(c); }',
  'a loop that counts for its result':
    'int n = 47, i; while (n >= 10) n -= 10; send(n); for (i = 0; i < 5; i++); send(i);',
  'comparisons that look like templates':
    'int a = 1, b = 2, c = 3; send(a < b || c > (a)); send(a < c >> 1); int t[] = { a < b, c > a }; send(t[1]); if (a < b && b > -c) send(1);',
  'variables named like types':
    '#define HIGH(x) ((x) >> 4)\nint word = 0x70; void f(uint8_t byte) { if (byte) send(HIGH(byte)); send((byte) & 15); for (int bit = 2; (bit); bit--) send((bit) - 1); } void run(void) { f(0x38); send((word) + 1); }',
  'C++ keywords as names':
    'int new = 1, class = 2, this = 3, or = 4, friend = 5, export = 6, not = 7, using = 8, explicit = 9; send(new + class + this + or + friend + export + not + using + explicit);',
  'own names for standard types':
    'typedef unsigned char u8, BOOL; typedef signed short word; typedef enum { no, yes } boolean; void run(void) { BOOL b = 4; word w = -1; boolean t = 2; send(b); send(w < 0); send(t); send((u8)-1 >> 4); }',
  'qualifiers in any order':
    'unsigned const char a = 200; char unsigned b = 201; static short const unsigned c = 65535; int volatile d = 4; unsigned static e = 5; send(a); send(b); send(c >> 9); send(d); send(e);',
  'K&R definitions':
    'void put(a, s, n) char *s; unsigned char a; { send(a >> 1); send(s[n]); }\ntwice(x) { return 2 * x; }\nstatic thrice(x) int x; { return 3 * x; }\nrun() { put(0x102, "ab", 1); send(twice(2)); send(thrice(2)); }',
  'GNU expressions':
    'int a = 3; __typeof__(a) b = ({ int t = a; t * 2; }); send(b); send(0 ?: 4); send(a++ ?: 4); send(a); send(__builtin_expect(a, 0)); _Static_assert(1, "x"); send(__builtin_bswap16(0x1234));',
  'sizeof leaves its operand alone':
    'int i = 0; short t[3][2]; struct { char a[5]; } s, *p = &s; send(sizeof t[i++]); send(i); send(sizeof(t) / sizeof(*t)); send(sizeof(p->a)); send(sizeof(s.a) - 1); send(sizeof(short[4])); send(sizeof(i + 1));',
  'arrays of variable length': 'int n = 3; char v[n + 1]; v[n] = 5; send(sizeof v); send(v[3]);',
};

export const LIBRARY = {
  'string.h': `${PUTS}void run(void) { char b[20] = "ab"; strcat(b, "cd"); strncat(b, "efg", 2); text(b); send(strlen(b)); strncpy(b, "x", 3); send(b[2]); send(b[3]); memset(b, 'y', 2); memmove(b + 1, b, 4); text(b); send(!strcmp(b, "q")); send(!memcmp("ab", "ac", 1)); text(strchr("k=v", '=')); send(!strchr("a", 'b')); send(strnlen("abc", 2)); }`,
  printf: `${PUTS}void run(void) { char b[80]; send(sprintf(b, "%d|%5u|%-4x|%04X|%+.2f|%c|%.2s|%%|%*d|%03d", -3, 42, 255, 171, 2.5, 'c', "str", 3, 7, -5)); text(b); snprintf(b, 4, "%s", "abcdef"); text(b); }`,
  vsnprintf: `${PUTS}void say(const char *f, ...) { char b[17]; va_list l; va_start(l, f); vsnprintf(b, sizeof b, f, l); va_end(l); text(b); } void run(void) { say("%s=%d", "t", 21); }`,
  'ctype.h and numbers': `send(toupper('a')); send(tolower('B')); send(!!isdigit('7')); send(!!isprint(7)); send(abs(-4)); send(atoi("42")); send(round(2.5)); send(floor(2.5)); send(pow(2, 5));`,
  'the heap':
    'struct S { int a; char b; } *s = calloc(1, sizeof *s); char *m = malloc(4); if (!s || m == NULL) return; m[1] = 3; s->b = m[1]; send(s->a); send(s->b); free(m);',
};

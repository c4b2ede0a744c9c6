// Programs whose bytes are compared with those of a real Uno build.

export const LCD =
  'class Lcd : public Print { public: size_t write(uint8_t b) { send(b); return 1; } using Print::write; } lcd;\n';

const SHOW = "template <class T> void show(T value) { lcd.print(value); send(' '); }\n";

/** The body of a `run` that may `show` values. */
const showing = (body) => `${SHOW}void run() { ${body} }`;

/** Each of `calls` is what follows the buffer in a call of sprintf. */
const formatting = (...calls) =>
  showing(`char b[64]; ${calls.map((call) => `show(sprintf(b, ${call})); show(b);`).join(' ')}`);

const ARITHMETIC = {
  sizes:
    'struct S { char c; long l; int i; }; enum E { A }; void run() { send(sizeof(int)); send(sizeof(long)); send(sizeof(long long)); send(sizeof(double)); send(sizeof(char *)); send(sizeof(size_t)); send(sizeof(S)); send(sizeof(E)); send(sizeof(word)); send(sizeof(1.0)); }',
  'the types of literals':
    'send(sizeof(32767)); send(sizeof(32768)); send(sizeof(0x8000)); send(sizeof(0x10000)); send(sizeof(65535U)); send(sizeof(65536U)); send(0xFFFF > 0); send(-1 < 0x8000); send(-1 < 32768);',
  'int wraps at 16 bits': showing(
    'volatile int a = 300, b = 32767; show(a * a); show((long)a * a); show((int)(b + 1U)); unsigned u = 65535; show(++u); show(u - 1); volatile int s = 60; long ms = s * 1000; show(ms); show(s * 1000UL);',
  ),
  promotions: showing(
    'volatile uint8_t a = 200; volatile uint16_t w = 1; show(a << 8); show((long)(a << 8 | 1)); show(a * a); show(~a); show(w - 2); show(w - 2 > 0); show(-1 < w); show(-1L < w); show((uint32_t)a << 16);',
  ),
  'char is signed': showing("char c = 0xDF; show(c + 0); show(c == 0xDF); show(c >> 1); show('\\xE4' < 0);"),
  'division and shifts': showing(
    'volatile int a = -7; show(a / 2); show(a % 2); show(a >> 1); show(a / 2U); show(a / 2UL); show(1U << 15); show(1L << 20);',
  ),
  'double is float': showing(
    'volatile double a = 16777216, t = 0.1; show((long)(a + 1)); show(t == 0.1f); double sum = 0; for (int i = 0; i < 1000; i++) sum += t; lcd.print(sum, 5); volatile long n = 123456789; show((long)(double)n);',
  ),
  limits: showing('show(INT16_MAX); show(UINT16_MAX); show(INT32_MIN); show(SIZE_MAX); show(RAND_MAX);'),
  round: showing(
    'volatile float h = 2.5; show(round(h)); show(round(-h)); show(round(h - 0.01)); send(sizeof(round(h))); show(lround(-h)); show(floor(-h)); show(ceil(h)); show(fmod(7, h));',
  ),
  map: showing(
    'show(map(512, 0, 1023, 0, 100)); show(map(5, 0, 10, 100, 0)); show(map(-3, 0, 10, 0, 255)); show(map(2.9, 0, 10, 0, 100)); show(map(1023, 0, 1023, 0, 50000));',
  ),
  'macros and words': showing(
    'int n = 1; show(max(n++, 0)); show(n); show(abs(-2.5)); show(constrain(70, 0, 63)); show(word(1, 2)); show(makeWord(300)); show(highByte(0x1234)); show(bit(20)); show(degrees(PI));',
  ),
  'classes of characters':
    'for (int c = 0; c < 256; c++) { send(isAlpha(c) | isDigit(c) << 1 | isSpace(c) << 2 | isWhitespace(c) << 3 | isPunct(c) << 4 | isControl(c) << 5 | isPrintable(c) << 6 | isHexadecimalDigit(c) << 7); send(toUpperCase(c)); send(toLowerCase(c)); }',
};

const LIBC = {
  'sprintf of integers': formatting(
    '"%d|%5d|%-5d|%05d|%+d|% d", -1, 42, 42, -42, 7, 7',
    '"%u|%x|%X|%o|%#x|%#o|%#x", -1, -1, 0xabc, 8, 255, 8, 0',
    '"%ld|%lu|%08lX", -100000L, 4000000000UL, 0xBEEFL',
    '"%.3d|%8.3d|%08.3d|%.0d|%+u|%hhd", 5, -5, 5, 0, 5, 300',
  ),
  'sprintf of text': formatting(
    '"%s|%5s|%-5s|%.2s|%05s", "ab", "ab", "ab", "abc", "a"',
    "\"%c|%3c|%-3c|100%%\", 'a', 'b', 'c'",
    '"%S", PSTR("flash")',
  ),
  'sprintf has no floats': formatting('"%f|%5.2f|%-4e|%05g|%d", 1.5, 2.5, 3.5, 4.5, 7'),
  'sprintf gives up': formatting('"a%*db", 4, 5', '"a%.*sb", 1, "xy"', '"a%lldb", 5LL', '"a%zub", 3', '"a%"'),
  'snprintf cuts': showing(
    'char b[6]; show(snprintf(b, sizeof b, "%d", 12345)); show(b); show(snprintf_P(b, 4, PSTR("%s"), "hello")); show(b); show(snprintf(0, 0, "%ld", 100000L));',
  ),
  'itoa and its kin': showing(
    'char b[34]; show(itoa(-1, b, 16)); show(itoa(-32767 - 1, b, 10)); show(itoa(40000, b, 10)); show(utoa(-1, b, 10)); show(ltoa(-1, b, 2)); show(ultoa(4000000000UL, b, 36)); show(itoa(5, b, 37));',
  ),
  dtostrf: showing(
    'char b[32]; const float all[] = {0, 0.5, 2.5, 0.125, -0.001, 9.9999, 1.005, 3.14159265, 123456789, 1e10, 0.000123456789, NAN, -INFINITY}; for (float x : all) { show(dtostrf(x, 5, 0, b)); show(dtostrf(x, -7, 2, b)); show(dtostrf(x, 1, 9, b)); }',
  ),
  dtostre: showing(
    'char b[20]; const float all[] = {0, 2.5, -0.00125, 99999999, INFINITY}; for (float x : all) { show(dtostre(x, b, 0, 0)); show(dtostre(x, b, 3, DTOSTR_ALWAYS_SIGN)); show(dtostre(x, b, 9, DTOSTR_PLUS_SIGN | DTOSTR_UPPERCASE)); }',
  ),
  'text to numbers': showing(
    'show(atoi("40000")); show(atol(" -70000x")); show(atol("5000000000")); char *end; show(strtol("0x1Fz", &end, 0)); show(end); show(strtol("5000000000", 0, 10)); show(strtoul("-1", 0, 10)); show(atof("1.25e2"));',
  ),
  sscanf: showing(
    'int a = 0, b = 0; long l = 0; uint8_t h[2] = {0, 9}; char s[8]; float f = 7; show(sscanf("12:-3 70000 ff abc 1.5", "%d:%d %ld %hhx %s %f", &a, &b, &l, h, s, &f)); show(a); show(b); show(l); show(h[0]); show(h[1]); show(s); show(f);',
  ),
  'strings in flash': `const char NAME[] PROGMEM = "Menu"; ${showing(
    'char b[12]; strcpy_P(b, NAME); strcat_P(b, PSTR(" 1")); show(b); show(strlen_P(NAME)); show(strncmp_P(b, NAME, 4)); show((const __FlashStringHelper *)NAME); show(strupr(strrev(b)));',
  )}`,
};

const PRINT = {
  'print of integers':
    "lcd.print(-12); lcd.print((byte)65); lcd.print('A'); lcd.print((int8_t)-3); lcd.print(true); lcd.print(40000U); lcd.print(-2147483647L - 1); send(lcd.println(7UL));",
  'print in a base':
    "lcd.print(-1, HEX); lcd.print((byte)-1, BIN); lcd.print(65535U, OCT); lcd.print(65, 0); lcd.print(-65, 1); lcd.print(35, 36); lcd.print('A', DEC); lcd.println(255, HEX);",
  'print of floats':
    "const float all[] = {0, -0.0, 1.999, -0.001, 2.5, 1.005, 0.1, 1234567.9, 4294967040.0, 5e9, -5e9, NAN, -INFINITY}; for (float x : all) { send(lcd.print(x)); lcd.print(x, 0); send(' '); lcd.println(x, 8); }",
  'print stops when write gives 0':
    'struct Full : Print { size_t write(uint8_t b) { send(b); return 0; } } full; void run() { send(full.print("abc")); send(full.print(F("de"))); send(full.print(-123)); send(full.println(4.56)); send(full.print(String("fg"))); }',
  'print in blocks':
    'struct Blocks : Print { size_t write(uint8_t b) { send(1); return 1; } size_t write(const uint8_t *, size_t n) { send(0x80 | n); return n; } } out; void run() { out.print("abc"); out.print(F("de")); out.print(-123); out.println(14.56); out.print(String("fg")); out.print((char *)0); }',
  Printable:
    "struct Point : Printable { int x = 1, y = 2; size_t printTo(Print &p) const { size_t n = p.print(x); n += p.print(','); return n + p.print(y); } }; void run() { send(lcd.println(Point())); }",
  Stream: `struct Line : Stream { const char *next = "id=7;t -12,3.25 rest\\nlast"; int available() { return strlen(next); } int peek() { return *next ? *next : -1; } int read() { return *next ? *next++ : -1; } size_t write(uint8_t b) { send(b); return 1; } } line; ${showing(
    "line.setTimeout(1); char b[8] = {}; show(line.find('=')); show(line.readBytesUntil(';', b, 7)); show(b); show(line.parseInt()); show(line.parseFloat()); show(line.readStringUntil('\\n')); show(line.readString()); show(line.parseInt()); line.print(5);",
  )}`,
};

const STRING = {
  'String of numbers': showing(
    "show(String(-1, HEX)); show(String(-1L, HEX)); show(String((byte)200, BIN)); show(String(40000U)); show(String('a')); show(String(true)); show(String(2.5)); show(String(2.5, 0)); show(String(-0.125f, 2)); show(String(1e10, 1));",
  ),
  'sums of Strings': showing(
    'String s = "a"; s += 1; s += \'b\'; s += 2.5; s += (byte)3; s += F("c"); s += s + 0; show(s); show("<" + s + \'>\' + -1L + 0.5f + F("!")); show(1 + String("x")); show(\'[\' + s); show(s.length());',
  ),
  'comparing Strings': showing(
    'String a = "abc", b("abd"), none; show(a == "abc"); show(a != b); show(a < b); show(a.compareTo(b)); show(a.equalsIgnoreCase("ABC")); show(none == ""); show(a.startsWith("ab")); show(a.startsWith("c", 2)); show(a.endsWith("bc")); show(a.endsWith("xabc")); if (none) send(1);',
  ),
  'searching Strings': showing(
    "String s = \"one two one\"; show(s.indexOf('o')); show(s.indexOf('o', 1)); show(s.indexOf(\"one\", 1)); show(s.indexOf('z')); show(s.indexOf('e', 40)); show(s.lastIndexOf('o')); show(s.lastIndexOf('o', 7)); show(s.lastIndexOf('o', 40)); show(s.lastIndexOf(\"one\")); show(s.lastIndexOf(\"one\", 7));",
  ),
  'parts of Strings': showing(
    'String s = "Hello"; show(s.substring(1, 3)); show(s.substring(3, 1)); show(s.substring(2)); show(s.substring(9)); show(s.substring(3, 99)); send(s[9]); send(s.charAt(1)); char b[4]; s.toCharArray(b, sizeof b); show(b); s.toCharArray(b, sizeof b, 4); show(b); for (char c : s) send(c);',
  ),
  'changing Strings': showing(
    'String s = " \\ta-b-c \\n"; s.trim(); show(s); s.replace("-", "--"); show(s); s.replace("--", ""); s.replace(\'b\', \'x\'); s.toUpperCase(); show(s); String t = s; t[0] = \'1\'; t.setCharAt(9, \'2\'); t.remove(1, 1); show(t); s.remove(2); s.remove(7); show(s); s = ""; s.trim(); show(s.length());',
  ),
  'Strings to numbers': showing(
    'show(String("70000x").toInt()); show(String("x").toInt()); show(String(" -1.75").toFloat());',
  ),
};

export const UNO = { ...ARITHMETIC, ...LIBC, ...PRINT, ...STRING };

import { describe, expect, test } from 'vitest';
import { DIALECTS } from './dialect-programs';
import { evaluate, evaluated } from './sent';

describe('dialects', () => {
  test.each(Object.entries(DIALECTS))('%s', async (_, source) => {
    expect(await evaluate('main.c', source)).toEqual({ sent: '01 02', isMalformed: false });
  });
});

describe('what only the build would define', () => {
  test.each([
    ['a file that one option turns on', '#include "config.h"\n#if USE_LCD\nvoid run(void) { send(1); }\n#endif', '01'],
    ['but not one that is commented out', '#if 0\nvoid run(void) { send(1); }\n#endif', ''],
    ['nor one that is turned off', '#define USE_LCD 0\n#if USE_LCD\nvoid run(void) { send(1); }\n#endif', ''],
    [
      'the first platform, where none is chosen',
      '#if defined(__XC8)\nsend(1);\n#elif defined(ESP32)\nsend(2);\n#endif',
      '01',
    ],
    ['the same before an #error', '#ifdef __AVR__\nsend(1);\n#else\n#error unsupported\n#endif', '01'],
    ['the fallback, where there is one', '#ifdef __AVR__\nsend(1);\n#else\nsend(2);\n#endif', '02'],
    [
      'the platform that a header shows',
      '#include <avr/io.h>\n#ifdef __AVR__\nsend(1);\n#else\nsend(2);\n#endif',
      '01',
    ],
    [
      'no choice among the user’s own options',
      'send(3);\n#if ROWS == 1\nsend(1);\n#elif ROWS == 2\nsend(2);\n#endif',
      '03',
    ],
    ['no local header that is missing', '#if __has_include("local.h")\nsend(1);\n#else\nsend(2);\n#endif', '02'],
  ])('%s', async (_, source, expected) => {
    expect(await evaluated('main.c', source)).toBe(expected);
  });

  test('Arduino, where only the header shows it', async () => {
    const files = { 'lcd.h': '#if ARDUINO >= 100\n#include "Arduino.h"\n#else\n#include "WProgram.h"\n#endif' };
    const source =
      '#include "lcd.h"\n#if ARDUINO >= 100\nvoid run() { send(1); }\n#else\nvoid run() { send(2); }\n#endif';
    expect(await evaluated('lcd.cpp', source, { files })).toBe('01');
  });
});

describe('several files', () => {
  test.each([
    [
      'guards and #pragma once',
      { 'a.h': '#pragma once\n#include "b.h"\n1 +', 'b.h': '#ifndef B\n#define B\n#include "a.h"\n2 +\n#endif' },
      'send(\n#include "a.h"\n#include "a.h"\n#include "b.h"\n0);',
      '03',
    ],
    [
      'a computed name, in another case',
      { 'inc/Lcd.H': '#define K 4' },
      '#define NAME "..\\inc\\lcd.h"\n#include NAME\nsend(K);',
      '04',
    ],
    [
      'the source of a header, with its own statics',
      {
        'a.h': 'extern const char t[]; int f(void);',
        'a.c': '#include "a.h"\nconst char t[] = {5}; static int k = 6; int f(void) { return k; }',
      },
      '#include "a.h"\nstatic int k = 7; void run(void) { send(t[0]); send(f()); send(k); }',
      '05 06 07',
    ],
  ])('%s', async (_, files, source, expected) => {
    expect(await evaluated('main.c', source, { files })).toBe(expected);
  });

  test('a header of thousands of classes, of which one is used', async () => {
    const heir = (index) =>
      `class D${index} : public Base { public: D${index}(${'int, '.repeat(30)}int); D${index}() : Base(${index % 200}) {} };`;
    const header = [
      'struct Base { Base(int k) { send(k); } };',
      ...Array.from({ length: 3000 }, (_, index) => heir(index)),
    ];
    const files = { 'library.h': header.join('\n') };
    expect(await evaluated('main.cpp', '#include "library.h"\nvoid run() { D2807 lcd; }', { files })).toBe('07');
  });

  test('defines and include folders from outside', async () => {
    const options = {
      files: { 'far/away/k.h': '#define K 1' },
      includeFolders: ['/project/far/away'],
      defines: ['A', 'B=2+3'],
    };
    expect(await evaluated('main.c', '#include <k.h>\nsend(K); send(A); send(B);', options)).toBe('01 01 05');
  });
});

describe('what cannot be known stays unknown, and reading goes on', () => {
  test.each([
    ['int x; send(x); send(adc()); send(REG); send(1);', '?? ?? ?? 01'],
    ['char t[2] = {1, 2}; send(t[2]); send(t[adc()]); t[adc()] = 3; send(t[0]);', '?? ?? ??'],
    ['int zero = 0; send(1 / zero); send(1 << 40); send(adc() & 0); send(adc() | 255);', '?? ?? 00 ff'],
    ['int x = 1, y = 2; if (adc()) x = 3; send(x); send(y);', '?? 02'],
    ['const char *s = "v" VERSION; send(s[0]); send(s[1]);', '76 ??'],
    ['send(1); int x = 3 +* / 4; send(2);', '01 02'],
    [
      'int mode = 0; while (1) { switch (mode) { case 0: send(1); break; default: send(2); break; } mode = (mode + 1) % 3; }',
      '01',
    ],
  ])('%s', async (source, expected) => {
    expect(await evaluated('main.c', source)).toBe(expected);
  });

  test('a loop whose way out is never taken is left once it repeats itself, and not at a limit', async () => {
    const sent = await evaluated('main.c', 'int n = 0; for (;;) { send(n); n = (n + 1) % 3; if (n == 5) return; }');
    expect(sent).toMatch(/^00 01 02( 00 01 02)*( 00( 01)?)?$/);
  });
});

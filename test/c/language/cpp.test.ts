import { describe, expect, test } from 'vitest';
import { compare } from './compared';
import { CPP } from './cpp-programs';
import { sentByCpp } from './oracle';
import { evaluated, speltText } from './sent';
import { LCD } from './uno-programs';

const HEADERS = 'algorithm array functional initializer_list memory string string_view utility vector'.split(' ');

describe('against g++', () => compare({ CPP }, (programs) => sentByCpp(programs, { headers: HEADERS }), 'main.cpp'));

/** The expected texts follow Arduino's language reference. */
describe('Arduino', () => {
  test.each([
    [
      'lcd.print("a"); lcd.print(F("b")); lcd.print(\'c\'); lcd.write(100); lcd.write("e"); lcd.println();',
      'abcde\r\n',
    ],
    ['lcd.print(-12); lcd.print((byte)65); lcd.print(78, HEX); lcd.print(5, BIN); lcd.print(true);', '-12654E1011'],
    ['lcd.print(1.23456); lcd.print(1.23456, 4); lcd.print(1.5, 0);', '1.231.23462'],
    ['String s = "a"; s += 1; s += \'b\'; s.concat("c"); lcd.print(s + String(45, HEX) + 2.5);', 'a1bc2d2.50'],
    ['String s; s = s + "Hello"; s.toUpperCase(); lcd.print(s.substring(1, 3)); lcd.print(s.length());', 'EL5'],
    ['String s(" 42 "); s.trim(); lcd.print(s.toInt() + 1); lcd.print(s.indexOf(\'2\')); lcd.print(s[0]);', '4314'],
    ['String t[] = {"a", "b"}; if (t[1] == "b" && t[0].equals("a")) lcd.print(t[0] + t[1]);', 'ab'],
    ['lcd.print(map(512, 0, 1024, 0, 10)); lcd.print(constrain(9, 1, 6)); lcd.print(B101); lcd.print(sq(3));', '5659'],
    ['char b[9]; lcd.print(dtostrf(2.5, 5, 1, b)); lcd.print(itoa(255, b, 16));', '  2.5ff'],
  ])('%s', async (body, text) => {
    expect(await evaluated('sketch.ino', `${LCD} void run() { ${body} }`)).toBe(speltText(text));
  });

  test('a function may be called before it is declared', async () => {
    expect(await evaluated('sketch.ino', 'void run() { later(1); } void later(byte b) { send(b); }')).toBe('01');
  });
});

import { LANGUAGE, LIBRARY, PREPROCESSOR } from '../c/language/c-programs';
import { CPP } from '../c/language/cpp-programs';
import { DIALECTS } from '../c/language/dialect-programs';
import { programOf } from '../c/language/sent';
import { textOf } from '../lcd/example-files';
import { midasDriver } from '../samples.mjs';
import { mutationsOf } from './mutation';

const example = (name, ...others) => ({
  name,
  text: textOf(name),
  files: Object.fromEntries(others.map((other) => [other, textOf(other)])),
});

export const DRIVERS = [
  example('st7032-driver.c', 'st7032-driver.h'),
  example('st7032-driver.h', 'st7032-driver.c'),
  example('hd44780-sketch.ino'),
  { name: 'main.c', text: midasDriver(), files: {} },
];

const FRAME = `
// lcd-lens: chip st7032, command order, data send
int main() { order(0x38); order(0x0C); order(0x01); run(); }`;

const framed = (name, programs) =>
  Object.values(programs).map((source) => ({ name, text: programOf(source) + FRAME, files: {} }));

/** Between them, these use all of the language that the reader knows. */
export const PROGRAMS = [
  ...[PREPROCESSOR, LANGUAGE, LIBRARY, DIALECTS].flatMap((programs) => framed('main.c', programs)),
  ...framed('main.cpp', CPP),
];

const PIECES = [
  ...'{}()[]<>"\'\\,=#;:@/*&-?.\n\r\t\0 ０“🙂\ud800',
  ...'/*|*/|//|R"(|...|::|->|##|0x|1e999|99999999|-1|1/0|0.5|<<|constructor|__proto__|toString|lcd-lens:'.split('|'),
  ...'struct|typedef|template<class T>|operator|static|auto|sizeof|while(1)|goto|case|asm|sbit|this|new'.split('|'),
  ...['if 0', 'if', 'else', 'endif', 'define', 'include "main.c"', 'asm', 'endasm'].map((word) => `\n#${word} `),
];

export const mutations = mutationsOf(
  [...DRIVERS, ...PROGRAMS].map(({ text }) => text),
  PIECES,
  5,
);

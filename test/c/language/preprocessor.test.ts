import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { lex } from '../../../extension/readers/c/preprocess/lexer';
import { parseFloating, unitsOf } from '../../../extension/readers/c/preprocess/literals';
import { Preprocessor } from '../../../extension/readers/c/preprocess/preprocessor';
import { buildAndRun } from '../../export/compiled';
import { runs } from '../../fuzz/runs';
import { Dice, times } from './generate/dice';

const lexed = (text) => lex('<stdin>', { text, encoding: 'utf8' });
const wordsOf = (tokens) => tokens.map(({ prefix = '', text }) => prefix + text);

function preprocessed(text) {
  const preprocessor = new Preprocessor(new Map(), { include: () => undefined, isWanted: () => false });
  preprocessor.add(lexed(text));
  return wordsOf(preprocessor.output);
}

function preprocessedByGcc(input, sign = 'signed') {
  const output = execFileSync('gcc', ['-E', '-P', '-w', `-f${sign}-char`, '-xc++', '-std=c++20', '-'], { input });
  return wordsOf(lexed(String(output)).tokens);
}

test.each([
  ['__LINE__', '__LINE__\r\n#define HERE __LINE__\n/*\n*/ HERE \\\n __LINE__\n#if __LINE__ == 6\nyes\n#endif'],
  ['__LINE__ in a call of several lines', '#define F(x) x __LINE__\n\nF(\n__LINE__\n)'],
  [
    '__LINE__ in a name',
    '#define JOIN(a, b) a##b\n#define NAME(a, b) JOIN(a, b)\nNAME(at, __LINE__) JOIN(at, __LINE__)',
  ],
  ['__COUNTER__', '#define TWICE(x) x x\n__COUNTER__ TWICE(__COUNTER__)\n#ifdef __COUNTER__\n__COUNTER__\n#endif'],
  ['__FILE__', '#if defined __FILE__\n__FILE__\n#endif'],
  [
    'prefixes',
    `#define L 1\n#define TEXT(x) u##x\n#define QUOTE(x) #x\nL'a' L "a" TEXT("b") TEXT('c') QUOTE(u8"d") u8R"(e")"`,
  ],
  ['__VA_OPT__', '#define F(a, ...) f(a __VA_OPT__(, (__VA_ARGS__)) __VA_OPT__(+))\nF(1) F(1, 2, 3)'],
])('%s expands as in gcc', (_, text) => {
  expect(preprocessed(text)).toEqual(preprocessedByGcc(text));
});

const OPERANDS = `0 1 2 63 64 -1 1u 0u 017 4294967296 9007199254740993 0x7fffffffffffffff 0x8000000000000000
  18446744073709551615u 'a' '\\xe9' 'ab' L'é' u'a' UNDEFINED`.split(/\s+/);

test.each(['signed', 'unsigned'])('random conditions hold where they hold in gcc, with a %s char', (sign) => {
  const { seed, numRuns } = runs(2000);
  const dice = new Dice(seed);
  const expression = (depth) => {
    const inner = () => (depth > 0 ? expression(dice.below(depth)) : dice.pick(OPERANDS));
    return dice.oneOf(
      () => `${inner()} ${dice.word('+ - * & | ^ << >> < > <= >= == != && ||')} ${inner()}`,
      () => `((${inner()}) ${dice.word('/ %')} ((${inner()}) | 1))`,
      () => `${dice.word('- ~ ! +')}(${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
    );
  };
  const conditions = times(numRuns, () => `(${expression(3)}) ${dice.pick(['', '< 0', '& 1', '>> 60 & 1'])}`);
  const text = conditions.map((condition) => `#if ${condition}\nyes\n#else\nno\n#endif\n`).join('');
  const answers = preprocessed(`${sign === 'unsigned' ? '#define __CHAR_UNSIGNED__ 1' : ''}\n${text}`);
  const expected = preprocessedByGcc(text, sign);
  for (const [at, condition] of conditions.entries()) expect(answers[at], condition).toBe(expected[at]);
});

const printedByGcc = (statements) =>
  buildAndRun('g++', { 'main.cpp': `#include <stdio.h>\nint main() {\n${statements.join('\n')}\n}` }, ['-w']);

test('floating literals have the values that gcc gives them', () => {
  const literals = "1. .5e1 1e-3 1'000.25 2.5L 0x1p4 0X1.8P-1f 0x.Ap+2 0xE.p0 0x1.fffffffffffffp1023 0x1p-1074".split(
    ' ',
  );
  const expected = printedByGcc(literals.map((literal) => `printf("%.17g\\n", (double) ${literal});`));
  expect(lexed(literals.join(' ')).tokens.map(({ text }) => parseFloating(text).value)).toEqual(expected.map(Number));
});

test('strings with a prefix have the code units that gcc gives them', () => {
  const strings = { 'u8"é\\u20ac"': 8, 'u"é🙂\\x1234\\777"': 16, 'U"é🙂\\x12345"': 32, 'LR"(é\\n)"': 32 };
  const print = (string) =>
    `for (auto unit : ${string}) if (unit) printf("%u,", unit & ${2 ** strings[string] - 1}); puts("");`;
  const units = Object.entries(strings).map(([string, bits]) => unitsOf(lexed(string).tokens[0], bits));
  expect(units.map((all) => all.map(({ value }) => `${value},`).join(''))).toEqual(
    printedByGcc(Object.keys(strings).map(print)),
  );
});

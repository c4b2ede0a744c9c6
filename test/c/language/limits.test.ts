import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../extension/core/limits';
import { EXCESSES } from '../../bench/excesses.mjs';
import { cliWith } from '../../cli/lcd-lens';
import { analyseText, textAt } from '../../helpers';
import { midasDriver } from '../../samples.mjs';

test.each([
  ['nesting in C', /Brackets are nested more than 200 deep/],
  ['a chain of operators in C', /more than 1,000 levels deep/],
  ['code that does not parse', /more than 1,500,000 steps to parse/],
  ['recursion', /Calls are nested more than 2,000 deep/],
  ['macro expansion', /Macros expand to more than/],
  ['include depth', /Includes are nested more than 40 deep/],
  ['tokens in C', /holds more than 1,000,000 tokens/],
  ['parsed tokens in C', /after 200,000 tokens of code/],
])('%s', async (name, message) => {
  const { 'main.c': text, ...files } = EXCESSES[name]();
  const { findings } = await analyseText('main.c', text, { files });
  expect(findings.find(({ code }) => code === 'limit')?.message).toMatch(message);
});

// These take the machine's full speed, which only the bundle has.
test.each([
  ['events in a C loop', /after 400,000 writes and waits/],
  ['evaluation steps', /after 150,000,000 steps of the program/],
  ['pixels without end, by bytes', /after 3,200,000 writes of pixels/],
  ['pixels without end, by pins', /after 6,600,000 values given to calls and hardware/],
  ['memory', /needs more than 8 MB of memory/],
])('%s', (name, message) => {
  expect(cliWith(EXCESSES[name]())('check main.c').stdout).toMatch(message);
});

const NOISE = 'for (long i = 0; i < 120000; i++) SPI.transfer(0xFF);';
const CROWD = Array.from({ length: 90 }, (_, at) => `log_value${at}(${at});`).join(' ');

test.each([
  [NOISE, /in the first 50,000 calls and writes/],
  [CROWD, /in the 80 busiest functions and registers/],
])('a search that is cut short says so, but only where a display is expected', async (statements, message) => {
  const text = `int main(void) { i2c_setup(); ${statements} }`;
  const { findings } = await analyseText('main.cpp', `// lcd-lens: chip st7032\n${text}`);
  expect(findings.find(({ code }) => code === 'limit')?.message).toMatch(message);
  expect((await analyseText('main.cpp', text)).findings).toEqual([]);
});

const LONG = 20_000;
const driverWith = (top, statement = '') =>
  midasDriver(`#define CONTRAST 4\n${top}`).replace('  lcd_init();', `  lcd_init();\n  ${statement}`);

test.each([
  ['else if', '', `${'if (0) ; else '.repeat(LONG)};`, /1,000 levels deep/],
  ['unary operators', '', `lcd_send(0x40, ${'~ '.repeat(LONG)}1);`, /1,000 levels deep/],
  ['stars in a declarator', '', `int ${'* '.repeat(LONG)}p;`, /1,000 levels deep/],
  ['brackets in #if', `#if ${'('.repeat(LONG)}1\n#endif`, '', /condition is nested more than 200/],
  ['unary operators in #if', `#if ${'! '.repeat(LONG)}1\n#endif`, '', /condition is nested more than 200/],
  ['choices in #if', `#if ${'0 ? 0 : '.repeat(LONG)}1\n#endif`, '', /condition is nested more than 200/],
  ['pastes', `#define LONG a${' ## a'.repeat(LONG)}`, 'LONG;', /more than 1,024 characters/],
])('a long chain of %s is a stated limit', async (_, top, statement, message) => {
  const { findings } = await analyseText('main.c', driverWith(top, statement));
  expect(findings.find(({ code }) => code === 'limit')?.message).toMatch(message);
});

const wrappers = Array.from({ length: 60 }, (_, at) => `#define W${at + 1}() W${at}()\n`).join('');

test.each([
  ['calls that each make the next name', '#define A(x) B\n#define B(x) A', `A${'(0)'.repeat(LONG)}`],
  ['macros that call each other', `#define W0() 0x41\n${wrappers}`, 'W60()'],
])('a value is traced to its place through %s', async (_, top, use) => {
  const analysis = await analyseText('main.c', driverWith(`enum { A = 0x41 };\n${top}`, `lcd_send(0x40, ${use});`));
  const { trace, originOf } = analysis.reading;
  expect(textAt(analysis, originOf(trace.values.indexOf(0x41)).span)).toBe(use);
});

test('a loop whose end lies past a limit is no excess where it is left early', async () => {
  const text = EXCESSES['evaluation steps']()['main.c'].replace('sum = sum * 3 + i;', 'if (++sum > 50000) break;');
  const { findings } = await analyseText('main.c', text);
  expect(findings.map(({ code }) => code)).not.toContain('limit');
});

test('the manual states every limit', () => {
  const page = readFileSync(new URL('../../../docs/limits.md', import.meta.url), 'utf8');
  const { fileBytes, memory, imagePixels, ...counts } = LIMITS;
  const figures = [
    `| ${fileBytes / 2 ** 20} MB | All`,
    `| ${memory / 2 ** 20} MB | C`,
    `${imagePixels ** 0.5} × ${imagePixels ** 0.5}`,
  ];
  for (const figure of [...figures, ...Object.values(counts).map((count) => `| ${count.toLocaleString('en-US')} `)]) {
    expect(page).toContain(figure);
  }
});

test('a search for the entry that ends before an init says so', async () => {
  const inits = Array.from({ length: 41 }, (_, at) => `void init_${at}(void) {}`).join('\n');
  const { findings } = await analyseText('main.c', `// lcd-lens: chip hd44780\n${inits}`);
  expect(findings).toMatchObject([{ code: 'limit', message: expect.stringContaining('before init_40') }]);
});

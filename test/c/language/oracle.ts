import { buildAndRun } from '../../export/compiled';
import { runOnUno } from '../../uno.mjs';
import { programOf } from './sent';

// What programs send when a real compiler builds them, in the words of `spelt`. Many go into one build.

const HEADERS = ['ctype', 'math', 'stdarg', 'stdbool', 'stddef', 'stdint', 'stdio', 'stdlib', 'string', 'time'];
const included = (names) => names.map((name) => `#include <${name}>\n`).join('');

const PRELUDE = `${included(HEADERS.map((name) => `${name}.h`))}
static void send(uint8_t byte) { printf("%02x ", byte); }
`;

/** As on a 32-bit microcontroller, but for the sizes of `long` and of pointers, which the programs keep clear of. */
const FLAGS = ['-w', '-funsigned-char', '-fwrapv', '-fno-strict-aliasing', '-ffp-contract=off'];

const VISIBLE = '__attribute__((externally_visible))';

const printed = (compiler, files, flags = []) =>
  buildAndRun(compiler, files, [...FLAGS, ...flags]).map((line) => line.trim());

/** Each program is a file of its own, which keeps to itself all that it defines but `run`. */
export function sentByC(programs) {
  const files = programs.map((program, at) => [
    `${at}.c`,
    `${PRELUDE}#define run run${at}\n${VISIBLE} void run(void);\n${programOf(program)}`,
  ]);
  const calls = programs.map((_, at) => `void run${at}(void); run${at}(); puts("");`);
  const main = `${PRELUDE}int main(void) {\n${calls.join('\n')}\n}`;
  return printed('gcc', { ...Object.fromEntries(files), 'main.c': main }, ['-fwhole-program']);
}

/** Many times quicker, for programs that declare only these names outside functions. */
export function sentByJoinedC(programs, names) {
  const global = new RegExp(`\\b(?:${names.join('|')})\\b`, 'g');
  const renamed = programs.map((program, at) => programOf(program).replace(global, `$&_${at}`));
  const calls = programs.map((_, at) => `run_${at}();`).join(' puts("");\n');
  return sentByC([`${renamed.join('\n')}\nvoid run(void) {\n${calls}\n}`]);
}

/** A leading `::`, but for that of the one function of libc that a program names so. */
const OWN_GLOBAL = /(?<![\w>)])::(?!abs\b)(?=\w)/g;

/** Each program is a namespace, and runs as soon as its globals are built, so that what they send comes first. */
export function sentByCpp(programs, { headers = ['new', 'type_traits', 'utility'] } = {}) {
  const parts = programs.map((program, at) => {
    const rooted = programOf(program).replace(OWN_GLOBAL, `::n${at}::`);
    return `namespace n${at} {\n${rooted}\n}\nint ran${at} = (n${at}::run(), puts(""));\n`;
  });
  const text = `${PRELUDE}${included(headers)}${parts.join('')}int main() {}`;
  return printed('g++', { 'main.cpp': text }, ['-std=c++17']);
}

const UNO_SEND = `void __attribute__((noinline)) send(uint8_t byte) {
  if (byte < 16) Serial.print('0');
  Serial.print(byte, HEX);
  Serial.print(' ');
}`;

function sentByOneUno(programs, head) {
  const parts = programs.map((program, at) => `namespace n${at} {\n${programOf(program)}\n}`);
  // Inlined, all the programs' locals would be on the stack at once.
  const setup = `void (*volatile runs[])() = {${programs.map((_, at) => `n${at}::run`)}};
void setup() { Serial.begin(2000000); for (auto run : runs) { run(); Serial.println(); } }`;
  const sketch = [UNO_SEND, head, ...parts, setup, 'void loop() {}'].join('\n');
  const lines = String(Buffer.from(runOnUno(sketch, { flags: ['-fwrapv'] }))).split('\n');
  return lines.slice(0, -1).map((line) => line.trim().toLowerCase());
}

/** C++11 programs, whose globals send nothing. Each `batch` of them shares `head`, 32 KB of flash and 2 KB of RAM. */
export function sentByUno(programs, { head = '', batch = programs.length } = {}) {
  const starts = Array.from({ length: Math.ceil(programs.length / batch) }, (_, at) => at * batch);
  return starts.flatMap((start) => sentByOneUno(programs.slice(start, start + batch), head));
}

import { LIMITS } from '../../../extension/core/limits';
import { finished } from '../../../extension/core/slices';
import { EventKind } from '../../../extension/core/trace';
import { loadCParser } from '../../../extension/readers/c';
import { Execution } from '../../../extension/readers/c/entry/execution';
import { statementsOf } from '../../../extension/readers/c/entry/start';
import { readHints } from '../../../extension/readers/c/hints';
import { TARGETS } from '../../../extension/readers/c/platform/targets';
import { Program } from '../../../extension/readers/c/program/program';
import { buildAndRun } from '../../export/compiled';
import { memoryWorkspace } from '../../helpers';

// Each program of these tests has a function `run`, which hands bytes to `send`.

/** A source is a whole program where it defines `run`, and else that function's body. */
export const programOf = (source) => (/\brun ?\(/.test(source) ? source : `void run(void) {\n${source}\n}`);

/** In hex, with `??` for a byte that is not known. */
export const spelt = (bytes) => bytes.map((byte) => byte?.toString(16).padStart(2, '0') ?? '??').join(' ');

export const speltText = (text) => spelt([...Buffer.from(text, 'latin1')]);

const HINTS = readHints([{ name: 'data', value: 'send' }]);

/** A run of the machine alone, since arbitrary bytes would not pass for a display's traffic. */
export async function executionOf(name, source, { files = {}, includeFolders = [], defines = [], target = '' } = {}) {
  await loadCParser();
  const all = Object.entries({ ...files, [name]: programOf(source) }).map(([path, text]) => [`/project/${path}`, text]);
  const file = `/project/${name}`;
  const workspace = memoryWorkspace(Object.fromEntries(all));
  const program = new Program({ file, workspace, includeFolders, defines }, TARGETS[target]);
  program.load(file);
  const root = statementsOf(program, program.statements('run()'), true);
  return new Execution(program, () => root, { hints: HINTS, passes: 1, carriers: new Set() });
}

export function sentIn({ platform }) {
  const { signals } = platform;
  const all = Array.from({ length: signals.length }, (_, at) => signals.at(at));
  const bytes = all.filter(({ event }) => event === EventKind.Data).map(({ value }) => value);
  return spelt(bytes.map(({ value, unknown }) => (unknown & 0xff ? undefined : value & 0xff)));
}

export async function evaluate(name, source, options = {}) {
  const execution = await executionOf(name, source, options);
  finished(execution.run(LIMITS.steps));
  const { limit, program } = execution.platform;
  if (limit) throw limit;
  return { sent: sentIn(execution), isMalformed: program.isMalformed };
}

/** What the reader says that a program sends. */
export const evaluated = async (name, source, options = {}) => (await evaluate(name, source, options)).sent;

const PRELUDE = `${['ctype', 'math', 'stdarg', 'stdbool', 'stdint', 'stdio', 'stdlib', 'string'].map((name) => `#include <${name}.h>\n`).join('')}
static void send(uint8_t byte) { printf("%02x ", byte); }
`;

/** As on a 32-bit microcontroller, but for the sizes of `long` and of pointers, which the programs keep clear of. */
const FLAGS = ['-w', '-funsigned-char', '-fwrapv'];

const printed = (compiler, name, text, flags) =>
  buildAndRun(compiler, { [name]: text }, [...FLAGS, ...flags]).map((line) => line.trim());

/** What a C program sends when gcc builds it. */
export const compiledC = (source) =>
  printed('gcc', 'main.c', `${PRELUDE}${programOf(source)}\nint main(void) { run(); puts(""); }`, [])[0];

/** The same for many programs in one build. `isolated` gives the text of one and the call that runs it. */
function compiledTogether(compiler, name, head, sources, isolated, flags = []) {
  const parts = sources.map((source, index) => isolated(programOf(source), index));
  const calls = parts.map(([, call]) => `${call}; puts("");`).join('\n');
  return printed(compiler, name, `${head}${parts.map(([text]) => text).join('\n')}\nint main(void) {${calls}}`, flags);
}

/** `names` are all that the programs declare outside functions. */
export const compiledAllC = (sources, names) =>
  compiledTogether('gcc', 'main.c', PRELUDE, sources, (program, index) => [
    program.replace(new RegExp(`\\b(${names.join('|')})\\b`, 'g'), `$1_${index}`),
    `run_${index}()`,
  ]);

const CPP_HEADERS = 'algorithm array functional initializer_list memory string string_view utility vector'.split(' ');

export const compiledAllCpp = (sources) =>
  compiledTogether(
    'g++',
    'main.cpp',
    PRELUDE + CPP_HEADERS.map((name) => `#include <${name}>\n`).join(''),
    sources,
    (program, index) => [`namespace n${index} {\n${program}\n}`, `n${index}::run()`],
    ['-std=c++17'],
  );

import { LIMITS } from '../../../extension/core/limits';
import { finished } from '../../../extension/core/slices';
import { EventKind } from '../../../extension/core/trace';
import { loadCParser } from '../../../extension/readers/c';
import { Execution } from '../../../extension/readers/c/entry/execution';
import { statementsOf } from '../../../extension/readers/c/entry/start';
import { readHints } from '../../../extension/readers/c/hints';
import { TARGETS } from '../../../extension/readers/c/platform/targets';
import { Program } from '../../../extension/readers/c/program/program';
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
  return { sent: sentIn(execution), isMalformed: program.malformedAt !== undefined };
}

/** What the reader says that a program sends. */
export const evaluated = async (name, source, options = {}) => (await evaluate(name, source, options)).sent;

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { startServer } from '../lsp/harness.mjs';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The resident set of a server's process. */
export const megabytesOf = (session) =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', String(session.process.pid)])) / 1024;

/** The most that it has been, where the system tells. */
export function peakMegabytesOf(session) {
  if (process.platform !== 'linux') return megabytesOf(session);
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${session.process.pid}/status`, 'utf8'))[1]) / 1024;
}

/** The count in its high digits makes every text new, so that no cache of an earlier one can answer for it. */
const tokenOf = (count, value) => `0x${(count * 256 + value).toString(16).padStart(6, '0')}`;

/** A language server in its own process, with one input open. */
export class Subject {
  #edits = 0;

  /** `isClangd` turns off clangd's debounce, and the check on what LCD Lens should find. */
  static async start(input, { command, isClangd = false } = {}) {
    const { name = 'main.c' } = input;
    const session = await startServer({ command, files: { ...input.files, [name]: input.text } });
    const subject = Object.assign(new Subject(), { input, session, isClangd });
    subject.document = await session.open(name);
    const problems = (await subject.document.diagnostics()).filter(({ severity }) => severity <= 2);
    if (problems.length > 0) throw new Error(`The input is not clean: ${problems[0].message}`);
    const start = input.text.indexOf(input.before) + input.before.length;
    subject.range = subject.document.rangeAt(start, start + tokenOf(0, 0).length);
    return subject;
  }

  /** Milliseconds from sending a one-token edit to receiving the diagnostics of that version. */
  async edit() {
    const { document, input, isClangd, session } = this;
    const turn = ++this.#edits % input.values.length;
    const token = tokenOf(this.#edits, input.values[turn]);
    session.received.length = 0;
    const elapsed = await timed(async () => {
      await document.change(this.range, token, isClangd ? { wantDiagnostics: true } : {});
      await document.diagnostics();
    });
    if (session.faults.length > 0) throw new Error(session.faults[0]);
    const warns = (await document.diagnostics()).some(({ severity }) => severity <= 2);
    const shouldWarn = !isClangd && !input.isSilent && turn === 1;
    if (warns !== shouldWarn) throw new Error(`The diagnostics for ${token} are stale or wrong.`);
    return elapsed;
  }

  async hover() {
    const position = this.document.rangeOf(this.input.hoverAt).start;
    let answer;
    const elapsed = await timed(async () => {
      answer = await this.document.request('textDocument/hover', { position });
    });
    if (!answer) throw new Error(`There is no hover at ${this.input.hoverAt}.`);
    return elapsed;
  }

  stop() {
    return this.session.stop();
  }
}

/** The median of each subject. They take turns, so that whatever else loads the machine falls on all alike. */
export async function medians(subjects, measure, { warmUp, rounds }) {
  const samples = subjects.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, subject] of subjects.entries()) {
      const elapsed = await measure(subject);
      if (round >= 0) samples[index].push(elapsed);
    }
  }
  return samples.map(median);
}

import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { makeScratch } from '../scratch.mjs';

/** A folder that holds `files` (path to contents), and goes with the running test. */
export function scratchFolder(files = {}) {
  const folder = makeScratch(files);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The built CLI, run in a scratch folder. A string is split at its spaces, and further arguments are not. */
export function cliWith(files = {}) {
  const folder = scratchFolder(files);
  function run(line: string, ...more: string[]) {
    const args = [resolve('dist/cli.js'), ...line.split(' ').filter(Boolean), ...more];
    return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  }
  return Object.assign(run, {
    folder,
    json: (line: string, ...more: string[]) => JSON.parse(run(line, ...more).stdout),
  });
}

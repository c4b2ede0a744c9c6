import { accessSync, closeSync, constants, openSync, readSync, statSync } from 'node:fs';
import { LIMITS } from '../core/limits';
import type { Outcome } from '../core/outcome';
import { withCompileCommands } from '../disk/compile-commands';
import { DiskWorkspace, workspacePath } from '../disk/workspace';
import { type Analysis, analyse, languageOf, prepare } from '../readers/analyse';
import { type Workspace, withTexts } from '../readers/workspace';
import type { SharedOptions } from './options';
import { UsageError, withFile } from './output';

const disk = new DiskWorkspace();

/** Of a file past the limit, just enough for the analysis to say so. */
function withOversized(file: string): Workspace {
  const head = Buffer.alloc(LIMITS.fileBytes + 1);
  const descriptor = openSync(file, 'r');
  readSync(descriptor, head);
  closeSync(descriptor);
  return withTexts(disk, new Map([[file, head.toString('latin1')]]));
}

export async function analyseFile(path: string, options: SharedOptions): Promise<Analysis> {
  const file = workspacePath(path);
  const stats = withFile('read', path, () => statSync(file));
  if (!stats.isFile()) throw new UsageError(`cannot read ${path}: it is not a file.`);
  withFile('read', path, () => accessSync(file, constants.R_OK));
  const language = languageOf(file);
  if (!language) throw new UsageError(`${path} is not named as a .lcd, C, C++, Arduino or assembly file.`);
  const workspace = stats.size > LIMITS.fileBytes ? withOversized(file) : disk;
  const flags = language === 'c' ? withCompileCommands(workspace, file, options) : options;
  const request = { ...options, ...flags, file, language, workspace, defaults: {} };
  await prepare(request);
  return analyse(request);
}

export const noDisplayCode = (path: string): string =>
  `No display code was found in ${path}. If it has some, name its chip with --chip and its function with --entry.`;

export function requireOutcome({ outcome, findings }: Analysis, path: string): Outcome {
  if (outcome) return outcome;
  throw new UsageError(findings.find(({ severity }) => severity === 'error')?.message ?? noDisplayCode(path));
}

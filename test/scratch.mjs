import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** `files` maps a relative path to its contents. */
export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** A new temporary folder, which the caller removes. */
export function makeScratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lcd-lens-')));
  writeFiles(folder, files);
  return folder;
}

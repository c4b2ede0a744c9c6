import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../cli/lcd-lens';

const TARGETS = {
  core: '../core/trace',
  readers: '../readers/analyse',
  disk: '../disk/workspace',
  server: '../server/context',
  client: '../client/main',
  cli: '../cli/main',
  webview: '../../webview/main',
  vscode: 'vscode',
  lsp: 'vscode-languageserver/node',
  node: 'node:fs',
};

const MAY_IMPORT = {
  'extension/core': ['core'],
  'extension/readers': ['core', 'readers'],
  'extension/disk': ['core', 'readers', 'disk', 'node'],
  'extension/server': ['core', 'readers', 'disk', 'server', 'lsp', 'node'],
  'extension/client': ['core', 'client', 'vscode', 'node'],
  'extension/cli': ['core', 'readers', 'disk', 'cli', 'node'],
  webview: ['core', 'webview'],
};

test.each(Object.entries(MAY_IMPORT))('the linter lets %s import only %j', (layer, allowed) => {
  const imports = Object.values(TARGETS).map((path) => `import '${path}';\n`);
  const folder = scratchFolder({ [`${layer}/probe.ts`]: imports.join('') });
  copyFileSync('biome.json', join(folder, 'biome.json'));
  const biome = resolve('node_modules/@biomejs/biome/bin/biome');
  const args = [biome, 'lint', '--vcs-enabled=false', '--reporter=github', layer];
  const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  const refused = [...stdout.matchAll(/^::error .*?,line=(\d+)/gm)].map(([, line]) => Number(line));
  expect(Object.keys(TARGETS).filter((_, index) => !refused.includes(index + 1))).toEqual(allowed);
});

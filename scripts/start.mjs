import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Host } from './host/host.mjs';
import { CACHE, fail, findOnPath, installDependencies, ROOT, run, runNode } from './tools.mjs';

const EXAMPLES = join(ROOT, 'examples');
const EXAMPLE = join(EXAMPLES, 'st7032-midas.lcd');
const PROFILE = join(CACHE, 'start');
const workspace = join(PROFILE, 'LCD Lens.code-workspace');

installDependencies();
runNode('esbuild.mjs');
mkdirSync(PROFILE, { recursive: true });
const settings = { 'lcdLens.openPreviewAutomatically': true };
writeFileSync(workspace, JSON.stringify({ folders: [{ path: EXAMPLES }], settings }));

if (findOnPath('code') && !process.argv.includes('--browser')) {
  run('code', ['--new-window', `--extensionDevelopmentPath=${ROOT}`, workspace, EXAMPLE]);
} else {
  await serveInBrowser();
}

async function serveInBrowser() {
  if (process.platform === 'win32') fail('On Windows, install VS Code so that `code` is on the PATH.');
  const host = new Host(PROFILE);
  await host.start();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
  const url = host.urlOf({ workspace }, { extensionDevelopmentPath: ROOT, openFile: EXAMPLE });
  console.log(
    `\nVS Code is running, for this machine only. Ctrl+C stops it.\n\n  Open      ${url}\n  Password  ${host.password}\n`,
  );
  const hasDesktop = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const opener = process.platform === 'darwin' ? 'open' : hasDesktop && findOnPath('xdg-open');
  if (opener) spawn(opener, [url], { stdio: 'ignore', detached: true }).unref();
}

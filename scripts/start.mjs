import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { Host } from './host/host.mjs';
import { PLAYGROUND_SETTINGS, preparePlayground } from './host/playground.mjs';
import { CACHE, fail, findOnPath, installDependencies, ROOT, run, runNode } from './tools.mjs';

const PROFILE = join(CACHE, 'start');

installDependencies();
runNode('esbuild.mjs');
const { workspace, example } = preparePlayground(PROFILE);

if (findOnPath('code') && !process.argv.includes('--browser')) {
  run('code', ['--new-window', `--extensionDevelopmentPath=${ROOT}`, workspace, example]);
} else {
  await serveInBrowser();
}

async function serveInBrowser() {
  if (process.platform === 'win32') fail('On Windows, install VS Code so that `code` is on the PATH.');
  const host = new Host(PROFILE, { settings: PLAYGROUND_SETTINGS });
  await host.start();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
  const url = host.urlOf({ workspace }, { extensionDevelopmentPath: ROOT, openFile: example });
  console.log(
    `\nVS Code is running, for this machine only. Ctrl+C stops it.\n\n  Open      ${url}\n  Password  ${host.password}\n`,
  );
  const hasDesktop = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const opener = process.platform === 'darwin' ? 'open' : hasDesktop && findOnPath('xdg-open');
  if (opener) spawn(opener, [url], { stdio: 'ignore', detached: true }).unref();
}

#!/usr/bin/env node
// Stands where `@vscode/test-electron` expects the desktop executable, and runs the suite in the browser host.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format, parseArgs } from 'node:util';
import { openBrowser } from './browser.mjs';
import { Host } from './host.mjs';

const TIMEOUT_MS = 600_000;

/** The host has no extension gallery, and says so again and again. */
function log(line) {
  if (!line.includes('additional builtin extensions')) console.log(line);
}

const { values, positionals } = parseArgs({ strict: false });
const { extensionDevelopmentPath, extensionTestsPath } = values;
const profile = mkdtempSync(join(tmpdir(), 'lcd-lens-host-'));
const host = new Host(profile);
await host.start();
const { browser, page } = await openBrowser(host);

const exitCode = await new Promise((resolve, reject) => {
  setTimeout(() => reject(new Error('The extension suite did not finish in time.')), TIMEOUT_MS).unref();
  page.on('crash', () => reject(new Error('The browser crashed.')));
  Promise.all([
    page.exposeFunction('codeAutomationLog', (_type, args) => log(format(...args))),
    page.exposeFunction('codeAutomationExit', resolve),
  ])
    .then(() => page.goto(host.urlOf({ folder: positionals[0] }, { extensionDevelopmentPath, extensionTestsPath })))
    .catch(reject);
}).finally(async () => {
  await browser.close();
  await host.stop();
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
});
process.exit(exitCode);

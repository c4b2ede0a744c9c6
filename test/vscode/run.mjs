// Runs suite.cjs inside a real VS Code. On Linux that is the browser host, unless LCD_LENS_HOST=desktop.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { ROOT } from '../../scripts/tools.mjs';
import { DARK_LCD, MIDAS_LCD, midasDriver, PLAIN_C } from '../samples.mjs';
import { makeScratch } from '../scratch.mjs';

const host = process.env.LCD_LENS_HOST ?? (process.platform === 'linux' ? 'browser' : 'desktop');
const folder = makeScratch({
  'good.lcd': MIDAS_LCD,
  'dark.lcd': DARK_LCD,
  'plain.c': PLAIN_C,
  'my driver/LCD.C': midasDriver('#include "config.h"'),
  'my driver/config.h': '#define CONTRAST 0x04\n',
});

try {
  await runTests({
    vscodeExecutablePath: host === 'browser' ? join(ROOT, 'scripts/host/launcher.mjs') : undefined,
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: join(ROOT, 'test/vscode/index.cjs'),
    launchArgs: [folder],
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}

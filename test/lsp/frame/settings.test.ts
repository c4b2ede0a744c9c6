import { expect, test } from 'vitest';
import { DARK_LCD, MIDAS_LCD, midasDriver } from '../../samples.mjs';
import { serverFor } from '../server';

const UNSTATED = MIDAS_LCD.replace('vdd 3.0V\n', '');
const vddOf = async (document) => (await document.request('lcdLens/status')).vdd;

test('a board setting fills what the file leaves out, and applies at once when it changes', async () => {
  const server = await serverFor({ settings: { vdd: '5V' } });
  const [unstated, stated] = [await server.open('a.lcd', UNSTATED), await server.open('b.lcd', MIDAS_LCD)];
  expect(await unstated.codes()).toContain('booster-supply');
  expect(await stated.codes()).toEqual([]);
  await server.configure({ vdd: 3 });
  await expect.poll(() => server.codes()).toEqual([]);
});

test('a flag of `lcd-lens lsp` beats the file', async () => {
  const server = await serverFor({ flags: ['--vdd', '3.3', '-D', 'CONTRAST=15', '--rule', 'contrast-high=hint'] });
  const document = await server.open('lcd.c', midasDriver(''));
  expect(await vddOf(document)).toBe(3.3);
  expect(await document.diagnostics()).toContainEqual(expect.objectContaining({ code: 'contrast-high', severity: 4 }));
});

test('a setting that cannot be read is ignored, and named once', async () => {
  const server = await serverFor({ settings: { vdd: '3,3V', rules: 'all', defines: 7, includeFolders: null } });
  for (const name of ['a.lcd', 'b.lcd']) {
    expect((await (await server.open(name, UNSTATED)).request('lcdLens/status')).assumed).toContain('vdd');
  }
  const shown = server.received.filter(({ method }) => method === 'window/showMessage');
  expect(shown.map(({ params }) => params.message)).toEqual([expect.stringContaining('lcdLens.vdd')]);
});

test.each([
  ['error', [1]],
  ['info', [3]],
  ['hint', [4]],
  ['off', []],
  ['misspelt', [2]],
])('a rule set to %s', async (level, severities) => {
  const server = await serverFor({ settings: { rules: { 'contrast-high': level } } });
  const diagnostics = await (await server.open('init.lcd', DARK_LCD)).diagnostics();
  expect(diagnostics.map(({ severity }) => severity)).toEqual(severities);
});

test.each([
  ['inlayHints', 'textDocument/inlayHint'],
  ['codeLens', 'textDocument/codeLens'],
])('%s can be switched off, and the editor is told to ask again', async (setting, method) => {
  const server = await serverFor();
  const document = await server.open('init.lcd', MIDAS_LCD);
  await document.diagnostics();
  const ask = () => document.request(method, { range: document.wholeRange });
  expect(await ask()).not.toEqual([]);
  await server.configure({ [setting]: false });
  await expect.poll(() => server.asked).toContain(method.replace('textDocument', 'workspace').concat('/refresh'));
  expect(await ask()).toEqual([]);
});

test('an editor that cannot be asked may send its settings', async () => {
  const server = await serverFor({ capabilities: {}, initializationOptions: { settings: { vdd: '2.8V' } } });
  const document = await server.open('init.lcd', UNSTATED);
  expect(await vddOf(document)).toBe(2.8);
  await server.notify('workspace/didChangeConfiguration', { settings: { lcdLens: { vdd: '3.3V' } } });
  expect(await vddOf(document)).toBe(3.3);
});

const INCLUDING = midasDriver('#include "panel.h"');
const HEADER = '#ifdef DARK\n#define CONTRAST 15\n#else\n#define CONTRAST 4\n#endif\n';

// biome-ignore lint/suspicious/noTemplateCurlyInString: this is how VS Code spells the variable.
test.each(['boards/a', '${workspaceFolder}/boards/a'])('the include folder %s and defines reach C', async (folder) => {
  const settings = { includeFolders: [folder], defines: ['DARK'] };
  const server = await serverFor({ files: { 'boards/a/panel.h': HEADER, 'boards/b/panel.h': '' }, settings });
  expect(await (await server.open('src/lcd.c', INCLUDING)).codes()).toEqual(['contrast-high']);
});

test('compile_commands.json gives folders and defines, and is followed when it changes', async () => {
  const database = (flags) => JSON.stringify([{ directory: '.', file: '../src/lcd.c', command: `cc ${flags} lcd.c` }]);
  const path = 'build/compile_commands.json';
  const files = { 'boards/a/panel.h': '', 'boards/b/panel.h': HEADER, [path]: database('-I../boards/b -DDARK') };
  const server = await serverFor({ files });
  expect(await (await server.open('src/lcd.c', INCLUDING)).codes()).toEqual(['contrast-high']);
  server.write(path, database('-I../boards/b'));
  await server.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: server.uriOf(path), type: 2 }] });
  await expect.poll(() => server.codes()).toEqual([]);
});

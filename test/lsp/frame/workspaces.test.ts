import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'fast-png';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { DARK_LCD, midasDriver } from '../../samples.mjs';
import { serverFor } from '../server';

const DARK = '#define CONTRAST 0x0F\n';

test.each([
  ['untitled:Untitled-1', 'lcd', DARK_LCD],
  ['untitled:Untitled-2', 'c', midasDriver(DARK)],
  ['vscode-remote://ssh-remote%2Bbench/home/init.lcd', 'lcd', DARK_LCD],
  ['My Projects/液晶 #1 (100%)/init.lcd', 'lcd', DARK_LCD],
  ['INIT.LCD', 'plaintext', DARK_LCD],
  ['LCD.C', 'plaintext', midasDriver(DARK)],
  ['SKETCH.INO', 'plaintext', midasDriver(DARK)],
])('%s is read', async (name, languageId, text) => {
  const document = await (await serverFor()).open(name, text, languageId);
  expect(await document.codes()).toEqual(['contrast-high']);
  expect(await document.hover('0x6F')).toContain('5.74 V');
});

test('diagnostics go to a URI as the editor spelt it', async () => {
  const server = await serverFor();
  const document = await server.open(`${server.uriOf('.')}/a+b%20(1).lcd`, DARK_LCD);
  expect(await document.codes()).toEqual(['contrast-high']);
});

test('open documents that are on no disk include each other', async () => {
  const server = await serverFor();
  await server.open('vscode-vfs://store/firmware/config.h', DARK);
  await server.open('vscode-vfs://store/firmware/lcd.c', midasDriver('#include "config.h"'));
  await expect.poll(() => server.codes()).toEqual(['contrast-high']);
});

test('each root has its own settings, and a relative folder is relative to its root', async () => {
  const files = {
    'one/a b/panel.h': '#define CONTRAST 4\n',
    'two/a b/panel.h': DARK,
    'two/c/panel.h': '#define CONTRAST 4\n',
  };
  const rules = (uri) => (uri.includes('/two/') ? { 'contrast-high': 'error' } : {});
  const settings = (uri) => ({ includeFolders: ['a b'], rules: rules(uri) });
  const server = await serverFor({ files, settings, folders: ['one'] });
  const added = [{ name: 'two', uri: server.uriOf('two') }];
  await server.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed: [] } });
  const driver = midasDriver('#include "panel.h"');
  expect(await (await server.open('one/src/lcd.c', driver)).diagnostics()).toEqual([]);
  expect(await (await server.open('two/src/lcd.c', driver)).diagnostics()).toMatchObject([{ severity: 1 }]);
});

test('a Shift-JIS file that the editor shows as UTF-8 loses no line to a false backslash', async () => {
  const saved = iconv.encode(midasDriver(`// 液晶の機能\n${DARK}`), 'shiftjis');
  const server = await serverFor({ files: { 'lcd.c': saved } });
  const document = await server.open('lcd.c');
  expect(document.text).toContain('\\\n#define');
  expect(await document.codes()).toEqual(['contrast-high']);
});

const UNTRUSTED = { folders: ['project'], initializationOptions: { isTrusted: false } };

test.each([
  ['a relative path', () => '../project-outside/config.h'],
  ['an absolute path', (folder) => `${folder}/project-outside/config.h`],
  ['a symbolic link', () => 'link/config.h'],
])('an untrusted workspace includes nothing outside itself through %s, until it is trusted', async (_, pathIn) => {
  const server = await serverFor({ ...UNTRUSTED, files: { 'project-outside/config.h': DARK, 'project/own.h': '' } });
  symlinkSync(join(server.folder, 'project-outside'), join(server.folder, 'project/link'), 'junction');
  const document = await server.open('project/lcd.c', midasDriver(`#include "${pathIn(server.folder)}"`));
  expect(await document.codes()).toEqual(['unknown-value']);
  await server.notify('lcdLens/trustGranted');
  await expect.poll(() => server.codes()).toEqual(['contrast-high']);
});

test('an untrusted workspace reads its own headers and images, and no image outside', async () => {
  const png = encode({ width: 4, height: 1, channels: 1, data: Uint8Array.of(0, 80, 160, 255) });
  const files = { 'project/config.h': DARK, 'project/in.png': png, 'out.png': png };
  const server = await serverFor({ ...UNTRUSTED, files });
  const codesOf = async (name, text) => (await server.open(`project/${name}`, text)).codes();
  expect(await codesOf('lcd.c', midasDriver('#include "config.h"'))).toEqual(['contrast-high']);
  expect(await codesOf('in.lcd', 'chip gw7707\nimage "in.png"\n')).not.toContain('syntax');
  expect(await codesOf('out.lcd', 'chip gw7707\nimage "../out.png"\n')).toContain('syntax');
});

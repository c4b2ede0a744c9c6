import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { midasDriver } from '../../samples.mjs';
import { serverFor } from '../server';

const DRIVER = midasDriver('#include "config.h"');
const FILES = { 'lcd.c': DRIVER, 'config.h': '#define CONTRAST 0x04\n' };
const [CREATED, CHANGED, DELETED] = [1, 2, 3];

test('typing in a header updates what includes it, and closing it unsaved goes back to the disk', async () => {
  const server = await serverFor({ files: FILES });
  const driver = await server.open('lcd.c');
  const header = await server.open('config.h');
  await header.replace('0x04', '0x0F');
  await expect.poll(() => server.codes()).toEqual(['contrast-high']);
  expect(await driver.hover('0x6F')).toContain('5.74 V');
  await header.close();
  await expect.poll(() => server.codes()).toEqual([]);
  expect(await driver.hover('0x6F')).toContain('4.5 V');
});

test('a header that has never been saved is found', async () => {
  const server = await serverFor({ files: { 'lcd.c': DRIVER } });
  expect(await (await server.open('lcd.c')).codes()).toContain('unknown-value');
  await server.open('config.h', '#define CONTRAST 0x0F\n');
  await expect.poll(() => server.codes()).toEqual(['contrast-high']);
});

test('a value in a header is explained through the open file that sends it', async () => {
  const server = await serverFor({ files: FILES });
  await server.open('lcd.c');
  expect(await (await server.open('config.h')).hover('0x04')).toContain('0x74');
});

test('a header that is changed, deleted and made again on disk is followed', async () => {
  const server = await serverFor({ files: FILES });
  await (await server.open('lcd.c')).diagnostics();
  const tell = (type) =>
    server.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: server.uriOf('config.h'), type }] });

  server.write('config.h', '#define CONTRAST 15\n');
  await tell(CHANGED);
  await expect.poll(() => server.codes()).toEqual(['contrast-high']);
  rmSync(join(server.folder, 'config.h'));
  await tell(DELETED);
  await expect.poll(() => server.codes()).toEqual(['unknown-value']);
  server.write('config.h', FILES['config.h']);
  await tell(CREATED);
  await expect.poll(() => server.codes()).toEqual([]);
});

test('in an editor that watches no files, the next request sees the change on disk', async () => {
  const server = await serverFor({ files: FILES });
  const driver = await server.open('lcd.c');
  await driver.diagnostics();
  server.write('config.h', '#define CONTRAST 15\n');
  expect(await driver.hover('0x6F')).toContain('5.74 V');
});

test('a fault in a header that two open files include is reported once, until both are closed', async () => {
  const files = { 'lcd.h': midasDriver('#define CONTRAST 0x0F').replace('int main(void)', 'void show(void)') };
  const server = await serverFor({ files });
  const user = '#include "lcd.h"\nint main(void) { show(); }\n';
  const [first, second] = [await server.open('first.c', user), await server.open('second.c', user)];
  const inHeader = () => server.published.get(server.uriOf('lcd.h')).diagnostics.map(({ code }) => code);
  await second.diagnostics();
  await expect.poll(inHeader).toEqual(['contrast-high']);
  await first.close();
  await second.hover('show');
  expect(inHeader()).toEqual(['contrast-high']);
  await second.close();
  await expect.poll(inHeader).toEqual([]);
});

test('the result after any series of edits equals that of a server which saw only the last text', async () => {
  const pieces = [
    '',
    '0',
    'F',
    '7',
    ';',
    '}',
    '{',
    '(',
    '"',
    '/*',
    '*/',
    '//',
    '\n',
    '\n#if 0\n',
    'lcd_command(0x01);',
  ];
  const edit = fc.record({ inHeader: fc.boolean(), at: fc.nat(), length: fc.nat(3), text: fc.constantFrom(...pieces) });
  const typed = await serverFor({ files: FILES });

  async function resultOf(server, driver) {
    const hints = await driver.request('textDocument/inlayHint', { range: driver.wholeRange });
    const result = [await driver.diagnostics(), hints, await driver.request('textDocument/codeLens')];
    return JSON.stringify(result).replaceAll(server.folder, '');
  }

  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 8 }), async (edits) => {
    const [driver, header] = [await typed.open('lcd.c'), await typed.open('config.h')];
    for (const { inHeader, at, length, text } of edits) {
      const document = inHeader ? header : driver;
      const start = at % (document.text.length + 1);
      await document.change(document.rangeAt(start, start + length), text);
      await driver.hover(driver.text.slice(-2));
    }
    const fresh = await serverFor({ files: { 'lcd.c': driver.text, 'config.h': header.text } });
    expect(await resultOf(typed, driver)).toEqual(await resultOf(fresh, await fresh.open('lcd.c')));
    await Promise.all([fresh.stop(), driver.close(), header.close()]);
  });
  await fc.assert(property, { seed: 7707, numRuns: 10 });
});

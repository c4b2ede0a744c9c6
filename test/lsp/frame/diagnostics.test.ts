import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { DARK_LCD, MIDAS_LCD, midasDriver, PLAIN_C } from '../../samples.mjs';
import { startServer } from '../harness.mjs';
import { serverFor } from '../server';

test('a finding comes and goes with typing, and is cleared on closing', async () => {
  const server = await serverFor();
  const document = await server.open('init.lcd', MIDAS_LCD);
  expect(await document.codes()).toEqual([]);
  await document.replace('0x74', '0x7F');
  expect(await document.diagnostics()).toMatchObject([{ code: 'contrast-high', severity: 2, source: 'LCD Lens' }]);
  await document.close();
  await server.until(() => server.published.get(document.uri).diagnostics.length === 0);
});

test('a burst of edits ends with the diagnostics of the last', async () => {
  const document = await (await serverFor()).open('init.lcd', MIDAS_LCD);
  const range = document.rangeOf('0x74');
  for (let count = 0; count < 200; count++) void document.change(range, count % 2 ? '0x7F' : '0x74');
  expect(await document.codes()).toEqual(['contrast-high']);
});

test('a finding links to the heading of its rule, in the manual beside the bundle', async () => {
  const [{ codeDescription }] = await (await (await serverFor()).open('init.lcd', DARK_LCD)).diagnostics();
  const link = new URL(codeDescription.href);
  expect(link.hash).toBe('#contrast-high');
  expect(readFileSync(fileURLToPath(link), 'utf8')).toMatch(/^#+ `?contrast-high`?$/m);
});

test('a finding in C lies outside the wrappers, with the calls that led to it', async () => {
  const document = await (await serverFor()).open('lcd.c', midasDriver().replace('3.0V', '5V'));
  const { range, relatedInformation } = (await document.diagnostics()).find(({ code }) => code === 'booster-supply');
  expect(document.textIn(range)).toContain('0x54');
  const calls = relatedInformation.map(({ location }) => document.textIn(location.range));
  expect(calls[0]).toContain('lcd_init');
  expect(calls).toContainEqual(expect.stringContaining('lcd_command'));
});

test('C that drives no display gets nothing at all', async () => {
  const document = await (await serverFor()).open('main.c', PLAIN_C);
  expect(await document.diagnostics()).toEqual([]);
  expect(await document.hover('puts')).toBeUndefined();
  expect(await document.request('textDocument/codeLens')).toEqual([]);
  expect(await document.request('lcdLens/status')).toBeNull();
});

test.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
  ['CR', '\r'],
])('ranges are right with %s, after characters outside the BMP', async (_, lineEnd) => {
  const text = midasDriver().replace('3.0V', '5V').replace('lcd_command(0x54)', '/* 🔋𠮷 */ lcd_command(0x54)');
  const document = await (await serverFor()).open('lcd.c', text.replaceAll('\n', lineEnd));
  const { range } = (await document.diagnostics()).find(({ code }) => code === 'booster-supply');
  expect(range).toEqual(document.rangeOf('0x54'));
});

test('a file past the size limit gets one finding, and other files carry on', async () => {
  const server = await serverFor();
  const huge = await server.open('huge.lcd', MIDAS_LCD + 'data 0x41\n'.repeat(900_000));
  expect(await huge.codes()).toEqual(['limit']);
  expect(await (await server.open('init.lcd', DARK_LCD)).codes()).toEqual(['contrast-high']);
});

test('a fault in one analysis is logged and leaves no stale finding, and the server carries on', async ({
  onTestFinished,
}) => {
  const preload = fileURLToPath(new URL('faulty-disk.cjs', import.meta.url));
  const server = await startServer({ nodeOptions: ['--require', preload], files: { 'faulty.h': '// faulty\n' } });
  onTestFinished(() => server.stop());
  const document = await server.open('lcd.c', midasDriver('#define CONTRAST 0x0F'));
  expect(await document.codes()).toEqual(['contrast-high']);

  await document.replace('#define', '#include "faulty.h"\n#define');
  expect(await document.codes()).toEqual([]);
  expect(server.faults).toEqual([expect.stringMatching(/lcd\.c.*planted fault/)]);
  expect(await document.hover('0x6F')).toBeUndefined();
  expect(await (await server.open('init.lcd', DARK_LCD)).codes()).toEqual(['contrast-high']);

  await document.replace('#include "faulty.h"\n', '');
  expect(await document.codes()).toEqual(['contrast-high']);
});

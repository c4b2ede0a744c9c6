// These compare the order of answers, never their times.
import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node.js';
import { Turns } from '../../../extension/server/turns';
import { MIDAS_LCD, midasDriver } from '../../samples.mjs';
import { serverFor } from '../server';

const LONG_LOOP = 'for (unsigned i = 0, sum = 0; i < 4000000000u; i++) sum += i;';
const LONG_RUN = midasDriver().replace('  lcd_init();', `  lcd_init();\n  ${LONG_LOOP}`);

/** A server that is in the middle of a run to its limit, with another file open. */
async function busyServer(name = 'init.lcd', text = MIDAS_LCD) {
  const server = await serverFor();
  const other = await server.open(name, text);
  const long = await server.open('long/main.c', midasDriver());
  await Promise.all([other.diagnostics(), long.diagnostics()]);
  await long.change(undefined, LONG_RUN);
  // Each answer takes a turn of the server, and the run begins within a few.
  for (let turn = 0; turn < 10; turn++) await other.hover('0x6F');
  return { server, other, long };
}

test.each([
  ['init.lcd', MIDAS_LCD],
  ['short/lcd.c', midasDriver()],
])('%s is edited and hovered while another file runs to its limit', async (name, text) => {
  const { server, other, long } = await busyServer(name, text);
  await other.replace('0x6F', '0x6E');
  expect(await other.hover('0x6E')).toContain('V0');
  expect(server.codes()).not.toContain('limit');
  expect(await long.codes()).toContain('limit');
});

test('a newer edit abandons the old run, and a waiting request gets the new text', async () => {
  const { server, long } = await busyServer();
  const abandoned = long.version;
  const hover = long.hover('0x6F');
  await long.change(undefined, midasDriver().replace('0x04', '0x0F'));
  expect(await hover).toContain('5.74 V');
  expect(await long.codes()).toEqual(['contrast-high']);
  expect(server.received.filter(({ params }) => params?.uri === long.uri && params.version === abandoned)).toEqual([]);
});

test('a cancelled request is answered before the run ends, and the run goes on', async () => {
  const { server, other, long } = await busyServer();
  const source = new CancellationTokenSource();
  const params = { textDocument: { uri: long.uri }, position: long.rangeOf('0x6F').start };
  const hover = server.connection.sendRequest('textDocument/hover', params, source.token);
  await other.hover('0x6F');
  source.cancel();
  expect(await hover).toBeNull();
  expect(server.codes()).not.toContain('limit');
  expect(await long.codes()).toContain('limit');
});

test('work that is no longer wanted is not run on', async () => {
  let slices = 0;
  function* endless() {
    for (;;) yield void slices++;
  }
  let slicesAtRefusal = 0;
  const result = await new Turns().share(endless(), () => {
    slicesAtRefusal = slices;
    return false;
  });
  expect([result, slices]).toEqual([undefined, slicesAtRefusal]);
});

import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { BOARD_COMMENT, DARK_LCD, MIDAS_LCD, midasDriver } from '../../samples.mjs';
import { serverFor } from '../server';

const commandsOf = async (document) => (await document.request('textDocument/codeLens')).map(({ command }) => command);

describe('code lenses', () => {
  test('give the verdict and V0, and open the preview', async () => {
    const document = await (await serverFor()).open('init.lcd', MIDAS_LCD);
    expect(await commandsOf(document)).toEqual([
      { title: 'Good picture · V0 = 4.5 V · ST7032 at 3 V', command: 'lcdLens.openPreview', arguments: [document.uri] },
    ]);
    await document.change(undefined, DARK_LCD);
    expect((await commandsOf(document))[0].title).toBe('Dark glass · V0 = 5.74 V · ST7032 at 3 V');
  });

  test('preview each function that talks to the display, and no other', async () => {
    const document = await (await serverFor()).open('lcd.c', `${midasDriver()}int twice(int n) { return 2 * n; }\n`);
    const lenses = await document.request('textDocument/codeLens');
    const lensOf = (name) => lenses.find(({ command }) => command.arguments[1] === name);
    expect(lensOf('lcd_init').range.start.line).toBe(document.rangeOf('void lcd_init').start.line);
    expect([lenses[0].command.title, lenses[0].range]).toEqual([
      expect.stringMatching(/^Good/),
      lensOf('lcd_init').range,
    ]);
    expect(lensOf('twice')).toBeUndefined();
  });
});

describe('the board', () => {
  test('is marked as assumed until it is written into a C file', async () => {
    const server = await serverFor();
    const document = await server.open('lcd.c', midasDriver().replace(BOARD_COMMENT, ''));
    const status = () => document.request('lcdLens/status');
    expect(await status()).toMatchObject({ chip: { id: 'st7032' }, assumed: expect.arrayContaining(['chip', 'vdd']) });
    await server.apply(await document.request('lcdLens/stateSetting', { name: 'vdd', value: '2.8V' }));
    await server.apply(await document.request('lcdLens/stateSetting', { name: 'module', value: 'aqm1602' }));
    expect(await status()).toMatchObject({ vdd: 2.8, module: { id: 'aqm1602' }, assumed: [] });
  });

  test('is changed in place, for an editor without versioned edits too', async () => {
    const server = await serverFor({ capabilities: {} });
    const document = await server.open('init.lcd', MIDAS_LCD);
    const edit = await document.request('lcdLens/stateSetting', { name: 'vdd', value: '3.3V' });
    expect(Object.keys(edit)).toEqual(['changes']);
    await server.apply(edit);
    expect(document.text).toBe(MIDAS_LCD.replace('3.0V', '3.3V'));
  });

  test('gives up its module for another chip', async () => {
    const server = await serverFor();
    const document = await server.open('init.lcd', 'module mccog21605  # the glass\nvdd 5V\n');
    await server.apply(await document.request('lcdLens/stateSetting', { name: 'chip', value: 'hd44780' }));
    expect(document.text).toBe('chip hd44780  # the glass\nvdd 5V\n');
  });

  test('takes the chip of a new module, and refuses a chip that its module lacks', async () => {
    const server = await serverFor();
    const document = await server.open('init.lcd', `chip st7032\n${MIDAS_LCD}`);
    const state = (name, value) => document.request('lcdLens/stateSetting', { name, value });
    expect((await state('chip', 'hd44780')).refusal).toContain('mccog21605');
    expect((await state('vdd', '3,3')).refusal).toContain('3.3');
    await server.apply(await state('module', 'dogm162'));
    expect(document.text).toMatch(/^chip st7036\nmodule dogm162\n/);
  });
});

test('a new sequence for each part, at each usual supply, has no finding and a good picture', async () => {
  const server = await serverFor();
  const { modules, chips } = await server.request('lcdLens/catalogue', {});
  expect([modules.length, chips.length]).toEqual([11, 8]);
  for (const { id, supplies } of [...modules, ...chips]) {
    for (const vdd of supplies) {
      const { text } = await server.request('lcdLens/newSequence', { part: id, vdd: `${vdd}V` });
      const document = await server.open(`untitled:${id}-${vdd}`, text, 'lcd');
      expect(await document.diagnostics(), text).toEqual([]);
      expect((await commandsOf(document))[0].title, text).toMatch(/^(Good picture|Display on · V0 set by a trimmer)/);
    }
  }
});

test.each([
  ['st7032', '12V', /2\.7 V to 5\.5 V/],
  ['st7032', '3,3', /3\.3/],
  ['st7789', '3.3V', /st7789/],
])('a new sequence for %s at %s is refused with the cause', async (part, vdd, cause) => {
  expect((await (await serverFor()).request('lcdLens/newSequence', { part, vdd })).refusal).toMatch(cause);
});

test('export converts the unsaved text, and refuses while a line cannot be read', async () => {
  const document = await (await serverFor()).open('init.lcd', DARK_LCD);
  const exported = () => document.request('lcdLens/export', { format: 'c-table' });
  expect((await exported()).text).toContain('0x7F');
  await document.replace('0x14', '0x1G');
  expect((await exported()).refusal).toMatch(/^Line 4 /);
});

test('a request about a document that is not open is answered with null', async () => {
  const server = await serverFor();
  const params = { textDocument: { uri: server.uriOf('absent.lcd') }, position: { line: 0, character: 0 } };
  expect(await server.request('textDocument/hover', params)).toBeNull();
});

test('the server exits with 0 after a shutdown', async () => {
  const server = await serverFor();
  await server.request('shutdown');
  const [[code]] = await Promise.all([once(server.process, 'exit'), server.notify('exit')]);
  expect(code).toBe(0);
});

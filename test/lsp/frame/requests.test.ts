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
    expect(await status()).toMatchObject({ vdd: 2.8, module: { id: 'aqm1602' }, assumed: ['target'] });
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

  test.each([
    ['a.lcd', 'chip st7032\nmodule aqm0802\nvdd 5V\n', 'module dogm162', 'module dogm162\nvdd 5V\n'],
    ['a.lcd', 'chip st7032\nmodule aqm0802\nvdd 5V\n', 'chip hd44780', 'chip hd44780\nvdd 5V\n'],
    ['a.lcd', 'chip st7032\r\nmodule aqm0802  # mine\r\n', 'chip hd44780', 'chip hd44780\r\n# mine\r\n'],
    ['a.lcd', 'chip rw1073\nsize 16x2\nvdd 5V\n', 'module lcd2004', 'module lcd2004\nvdd 5V\n'],
    ['a.c', '// lcd-lens: module aqm0802, chip st7032, vdd 5V\n', 'chip st7036', '// lcd-lens: chip st7036, vdd 5V\n'],
    ['a.c', '/* lcd-lens: chip st7032, module aqm0802 */\n', 'chip st7036', '/* lcd-lens: chip st7036 */\n'],
    ['a.c', '// lcd-lens: module aqm0802\n// lcd-lens: chip st7032\n', 'chip st7036', '// lcd-lens: chip st7036\n'],
    ['a.c', '// lcd-lens: chip st7032, size 8x2, module aqm0802\n', 'module dip205', '// lcd-lens: module dip205\n'],
    ['a.c', '// lcd-lens: chip st7032, size 8x2\n', 'module dip205', '// lcd-lens: module dip205\n'],
  ])('in %s, %j gives way to %s', async (file, before, setting, after) => {
    const server = await serverFor();
    const code = file === 'a.c' ? midasDriver().replace(BOARD_COMMENT, '') : '';
    const document = await server.open(file, before + code);
    const [name, value] = setting.split(' ');
    await server.apply(await document.request('lcdLens/stateSetting', { name, value }));
    expect(document.text).toBe(after + code);
  });

  test('refuses a supply that it cannot read', async () => {
    const document = await (await serverFor()).open('init.lcd', MIDAS_LCD);
    expect((await document.request('lcdLens/stateSetting', { name: 'vdd', value: '3,3' })).refusal).toContain('3.3');
  });
});

test('a new sequence for each part, supply, wiring and size has no finding and a good picture', async () => {
  const server = await serverFor();
  const { modules, chips } = await server.request('lcdLens/catalogue', {});
  expect([modules.length, chips.length]).toEqual([11, 8]);
  for (const { id, supplies, buses, sizes } of [...modules, ...chips]) {
    const document = await server.open(`untitled:${id}`, '', 'lcd');
    for (const answers of [
      ...supplies.flatMap((vdd) => buses.map((bus) => ({ vdd: `${vdd}V`, bus }))),
      ...sizes.map((size) => ({ vdd: '3V3', bus: buses[0], size })),
    ]) {
      const { text } = await server.request('lcdLens/newSequence', { part: id, ...answers });
      await document.change(undefined, text);
      expect(text).toContain(`\nbus ${answers.bus}\n`);
      expect(await document.diagnostics(), text).toEqual([]);
      expect((await commandsOf(document))[0].title, text).toMatch(/^(Good picture|Display on · V0 set by a trimmer)/);
    }
  }
});

test.each(['parallel4', 'pcf8574'])("on %s a new sequence begins with the datasheet's 3, 3, 3, 2", async (bus) => {
  const { text } = await (await serverFor()).request('lcdLens/newSequence', { part: 'lcd2004', vdd: '5', bus });
  expect(text.match(/^(nibble \d|function_set DL=\d)/gm).join()).toBe(
    'nibble 3,nibble 3,nibble 3,nibble 2,function_set DL=0',
  );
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

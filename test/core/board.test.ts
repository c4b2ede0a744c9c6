import { expect, test } from 'vitest';
import { namedIn } from '../../extension/core/board/detect';
import { MODULES } from '../../extension/core/board/modules';
import { resolveRun } from '../../extension/core/board/resolve';
import { CHIPS } from '../../extension/core/chips';
import { starterSequence } from '../../extension/core/starter';
import { settingsOf } from '../../extension/readers/export/board';
import { analyseText, labelsOf, textAt } from '../helpers';
import { midasDriver } from '../samples.mjs';
import { analyseLcd, bench, DIP205, GW7707, LCD1602, MIDAS_3V } from './bench';

const boardOf = async (text, options) => (await analyseLcd(text, options)).outcome.board;

test('a flag beats the file, the file beats the settings, and the settings beat detection', async () => {
  const bytes = MIDAS_3V.replace(/^module.*\nvdd.*/, '');
  const defaults = { chip: 'st7036', vdd: 2.8 };
  expect(await boardOf(bytes, { defaults })).toMatchObject({ chip: 'st7036', vdd: 2.8 });
  expect(await boardOf(MIDAS_3V, { defaults })).toMatchObject({ chip: 'st7032', vdd: 3 });
  expect(await boardOf(MIDAS_3V, { defaults, overrides: { vdd: 5 } })).toMatchObject({ chip: 'st7032', vdd: 5 });
});

test.each([
  ['st7032', MIDAS_3V],
  ['ks0073', DIP205],
  ['hd44780', `${LCD1602}cmd 0x06`],
  ['gw7707', GW7707],
])('the bytes alone give %s, marked as assumed', async (chip, text) => {
  const board = await boardOf(text.replace(/^.*/, ''));
  expect([board.chip, board.assumed.includes('chip')]).toEqual([chip, true]);
});

test('a target is assumed until it is stated, and is no part of an export', async () => {
  const { reading, outcome } = await analyseText('main.c', `// lcd-lens: target 8051\n${midasDriver()}`);
  expect([outcome.board.target, outcome.board.assumed.includes('target')]).toEqual(['8051', false]);
  const { board } = resolveRun(reading.trace, {}, { target: 'avr' });
  expect([board.target, board.assumed.includes('target')]).toEqual(['avr', true]);
  expect(settingsOf(outcome.run).join()).not.toContain('target');
  expect(await boardOf(MIDAS_3V)).not.toHaveProperty('target');
});

test.each([
  ['ST7032i driver, HD44780 compatible', { chip: 'st7032' }],
  ['for the AQM0802A-RN-GBW', { chip: 'st7032', module: 'aqm0802' }],
  ['EA DOGM163W-A', { chip: 'st7036', module: 'dogm163' }],
  ['tr7707_init()', { chip: 'tr7707' }],
  ['ST7735 and SSD1306', {}],
])('"%s" names %o', (text, settings) => {
  expect(namedIn(text)).toEqual(settings);
});

test('an lcd-lens comment takes any case, and units after a space', async () => {
  const board = await boardOf('// LCD-LENS: Chip RW1073, VDD 3300 mV, bus spi 1 MHz, size 20x4\ncmd 0x30');
  expect(board).toMatchObject({ chip: 'rw1073', vdd: 3.3, bus: 'spi', busHz: 1e6, size: { columns: 20, rows: 4 } });
});

test.each([
  ['vdd 3,3V', '3,3V', /comma/],
  ['vdd 3.3V, chip st7023', 'st7023', /Did you mean st703[26]/],
  ['suply 3V', 'suply 3V', /not a known setting/],
])('"lcd-lens: %s" is refused at %s', async (settings, place, message) => {
  const analysis = await analyseLcd(`chip st7032\n# lcd-lens: ${settings}`);
  expect(analysis.findings.map((finding) => [textAt(analysis, finding.span), finding.message])).toEqual([
    [place, expect.stringMatching(message)],
  ]);
});

const starters = [...MODULES.map(({ id, chip }) => [id, chip]), ...CHIPS.map(({ id }) => [id, id])].flatMap(
  ([part, chip]) => (/7707|3088/.test(chip) ? [2.4, 3, 3.3] : [3, 3.3, 5]).map((vdd) => [part, vdd]),
);

test.each(starters)('a new init for %s at %d V has no finding and a good picture', async (part, vdd) => {
  const { analysis, glass, picture } = await bench(starterSequence(part, vdd));
  expect([labelsOf(analysis), glass.state, picture.levels.includes(15)]).toEqual([[], 'good', true]);
});

test('a new init says so where the supply cannot give a picture', () => {
  expect(starterSequence('nhd-c0216ciz', 3.6)).toContain('the supply alone is too low');
});

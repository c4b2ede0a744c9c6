import { expect, test } from 'vitest';
import { findParts } from '../../extension/client/pickers/search';
import { parseSupply } from '../../extension/core/board/supply';
import { catalogue } from '../../extension/server/features/catalogue';

const { modules, chips } = catalogue();
const found = (query) => findParts([...modules, ...chips], query).map(({ part }) => part.id);

test.each([
  ['20x4', ['dip204', 'dip205', 'lcd2004', 'rw1073', 'ks0073', 'hd44780']],
  ['RW1073 20x4', ['dip205', 'rw1073']],
  ['20 × 4 rw1073', ['dip205', 'rw1073']],
  ['RW1073 16x2', ['rw1073']],
  ['4x20 hd44780', ['lcd2004', 'hd44780']],
  ['320x240', ['gw7707', 'tr7707', 'ist3088']],
  ['7707', ['gw7707', 'tr7707']],
  ['16x3', ['dogm163', 'st7036']],
  ['toaster', []],
])('%s finds %j', (query, ids) => {
  expect(found(query).toSorted()).toEqual(ids.toSorted());
});

test.each([
  ['1602A', 'lcd1602'],
  ['QAPASS 1602A V2.0', 'lcd1602'],
  ['2004A', 'lcd2004'],
  ['LCD2004 I2C backpack', 'lcd2004'],
  ['lcd 1602', 'lcd1602'],
  ['AQM0802A-RN-GBW', 'aqm0802'],
  ['MCCOG21605B6W-BNMLWI', 'mccog21605'],
  ['EA DOGM162W-A', 'dogm162'],
  ['EA DIP204B-4NLW', 'dip204'],
  ['NHD-C0216CiZ-FSW-FBW-3V3', 'nhd-c0216ciz'],
  ['ST7032i', 'st7032'],
  ['HD44780A00', 'hd44780'],
  ['newhaven', 'nhd-c0216ciz'],
])('the first for "%s" is %s', (query, id) => {
  expect(found(query)[0]).toBe(id);
});

test('a size that is typed goes with the chip', () => {
  expect(findParts(chips, 'hd44780 2402')).toMatchObject([{ part: { id: 'hd44780' }, size: '24x2' }]);
});

test.each([
  ['3V3', 3.3],
  ['+5v', 5],
  [' 2v85 ', 2.85],
  ['3.3', 3.3],
  ['3300 mV', 3.3],
  ['3,3', undefined],
  ['V3', undefined],
  ['0', undefined],
])('the supply "%s" is %s V', (text, volts) => {
  expect(parseSupply(text).value).toBe(volts);
});

import { expect, test } from 'vitest';
import { rewrite } from '../../extension/readers/edit';
import { onChip } from './sent';

const set = (step, value) => ({ kind: 'set', step, value });
const insert = (where, step, ...items) => ({ kind: 'insert', where, step, items });
const wait = (microseconds) => ({ kind: 'wait', microseconds });
const command = (value) => ({ kind: 'command', value });
const remove = (step) => ({ kind: 'remove', step });

test.each([
  [
    'keeps radix, width and case',
    'st7032',
    'cmd 0x7a, 7Ah 0b0111_0000 112',
    [0, 1, 2, 3].map((step) => set(step, 0x7c)),
    'cmd 0x7c, 7Ch 0b0111_1100 124',
  ],
  [
    'goes to the constant',
    'st7032',
    'const C = 40\ncmd 0x39, 0x70 | C & 15, 0x54 | C >> 4',
    [set(1, 0x73), set(2, 0x55)],
    'const C = 19\ncmd 0x39, 0x70 | C & 15, 0x54 | C >> 4',
  ],
  [
    'leaves a constant that others need',
    'st7032',
    'const C = 4\ncmd 0x70 | C\ndata C',
    [set(0, 0x79)],
    'const C = 4\ncmd 0x79\ndata C',
  ],
  ['keeps a meaning a meaning', 'gw7707', 'power2 BS=4 BT=x10', [set(1, 0x0341)], 'power2 BS=3 BT=x8 VRG=1'],
  ['changes a register value', 'gw7707', 'reg 0x04 0x0461 # boost', [set(1, 0x0441)], 'reg 0x04 0x0441 # boost'],
  ['lengthens a wait', 'st7032', 'wait 500 us\nwait 1ms', [set(0, 2000), set(1, 40000)], 'wait 2000 us\nwait 40ms'],
  ['changes both nibbles', 'hd44780', 'nibble 2\nnibble 0x0 0x8', [set(1, 0x1c)], 'nibble 2\nnibble 0x1 0xC'],
  ['changes a serial value', 'rw1073', 'spi 0xF8 0x00 0x00', [set(0, 0x34)], 'spi 0xF8 0x20 0xC0'],
  ['changes an address', 'st7032', 'i2c 0x7C 0 1', [{ kind: 'setEvent', event: 0, value: 0x3e }], 'i2c 0x3E 0 1'],
  [
    'writes a character as its code',
    'st7032',
    'text "a€b"',
    [{ kind: 'character', steps: [1], code: 0xdf }],
    'text "a\\xDFb"',
  ],
  [
    'redraws a glyph',
    'st7032',
    'glyph 0 {\n  "#...."\n}',
    [set(1, 1), set(3, 0x1f)],
    'glyph 0 {\n  "....#"\n  "....."\n  "#####"\n}',
  ],
  [
    'adds a line after the comment',
    'st7032',
    '  clear # all\n  home',
    [insert('after', 0, wait(2000))],
    '  clear # all\n  wait 2ms\n  home',
  ],
  [
    'adds by name beside names',
    'st7032',
    'contrast C=1',
    [insert('before', 0, command(0x39))],
    'function_set DL=1 N=1 DH=0 IS=1\ncontrast C=1',
  ],
  ['splits a list', 'st7032', 'cmd 0x01, 0x06', [insert('after', 0, wait(2000))], 'cmd 0x01\nwait 2ms\ncmd 0x06'],
  ['splits a string', 'st7032', 'text "ab"', [insert('before', 1, command(0xc0))], 'text "a"\ncmd 0xC0\ntext "b"'],
  [
    'splits a transfer',
    'st7032',
    'i2c 0x3E 0x00 0x01 0x06',
    [insert('after', 0, wait(2000))],
    'i2c 0x3E 0x00 0x01\nwait 2ms\ni2c 0x3E 0x00 0x06',
  ],
  [
    'splits a transfer with a control byte a value',
    'st7032',
    'i2c 0x3E 0x80 0x01 0x40 0x41',
    [insert('after', 0, wait(2000))],
    'i2c 0x3E 0x80 0x01\nwait 2ms\ni2c 0x3E 0x40 0x41',
  ],
  ['removes values and lines', 'st7032', 'cmd 6, 7, 8\nhome\ncmd 9', [remove(0), remove(2), remove(3)], 'cmd 7\ncmd 9'],
  ['states a setting', 'st7032', 'cmd 6', [{ kind: 'setting', name: 'vdd', text: '5V' }], 'vdd 5V\ncmd 6'],
  ['changes a setting', 'st7032', 'vdd 3V # bench', [{ kind: 'setting', name: 'vdd', text: '5V' }], 'vdd 5V # bench'],
])('%s', async (_, chip, before, changes, after) => {
  const analysis = await onChip(chip, before);
  const edited = rewrite(analysis, changes).reduceRight(
    (text, { span, text: replacement }) => text.slice(0, span.start) + replacement + text.slice(span.end),
    analysis.reading.script.text,
  );
  expect(edited).toBe(`chip ${chip}\n${after}`);
});

test('declines what the text cannot say', async () => {
  expect(rewrite(await onChip('hd44780', 'at 0 1'), [set(0, 0x01)])).toBeUndefined();
  expect(rewrite(await onChip('hd44780', 'repeat 2 { data 1 }'), [set(0, 2), set(1, 3)])).toBeUndefined();
});

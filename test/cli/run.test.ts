import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { MIDAS_LCD, midasDriver, OVERDRIVEN_LCD, PLAIN_C } from '../samples.mjs';
import { cliWith } from './lcd-lens';

test('--json gives the board, the steps, the fields, the power and the glass', () => {
  const result = cliWith({ 'a.lcd': MIDAS_LCD }).json('run a.lcd --json');
  expect(result).toMatchObject({
    version: 1,
    board: { chip: 'st7032', vdd: 3, assumed: [] },
    fields: { IS: 1, Rab: 7 },
    power: { v0: 4.5, v1: 3.6, v2: 2.7, v3: 1.8, v4: 0.9, vout: 6, bias: 5, duty: 17, frameHz: 183 },
    glass: { state: 'good', width: 80, height: 16, text: ['Hello'.padEnd(16), ' '.repeat(16)] },
    findings: [],
  });
  const step = { kind: 'command', value: 0x38, name: 'function_set', timeUs: 40_000, lost: false };
  expect(result.steps[1]).toEqual({ ...step, file: 'a.lcd', line: 4 });
  // The middle row of an H.
  expect(result.glass.pixels[3].slice(0, 5)).toBe('FFFFF');
});

test('what is not known is null', () => {
  const { steps, power } = cliWith({ 'lcd.c': midasDriver('') }).json('run lcd.c --json');
  expect(steps.filter(({ kind }) => kind === 'command').map(({ value }) => value)).toContain(null);
  expect(power.v0).toBeNull();
});

test('a file with no display code has no chip', () => {
  const cli = cliWith({ 'main.c': PLAIN_C });
  expect(cli.json('run main.c --json')).toMatchObject({ board: { chip: null }, steps: [], findings: [] });
  expect(cli('run main.c')).toMatchObject({ status: 0, stdout: expect.stringContaining('No display code') });
});

test('the text shows the steps, the working and the glass', () => {
  const { stdout } = cliWith({ 'a.lcd': MIDAS_LCD })('run a.lcd');
  expect(stdout).toMatch(/5 .* command +0x6F +follower/i);
  expect(stdout).toMatch(/V0 = 3\.75 × .* = 4\.5 V/);
  expect(stdout).toContain('│Hello           │');
});

test('the exit code is 0 whatever it finds', () => {
  const { status, stdout } = cliWith({ 'a.lcd': OVERDRIVEN_LCD })('run a.lcd');
  expect(status).toBe(0);
  expect(stdout).toContain('[booster-supply]');
});

test('flags beat the file, and -I, -D and --entry reach C', () => {
  const files = { 'lcd.c': midasDriver('#include "panel.h"'), 'a/b c/panel.h': '#define CONTRAST (BASE + 1)\n' };
  const result = cliWith(files).json('run lcd.c --json --vdd 3.3 -DBASE=3 --entry lcd_init -I', 'a/b c');
  expect(result.power.v0).toBe(4.95);
  expect(result.glass.text[0].trim()).toBe('');
});

const SAVED_AS = {
  'UTF-8 with a mark': (text) => iconv.encode(text, 'utf8', { addBOM: true }),
  'UTF-16': (text) => iconv.encode(text, 'utf16le', { addBOM: true }),
  'Shift-JIS, with comments that end in the byte of a backslash': (text) =>
    iconv.encode(text.replace(/(?<=[^V])\n/g, ' // 機能\n'), 'shiftjis'),
  GBK: (text) => iconv.encode(text.replace(/(?<=[^V])\n/g, ' // 液晶初始化\n'), 'gbk'),
  'Latin-1, with no-break spaces': (text) => iconv.encode(text.replace(/(?<=,) /g, '\u00a0'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'tabs and no final newline': (text) => text.replaceAll(' ', '\t').trimEnd(),
  'curly quotes and full-width punctuation': (text) => text.replace('"Hello"', '“Hello”').replace(/,(?= 0x)/g, '，'),
};

test.each(Object.entries(SAVED_AS))('%s gives the result of the clean file', (_, save) => {
  const cli = cliWith({ 'A.LCD': save(MIDAS_LCD), 'A.C': save(midasDriver()) });
  for (const [name, line] of [
    ['A.LCD', 5],
    ['A.C', 18],
  ]) {
    const { power, glass, steps, findings } = cli.json(`run ${name} --json`);
    expect([power.v0, glass.text[0].trim(), findings], name).toEqual([4.5, 'Hello', []]);
    expect(steps.find(({ value }) => value === 0x6f).line).toBe(line);
  }
});

test('a decimal comma is not read as a lower supply', () => {
  const { board, findings } = cliWith({ 'a.lcd': MIDAS_LCD.replace('3.0V', '3,3V') }).json('run a.lcd --json');
  expect(board.assumed).toContain('vdd');
  expect(findings[0]).toMatchObject({ code: 'syntax', line: 2, message: expect.stringContaining('3.3') });
});

test('a finding on text whose encoding was guessed says so', () => {
  const { findings } = cliWith({ 'a.lcd': iconv.encode(MIDAS_LCD.replace('Hello', '온도'), 'cp949') }).json(
    'run a.lcd --json',
  );
  expect(findings[0]).toMatchObject({ code: 'glyph-missing', message: expect.stringContaining('save it as UTF-8') });
});

import { describe, expect, test } from 'vitest';
import { analyseText } from '../helpers';
import { errorsIn, onChip, stepsIn } from './sent';

describe('a faulty line is reported once, and the lines around it still run', () => {
  test.each([
    ['dispaly D=1', 'dispaly', ['display']],
    ['wiat 2ms', 'wiat', ['wait']],
    ['modul lcd1602', 'modul', ['module']],
    ['function_set DLL=1', 'DLL', ['DL']],
    ['display D=onn', 'onn', ['on']],
    ['follower Rab=x7', 'x7', []],
    ['bias_osc BS=1/7', '1/7', []],
    ['bias_osc BS=5', '5', ['1/5']],
    ['display D=', 'D=', []],
    ['display D', 'D', ['D=1']],
    ['display D=1 D=0', 'D=0', []],
    ['clear 1', '1', []],
    ['power1 VC=1', 'power1', []],
    ['reg 1 2', 'reg', []],
    ['cmd', 'cmd', []],
    ['cmd 0x138', '0x138', []],
    ['cmd 6F', '6F', ['0x6F']],
    ['cmd 0x0O', '0x0O', ['0x00']],
    ['cmd (1 +', '+', []],
    ['cmd 1 / 0', '1 / 0', []],
    ['cmd NOPE', 'NOPE', []],
    ['0x38', '0x38', ['cmd 0x38', 'data 0x38']],
    ['wait 40', '40', ['40ms', '40us']],
    ['wait 40 msec', 'msec', ['ms']],
    ['wait 1,5ms', '1,5ms', ['1.5ms', '15ms']],
    ['text "open', '"open', ['"open"']],
    ["text 'ab'", "'ab'", ['"ab"']],
    ['at 0', 'at 0', []],
    ['glyph 8 { "#" }', '8', []],
    ['repeat 2', 'repeat 2', []],
    ['}', '}', []],
    ['vdd 3,3V', '3,3V', ['3.3V']],
    ['module lcd1620', 'lcd1620', ['lcd1602']],
    ['const 5 = 1', '5', []],
  ])('%s', async (line, at, offers) => {
    const analysis = await onChip('st7032', `cmd 0x38\n${line}\ncmd 0x0C`);
    expect(errorsIn(analysis)).toMatchObject([{ at, offers }]);
    expect(stepsIn(analysis)).toBe('38 0C');
  });
});

test('a decimal comma leaves the supply unstated', async () => {
  const { outcome } = await onChip('st7032', 'vdd 3,3V\ncmd 0x38');
  expect(outcome.board.assumed).toContain('vdd');
});

test('a misspelt constant is matched to its definition', async () => {
  expect(errorsIn(await onChip('st7032', 'const LEVEL = 3\ndata LEVLE'))).toMatchObject([{ offers: ['LEVEL'] }]);
});

test('an unclosed block does not swallow or repeat what follows', async () => {
  const loop = await onChip('hd44780', 'repeat 5 {\ncmd 0x0C');
  expect([stepsIn(loop), errorsIn(loop)]).toMatchObject(['0C', [{ at: '{' }]]);
  const glyph = await onChip('hd44780', 'glyph 0 {\n"#"\ncmd 0x0C');
  expect(stepsIn(glyph)).toMatch(/ 0C$/);
});

describe('pasted and saved text reads as typed', () => {
  const clean = 'chip st7032\nvdd 3.3V\nwait 40us\nfollower Fon=1 Rab=x2\ncmd 0x38, 0x0C\ntext "Hi"\n';
  test.each([
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['a byte-order mark and no final newline', `\ufeff${clean.trim()}`],
    ['tabs', clean.replaceAll(' ', '\t')],
    ['no-break spaces', clean.replaceAll(' ', '\u00a0')],
    ['ideographic spaces', clean.replaceAll(' ', '\u3000')],
    ['curly quotes', clean.replace('"Hi"', '“Hi”')],
    ['full-width characters', clean.replace('0x38,', '０ｘ３８，').replace('3.3V', '３．３Ｖ').replace('=1', '＝１')],
    ['× and the Greek mu', clean.replace('x2', '×2').replace('us', '\u03bcs')],
  ])('%s', async (_, text) => {
    const analysis = await analyseText('A.LCD', text);
    expect(errorsIn(analysis)).toEqual([]);
    expect([stepsIn(analysis), analysis.outcome.board.vdd]).toEqual(['40us 6C 38 0C d48 d69', 3.3]);
  });

  test('ranges stay right after characters outside the BMP', async () => {
    expect(errorsIn(await onChip('st7032', '# 🙂\ntext "🙂🙂" oops'))).toMatchObject([{ at: 'oops' }]);
  });
});

describe('past a limit', () => {
  test.each([
    ['events', 'repeat 999999999 { data 0 }'],
    ['reads', 'read data 999999999'],
    ['a loop that sends nothing', 'repeat 999999999 { repeat 999999999 { const A = 1 } }'],
    ['blocks', 'repeat 1 {\n'.repeat(5000)],
    ['brackets', `cmd ${'('.repeat(5000)}1`],
    ['operators', `cmd ${'1 + '.repeat(5000)}1`],
  ])('%s', async (_, text) => {
    expect(errorsIn(await onChip('gw7707', text)).map(({ code }) => code)).toContain('limit');
  });
});

import { describe, expect, test } from 'vitest';
import { starterSequence } from '../../extension/core/starter';
import { exportRun } from '../../extension/readers/export';
import { analyseText, faultsOf } from '../helpers';
import { analyseExample, EXAMPLES } from '../lcd/example-files';
import { buildForUno } from '../uno.mjs';
import { buildAndRun, printingHooks } from './compiled';

const EVERY_STATEMENT = `chip hd44780
  wait 50ms
  reset
  wait 20ms
  cmd 0x38 0x0C
  wait 40us
  clear
  wait ready
  text "*/ /* ??/ \\\\ \\""
  read status
  read data`;

/** Loops in loops, around a picture and a wait. */
const LOOPS = `chip gw7707
  wait 50ms
  reg 4 0x0461
  reg 5 106
  reg 3 0x70
  repeat 5 {
    reg 8 0
    cmd 9
    repeat 4 { data 1 2 3 4 5 6 7 8 9 10 11 12
      repeat 68 { data 0 } }
    data 7
    wait 1ms
  }`;

const WRITTEN = { 'every statement': EVERY_STATEMENT, loops: LOOPS, starter: starterSequence('gw7707', 3) };

/** 32 KB, less the boot loader. */
const UNO_FLASH_FREE = 32_256;

function lineFor({ kind, value, polls }) {
  if (kind === 'wait') return polls ? 'ready' : `w ${value}`;
  return kind === 'command' || kind === 'data' ? `${kind[0]} ${value}` : kind;
}

const linesOf = ({ outcome }) => (outcome?.run.steps ?? []).map(lineFor);
const writesOf = (analysis) => linesOf(analysis).filter((line) => /^[cd] /.test(line));

/** An export gives a length to each wait that had none. */
function expectSame(lines, original) {
  const expected = linesOf(original);
  const found = lines.map((line, at) => (expected[at] === 'w NaN' && line.startsWith('w ') ? 'w NaN' : line));
  expect(found.join()).toBe(expected.join());
}

describe.each([...EXAMPLES, ...Object.keys(WRITTEN)])('%s', async (name) => {
  const original = await (EXAMPLES.includes(name) ? analyseExample(name) : analyseText('*??.lcd', WRITTEN[name]));

  test.each(['c-table', 'c-calls'])('as %s sends the same, compiled by gcc or read back', async (format) => {
    const text = exportRun(original, format);
    const files = { 'init.c': text, 'hooks.c': printingHooks(original.outcome.run.chip.wordBits) };
    expectSame(buildAndRun('gcc', files, ['-std=c99', '-pedantic', '-Wconversion']), original);
    // Code that only waits is no display code.
    if (writesOf(original).length > 0) expectSame(linesOf(await analyseText('init.c', text)), original);
  });

  test('as a sketch fits an Uno, and reads back to the same writes', async () => {
    const text = exportRun(original, 'arduino');
    expect(buildForUno(text).length).toBeLessThanOrEqual(UNO_FLASH_FREE);
    expect(writesOf(await analyseText('init.ino', text)).join()).toBe(writesOf(original).join());
  });

  test('as .lcd reads back to the same writes, state and board', async () => {
    const copy = await analyseText('init.lcd', exportRun(original, 'lcd'));
    expect(writesOf(copy).join()).toBe(writesOf(original).join());
    expect(copy.outcome.run.core.registers()).toEqual(original.outcome.run.core.registers());
    expect(copy.outcome.power).toEqual(original.outcome.power);
    expect(faultsOf(copy).filter((code) => !faultsOf(original).includes(code))).toEqual([]);
  });
});

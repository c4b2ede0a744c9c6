import { describe, expect, test } from 'vitest';
import { exportRun } from '../../extension/readers/export';
import { analyseText, faultsOf } from '../helpers';
import { analyseExample, EXAMPLES } from '../lcd/example-files';
import { ARDUINO_FILES, buildAndRun, printingHooks } from './compiled';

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

describe.each([...EXAMPLES, 'every statement'])('%s', async (name) => {
  const original = await (EXAMPLES.includes(name) ? analyseExample(name) : analyseText('*??.lcd', EVERY_STATEMENT));

  test.each(['c-table', 'c-calls'])('as %s sends the same, compiled by gcc or read back', async (format) => {
    const text = exportRun(original, format);
    const files = { 'init.c': text, 'hooks.c': printingHooks(original.outcome.run.chip.wordBits) };
    expectSame(buildAndRun('gcc', files, ['-std=c99', '-pedantic', '-Wconversion']), original);
    // Code that only waits is no display code.
    if (writesOf(original).length > 0) expectSame(linesOf(await analyseText('init.c', text)), original);
  });

  test('as a sketch compiles, and reads back to the same writes', async () => {
    const text = exportRun(original, 'arduino');
    buildAndRun('g++', { ...ARDUINO_FILES, 'sketch.cpp': text });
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

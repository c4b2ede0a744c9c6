import { describe, expect, test } from 'vitest';
import { describeStep, explainStep, hintFor } from '../../extension/core/explain';
import { coreAt } from '../../extension/core/run';
import { labelsOf } from '../helpers';
import { bench } from './bench';

const POWERED = 'chip hd44780\nvdd 5V\nwait 50ms\n';
const slowly = (...nibbles) => nibbles.map((nibble) => `nibble ${nibble}\nwait 5ms\n`).join('');

// The datasheet gives DB0..7 pull-ups, and a 4-bit bus leaves DB3..0 open.
describe('in 8-bit mode, the open pins of a 4-bit bus read as 1', () => {
  test('so nibble 2 is 2F, which selects two lines', async () => {
    const { fields, commands } = await bench(POWERED + slowly(2));
    expect([fields, commands]).toMatchObject([{ DL: 0, N: 1, F: 1 }, [0x20]]);
  });

  test('so nibble 0 is 0F, and is explained as that', async () => {
    const { fields, run, analysis } = await bench(POWERED + slowly(0));
    const step = run.steps.find(({ kind }) => kind === 'command');
    expect(fields).toMatchObject({ D: 1, C: 1, B: 1 });
    expect(describeStep(run, step)).toBe('Display On/Off: display on, cursor on, blink on');
    expect(hintFor(analysis.outcome, step)).toBe('display on, cursor on, blink on');
    const { value, fields: rows, notes } = explainStep(analysis.outcome, step);
    expect([value, rows.map((row) => row.value)]).toEqual(['0x00', ['1', '1', '1']]);
    expect(notes[0]).toContain('takes this as 0x0F');
  });

  test('also in the state at an earlier step', async () => {
    const { run } = await bench(POWERED + slowly(2, 2, 0));
    const { index } = run.steps.find(({ kind }) => kind === 'command');
    expect([coreAt(run, index).fields.N, run.core.fields.N]).toEqual([1, 0]);
  });

  test('which a field that is left out does not keep', async () => {
    const { commands } = await bench(`${POWERED}${slowly(3, 3, 3, 2)}function_set DL=0 N=1`);
    expect(commands.at(-1)).toBe(0x28);
  });

  test('but not once bytes come as pairs', async () => {
    const { fields } = await bench(POWERED + slowly(3, 3, 3, 2, 2, 0, 0, 8));
    expect(fields).toMatchObject({ N: 0, F: 0, D: 0, C: 0, B: 0 });
  });
});

test('a strobe during Return Home is no half of a byte, so that a slip heals', async () => {
  const { fields, analysis } = await bench(`${POWERED}${slowly(3, 3, 3, 2)}nibble 0 2 8\nwait 5ms\n${slowly(0, 14)}`);
  expect(fields).toMatchObject({ D: 1, C: 1, B: 0 });
  expect(labelsOf(analysis)).toContain('info nibble-sync');
});

// The rows of a 20x4 start at 00, 40, 14 and 54.
test.each([
  ['0x94', 4],
  ['0xD4', 4],
  ['0x99 0xD9', 4],
  ['0x80 0xC0', 2],
  ['0x99', 2],
  ['0x99 0xDA', 2],
])('text after the addresses %s tells of %i rows', async (addresses, rows) => {
  const texts = addresses.split(' ').map((address) => `cmd ${address}\ndata 0x41\n`);
  const { board } = await bench(`${POWERED}cmd 0x38 0x0C\n${texts.join('')}`);
  expect(board.size.rows).toBe(rows);
});

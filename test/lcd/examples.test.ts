import { expect, test } from 'vitest';
import { faultsOf, labelsOf } from '../helpers';
import { analyseExample, EXAMPLES, textOf } from './example-files';

test.each(EXAMPLES.filter((name) => !name.includes('/')))(
  '%s shows a good picture, and draws no finding',
  async (name) => {
    const analysis = await analyseExample(name);
    expect(labelsOf(analysis)).toEqual([]);
    expect(analysis.outcome.glass.state).toBe('good');
  },
);

test.each(EXAMPLES.filter((name) => name.startsWith('faults/')))('%s draws what it says', async (name) => {
  const [, codes] = /^# Draws: (.*)$/m.exec(textOf(name));
  expect(faultsOf(await analyseExample(name))).toEqual(expect.arrayContaining(codes.split(', ')));
});

test.each([
  ['st7032-driver.c', ['   Greenhouse   ', '\ue001 23.5ﾟC   \ue002 61%']],
  ['hd44780-sketch.ino', ['\ue000 Now playing   2:47', '  Track 7 of 12     ']],
])('%s shows its text', async (name, rows) => {
  expect((await analyseExample(name)).outcome.run.core.picture().text.slice(0, 2)).toEqual(rows);
});

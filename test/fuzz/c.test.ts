import fc from 'fast-check';
import { describe, test } from 'vitest';
import { analyseText } from '../helpers';
import { DRIVERS, mutations, PROGRAMS } from './c-seeds';
import { expectRangesInside, mutate } from './mutation';
import { isLongRun, runs } from './runs';

async function expectSound({ name, files }, text) {
  const analysis = await analyseText(name, text, { files });
  const entries = analysis.reading.entries();
  expectRangesInside(
    analysis,
    entries.map(({ span }) => span),
  );
  // The test runner's own messages need a turn.
  await new Promise(setImmediate);
}

describe.each(DRIVERS)('$name', (seed) => {
  test('prefixes: all in a long run, and else every 29th', { timeout: 0 }, async () => {
    for (let end = 0; end <= seed.text.length; end += isLongRun ? 1 : 29)
      await expectSound(seed, seed.text.slice(0, end));
  });
});

test.each([
  ['drivers', DRIVERS, 60],
  ['programs', PROGRAMS, 300],
])('mutated %s', { timeout: 0 }, async (_, seeds, count) => {
  const property = fc.asyncProperty(fc.constantFrom(...seeds), mutations, (seed, changes) =>
    expectSound(seed, changes.reduce(mutate, seed.text)),
  );
  await fc.assert(property, runs(count));
});

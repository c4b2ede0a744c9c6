import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../fuzz/runs';
import { expressionProgram, GLOBAL_NAMES, statementProgram } from './generate';
import { compiledAllC, evaluated } from './sent';

const BATCH = 200;

test.each([
  ['integer expressions', expressionProgram, 200],
  ['programs', statementProgram, 100],
])('random %s send what they send when gcc builds them', { timeout: 0 }, async (_, arbitrary, count) => {
  const programs = fc.sample(arbitrary, runs(count));
  while (programs.length > 0) {
    const batch = programs.splice(0, BATCH);
    const expected = compiledAllC(batch, GLOBAL_NAMES);
    for (const [at, program] of batch.entries()) expect(await evaluated('main.c', program), program).toBe(expected[at]);
    // The test runner's own messages need a turn.
    await new Promise(setImmediate);
  }
});

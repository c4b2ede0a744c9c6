import { expect, test } from 'vitest';
import { runs } from '../../fuzz/runs';
import { C_KINDS, GLOBAL_NAMES, programsOf } from './generate';
import { sentByJoinedC } from './oracle';
import { evaluated } from './sent';

const BATCH = 200;

test.each([
  ['integers', 200],
  ['memory', 100],
])('random programs on %s send what they send when gcc builds them', { timeout: 0 }, async (kind, count) => {
  const programs = programsOf(C_KINDS[kind], { language: 'c', intBits: 32 }, runs(count));
  while (programs.length > 0) {
    const batch = programs.splice(0, BATCH);
    const expected = sentByJoinedC(batch, GLOBAL_NAMES);
    for (const [at, program] of batch.entries()) expect(await evaluated('main.c', program), program).toBe(expected[at]);
    // The test runner's own messages need a turn.
    await new Promise(setImmediate);
  }
});

import { describe, expect, test } from 'vitest';
import { runs } from '../../fuzz/runs';
import { C_KINDS, CPP_KINDS, GLOBAL_NAMES, programsOf } from './generate';
import { sentByCpp, sentByJoinedC, sentByUno } from './oracle';
import { evaluated } from './sent';

/** An Uno holds only a few programs, and one hierarchy's virtual tables. */
const BUILDS = [
  { by: 'gcc', language: 'c', target: 'arm', count: 100, batchOf: () => 200 },
  { by: 'g++', language: 'cpp', target: 'arm', count: 40, batchOf: () => 100 },
  { by: 'avr-g++', language: 'cpp', target: 'avr', count: 16, batchOf: (kind) => (kind === 'hierarchies' ? 1 : 4) },
];

const ORACLES = { gcc: (programs) => sentByJoinedC(programs, GLOBAL_NAMES), 'g++': sentByCpp, 'avr-g++': sentByUno };

describe.each(BUILDS)('random programs send what they send when $by builds them', (build) => {
  const { by, language, target, count, batchOf } = build;
  test.each(Object.entries(language === 'c' ? C_KINDS : CPP_KINDS))('%s', { timeout: 0 }, async (kind, generator) => {
    const programs = programsOf(generator, { language, intBits: target === 'avr' ? 16 : 32 }, runs(count));
    while (programs.length > 0) {
      const batch = programs.splice(0, batchOf(kind));
      const expected = ORACLES[by](batch);
      for (const [at, program] of batch.entries()) {
        expect(await evaluated(`main.${language}`, program, { target }), program).toBe(expected[at]);
      }
      // The test runner's own messages need a turn.
      await new Promise(setImmediate);
    }
  });
});

import { beforeAll, describe, expect, test } from 'vitest';
import { evaluated, programOf } from './sent';

/** A test for each program of some topics, against what one call of `sentBy` says of them all. */
export function compare(topics, sentBy, file, { target = '', head = '' } = {}) {
  const programs = Object.values(topics).flatMap(Object.values);
  let expected = [];
  beforeAll(() => {
    expected = sentBy(programs);
  });

  describe.each(Object.entries(topics))('%s', (_, topic) => {
    test.each(Object.entries(topic))('%s', async (_, program) => {
      expect(await evaluated(file, head + programOf(program), { target })).toBe(expected[programs.indexOf(program)]);
    });
  });
}

import { beforeAll, describe, expect, test } from 'vitest';
import { sentByC, sentByCpp } from './oracle';
import { C_TOPICS, CPP_TOPICS } from './programs';
import { evaluated } from './sent';

describe.each([
  ['C', 'main.c', C_TOPICS, sentByC],
  ['C++', 'main.cpp', CPP_TOPICS, sentByCpp],
])('%s', (_, file, topics, sentBy) => {
  const programs = Object.values(topics).flatMap(Object.values);
  let expected = [];
  beforeAll(() => {
    expected = sentBy(programs);
  });

  describe.each(Object.entries(topics))('%s', (_, topic) => {
    test.each(Object.entries(topic))('%s', async (_, program) => {
      expect(await evaluated(file, program, { target: 'arm' })).toBe(expected[programs.indexOf(program)]);
    });
  });
});

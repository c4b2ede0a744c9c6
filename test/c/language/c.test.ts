import { describe, expect, test } from 'vitest';
import { LANGUAGE, LIBRARY, PREPROCESSOR } from './c-programs';
import { compiledC, evaluated } from './sent';

describe.each(Object.entries({ PREPROCESSOR, LANGUAGE, LIBRARY }))('%s, against gcc', (_, cases) => {
  test.each(Object.entries(cases))('%s', async (_, source) => {
    expect(await evaluated('main.c', source)).toBe(compiledC(source));
  });
});

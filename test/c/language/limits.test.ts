import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../extension/core/limits';
import { EXCESSES } from '../../bench/excesses.mjs';
import { analyseText } from '../../helpers';

test.each([
  ['events in a C loop', /this loop would take more than/],
  ['evaluation steps', /this loop would take more than 8,000,000 steps/],
  ['nesting in C', /Brackets are nested more than 200 deep/],
  ['recursion', /Calls are nested more than 100 deep/],
  ['macro expansion', /Macros expand to more than/],
  ['include depth', /Includes are nested more than 40 deep/],
  ['tokens in C', /holds more than 1,000,000 tokens/],
  ['parsed tokens in C', /after 200,000 tokens of code/],
])('%s', async (name, message) => {
  const { 'main.c': text, ...files } = EXCESSES[name]();
  const { findings } = await analyseText('main.c', text, { files });
  expect(findings.find(({ code }) => code === 'limit')?.message).toMatch(message);
});

test('a loop whose end lies past a limit is no excess where it is left early', async () => {
  const text = EXCESSES['evaluation steps']()['main.c'].replace('sum = sum * 3 + i;', 'if (++sum > 50000) break;');
  const { findings } = await analyseText('main.c', text);
  expect(findings.map(({ code }) => code)).not.toContain('limit');
});

test('the manual states every limit', () => {
  const page = readFileSync(new URL('../../../docs/limits.md', import.meta.url), 'utf8');
  const { fileBytes, imagePixels, ...counts } = LIMITS;
  const figures = [`${fileBytes / 2 ** 20} MB`, `${imagePixels ** 0.5} × ${imagePixels ** 0.5}`];
  for (const figure of [...figures, ...Object.values(counts).map((count) => `| ${count.toLocaleString('en-US')} `)]) {
    expect(page).toContain(figure);
  }
});

// Each file ends in `// expect` lines. Those of fixtures/language come from g++ with an ARM's types. Those of
// fixtures/programs are model-labelled, from the source and the datasheets.
import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyseText, faultsOf } from '../helpers';
import { shownBy } from './shown';

const EXPECTATION = /^\/\/ expect (.*)$/gm;

function check(expectation, analysis, shown) {
  const [subject, wanted] = expectation.split(/ = (.*)/);
  const [kind, which] = subject.split(' ');
  const checks = {
    data: () => expect(shown.data).toBe(wanted),
    line: () => expect(shown.rows[which]).toBe(JSON.parse(wanted)),
    'board.chip': () => expect(shown.chip).toBe(JSON.parse(wanted)),
    flagged: () => expect(shown.codes).toContain(which),
    no: () => expect(shown.codes).not.toContain(which),
    quiet: () => expect(faultsOf(analysis)).toEqual([]),
  };
  checks[kind]();
}

describe.each(['language', 'programs'])('%s', (group) => {
  const folder = new URL(`fixtures/${group}/`, import.meta.url);

  test.each(readdirSync(folder))('%s', async (name) => {
    const source = readFileSync(new URL(name, folder), 'utf8');
    // Neither the file's name nor its expectations may hint at the chip.
    const analysis = await analyseText(`input${extname(name)}`, source.replace(EXPECTATION, ''));
    const shown = shownBy(analysis);
    expect.hasAssertions();
    for (const [, expectation] of source.matchAll(EXPECTATION)) check(expectation, analysis, shown);
  });
});

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { detailsPage } from '../../scripts/details-page.mjs';
import { preparePlayground } from '../../scripts/host/playground.mjs';
import { ROOT } from '../../scripts/tools.mjs';
import { makeScratch } from '../scratch.mjs';

test('the Details page has nothing that needs a clone', () => {
  const page = detailsPage(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  expect(page).not.toMatch(/\]\(|<img|npm |examples\//);
  expect(page.match(/^## .*/gm)).toEqual(expect.arrayContaining(['## What it does', '## Limits', '## Manual']));
});

test("`npm start` works on a copy of the examples, and keeps the user's changes", ({ onTestFinished }) => {
  const profile = makeScratch();
  onTestFinished(() => rmSync(profile, { recursive: true }));
  const files = Object.values(preparePlayground(profile));
  expect(files.filter((file) => !file.startsWith(profile))).toEqual([]);
  for (const file of files) writeFileSync(file, 'mine');
  expect(Object.values(preparePlayground(profile)).map((file) => readFileSync(file, 'utf8'))).toEqual(['mine', 'mine']);
});

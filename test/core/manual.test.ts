import { expect, test } from 'vitest';
import { CHIPS } from '../../extension/core/chips';
import { chipIndex, chipPage, rulesPage } from './manual-pages';

test.each([
  ['rules.md', rulesPage()],
  ['chips/README.md', chipIndex(CHIPS)],
  ...CHIPS.map((chip) => [`chips/${chip.id}.md`, chipPage(chip)]),
])('docs/%s is current', async (name, text) => {
  await expect(text).toMatchFileSnapshot(`../../docs/${name}`);
});

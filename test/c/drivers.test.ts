// Each folder of fixtures/drivers is a small project in one idiom, and its case.json says what it sends. Those bytes
// are model-labelled, and were confirmed by compiling each project against stubs that decode its bus.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { analyseFile } from '../../extension/cli/analyse-file';
import { languageOf } from '../../extension/readers/analyse';
import { shownBy } from './shown';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));

/** The bytes cannot tell these twins apart. */
const KINDS = [['st7032', 'st7036'], ['ks0073', 'rw1073'], ['hd44780'], ['gw7707', 'tr7707', 'ist3088']];

const read = async (path, options) =>
  shownBy(await analyseFile(path, { overrides: {}, includeFolders: [], defines: [], ...options }));

describe.each(readdirSync(join(FIXTURES, 'drivers')))('%s', (name) => {
  const root = join(FIXTURES, 'drivers', name);
  const {
    path,
    open,
    also,
    chip,
    entry,
    defines = [],
    commands,
    text,
  } = JSON.parse(readFileSync(join(root, 'case.json'), 'utf8'));

  test('sends exactly its bytes, given its chip and entry', async () => {
    const includeFolders = also.map((file) => join(root, dirname(file)));
    const shown = await read(join(root, path), {
      overrides: { chip, ...(entry && { entry }) },
      includeFolders,
      defines,
    });
    expect(shown.commands).toBe(commands);
  });

  test('is read unaided', async () => {
    const shown = await read(join(root, open ?? path), { defines });
    expect(shown.commands).toContain(commands);
    expect(KINDS.find((kind) => kind.includes(chip))).toContain(shown.chip);
    expect(shown.errors).toEqual([]);
    if (text) expect(shown.rows[0]).toBe(text);
  });
});

test.each(readdirSync(join(FIXTURES, 'other-devices')))('%s drives no display, and gets nothing', async (name) => {
  const root = join(FIXTURES, 'other-devices', name);
  for (const file of readdirSync(root, { recursive: true }).filter(languageOf))
    expect(await read(join(root, file))).toMatchObject({ chip: null, codes: [] });
});

test("a plain init on named pins is read from the pins, also for a chip that it doesn't power up", async () => {
  const path = join(FIXTURES, 'drivers/stm32-hal-pin-handle/Core/Src/main.c');
  expect((await read(path, { overrides: { chip: 'st7032' } })).commands).toMatch(/^30 30 30 20 28 08 01 06 0C /);
});

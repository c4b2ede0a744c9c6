import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { analyse, languageOf, prepare } from '../../extension/readers/analyse';
import { withTexts } from '../../extension/readers/workspace';
import { memoryWorkspace } from '../helpers';
import { DRIVERS, mutations, PROGRAMS } from './c-seeds';
import { mutate, originsOf } from './mutation';
import { runs } from './runs';

const control = vi.hoisted(() => ({ isFresh: false }));

// What is kept by text can be switched off. All else is kept by a file's object, which a fresh workspace makes anew.
vi.mock('../../extension/readers/c/cache', async (original) => {
  const actual = await original();
  class RecentCache extends actual.RecentCache {
    get(key) {
      return control.isFresh ? undefined : super.get(key);
    }
    set(key, value) {
      return control.isFresh ? value : super.set(key, value);
    }
  }
  return { ...actual, RecentCache };
});

async function resultOf(file, workspace, isFresh) {
  const request = {
    file,
    workspace,
    language: languageOf(file),
    overrides: {},
    defaults: {},
    includeFolders: [],
    defines: [],
  };
  await prepare(request);
  control.isFresh = isFresh;
  const analysis = analyse(request);
  const { trace, detected, malformedAt, entry, files } = analysis.reading;
  const findings = analysis.findings.map(({ code, message, span }) => ({ code, message, span }));
  return { trace, detected, malformedAt, entry, files, findings, origins: originsOf(analysis) };
}

/** Edits that leave the text parsing: another number, or a name that becomes a type or a variable. */
const gentle = fc.oneof(
  fc.tuple(fc.nat(), fc.nat(255)).map(([at, value]) => (text) => {
    const { index = 0, 0: found = '' } = pick([...text.matchAll(/\b\d\w*/g)], at) ?? {};
    return text.slice(0, index) + value + text.slice(index + found.length);
  }),
  fc.tuple(fc.nat(), fc.constantFrom('typedef char ', 'int ', '#undef ')).map(([at, head]) => (text) => {
    return `${head}${pick(text.match(/[a-z]\w*/gi) ?? [], at)};\n${text}`;
  }),
);

const pick = (items, at) => items[at % items.length];

const edit = fc.record({
  file: fc.nat(),
  change: fc.oneof(
    gentle,
    mutations.map(
      ([first]) =>
        (text) =>
          mutate(text, first),
    ),
  ),
});

test('after any series of edits, the result is that of a fresh analysis', { timeout: 0 }, async () => {
  const seed = fc.oneof(fc.constantFrom(...DRIVERS), fc.constantFrom(...PROGRAMS));
  const property = fc.asyncProperty(
    seed,
    fc.array(edit, { minLength: 1, maxLength: 5 }),
    async ({ name, text, files }, edits) => {
      const texts = Object.fromEntries(
        Object.entries({ ...files, [name]: text }).map(([path, own]) => [`/project/${path}`, own]),
      );
      const opened = `/project/${name}`;
      let workspace = memoryWorkspace(texts);
      await resultOf(opened, workspace, false);
      for (const { file, change } of edits) {
        const path = pick(Object.keys(texts), file);
        texts[path] = change(texts[path]);
        workspace = withTexts(workspace, new Map([[path, texts[path]]]));
        expect(await resultOf(opened, workspace, false)).toEqual(await resultOf(opened, memoryWorkspace(texts), true));
      }
      await new Promise(setImmediate);
    },
  );
  await fc.assert(property, runs(80));
});

import { defineConfig } from 'vitest/config';

/** As in the build, importing a `.wasm` file gives its path. */
const wasmPaths = {
  name: 'wasm-paths',
  enforce: 'pre',
  load: (id) => (id.endsWith('.wasm') ? `export default ${JSON.stringify(id)};` : undefined),
};

/** And importing a header of the C library gives its text. */
const headerTexts = {
  name: 'header-texts',
  transform: (text, id) => (id.endsWith('.h') ? `export default ${JSON.stringify(text)};` : undefined),
};

const BROWSER_TESTS = 'test/browser/**/*.test.ts';

export default defineConfig({
  plugins: [wasmPaths, headerTexts],
  esbuild: { jsx: 'automatic', jsxImportSource: 'preact' },
  test: {
    expect: { poll: { timeout: 30_000 } },
    server: { deps: { inline: [/\.wasm$/] } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [BROWSER_TESTS],
          setupFiles: ['test/setup.mjs'],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: [BROWSER_TESTS],
          testTimeout: 180_000,
          hookTimeout: 600_000,
          poolOptions: { forks: { singleFork: true } },
        },
      },
    ],
  },
});

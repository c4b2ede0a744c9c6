// Usage: node esbuild.mjs [--release] [--watch] [cli] [extension] [webview]
import { copyFileSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';
import { noticesFor } from './scripts/notices.mjs';

const root = dirname(fileURLToPath(import.meta.url));
const dist = join(root, 'dist');
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { release: { type: 'boolean' }, watch: { type: 'boolean' } },
});

/** A running server or test never sees half a file. */
function replaceFile(path, write) {
  const temporary = `${path}.${process.pid}.tmp`;
  write(temporary);
  renameSync(temporary, path);
}

const writeOutputs = {
  name: 'write-outputs',
  setup(build) {
    build.onEnd(({ outputFiles = [] }) => {
      for (const { path, contents } of outputFiles) {
        const mode = basename(path) === 'cli.js' ? 0o755 : 0o644;
        replaceFile(path, (temporary) => writeFileSync(temporary, contents, { mode }));
      }
    });
  },
};

/** Importing a `.wasm` file copies it beside the bundle and gives its path there. */
const wasmPaths = {
  name: 'wasm-paths',
  setup(build) {
    build.onLoad({ filter: /\.wasm$/ }, ({ path }) => {
      const name = basename(path);
      replaceFile(join(dist, name), (temporary) => copyFileSync(path, temporary));
      return { contents: `export default require('node:path').join(__dirname, ${JSON.stringify(name)});` };
    });
  },
};

const node = {
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  mainFields: ['module', 'main'],
  loader: { '.h': 'text' },
};
const TARGETS = {
  // The language server is its `lsp` command, so the readers and the chips ship once.
  cli: {
    ...node,
    entryPoints: { cli: 'extension/cli/main.ts' },
    banner: { js: '#!/usr/bin/env node' },
    plugins: [wasmPaths],
  },
  extension: { ...node, entryPoints: { extension: 'extension/client/main.ts' }, external: ['vscode'] },
  webview: { platform: 'browser', format: 'iife', target: 'chrome120', entryPoints: { webview: 'webview/main.tsx' } },
};

async function buildTarget(name) {
  const target = TARGETS[name];
  const builder = await context({
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    write: false,
    // Names stay, so that the stack of a logged fault can be read.
    minifyWhitespace: flags.release,
    minifySyntax: flags.release,
    metafile: flags.release,
    sourcemap: !flags.release,
    logLevel: flags.watch ? 'info' : 'warning',
    ...target,
    plugins: [...(target.plugins ?? []), writeOutputs],
  });
  if (flags.watch) return builder.watch();
  const { metafile } = await builder.rebuild().finally(() => builder.dispose());
  return Object.keys(metafile?.inputs ?? {});
}

const unknown = positionals.find((name) => !(name in TARGETS));
if (unknown) {
  console.error(`There is no target "${unknown}". The targets are ${Object.keys(TARGETS).join(', ')}.`);
  process.exit(2);
}
mkdirSync(dist, { recursive: true });
const results = await Promise.allSettled(
  (positionals.length > 0 ? positionals : Object.keys(TARGETS)).map(buildTarget),
);
for (const { reason } of results.filter(({ status }) => status === 'rejected')) {
  // esbuild has printed its own errors.
  if (!reason.errors) console.error(reason);
  process.exitCode = 1;
}
if (flags.release && !process.exitCode) {
  const notices = noticesFor(results.flatMap(({ value }) => value ?? []));
  replaceFile(join(dist, 'third-party-notices.txt'), (temporary) => writeFileSync(temporary, notices));
}

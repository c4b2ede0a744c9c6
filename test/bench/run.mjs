// Usage: npm run bench -- [--write] [group…]. `--write` puts the table into docs/performance.md.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, ROOT, requireProgram } from '../../scripts/tools.mjs';
import { GROUPS } from './rows.mjs';

const PAGE = join(ROOT, 'docs/performance.md');
const { values, positionals } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } });
const names = positionals.length > 0 ? positionals : Object.keys(GROUPS);
if (!names.every((name) => name in GROUPS)) fail(`The groups are ${Object.keys(GROUPS).join(', ')}.`);
if (values.write && positionals.length > 0) fail('--write needs the whole table, so name no group.');

const clangd = /version (\S+)/.exec(execFileSync(requireProgram('clangd'), ['--version']))[1];
const lines = [];
function print(line) {
  lines.push(line);
  console.log(line);
}

print(
  `Measured on ${availableParallelism()} cores (${cpus()[0].model}), Node ${process.versions.node}, clangd ${clangd}.`,
);
print('');
print('| Work | Measured | Target | Met |');
print('|---|---|---|---|');
for (const name of names) {
  for await (const { work, measured, target, ratio } of GROUPS[name]()) {
    const verdict = ratio <= 1 ? 'yes' : `no, ${Math.ceil((ratio - 1) * 100)} % over`;
    print(`| ${work} | ${measured} | ${target ?? 'none'} | ${target ? verdict : ''} |`);
  }
}

if (values.write) {
  const page = readFileSync(PAGE, 'utf8');
  writeFileSync(PAGE, page.replace(/^Measured on .*\n\n(\|.*\n)+/m, `${lines.join('\n')}\n`));
}

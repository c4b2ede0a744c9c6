import { fail, installDependencies, requireProgram, runNode, runTool } from './tools.mjs';

const STAGES = {
  lint: () => runTool('@biomejs/biome', 'biome', 'check', '--error-on-warnings'),
  types: () => runTool('typescript', 'tsc'),
  package: () => runNode('scripts/package.mjs'),
  unit() {
    // The C reader and the exports are checked against a real compiler.
    if (process.platform === 'linux') {
      for (const compiler of ['gcc', 'g++']) requireProgram(compiler);
      // The core brings its compiler and C library with it.
      requireProgram('arduino-core-avr', ['avr-g++']);
    }
    runTool('vitest', 'vitest', 'run', '--project', 'unit');
  },
  vscode: () => runNode('test/vscode/run.mjs'),
  browser() {
    if (process.platform === 'win32') console.log('Skipped: its host, code-server, does not run on Windows.');
    else runTool('vitest', 'vitest', 'run', '--project', 'browser');
  },
};

// `npm test -- unit vscode` runs those stages alone, on a fresh package.
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in STAGES));
if (unknown) fail(`There is no stage "${unknown}". The stages are ${Object.keys(STAGES).join(', ')}.`);

installDependencies();
for (const [name, stage] of Object.entries(STAGES)) {
  if (asked.length > 0 && !asked.includes(name) && name !== 'package') continue;
  console.log(`\n== ${name}`);
  stage();
}
console.log('\nAll stages passed.');

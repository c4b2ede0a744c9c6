import { runNode } from './tools.mjs';

// Packaging installs what is missing, and builds the bundles as users get them.
runNode('scripts/package.mjs');
runNode('test/bench/run.mjs', ...process.argv.slice(2));

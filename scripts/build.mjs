import { installDependencies, runNode } from './tools.mjs';

installDependencies();
runNode('esbuild.mjs', ...process.argv.slice(2));

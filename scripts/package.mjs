import { installDependencies, runNode, runTool, vsixPath } from './tools.mjs';

installDependencies();
runNode('esbuild.mjs', '--release');
// The bundles hold their dependencies, and the manual's relative links resolve inside the VSIX.
const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
runTool('@vscode/vsce', 'vsce', 'package', ...flags, '--out', vsixPath());

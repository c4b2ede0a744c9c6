import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { detailsPage } from './details-page.mjs';
import { installDependencies, ROOT, runNode, runTool, vsixPath } from './tools.mjs';

const DETAILS = 'dist/details.md';

installDependencies();
runNode('esbuild.mjs', '--release');
writeFileSync(join(ROOT, DETAILS), detailsPage(readFileSync(join(ROOT, 'README.md'), 'utf8')));
// The bundles hold their dependencies.
const flags = ['--no-dependencies', '--allow-missing-repository', '--readme-path', DETAILS];
runTool('@vscode/vsce', 'vsce', 'package', ...flags, '--out', vsixPath());

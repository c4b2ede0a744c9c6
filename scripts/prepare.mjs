// npm runs this before it packs the project, and when it installs it from a git URL.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, readJson, runNode } from './tools.mjs';

/**
 * For `npm install --global git+…`, npm installs inside a temporary clone with `--global` still set. That leaves a link
 * to the clone where the package is about to be unpacked, and so the command would vanish with the clone.
 */
function replaceLinkToClone() {
  const {
    _PACOTE_NO_PREPARE_: isGitInstall,
    npm_config_global: isGlobal,
    npm_config_global_prefix: prefix,
  } = process.env;
  if (!isGitInstall || !isGlobal || !prefix) return;
  const { name } = readJson(join(ROOT, 'package.json'));
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(link) || realpathSync(link) !== ROOT) return;
  unlinkSync(link);
  mkdirSync(link);
}

runNode('scripts/build.mjs', '--release');
replaceLinkToClone();

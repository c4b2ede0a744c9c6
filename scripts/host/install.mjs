import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CACHE, npm, provideProgram, requireProgram } from '../tools.mjs';

// It holds VS Code 1.100.3, the oldest that the extension supports, and runs on Node 20.
const VERSION = '4.100.3';
const FOLDER = join(CACHE, 'code-server');
const PACKAGE = 'node_modules/code-server';
const COMPLETE = join(FOLDER, `complete-${VERSION}-abi${process.versions.modules}`);

/** Installs a real VS Code from the npm registry alone, once. Returns its entry script. */
export function installHost() {
  if (!existsSync(COMPLETE)) install();
  return join(FOLDER, PACKAGE, 'out/node/entry.js');
}

function install() {
  if (process.platform === 'linux') for (const tool of ['python3', 'make', 'g++']) requireProgram(tool);
  console.error(`Installing code-server ${VERSION} in ${FOLDER}. This takes a minute or two, once.`);
  rmSync(FOLDER, { recursive: true, force: true });
  // The makefiles of native modules break on a path with a space.
  if (FOLDER.includes(' ')) {
    const plain = mkdtempSync(join(tmpdir(), 'lcd-lens-host-'));
    process.once('exit', () => rmSync(plain, { recursive: true, force: true }));
    buildIn(plain);
    cpSync(plain, FOLDER, { recursive: true, verbatimSymlinks: true });
  } else buildIn(FOLDER);
  writeFileSync(COMPLETE, '');
}

// The package's own install script downloads binaries, so the few native modules that matter are compiled instead.
function buildIn(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  npm(folder, 'install', `code-server@${VERSION}`, '--ignore-scripts');
  npm(folder, 'rebuild', 'argon2');
  const vscode = join(folder, PACKAGE, 'lib/vscode');
  npm(vscode, 'install', '--omit=dev', '--ignore-scripts');
  npm(vscode, 'rebuild', '@vscode/spdlog', 'native-watchdog');
  symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
  npm(join(vscode, 'extensions'), 'install', '--omit=dev', '--ignore-scripts');
  linkRipgrep(join(vscode, 'node_modules/@vscode/ripgrep/bin'));
}

/** Only search and Go to File need it, so the host does without where there is none. */
function linkRipgrep(folder) {
  const ripgrep = provideProgram('ripgrep', ['rg']);
  if (!ripgrep) return;
  mkdirSync(folder, { recursive: true });
  symlinkSync(ripgrep, join(folder, 'rg'));
}

// What the scripts share. It runs before anything is installed, so it uses Node's own modules only.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
export const CACHE = join(ROOT, '.cache');
const IS_WINDOWS = process.platform === 'win32';

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a command to its end, and ends this process too if it fails. */
export function run(command, args, options = {}) {
  // Windows starts npm and code, which are batch files, only through a shell.
  const shell = IS_WINDOWS && command !== process.execPath;
  const [file, ...rest] = [command, ...args].map((word) => (shell && word.includes(' ') ? `"${word}"` : word));
  const { status, error } = spawnSync(file, rest, { cwd: ROOT, stdio: 'inherit', shell, ...options });
  if (status !== 0) fail(`${[command, ...args].join(' ')} failed${error ? `: ${error.message}` : '.'}`);
}

export const runNode = (...args) => run(process.execPath, args);

/** Runs a command that a dependency provides. */
export function runTool(packageName, command, ...args) {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = readJson(join(folder, 'package.json'));
  runNode(join(folder, bin[command] ?? bin), ...args);
}

/** An outer `npm install --global` or `npm pack --dry-run` hands down its options, which must not apply here. */
export function npm(folder, ...args) {
  const inherited = /^npm_config_(global|prefix|local_prefix|location|dry_run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  run('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], { cwd: folder, env, stdio: ['ignore', 2, 2] });
}

export function installDependencies() {
  const { packages } = readJson(join(ROOT, 'package-lock.json'));
  const isInstalled = (name) => {
    const manifest = join(ROOT, 'node_modules', name, 'package.json');
    return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  };
  if (Object.keys(packages[''].devDependencies).every(isInstalled)) return;
  console.error('Installing dependencies…');
  npm(ROOT, 'install', '--no-save', '--include=dev', '--ignore-scripts');
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The first of these commands that is on the PATH. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const files = IS_WINDOWS ? names.flatMap((name) => [`${name}.cmd`, `${name}.exe`]) : names;
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(isExecutable);
}

/** Finds a program. Where it is missing, root installs it with apt. */
export function provideProgram(debianPackage, names = [debianPackage]) {
  if (!findOnPath(...names) && process.getuid?.() === 0 && findOnPath('apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    console.error(`Installing ${debianPackage} with apt…`);
    const options = { env, stdio: ['ignore', 'ignore', 2] };
    // One source that cannot be reached fails the update, though the package may come from another.
    spawnSync('apt-get', ['update', '-qq'], options);
    spawnSync('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', debianPackage], options);
  }
  return findOnPath(...names);
}

export const requireProgram = (debianPackage, names = [debianPackage]) =>
  provideProgram(debianPackage, names) ??
  fail(`${names[0]} is missing. Install it with:\n\n  sudo apt-get install ${debianPackage}\n`);

export function vsixPath() {
  const { name, version } = readJson(join(ROOT, 'package.json'));
  return join(ROOT, `${name}-${version}.vsix`);
}

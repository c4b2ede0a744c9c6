import type { ReadRequest } from '../readers/reading';
import { folderOf, joinPath, type SourceFile, type Workspace } from '../readers/workspace';
import { attempt } from './file-cache';
import { COMPILE_COMMANDS, withLowerDrive } from './workspace';

type CompileFlags = Pick<ReadRequest, 'includeFolders' | 'defines'>;

interface Command {
  readonly file: string;
  readonly directory: string;
  readonly words: () => readonly string[];
}

interface Database {
  readonly commands: readonly Command[];
  readonly flagsByFile: Map<string, CompileFlags>;
}

/** Where Bear, CMake and STM32CubeMX's presets write it. */
const DATABASE_PATHS = ['', 'build/', 'build/Debug/'].map((folder) => folder + COMPILE_COMMANDS);
const databases = new WeakMap<SourceFile, Database>();

/** The user's own folders and defines, with those of the nearest `compile_commands.json`. The user's win. */
export function withCompileCommands(workspace: Workspace, file: string, own: CompileFlags): CompileFlags {
  const database = nearestDatabase(workspace, file);
  if (!database) return own;
  const flags = database.flagsByFile.get(file) ?? flagsOf(closestCommand(database.commands, file));
  database.flagsByFile.set(file, flags);
  const ownNames = new Set(own.defines.map(nameOf));
  return {
    includeFolders: [...own.includeFolders, ...flags.includeFolders],
    defines: [...flags.defines.filter((define) => !ownNames.has(nameOf(define))), ...own.defines],
  };
}

const resolved = (folder: string, path: string): string => withLowerDrive(joinPath(folder, path));

const nameOf = (define: string): string => define.replace(/[=(].*/s, '');

function nearestDatabase(workspace: Workspace, file: string): Database | undefined {
  for (let folder = folderOf(file); folder !== ''; folder = folderOf(folder)) {
    for (const path of DATABASE_PATHS.map((name) => `${folder}/${name}`)) {
      const source = workspace.read(path);
      if (!source) continue;
      const database = databases.get(source) ?? { commands: parse(source, folderOf(path)), flagsByFile: new Map() };
      databases.set(source, database);
      return database;
    }
  }
  return undefined;
}

function parse({ text }: SourceFile, folder: string): Command[] {
  const entries: unknown = attempt(() => JSON.parse(text));
  if (!Array.isArray(entries)) return [];
  return entries.flatMap((entry: Readonly<Record<string, unknown>> | null) => {
    if (typeof entry?.file !== 'string') return [];
    const directory = resolved(folder, String(entry.directory ?? '.'));
    const words = () => (Array.isArray(entry.arguments) ? entry.arguments.map(String) : split(String(entry.command)));
    return [{ file: resolved(directory, entry.file), directory, words }];
  });
}

/** Splits as a shell does, but keeps the backslashes of Windows paths. */
const split = (command: string): string[] =>
  (command.match(/(?:\\["' ]|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/g) ?? []).map((word) =>
    word.replace(
      /\\(["' ])|"((?:\\.|[^"\\])*)"|'([^']*)'/g,
      (_, escaped?: string, doubled?: string, single?: string) =>
        escaped ?? doubled?.replace(/\\(["\\])/g, '$1') ?? single ?? '',
    ),
  );

/** A header has no command of its own, so it takes that of the file whose path starts most like its own. */
function closestCommand(commands: readonly Command[], file: string): Command | undefined {
  const wanted = `${file}\0`.toLowerCase();
  let best: { command: Command; shared: number } | undefined;
  for (const command of commands) {
    const path = `${command.file}\0`.toLowerCase();
    let shared = 0;
    while (shared < wanted.length && path[shared] === wanted[shared]) shared++;
    if (!best || shared > best.shared) best = { command, shared };
  }
  return best?.command;
}

function flagsOf(command: Command | undefined): CompileFlags {
  const includeFolders: string[] = [];
  let defines: string[] = [];
  const words = command?.words() ?? [];
  for (const [index, word] of words.entries()) {
    const [, flag, attached] = /^-(I|iquote|D|U)(.*)$/s.exec(word) ?? [];
    const value = attached || words[index + 1];
    if (!command || !flag || !value) continue;
    if (flag === 'D') defines.push(value);
    else if (flag === 'U') defines = defines.filter((define) => nameOf(define) !== value);
    else includeFolders.push(resolved(command.directory, value));
  }
  return { includeFolders, defines };
}

import { extensionOf, type FolderEntry, fileNameOf, folderOf, joinPath, type Workspace } from '../../workspace';
import { cached } from '../cache';

/** Folders where a project keeps its own code, and those of them whose every subfolder is a library. */
const CODE_FOLDER =
  /^(src|sources?|inc|includes?|headers?|core|main|app(lication)?|common|utils?|utility|code|lcd\w*|display|system)$/i;
const LIBRARY_FOLDER =
  /^(libs?|librar(y|ies)|components|drivers?|drv|dev(ices?)?|hal|periph\w*|modules|hardware|bsp|user|examples?|demos?)$/i;
const VENDOR_FOLDER = /^(\.|cmsis|stm32|node_modules|build$|mbed-os)/i;
const PROJECT_MARK = /^(\.git|\.project|platformio\.ini|library\.properties|nbproject)$/;
const LEVELS_UP = 3;
const MOST_FOLDERS = 80;

export const isSourceFile = (path: string): boolean => /^(c|cc|cpp|cxx|ino|pde)$/.test(extensionOf(path));

export const stemOf = (path: string): string =>
  fileNameOf(path)
    .replace(/\.[^.]*$/, '')
    .toLowerCase();

/** Finds the files of the project that a file is in, without a build to say where they are. */
export class Nearby {
  private readonly listings = new Map<string, readonly FolderEntry[]>();
  private found: string[] | undefined;
  private byName: Map<string, string> | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly file: string,
    private readonly includeFolders: readonly string[],
  ) {}

  /** Nearest first. */
  get files(): readonly string[] {
    this.found ??= this.folders().flatMap((folder) => this.filesIn(folder));
    return this.found;
  }

  filesIn(folder: string): string[] {
    return this.list(folder).flatMap(({ name, isFolder }) => (isFolder ? [] : [`${folder}/${name}`]));
  }

  /** Letter case is ignored as a last resort, since much firmware is written on Windows. */
  header(name: string, includer: string): string | undefined {
    for (const folder of [folderOf(includer), ...this.includeFolders]) {
      const path = joinPath(folder, name);
      if (this.workspace.read(path)) return path;
    }
    const below = name.includes('/') ? this.folders().map((folder) => joinPath(folder, name)) : [];
    const exact = below.find((path) => this.list(folderOf(path)).some((entry) => entry.name === fileNameOf(path)));
    if (exact) return exact;
    this.byName ??= new Map(this.files.toReversed().map((path) => [fileNameOf(path).toLowerCase(), path]));
    return this.byName.get(fileNameOf(name.replaceAll('\\', '/')).toLowerCase());
  }

  /** The source file that belongs to a header. */
  sourceOf(header: string): string | undefined {
    const isIt = (path: string) => isSourceFile(path) && stemOf(path) === stemOf(header);
    return this.filesIn(folderOf(header)).find(isIt) ?? this.files.find(isIt);
  }

  private list(folder: string): readonly FolderEntry[] {
    return cached(this.listings, folder, () => this.workspace.list(folder));
  }

  private folders(): string[] {
    const found = new Set([folderOf(this.file), ...this.includeFolders]);
    const descend = (folder: string, takesAll: boolean, levels: number): void => {
      if (found.size >= MOST_FOLDERS) return;
      found.add(folder);
      for (const { name, isFolder } of levels > 0 ? this.list(folder) : []) {
        const isLibraries = LIBRARY_FOLDER.test(name);
        if (!isFolder || VENDOR_FOLDER.test(name) || !(takesAll || isLibraries || CODE_FOLDER.test(name))) continue;
        descend(`${folder}/${name}`, isLibraries, levels - 1);
      }
    };
    let folder = folderOf(this.file);
    for (let level = 0; level <= LEVELS_UP && folder !== ''; level++, folder = folderOf(folder)) {
      // Beside the file every folder is the project's, where further up the others may be other projects.
      descend(folder, level === 0, 3);
      if (this.list(folder).some(({ name }) => PROJECT_MARK.test(name))) break;
    }
    return [...found];
  }
}

/** A decoded file. The encoding matters to C, whose string literals hold the file's own bytes. */
export interface SourceFile {
  readonly text: string;
  /** A name that iconv-lite knows, such as `utf8` or `shiftjis`. */
  readonly encoding: string;
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/**
 * The readers' only way to files. Paths are absolute and use `/`. No method throws: a file that is missing, too
 * large or out of bounds is `undefined`.
 */
export interface Workspace {
  /** Unsaved editor contents count. An unchanged file is the same object each time, so it can key a cache. */
  read(path: string): SourceFile | undefined;
  readBytes(path: string): Uint8Array | undefined;
  list(folder: string): readonly FolderEntry[];
}

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** In lower case, without the dot. */
export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** Resolves `relative`, which may use `\` and `..` or be absolute itself. */
export function joinPath(folder: string, relative: string): string {
  const path = relative.replaceAll('\\', '/');
  const parts: string[] = [];
  for (const part of (/^([a-z]:)?\//i.test(path) ? path : `${folder}/${path}`).split('/')) {
    if (part === '..') parts.length = Math.max(1, parts.length - 1);
    else if (parts.length === 0 || (part !== '.' && part !== '')) parts.push(part);
  }
  return parts.join('/');
}

/** The same workspace with the text of some files replaced, to try an edit before offering it. */
export function withTexts(base: Workspace, texts: ReadonlyMap<string, string>): Workspace {
  const files = new Map(
    [...texts].map(([path, text]) => [path, { text, encoding: base.read(path)?.encoding ?? 'utf8' }]),
  );
  return {
    read: (path) => files.get(path) ?? base.read(path),
    readBytes: (path) => base.readBytes(path),
    list: (folder) => base.list(folder),
  };
}

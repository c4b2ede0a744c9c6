import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { LIMITS } from '../core/limits';
import { decodeSource } from '../readers/decode';
import type { FolderEntry, SourceFile, Workspace } from '../readers/workspace';

const CACHE_BYTES = 32 * 2 ** 20;
const CACHE_FOLDERS = 4096;
const NO_ENTRIES: readonly FolderEntry[] = [];

interface CachedFile {
  readonly stamp: string;
  readonly bytes: Uint8Array;
  source?: SourceFile;
}

/** A native path, absolute or relative to the current folder, as `Workspace` spells it. */
export const workspacePath = (nativePath: string): string => resolve(nativePath).replaceAll(sep, '/');

/** For file operations whose failure only means that there is nothing to read. */
export function attempt<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch {
    return undefined;
  }
}

const statOf = (path: string): Stats | undefined => attempt(() => statSync(path, { throwIfNoEntry: false }));

const stampOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string => `${ino} ${size} ${mtimeMs} ${ctimeMs}`;

/** Files on disk. Each read checks the file's stamp, so nothing depends on a file watcher. */
export class DiskWorkspace implements Workspace {
  /** Least recently used first. */
  private readonly files = new Map<string, CachedFile>();
  private readonly folders = new Map<string, { stamp: string; entries: readonly FolderEntry[] }>();
  private cachedBytes = 0;

  read(path: string): SourceFile | undefined {
    const file = this.load(path);
    if (file) file.source ??= decodeSource(file.bytes);
    return file?.source;
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.load(path)?.bytes;
  }

  list(folder: string): readonly FolderEntry[] {
    const stats = statOf(`${folder}/`);
    if (!stats) return NO_ENTRIES;
    const stamp = stampOf(stats);
    const cached = this.folders.get(folder);
    if (cached?.stamp === stamp) return cached.entries;
    const entries = (attempt(() => readdirSync(`${folder}/`, { withFileTypes: true })) ?? []).map((entry) => ({
      name: entry.name,
      isFolder: (entry.isSymbolicLink() ? statOf(`${folder}/${entry.name}`) : entry)?.isDirectory() ?? false,
    }));
    if (this.folders.size >= CACHE_FOLDERS) this.folders.clear();
    this.folders.set(folder, { stamp, entries });
    return entries;
  }

  private load(path: string): CachedFile | undefined {
    const stats = statOf(path);
    const cached = this.forget(path);
    // Reading a pipe or a device might never end.
    if (!stats?.isFile() || stats.size > LIMITS.fileBytes) return undefined;
    const stamp = stampOf(stats);
    const file = cached?.stamp === stamp ? cached : attempt(() => ({ stamp, bytes: readFileSync(path) }));
    if (file) this.remember(path, file);
    return file;
  }

  private remember(path: string, file: CachedFile): void {
    this.files.set(path, file);
    this.cachedBytes += file.bytes.length;
    for (const oldest of this.files.keys()) {
      if (this.cachedBytes <= CACHE_BYTES) break;
      this.forget(oldest);
    }
  }

  private forget(path: string): CachedFile | undefined {
    const file = this.files.get(path);
    this.files.delete(path);
    this.cachedBytes -= file?.bytes.length ?? 0;
    return file;
  }
}

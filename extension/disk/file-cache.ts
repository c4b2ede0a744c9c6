import { readFileSync, type Stats, statSync } from 'node:fs';
import type { SourceFile } from '../readers/workspace';

interface CachedFile {
  readonly stamp: string;
  readonly bytes: Uint8Array;
  source?: SourceFile;
}

/** For file operations whose failure only means that there is nothing to read. */
export function attempt<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch {
    return undefined;
  }
}

export const statOf = (path: string): Stats | undefined => attempt(() => statSync(path, { throwIfNoEntry: false }));

export const stampOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string => `${ino} ${size} ${mtimeMs} ${ctimeMs}`;

/** The files that were read last. Each read checks the file's stamp, so nothing depends on a file watcher. */
export class FileCache {
  /** Least recently used first. */
  private readonly files = new Map<string, CachedFile>();
  private cachedBytes = 0;

  constructor(private readonly limits: { readonly fileBytes: number; readonly totalBytes: number }) {}

  load(path: string): CachedFile | undefined {
    const stats = statOf(path);
    const cached = this.forget(path);
    // Reading a pipe or a device might never end.
    if (!stats?.isFile() || stats.size > this.limits.fileBytes) return undefined;
    const stamp = stampOf(stats);
    const file = cached?.stamp === stamp ? cached : attempt(() => ({ stamp, bytes: readFileSync(path) }));
    if (file) this.remember(path, file);
    return file;
  }

  private remember(path: string, file: CachedFile): void {
    this.files.set(path, file);
    this.cachedBytes += file.bytes.length;
    for (const oldest of this.files.keys()) {
      if (this.cachedBytes <= this.limits.totalBytes) break;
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

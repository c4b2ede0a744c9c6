import { readdirSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { LIMITS } from '../core/limits';
import { decodeSource } from '../readers/decode';
import type { FolderEntry, SourceFile, Workspace } from '../readers/workspace';
import { attempt, FileCache, stampOf, statOf } from './file-cache';

const MEGABYTE = 2 ** 20;
const CACHE_FOLDERS = 4096;
const NO_ENTRIES: readonly FolderEntry[] = [];

export const COMPILE_COMMANDS = 'compile_commands.json';

/** Editors spell a drive in lower case and compilers in upper, but a file must have one path. */
export const withLowerDrive = (path: string): string => path.replace(/^[A-Z]:/, (drive) => drive.toLowerCase());

/** A native path, absolute or relative to the current folder, as `Workspace` spells it. */
export const workspacePath = (nativePath: string): string => withLowerDrive(resolve(nativePath).replaceAll(sep, '/'));

/** Files on disk. */
export class DiskWorkspace implements Workspace {
  private readonly files = new FileCache({ fileBytes: LIMITS.fileBytes, totalBytes: 32 * MEGABYTE });
  /** That of an SDK build is often larger than any source. */
  private readonly databases = new FileCache({ fileBytes: 64 * MEGABYTE, totalBytes: 64 * MEGABYTE });
  private readonly folders = new Map<string, { stamp: string; entries: readonly FolderEntry[] }>();

  read(path: string): SourceFile | undefined {
    const file = (path.endsWith(COMPILE_COMMANDS) ? this.databases : this.files).load(path);
    if (file) file.source ??= decodeSource(file.bytes);
    return file?.source;
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.files.load(path)?.bytes;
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
}

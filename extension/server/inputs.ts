import { type FolderEntry, folderOf, type SourceFile, type Workspace } from '../readers/workspace';

/** A workspace that records what one analysis asked for, missing files too, to tell when it is outdated. */
export class Inputs implements Workspace {
  private readonly sources = new Map<string, SourceFile | undefined>();
  private readonly binaries = new Map<string, Uint8Array | undefined>();
  private readonly listings = new Map<string, readonly FolderEntry[]>();

  constructor(private readonly base: Workspace) {}

  read(path: string): SourceFile | undefined {
    if (!this.sources.has(path)) this.sources.set(path, this.base.read(path));
    return this.sources.get(path);
  }

  readBytes(path: string): Uint8Array | undefined {
    if (!this.binaries.has(path)) this.binaries.set(path, this.base.readBytes(path));
    return this.binaries.get(path);
  }

  list(folder: string): readonly FolderEntry[] {
    const entries = this.listings.get(folder) ?? this.base.list(folder);
    this.listings.set(folder, entries);
    return entries;
  }

  /** `mayBeNew`: the file may have come or gone, which changes its folder's listing. */
  dependOn(path: string, mayBeNew: boolean): boolean {
    return this.sources.has(path) || this.binaries.has(path) || (mayBeNew && this.listings.has(folderOf(path)));
  }

  /** A file that was read and has changed since, for editors that do not watch the disk. */
  changedFile(): string | undefined {
    for (const [path, source] of this.sources) if (source && this.base.read(path) !== source) return path;
    for (const [path, bytes] of this.binaries) if (bytes && this.base.readBytes(path) !== bytes) return path;
    return undefined;
  }
}

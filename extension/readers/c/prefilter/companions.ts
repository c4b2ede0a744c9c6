import type { ReadRequest } from '../../reading';
import type { FolderEntry, SourceFile, Workspace } from '../../workspace';
import { cached, RecentCache } from '../cache';
import { isSourceFile, Nearby } from '../program/nearby';

const OWN_HEADER = /#\s*include\s*"([^"\n]+)"/g;
const CACHED_ANSWERS = 50_000;

/** The outcome of a search, with all that the workspace told it. It holds while the workspace would say the same. */
interface Search {
  readonly paths: readonly string[];
  readonly exists: ReadonlyMap<string, boolean>;
  readonly listings: ReadonlyMap<string, readonly FolderEntry[]>;
}

const headerNames = new WeakMap<SourceFile, string[]>();
const searches = new RecentCache<Search>(CACHED_ANSWERS, (_, { exists, listings }) => exists.size + listings.size);

function search({ workspace, file, includeFolders }: ReadRequest, names: readonly string[]): Search {
  const exists = new Map<string, boolean>();
  const listings = new Map<string, readonly FolderEntry[]>();
  const recording: Workspace = {
    read(path) {
      const source = workspace.read(path);
      exists.set(path, source !== undefined);
      return source;
    },
    readBytes: (path) => workspace.readBytes(path),
    list: (folder) => cached(listings, folder, () => workspace.list(folder)),
  };
  const nearby = new Nearby(recording, file, includeFolders);
  const headers = names.flatMap((name) => nearby.header(name, file) ?? []);
  const sources = [...(isSourceFile(file) ? [] : [file]), ...headers].flatMap(
    (header) => nearby.sourceOf(header) ?? [],
  );
  return { paths: [...headers, ...sources], exists, listings };
}

const holds = ({ exists, listings }: Search, workspace: Workspace): boolean =>
  [...exists].every(([path, existed]) => (workspace.read(path) !== undefined) === existed) &&
  [...listings].every(([folder, entries]) => workspace.list(folder) === entries);

/** The headers that a file includes in quotes, with their source files and its own. Most edits need no new search. */
export function companionsOf(request: ReadRequest, source: SourceFile): readonly string[] {
  const names = cached(headerNames, source, () => [
    ...new Set(Array.from(source.text.matchAll(OWN_HEADER), ([, name = '']) => name)),
  ]);
  if (names.length === 0 && isSourceFile(request.file)) return [];
  const key = JSON.stringify([request.file, request.includeFolders, names]);
  const known = searches.get(key);
  return (known && holds(known, request.workspace) ? known : searches.set(key, search(request, names))).paths;
}

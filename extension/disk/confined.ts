import { realpathSync } from 'node:fs';
import type { Workspace } from '../readers/workspace';
import { attempt } from './file-cache';
import { workspacePath } from './workspace';

export const isInside = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);

const realPathOf = (path: string): string | undefined => attempt(() => workspacePath(realpathSync.native(path)));

/** A workspace that reaches one file and what lies inside some folders, wherever symbolic links lead. */
export function confined(base: Workspace, file: string, folders: readonly string[]): Workspace {
  const realFolders = folders.flatMap((folder) => realPathOf(folder) ?? []);
  const isAllowed = (path: string): boolean => {
    // Checked by name first, since merely resolving a network path sends a request.
    if (![...folders, ...realFolders].some((folder) => isInside(path, folder))) return false;
    const real = realPathOf(path);
    // What is not on disk can only come from the editor.
    return real === undefined || realFolders.some((folder) => isInside(real, folder));
  };
  return {
    read: (path) => (path === file || isAllowed(path) ? base.read(path) : undefined),
    readBytes: (path) => (isAllowed(path) ? base.readBytes(path) : undefined),
    list: (folder) => (isAllowed(folder) ? base.list(folder) : []),
  };
}

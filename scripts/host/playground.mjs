import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../tools.mjs';

/** The editor's settings. The address names a file to open, and VS Code would then forget its tabs on a reload. */
export const PLAYGROUND_SETTINGS = { 'window.restoreWindows': 'preserve' };

/** The workspace of `npm start`, on a copy of the examples. What the user has changed there stays. */
export function preparePlayground(profile) {
  const [folder, workspace] = [join(profile, 'examples'), join(profile, 'LCD Lens.code-workspace')];
  cpSync(join(ROOT, 'examples'), folder, { recursive: true, force: false });
  const contents = { folders: [{ path: 'examples' }], settings: { 'lcdLens.openPreviewAutomatically': true } };
  if (!existsSync(workspace)) writeFileSync(workspace, JSON.stringify(contents, null, 2));
  return { workspace, example: join(folder, 'st7032-midas.lcd') };
}

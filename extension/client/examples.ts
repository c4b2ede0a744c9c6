import { commands, type ExtensionContext, FileType, Uri, window, workspace } from 'vscode';

const SOURCE = /\.(lcd|c|cpp|ino|asm)$/;

async function sourcesIn(folder: Uri, prefix = ''): Promise<string[]> {
  const entries = await workspace.fs.readDirectory(Uri.joinPath(folder, prefix));
  const files = entries.filter(([name]) => SOURCE.test(name)).map(([name]) => prefix + name);
  const folders = entries.filter(([, type]) => type === FileType.Directory);
  return files.concat(...(await Promise.all(folders.map(([name]) => sourcesIn(folder, `${prefix}${name}/`)))));
}

/** Opens one of the examples that come with the extension, beside its preview. */
async function openExample(folder: Uri): Promise<void> {
  const name = await window.showQuickPick(sourcesIn(folder), { title: 'Open Example' });
  if (!name) return;
  const uri = Uri.joinPath(folder, name);
  await window.showTextDocument(uri, { viewColumn: window.visibleTextEditors[0]?.viewColumn });
  await commands.executeCommand('lcdLens.openPreview', uri);
}

export function registerExamples(context: ExtensionContext): void {
  const folder = Uri.joinPath(context.extensionUri, 'examples');
  context.subscriptions.push(commands.registerCommand('lcdLens.openExample', () => openExample(folder)));
}

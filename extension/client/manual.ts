import { commands, type ExtensionContext, FileType, Uri, window, workspace } from 'vscode';
import { readText } from './uris';

/** The manual is inside the extension, where its Details page cannot link to. */
async function openManual(docs: Uri): Promise<void> {
  const entries = await workspace.fs.readDirectory(docs);
  const paths = entries.map(([name, type]) => (type === FileType.Directory ? `${name}/README.md` : name));
  const pages = paths
    .filter((path) => path.endsWith('.md'))
    .map(async (path) => {
      const uri = Uri.joinPath(docs, path);
      const title = /^# (.*)/m.exec(await readText(uri).catch(() => ''))?.[1];
      return title === undefined ? [] : [{ label: title.replaceAll('`', ''), uri }];
    });
  const page = await window.showQuickPick((await Promise.all(pages)).flat(), { title: 'Open Manual' });
  if (page) await commands.executeCommand('markdown.showPreview', page.uri);
}

export function registerManual(context: ExtensionContext): void {
  const docs = Uri.joinPath(context.extensionUri, 'docs');
  context.subscriptions.push(commands.registerCommand('lcdLens.openManual', () => openManual(docs)));
}

import { commands, type ExtensionContext, FileType, Uri, window, workspace } from 'vscode';
import { sourceColumn } from './columns';
import { grouped } from './pickers/quick-pick';
import { exists, numbered, readText } from './uris';

const SOURCE = /\.(lcd|c|cpp|ino|asm)$/;

interface Example {
  readonly folder: Uri;
  readonly name: string;
  readonly group: string;
  /** The sentence that it opens with. */
  readonly summary: string;
  /** The files beside it that it names, such as its header or its picture. */
  readonly companions: readonly string[];
}

/** Where the copies go. The server may read this folder in Restricted Mode too. */
export const copiesFolder = ({ globalStorageUri }: ExtensionContext): Uri =>
  Uri.joinPath(Uri.file(globalStorageUri.fsPath), 'examples');

async function examplesIn(folder: Uri, group: string): Promise<Example[]> {
  const entries = await workspace.fs.readDirectory(folder);
  const names = entries.map(([name]) => name).sort();
  const own = names
    .filter((name) => SOURCE.test(name))
    .map(async (name) => {
      const text = await readText(Uri.joinPath(folder, name));
      const summary = /^\W*(.*)/.exec(text)?.[1] ?? '';
      return { folder, name, group, summary, companions: names.filter((other) => text.includes(`"${other}"`)) };
    });
  const below = entries
    .filter(([, type]) => type === FileType.Directory)
    .map(([name]) => examplesIn(Uri.joinPath(folder, name), name));
  return (await Promise.all([...own, ...below])).flat();
}

async function isUntouched(copy: Uri, original: Uri): Promise<boolean> {
  if (workspace.textDocuments.some(({ uri, isDirty }) => isDirty && uri.toString() === copy.toString())) return false;
  if (!(await exists(copy))) return false;
  return Buffer.compare(await workspace.fs.readFile(copy), await workspace.fs.readFile(original)) === 0;
}

/** A copy as it was shipped. One that the user has changed is theirs, and stays. */
async function freshCopy({ folder, name, companions }: Example, copies: Uri): Promise<Uri> {
  for (let count = 1; ; count++) {
    const home = Uri.joinPath(copies, numbered(name.replace(SOURCE, ''), count));
    const pairs = [name, ...companions].map((file) => [Uri.joinPath(home, file), Uri.joinPath(folder, file)] as const);
    // Written rather than copied, since the installed files may be read-only.
    if (!(await exists(home)))
      for (const [copy, original] of pairs) await workspace.fs.writeFile(copy, await workspace.fs.readFile(original));
    else if ((await Promise.all(pairs.map((pair) => isUntouched(...pair)))).includes(false)) continue;
    return Uri.joinPath(home, name);
  }
}

/** Opens a copy of one of the examples that come with the extension, beside its preview. */
async function openExample(context: ExtensionContext): Promise<void> {
  const examples = await examplesIn(Uri.joinPath(context.extensionUri, 'examples'), 'working');
  const lines = examples.map((value) => ({ label: value.name, detail: value.summary, group: value.group, value }));
  const options = { title: 'Open Example', placeHolder: 'A copy opens, so change it as you like', matchOnDetail: true };
  const example = (await window.showQuickPick(grouped(lines), options))?.value;
  if (!example) return;
  const uri = await freshCopy(example, copiesFolder(context));
  await window.showTextDocument(uri, { viewColumn: sourceColumn(uri.toString()), preview: false });
  await commands.executeCommand('lcdLens.openPreview', uri);
}

export function registerExamples(context: ExtensionContext): void {
  context.subscriptions.push(commands.registerCommand('lcdLens.openExample', () => openExample(context)));
}

import { Uri, window, workspace } from 'vscode';
import { LIMITS } from '../../core/limits';

const filters = { 'PNG image': ['png'] };

/** An untitled document has no folder, so the dialog then chooses its own. */
const beside = (source: Uri, name: string): Uri | undefined =>
  source.scheme === 'untitled' ? undefined : Uri.joinPath(source, '..', name);

export async function choosePng(source: Uri): Promise<{ uri: string; base64: string } | undefined> {
  const [uri] = (await window.showOpenDialog({ title: 'Import PNG', filters, defaultUri: beside(source, '') })) ?? [];
  if (!uri) return undefined;
  if ((await workspace.fs.stat(uri)).size > LIMITS.fileBytes) {
    throw new Error(`The image is larger than ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
  return { uri: uri.toString(), base64: Buffer.from(await workspace.fs.readFile(uri)).toString('base64') };
}

export async function savePng(source: Uri, fileName: string, base64: string): Promise<void> {
  const defaultUri = beside(source, `${fileName.replace(/\.[^.]*$/, '')}-glass.png`);
  const uri = await window.showSaveDialog({ title: 'Save Glass as PNG', filters, defaultUri });
  if (uri) await workspace.fs.writeFile(uri, Buffer.from(base64, 'base64'));
}

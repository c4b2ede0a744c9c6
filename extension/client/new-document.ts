import { languages, Position, type TextDocument, Uri, WorkspaceEdit, window, workspace } from 'vscode';
import type { NewDocument } from '../core/preview/requests';
import { sourceColumn } from './columns';
import { exists, numbered } from './uris';

/** Saving it writes a file of that name, so the name must be one that nothing has. */
async function untitledIn(folder: Uri, name: string): Promise<Uri> {
  for (let count = 1; ; count++) {
    const file = Uri.joinPath(folder, numbered(name, count));
    const untitled = file.with({ scheme: 'untitled' });
    const isOpen = workspace.textDocuments.some(({ uri }) => uri.toString() === untitled.toString());
    if (!isOpen && !(await exists(file))) return untitled;
  }
}

async function create({ name, language, content }: NewDocument, folder: Uri | undefined): Promise<TextDocument> {
  if (folder?.scheme !== 'file') return workspace.openTextDocument({ language, content });
  const document = await workspace.openTextDocument(await untitledIn(folder, name));
  const edit = new WorkspaceEdit();
  edit.insert(document.uri, new Position(0, 0), content);
  await workspace.applyEdit(edit);
  return document.languageId === 'plaintext' ? languages.setTextDocumentLanguage(document, language) : document;
}

/** Shows text that is not saved yet, under a name in the folder of `beside`, or else in the workspace's. */
export async function showNewDocument(
  text: NewDocument,
  { beside, preserveFocus = false }: { beside?: Uri; preserveFocus?: boolean } = {},
): Promise<TextDocument> {
  const isInProject = beside?.scheme === 'file' && workspace.getWorkspaceFolder(beside) !== undefined;
  const viewColumn = sourceColumn();
  const document = await create(text, isInProject ? Uri.joinPath(beside, '..') : workspace.workspaceFolders?.[0]?.uri);
  await window.showTextDocument(document, { viewColumn, preserveFocus });
  return document;
}

import { commands, type ExtensionContext, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { accepted, ask, identify } from './connection';
import { presentEditor } from './selector';

/** Opens the result as a new document, so that no file is overwritten. A key binding may name the format. */
async function exportSequence(client: LanguageClient, formatId: unknown): Promise<void> {
  const editor = presentEditor();
  const status = accepted(editor ? await ask(client, 'lcdLens/status', identify(editor.document)) : null);
  if (!editor || !status) return;
  const { exportFormats } = await ask(client, 'lcdLens/catalogue', {});
  const formats = exportFormats.map((format) => ({ ...format, label: format.title, description: format.id }));
  const format =
    formats.find(({ id }) => id === formatId) ?? (await window.showQuickPick(formats, { title: 'Export As' }));
  if (!format) return;
  const exported = accepted(await ask(client, 'lcdLens/export', { ...identify(editor.document), format: format.id }));
  if (!exported) return;
  const document = await workspace.openTextDocument({ language: format.languageId, content: exported.text });
  await window.showTextDocument(document, editor.viewColumn);
}

export function registerExport(context: ExtensionContext, client: LanguageClient): void {
  context.subscriptions.push(commands.registerCommand('lcdLens.export', (format) => exportSequence(client, format)));
}

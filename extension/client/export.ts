import { commands, type ExtensionContext, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { accepted, ask, identify } from './connection';
import { showNewDocument } from './new-document';
import { documentOf, presentSubject } from './subject';

/** Opens the result as a new document, so that no file is overwritten. A key binding may name the format. */
async function exportSequence(client: LanguageClient, formatId: unknown): Promise<void> {
  const subject = presentSubject();
  const source = subject && (await documentOf(subject));
  const status = source ? await ask(client, 'lcdLens/status', identify(source)) : null;
  if (!accepted(status) || !subject || !source) return;
  const { exportFormats } = await ask(client, 'lcdLens/catalogue', {});
  const formats = exportFormats.map((format) => ({ ...format, label: format.title, description: format.id }));
  const title = `Export ${subject.entry ?? source.uri.path.split('/').pop()} As`;
  const format = formats.find(({ id }) => id === formatId) ?? (await window.showQuickPick(formats, { title }));
  if (!format) return;
  const params = { ...identify(source), entry: subject.entry, format: format.id };
  const exported = accepted(await ask(client, 'lcdLens/export', params));
  if (!exported) return;
  await showNewDocument(
    { name: exported.name, language: format.languageId, content: exported.text },
    { beside: source.uri },
  );
}

export function registerExport(context: ExtensionContext, client: LanguageClient): void {
  context.subscriptions.push(commands.registerCommand('lcdLens.export', (format) => exportSequence(client, format)));
}

import { commands, type ExtensionContext, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { accepted, ask } from './connection';
import { partChoices, pick, supplyChoices } from './pickers';

const TITLE = 'New Init Sequence';

async function newSequence(client: LanguageClient): Promise<void> {
  const { modules, chips } = await ask(client, 'lcdLens/catalogue', {});
  const parts = [...partChoices('module', modules), ...partChoices('chip', chips)];
  const part = (await pick(TITLE, 'Which display do you have?', parts))?.part;
  const supply = part && (await pick(TITLE, `What supplies the ${part.title}?`, supplyChoices(part)));
  if (!part || !supply) return;
  const sequence = accepted(await ask(client, 'lcdLens/newSequence', { part: part.id, vdd: supply.value }));
  if (!sequence) return;
  const document = await workspace.openTextDocument({ language: 'lcd', content: sequence.text });
  await window.showTextDocument(document, window.visibleTextEditors[0]?.viewColumn);
  await commands.executeCommand('lcdLens.openPreview', document.uri);
}

export function registerNewSequence(context: ExtensionContext, client: LanguageClient): void {
  context.subscriptions.push(commands.registerCommand('lcdLens.newInitSequence', () => newSequence(client)));
}

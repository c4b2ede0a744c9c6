import { commands, type ExtensionContext, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { accepted, ask, identify } from './connection';
import { partChoices, pick, supplyChoices } from './pickers';
import { presentEditor } from './selector';

/** Writes the chosen chip, module or supply into the file, where it stays with the code. */
async function changeBoard(client: LanguageClient): Promise<void> {
  const document = presentEditor()?.document;
  if (!document) return void accepted(null);
  // Where no display is recognised, naming the chip is the way to have the file read.
  const status = await ask(client, 'lcdLens/status', identify(document));
  const { modules, chips } = await ask(client, 'lcdLens/catalogue', {});
  const choice = await pick('Change Chip or Supply', 'The choice is written into this file', [
    ...(status ? supplyChoices(status.chip) : []),
    ...partChoices('module', modules),
    ...partChoices('chip', chips),
  ]);
  if (!choice) return;
  const { name, value } = choice;
  const edit = accepted(await ask(client, 'lcdLens/stateSetting', { ...identify(document), name, value }));
  if (edit) await workspace.applyEdit(await client.protocol2CodeConverter.asWorkspaceEdit(edit));
}

export function registerBoardPicker(context: ExtensionContext, client: LanguageClient): void {
  context.subscriptions.push(commands.registerCommand('lcdLens.changeBoard', () => changeBoard(client)));
}

import type { ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { registerBoardPicker } from './board-picker';
import { createClient } from './connection';
import { registerExamples } from './examples';
import { registerExport } from './export';
import { registerManual } from './manual';
import { registerNewSequence } from './new-sequence';
import { registerPreview } from './preview';
import { registerRulePages } from './rule-pages';
import { registerSilencing } from './silence';
import { registerStatus } from './status';

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): void {
  client = createClient(context);
  registerPreview(context, client);
  registerRulePages(context);
  registerSilencing(context);
  registerStatus(context, client);
  registerBoardPicker(context, client);
  registerNewSequence(context, client);
  registerExport(context, client);
  registerExamples(context);
  registerManual(context);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

import { ConfigurationTarget, commands, type ExtensionContext, Uri, workspace } from 'vscode';
import { SILENCE_IN_WORKSPACE } from '../server/protocol';

async function silence(code: string, uri: string): Promise<void> {
  const settings = workspace.getConfiguration('lcdLens', Uri.parse(uri));
  const { workspaceValue, workspaceFolderValue } = settings.inspect<Record<string, string>>('rules') ?? {};
  // A folder's own severity would beat the workspace's. The user's settings are never copied into either.
  const [rules, target] = workspaceFolderValue?.[code]
    ? [workspaceFolderValue, ConfigurationTarget.WorkspaceFolder]
    : [workspaceValue, ConfigurationTarget.Workspace];
  await settings.update('rules', { ...rules, [code]: 'off' }, target);
}

export function registerSilencing(context: ExtensionContext): void {
  context.subscriptions.push(commands.registerCommand(SILENCE_IN_WORKSPACE, silence));
}

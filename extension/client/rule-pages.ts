import { commands, type Diagnostic, type ExtensionContext, Uri } from 'vscode';

const OPEN_RULE = 'lcdLens.openRule';

/** The server links to a Markdown file, which VS Code would open as source, at its top. This shows the rule rendered. */
export function linkToRulePage(diagnostic: Diagnostic): Diagnostic {
  if (typeof diagnostic.code !== 'object') return diagnostic;
  const { value } = diagnostic.code;
  diagnostic.code = { value, target: Uri.from({ scheme: 'command', path: OPEN_RULE, query: JSON.stringify([value]) }) };
  return diagnostic;
}

export function registerRulePages(context: ExtensionContext): void {
  const page = Uri.joinPath(context.extensionUri, 'docs/rules.md');
  context.subscriptions.push(
    commands.registerCommand(OPEN_RULE, (code: string) =>
      commands.executeCommand('markdown.showPreviewToSide', page.with({ fragment: code })),
    ),
  );
}

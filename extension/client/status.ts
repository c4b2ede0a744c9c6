import { commands, type ExtensionContext, languages, StatusBarAlignment, Uri, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { volts } from '../core/format';
import type { Status } from '../server/protocol';
import { hasPreviewTab } from './columns';
import { ask } from './connection';
import { isReadable } from './selector';
import { onDidChangePreviewed, presentSubject } from './subject';

function labelOf({ chip, vdd, assumed }: Status): string {
  const marked = (name: string, text: string) => (assumed.includes(name) ? `${text} (assumed)` : text);
  return `${marked('chip', chip.title)} · ${marked('vdd', volts(vdd))}`;
}

/** The status bar item, and the rest of the interface that appears only for a file with display code. */
export function registerStatus(context: ExtensionContext, client: LanguageClient): void {
  const item = window.createStatusBarItem('lcdLens.board', StatusBarAlignment.Right, 100);
  item.name = 'LCD Lens: Chip and Supply';
  item.command = 'lcdLens.changeBoard';
  const displayFiles = new Set<string>();
  let hasOfferedPreview = false;
  let latest = 0;

  function show(status: Status | null): void {
    if (!status) return void item.hide();
    item.text = `$(chip) ${labelOf(status)}`;
    item.tooltip = [status.module?.title, status.headline, 'Click to change the chip or the supply.']
      .filter(Boolean)
      .join('\n');
    item.accessibilityInformation = { label: `LCD Lens: ${labelOf(status)}`, role: 'button' };
    item.show();
  }

  function markDisplayFile(uri: Uri, isDisplayFile: boolean): void {
    if (displayFiles.has(uri.path) === isDisplayFile) return;
    if (!displayFiles.delete(uri.path)) displayFiles.add(uri.path);
    // The title bar compares `resourcePath`, which on Windows is the native path.
    const paths = [...displayFiles].flatMap((path) => [path, uri.with({ path }).fsPath]);
    void commands.executeCommand('setContext', 'lcdLens.displayFiles', paths);
  }

  function offerPreview(uri: Uri): void {
    if (hasOfferedPreview || !workspace.getConfiguration('lcdLens', uri).get('openPreviewAutomatically')) return;
    hasOfferedPreview = true;
    // One that came back with the window keeps its file and its pin.
    if (!hasPreviewTab()) void commands.executeCommand('lcdLens.openPreview', uri);
  }

  async function refresh(): Promise<void> {
    const request = ++latest;
    const active = window.activeTextEditor?.document;
    const uri = active && !isReadable(active) ? undefined : presentSubject()?.uri;
    if (!uri) return show(null);
    const status = await ask(client, 'lcdLens/status', { textDocument: { uri } }).catch(() => null);
    if (request !== latest) return;
    show(status);
    markDisplayFile(Uri.parse(uri), status !== null);
    if (status) offerPreview(Uri.parse(uri));
  }

  context.subscriptions.push(
    item,
    window.onDidChangeActiveTextEditor(refresh),
    window.onDidChangeVisibleTextEditors(refresh),
    onDidChangePreviewed(refresh),
    // The server publishes diagnostics after every analysis, even where there are none.
    languages.onDidChangeDiagnostics(refresh),
  );
  void refresh();
}

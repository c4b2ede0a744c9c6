import { commands, type ExtensionContext, Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Attachment } from '../../core/preview/messages';
import { sourceInView } from '../subject';
import { attachmentTo } from './following';
import { PreviewPanel } from './panel';

const VIEW_TYPE = 'lcdLens.preview';

/** There is one panel to a window. */
export function registerPreview(context: ExtensionContext, client: BaseLanguageClient): void {
  let panel: PreviewPanel | undefined;

  function adopt(view: WebviewPanel): PreviewPanel {
    view.iconPath = Uri.joinPath(context.extensionUri, 'media/icon.png');
    view.onDidDispose(() => {
      panel = undefined;
    });
    return new PreviewPanel(view, client, Uri.joinPath(context.extensionUri, 'dist'));
  }

  /** A code lens passes a URI's text and an entry. The title bar passes a `Uri`, and an object of its own. */
  function open(file?: unknown, entry?: unknown): void {
    const uri = typeof file === 'string' ? Uri.parse(file) : file instanceof Uri ? file : sourceInView()?.uri;
    panel?.bringForward();
    panel ??= adopt(
      window.createWebviewPanel(VIEW_TYPE, 'LCD', { viewColumn: ViewColumn.Beside, preserveFocus: true }),
    );
    panel.attach(uri && attachmentTo(uri, typeof entry === 'string' ? entry : undefined, panel.isPinned));
  }

  async function deserializeWebviewPanel(view: WebviewPanel, state?: { attachment?: Attachment }): Promise<void> {
    if (panel) return void view.dispose();
    const uri = sourceInView()?.uri;
    panel = adopt(view);
    panel.attach(state?.attachment ?? (uri && attachmentTo(uri)));
  }

  context.subscriptions.push(
    commands.registerCommand('lcdLens.openPreview', open),
    window.registerWebviewPanelSerializer(VIEW_TYPE, { deserializeWebviewPanel }),
  );
}

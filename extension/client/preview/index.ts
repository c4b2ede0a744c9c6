import { commands, type ExtensionContext, Uri, type WebviewPanel, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Attachment } from '../../core/preview/messages';
import type { Subject } from '../../core/preview/snapshot';
import { lockOnlyGroup, PREVIEW_VIEW_TYPE, previewColumn } from '../columns';
import { presentSubject } from '../subject';
import { PreviewPanel } from './panel';

/** A code lens passes a URI's text and an entry. The title bar passes a `Uri`, and an object of its own. */
function subjectOf(file: unknown, entry: unknown): Subject | undefined {
  if (typeof file !== 'string' && !(file instanceof Uri)) return presentSubject();
  const uri = (typeof file === 'string' ? Uri.parse(file) : file).toString();
  return { uri, entry: typeof entry === 'string' ? entry : undefined };
}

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

  function open(file?: unknown, entry?: unknown): PreviewPanel {
    const subject = subjectOf(file, entry);
    panel?.bringForward();
    panel ??= adopt(
      window.createWebviewPanel(PREVIEW_VIEW_TYPE, 'LCD', { viewColumn: previewColumn(), preserveFocus: true }),
    );
    // A pin holds one file. It does not pass to the next that the user asks for.
    const { following } = panel;
    following.show(subject, following.isPinned && subject?.uri === following.attachment?.subject.uri);
    return panel;
  }

  async function deserializeWebviewPanel(view: WebviewPanel, state?: { attachment?: Attachment }): Promise<void> {
    if (panel) return void view.dispose();
    panel = adopt(view);
    panel.following.show(state?.attachment?.subject ?? presentSubject(), state?.attachment?.isPinned);
  }

  context.subscriptions.push(
    commands.registerCommand('lcdLens.openPreview', (file, entry) => void open(file, entry)),
    commands.registerCommand('lcdLens.play', () => open().play()),
    commands.registerCommand('lcdLens.undo', () => panel?.retrace('undo')),
    commands.registerCommand('lcdLens.redo', () => panel?.retrace('redo')),
    lockOnlyGroup(),
    window.registerWebviewPanelSerializer(PREVIEW_VIEW_TYPE, { deserializeWebviewPanel }),
  );
}

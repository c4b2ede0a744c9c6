import {
  commands,
  Disposable,
  type TextDocument,
  type TextEditor,
  Uri,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import { type BaseLanguageClient, State } from 'vscode-languageclient';
import type { Attachment, FromPanel, ToPanel } from '../../core/preview/messages';
import { type ImageOptions, SNAPSHOT_NOTIFICATION, type Target, type Wish } from '../../core/preview/requests';
import { isSameSubject, type Snapshot } from '../../core/preview/snapshot';
import { setPreviewed, sourceInView } from '../subject';
import { ask } from './ask';
import { choosePng, savePng } from './dialogs';
import { applyAnswer, runInEditor, showPlace } from './editors';
import { attachmentTo, shouldFollow } from './following';
import { pageFor } from './html';

/** Joins one webview to the server and the editors. */
export class PreviewPanel {
  private attachment: Attachment | undefined;
  private latest: Snapshot | undefined;
  /** The picture to keep while the source is half typed. A hidden webview forgets it. */
  private lastWhole: Snapshot | undefined;
  private followsCursor = false;
  /** The documents that the panel last led to, and last changed. */
  private jumpedTo: string | undefined;
  private edited: string | undefined;

  constructor(
    private readonly view: WebviewPanel,
    private readonly client: BaseLanguageClient,
    bundles: Uri,
  ) {
    view.webview.options = { enableScripts: true, localResourceRoots: [bundles] };
    view.webview.html = pageFor(view.webview, bundles);
    const listeners = Disposable.from(
      view.webview.onDidReceiveMessage((message: FromPanel) => this.reporting(this.handle(message))),
      client.onNotification(SNAPSHOT_NOTIFICATION, (snapshot: Snapshot) => this.receive(snapshot)),
      client.onDidChangeState(({ newState }) => newState === State.Running && this.reporting(this.watch())),
      window.onDidChangeActiveTextEditor((editor) => this.follow(editor?.document)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.reporting(this.sendCursor(textEditor))),
      workspace.onDidCloseTextDocument((document) => this.closed(document)),
      workspace.onDidRenameFiles(({ files }) => {
        const renamed = files.find(({ oldUri }) => oldUri.toString() === this.attachment?.subject.uri);
        if (renamed) this.attach(attachmentTo(renamed.newUri, this.attachment?.subject.entry, this.isPinned));
      }),
    );
    view.onDidDispose(() => {
      listeners.dispose();
      this.attachment = undefined;
      setPreviewed(undefined);
      if (client.isRunning()) this.watch().catch((error) => client.error('The preview did not close', error, false));
    });
  }

  get isPinned(): boolean {
    return this.attachment?.isPinned ?? false;
  }

  attach(attachment: Attachment | undefined): void {
    if (!isSameSubject(this.attachment?.subject, attachment?.subject))
      this.latest = this.lastWhole = this.edited = undefined;
    this.attachment = attachment;
    setPreviewed(attachment?.subject);
    this.view.title = attachment
      ? `LCD ${attachment.isPinned ? `[${attachment.fileName}]` : attachment.fileName}`
      : 'LCD';
    this.post({ type: 'attached', attachment });
    this.reporting(this.watch());
  }

  bringForward(): void {
    this.view.reveal(undefined, true);
  }

  private post(message: ToPanel): void {
    if (this.attachment !== undefined || message.type === 'attached') void this.view.webview.postMessage(message);
  }

  private reporting(work: Promise<unknown>): void {
    work.catch((error) => this.post({ type: 'notice', text: error instanceof Error ? error.message : String(error) }));
  }

  /** The server reads open documents only, and a pinned file may have no editor. */
  private async watch(): Promise<void> {
    const uri = this.attachment?.subject.uri;
    if (uri) await workspace.openTextDocument(Uri.parse(uri)).then(undefined, () => this.letGo(uri));
    await ask(this.client, 'lcdLens/preview/watch', {
      subject: this.attachment?.subject,
      hasSnapshot: this.latest !== undefined,
    });
  }

  /** The file is closed or gone, so the panel turns to whatever else is in view. */
  private letGo(uri: string): void {
    if (uri !== this.attachment?.subject.uri) return;
    const next = sourceInView()?.uri;
    this.attach(next && next.toString() !== uri ? attachmentTo(next) : undefined);
  }

  /** A change of language closes a document too, but only in name. */
  private closed({ uri, isClosed, isUntitled }: TextDocument): void {
    if (!isClosed || uri.toString() !== this.attachment?.subject.uri) return;
    if (this.isPinned && !isUntitled) this.reporting(this.watch());
    else this.letGo(uri.toString());
  }

  private receive(snapshot: Snapshot): void {
    if (!isSameSubject(snapshot.subject, this.attachment?.subject)) return;
    this.latest = snapshot;
    if (!snapshot.isBroken) this.lastWhole = snapshot;
    if (this.view.visible) this.post({ type: 'snapshot', snapshot });
  }

  private follow(document: TextDocument | undefined): void {
    if (!document || this.isPinned || document.uri.toString() === this.attachment?.subject.uri) return;
    if (shouldFollow(document, this.latest?.files ?? [], this.jumpedTo)) this.attach(attachmentTo(document.uri));
  }

  private async sendCursor(editor: TextEditor | undefined): Promise<void> {
    if (!editor || editor !== window.activeTextEditor || !this.followsCursor || !this.view.visible) return;
    const uri = editor.document.uri.toString();
    const { line, character } = editor.selection.active;
    const step = await ask(this.client, 'lcdLens/preview/stepAt', { uri, position: { line, character } });
    if (step !== null) this.post({ type: 'cursor', step });
  }

  private async reveal(revision: number, target: Target): Promise<void> {
    const place = await ask(this.client, 'lcdLens/preview/locate', { revision, target });
    if (!place) throw new Error('The source has changed since this picture, so its place is not known.');
    this.jumpedTo = place.uri;
    await showPlace(place, this.view.viewColumn);
  }

  private async edit(revision: number, wish: Wish): Promise<void> {
    const answer = await ask(this.client, 'lcdLens/preview/edit', { revision, wish });
    const refusal = await applyAnswer(answer, this.view.viewColumn);
    if (refusal !== undefined) throw new Error(refusal);
    if ('edits' in answer) this.edited = answer.edits[0]?.uri ?? this.edited;
    await this.watch();
  }

  private async importImage(source: Uri, options: ImageOptions): Promise<void> {
    const png = await choosePng(source);
    if (png && this.latest) await this.edit(this.latest.revision, { kind: 'image', ...png, ...options });
  }

  private replay(): void {
    this.post({ type: 'attached', attachment: this.attachment });
    for (const snapshot of new Set([this.lastWhole, this.latest]))
      if (snapshot) this.post({ type: 'snapshot', snapshot });
  }

  private async handle(message: FromPanel): Promise<unknown> {
    if (message.type === 'ready') return this.replay();
    if (message.type === 'newSequence') return commands.executeCommand('lcdLens.newInitSequence');
    if (!this.attachment) return;
    const source = Uri.parse(this.attachment.subject.uri);
    switch (message.type) {
      case 'pin':
        this.attach({ ...this.attachment, isPinned: message.isPinned });
        return this.follow(sourceInView());
      case 'wholeFile':
        return this.attach(attachmentTo(source, undefined, this.isPinned));
      case 'followCursor':
        this.followsCursor = message.isOn;
        return this.sendCursor(window.activeTextEditor);
      case 'reveal':
        return this.reveal(message.revision, message.target);
      case 'listFixes': {
        const { revision, finding } = message;
        const titles = await ask(this.client, 'lcdLens/preview/fixes', { revision, finding });
        return this.post({ type: 'fixes', revision, finding, titles });
      }
      case 'edit':
        return this.edit(message.revision, message.wish).finally(() => this.post({ type: 'edited' }));
      case 'undo':
      case 'redo':
        this.jumpedTo = this.edited;
        return this.edited && runInEditor(message.type, this.edited, this.view);
      case 'importImage':
        return this.importImage(source, message.options);
      case 'savePng':
        return savePng(source, this.attachment.fileName, message.base64);
    }
  }
}

import {
  commands,
  Disposable,
  type TextEditor,
  TextEditorSelectionChangeKind,
  Uri,
  type WebviewPanel,
  window,
} from 'vscode';
import { type BaseLanguageClient, State } from 'vscode-languageclient';
import type { FromPanel, ToPanel } from '../../core/preview/messages';
import { type ImageOptions, SNAPSHOT_NOTIFICATION, type Wish } from '../../core/preview/requests';
import type { Target } from '../../core/preview/snapshot';
import { isSameSubject, type Snapshot, type Subject } from '../../core/preview/snapshot';
import { bringIntoView } from '../columns';
import { setPreviewed } from '../subject';
import { ask } from './ask';
import { choosePng, savePng } from './dialogs';
import { Editing } from './editing';
import { rangeOf } from './editors';
import { Focus } from './focus';
import { Following } from './following';
import { pageFor } from './html';
import { LineMarker } from './line-marker';

/** The last whole picture is kept for so many subjects. */
const WHOLE_PICTURES = 8;

/** Joins one webview to the server and the editors. */
export class PreviewPanel {
  readonly following = new Following((isNewSubject) => this.attached(isNewSubject));
  private readonly marker = new LineMarker();
  private readonly focus: Focus;
  private readonly editing: Editing;
  private latest: Snapshot | undefined;
  /** The pictures to keep while their source is half typed. A hidden webview forgets its own. */
  private whole: Snapshot[] = [];
  private followsCursor = false;
  private isListening = false;
  private isAskedToPlay = false;
  private isClosed = false;
  /** Counts the requests to mark a step, of which only the last is carried out. */
  private marks = 0;

  constructor(
    private readonly view: WebviewPanel,
    private readonly client: BaseLanguageClient,
    bundles: Uri,
  ) {
    view.webview.options = { enableScripts: true, localResourceRoots: [] };
    view.webview.html = pageFor(bundles);
    this.focus = new Focus(view);
    this.editing = new Editing(this.focus, this.following, this.marker, (files) =>
      this.post({ type: 'changed', files }),
    );
    const parts = Disposable.from(
      this.following,
      this.marker,
      this.editing,
      this.focus,
      view.webview.onDidReceiveMessage((message: FromPanel) => this.reporting(this.handle(message))),
      view.onDidChangeViewState(() => this.viewChanged()),
      client.onNotification(SNAPSHOT_NOTIFICATION, (snapshot: Snapshot) => this.receive(snapshot)),
      client.onDidChangeState(({ newState }) => newState === State.Running && this.reporting(this.watch())),
      window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        const isPanelsOwn = this.focus.isPanels && kind !== TextEditorSelectionChangeKind.Mouse;
        if (!isPanelsOwn) this.reporting(this.sendCursor(textEditor));
      }),
    );
    view.onDidDispose(() => {
      this.isClosed = true;
      parts.dispose();
      setPreviewed(undefined);
      if (client.isRunning()) this.watch().catch((error) => client.error('The preview did not close', error, false));
    });
  }

  bringForward(): void {
    this.view.reveal(undefined, true);
  }

  /** The source comes to the front and the panel takes the focus, so that the editor may follow the steps. */
  async play(): Promise<void> {
    if (this.subject) await bringIntoView(this.subject.uri);
    this.view.reveal();
    if (this.isListening) this.post({ type: 'play' });
    else this.isAskedToPlay = true;
  }

  retrace(direction: 'undo' | 'redo'): void {
    this.reporting(this.editing.retrace(direction));
  }

  private get subject(): Subject | undefined {
    return this.following.attachment?.subject;
  }

  private attached(isNewSubject: boolean): void {
    const { attachment } = this.following;
    if (isNewSubject) {
      this.latest = undefined;
      this.marker.clear();
      this.editing.files.dropSaved();
    }
    setPreviewed(attachment?.subject);
    const name = attachment?.isPinned ? `[${attachment.fileName}]` : attachment?.fileName;
    this.view.title = name === undefined ? 'LCD' : `LCD ${name}`;
    this.post({ type: 'attached', attachment });
    this.post({ type: 'changed', files: this.editing.files.list });
    this.reporting(this.watch());
  }

  private viewChanged(): void {
    if (this.view.visible) void this.following.checkDisk();
    else {
      this.isListening = false;
      this.focus.changed(false);
      this.marker.clear();
    }
  }

  private post(message: ToPanel): void {
    if (!this.isClosed) void this.view.webview.postMessage(message);
  }

  private reporting(work: Promise<unknown>): void {
    work.catch((error) => this.post({ type: 'notice', text: error instanceof Error ? error.message : String(error) }));
  }

  private async watch(): Promise<void> {
    await this.following.open();
    await ask(this.client, 'lcdLens/preview/watch', { subject: this.subject, hasSnapshot: this.latest !== undefined });
  }

  private receive(snapshot: Snapshot): void {
    if (!isSameSubject(snapshot.subject, this.subject)) return;
    const isFirst = this.latest === undefined;
    this.latest = snapshot;
    this.following.filesRead = snapshot.files;
    if (!snapshot.isBroken) {
      const others = this.whole.filter(({ subject }) => !isSameSubject(subject, snapshot.subject));
      this.whole = [snapshot, ...others].slice(0, WHOLE_PICTURES);
    }
    if (!this.view.visible) return;
    if (isFirst) this.postPictures();
    else this.post({ type: 'snapshot', snapshot });
  }

  private postPictures(): void {
    if (!this.latest) return;
    const whole = this.whole.find(({ subject }) => isSameSubject(subject, this.subject));
    for (const snapshot of new Set([whole ?? this.latest, this.latest])) this.post({ type: 'snapshot', snapshot });
  }

  private replay(): void {
    this.isListening = true;
    this.post({ type: 'attached', attachment: this.following.attachment });
    this.post({ type: 'changed', files: this.editing.files.list });
    this.postPictures();
    if (this.isAskedToPlay) this.post({ type: 'play' });
    this.isAskedToPlay = false;
  }

  private async sendCursor(editor: TextEditor | undefined): Promise<void> {
    if (!editor || editor !== window.activeTextEditor || !this.followsCursor || !this.view.visible) return;
    const uri = editor.document.uri.toString();
    const { line, character } = editor.selection.active;
    const step = await ask(this.client, 'lcdLens/preview/stepAt', { uri, position: { line, character } });
    if (step === null) return;
    this.marker.clear();
    this.post({ type: 'cursor', step });
  }

  private async reveal(revision: number, target: Target): Promise<void> {
    const place = await ask(this.client, 'lcdLens/preview/locate', { revision, target });
    if (!place) throw new Error('The source has changed since this picture, so its place is not known.');
    this.following.leadTo(place.uri);
    await this.marker.select(place.uri, rangeOf(place));
  }

  private async markStep(revision: number, event: number | undefined): Promise<void> {
    const request = ++this.marks;
    const place =
      event !== undefined && (await ask(this.client, 'lcdLens/preview/locate', { revision, target: { event } }));
    if (request !== this.marks || this.isClosed) return;
    if (!place) return this.marker.clear();
    // Playing goes on while the user works elsewhere, and must not move their cursor or their tabs.
    if (!this.focus.isPanels) return this.marker.mark(place.uri, rangeOf(place));
    this.following.leadTo(place.uri);
    await this.marker.select(place.uri, rangeOf(place));
  }

  private async edit(subject: Subject, revision: number, wish: Wish): Promise<void> {
    await this.editing.apply(subject, () => ask(this.client, 'lcdLens/preview/edit', { revision, wish }));
    await this.watch();
  }

  private async importImage(subject: Subject, options: ImageOptions): Promise<void> {
    const png = await choosePng(Uri.parse(subject.uri));
    if (!png || !this.latest || !isSameSubject(subject, this.subject)) return;
    await this.edit(subject, this.latest.revision, { kind: 'image', ...png, ...options });
  }

  private async handle(message: FromPanel): Promise<unknown> {
    switch (message.type) {
      case 'ready':
        return this.replay();
      case 'focus':
        return this.focus.changed(message.hasFocus);
      case 'command':
        return commands.executeCommand(`lcdLens.${message.name}`);
      case 'followCursor':
        this.followsCursor = message.isOn;
        return this.sendCursor(window.activeTextEditor);
      case 'showChange':
        return this.editing.showLine(message.uri, message.line);
      case 'save':
        return this.editing.files.save(message.uri);
    }
    const { attachment } = this.following;
    if (!attachment) return;
    const { subject, fileName } = attachment;
    switch (message.type) {
      case 'pin':
        return this.following.pin(message.isPinned);
      case 'wholeFile':
        return this.following.show({ uri: subject.uri });
      case 'reveal':
        return this.reveal(message.revision, message.target);
      case 'markStep':
        return this.markStep(message.revision, message.event);
      case 'listFixes': {
        const { revision, finding } = message;
        const titles = await ask(this.client, 'lcdLens/preview/fixes', { revision, finding });
        return this.post({ type: 'fixes', revision, finding, titles });
      }
      case 'edit':
        return this.edit(subject, message.revision, message.wish).finally(() => this.post({ type: 'edited' }));
      case 'importImage':
        return this.importImage(subject, message.options);
      case 'savePng':
        return savePng(Uri.parse(subject.uri), fileName, message.base64);
    }
  }
}

import { Disposable, RelativePattern, type TextDocument, Uri, window, workspace } from 'vscode';
import type { Attachment } from '../../core/preview/messages';
import { isSameSubject, type Subject } from '../../core/preview/snapshot';
import { sourceTabs } from '../columns';
import { isReadable } from '../selector';
import { documentOf, sourceInView } from '../subject';
import { exists, fileNameOf, isWithin } from '../uris';

const HEADER = /\.(h|hh|hpp|hxx|inc)$/i;

/** Chooses what the panel shows: the active editor's file unless it is pinned, for as long as that file exists. */
export class Following implements Disposable {
  attachment: Attachment | undefined;
  /** The files that the picture was read from. */
  filesRead: readonly string[] = [];
  /** The files that the panel itself has led to. */
  private readonly ledTo = new Set<string>();
  private diskWatcher: Disposable | undefined;
  private readonly listeners = Disposable.from(
    window.onDidChangeActiveTextEditor((editor) => this.follow(editor?.document)),
    window.tabGroups.onDidChangeTabs(({ closed }) => closed.length > 0 && this.checkDisk()),
    workspace.onDidCloseTextDocument((document) => this.closed(document)),
    workspace.onDidDeleteFiles(({ files }) => files.some((file) => isWithin(this.uri, file)) && this.letGo()),
    workspace.onDidRenameFiles(({ files }) => {
      const moved = files.find(({ oldUri }) => isWithin(this.uri, oldUri));
      const rest = this.uri?.slice(moved?.oldUri.toString().length);
      if (moved) this.show({ ...this.attachment?.subject, uri: `${moved.newUri}${rest}` });
    }),
  );

  constructor(private readonly onChange: (isNewSubject: boolean) => void) {}

  get isPinned(): boolean {
    return this.attachment?.isPinned ?? false;
  }

  private get uri(): string | undefined {
    return this.attachment?.subject.uri;
  }

  show(subject: Subject | undefined, isPinned = this.isPinned): void {
    const isNew = !isSameSubject(this.attachment?.subject, subject);
    this.attachment = subject && { subject, fileName: fileNameOf(subject.uri), isPinned };
    if (isNew) {
      this.filesRead = [];
      this.ledTo.clear();
      this.watchDisk();
    }
    this.onChange(isNew);
  }

  pin(isPinned: boolean): void {
    this.show(this.attachment?.subject, isPinned);
    this.follow(sourceInView());
  }

  /** The file is about to be shown as a part of this picture, and not for its own sake. */
  leadTo(uri: string): void {
    this.ledTo.add(uri);
  }

  /** Has the server read the file, which may have no editor. */
  async open(): Promise<void> {
    const subject = this.attachment?.subject;
    if (subject) await documentOf(subject).then(undefined, () => subject.uri === this.uri && this.letGo());
  }

  /** A file that another program deleted lives on in its editor, and is gone once it has none. */
  async checkDisk(): Promise<void> {
    const { uri } = this;
    if (!uri?.startsWith('file:') || sourceTabs().some((tab) => tab.uri.toString() === uri)) return;
    if (!(await exists(Uri.parse(uri))) && uri === this.uri) this.letGo();
  }

  dispose(): void {
    this.listeners.dispose();
    this.diskWatcher?.dispose();
    this.attachment = undefined;
  }

  private follow(document: TextDocument | undefined): void {
    if (!document || this.isPinned || !isReadable(document)) return;
    const uri = document.uri.toString();
    const isPart = uri === this.uri || this.ledTo.has(uri) || (HEADER.test(uri) && this.filesRead.includes(uri));
    if (!isPart) this.show({ uri });
  }

  /** The file is closed or gone, so the panel turns to whatever else is in view. */
  private letGo(): void {
    const uri = sourceInView()?.uri.toString();
    this.show(uri === undefined || uri === this.uri ? undefined : { uri }, false);
  }

  /** A change of language closes a document too, but only in name. */
  private closed({ uri, isClosed, isUntitled }: TextDocument): void {
    if (!isClosed || uri.toString() !== this.uri) return;
    if (this.isPinned && !isUntitled) this.onChange(false);
    else this.letGo();
  }

  private watchDisk(): void {
    this.diskWatcher?.dispose();
    if (!this.uri?.startsWith('file:')) return;
    const folder = new RelativePattern(Uri.joinPath(Uri.parse(this.uri), '..'), '*');
    const watcher = workspace.createFileSystemWatcher(folder, true, true);
    watcher.onDidDelete(() => this.checkDisk());
    this.diskWatcher = watcher;
  }
}

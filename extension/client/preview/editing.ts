import { commands, Disposable, Range, Uri, window } from 'vscode';
import type { ChangedFile } from '../../core/preview/messages';
import type { EditAnswer } from '../../core/preview/requests';
import type { Subject } from '../../core/preview/snapshot';
import { sourceColumn } from '../columns';
import { showNewDocument } from '../new-document';
import { ChangedFiles } from './changed-files';
import { applyEdits } from './editors';
import type { Focus } from './focus';
import type { Following } from './following';
import { History } from './history';
import type { LineMarker } from './line-marker';

/** Makes the panel's edits, keeps them in sight, and takes them back. One thing happens at a time, in the order asked. */
export class Editing implements Disposable {
  readonly files: ChangedFiles;
  private readonly history = new History((document, line) => this.files.retraced(document, line));
  private queue: Promise<unknown> = Promise.resolve();
  private retracing = 0;

  constructor(
    private readonly focus: Focus,
    private readonly following: Following,
    private readonly marker: LineMarker,
    onChange: (files: readonly ChangedFile[]) => void,
  ) {
    this.files = new ChangedFiles(() => onChange(this.files.list));
  }

  apply(subject: Subject, ask: () => Promise<EditAnswer>): Promise<void> {
    return this.inTurn(async () => {
      const answer = await ask();
      if ('refusal' in answer) throw new Error(answer.refusal);
      if ('newDocument' in answer) {
        const document = await showNewDocument(answer.newDocument, {
          beside: Uri.parse(subject.uri),
          preserveFocus: true,
        });
        return this.following.leadTo(document.uri.toString());
      }
      const applied = await applyEdits(answer.edits);
      this.history.record(subject, applied);
      this.files.add(applied);
      // The previewed file comes first, so that one which the user does not expect to change ends up in front.
      const isOwn = ({ document }: (typeof applied)[number]) => Number(document.uri.toString() === subject.uri);
      for (const { document, line } of applied.toSorted((a, b) => isOwn(b) - isOwn(a)))
        await this.showLine(document.uri.toString(), line);
    });
  }

  showLine(uri: string, line: number): Promise<void> {
    this.following.leadTo(uri);
    return this.marker.reveal(uri, new Range(line, 0, line, 0));
  }

  /** Undo and Redo act on the editor that has the focus, so it is lent until the last of them is done. */
  retrace(direction: 'undo' | 'redo'): Promise<void> {
    this.retracing++;
    return this.inTurn(() => this.takeTurn(direction).finally(() => --this.retracing === 0 && this.focus.takeBack()));
  }

  dispose(): void {
    Disposable.from(this.files, this.history).dispose();
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async takeTurn(direction: 'undo' | 'redo'): Promise<void> {
    const turn = await this.history.next(direction);
    if (!turn) return;
    const { uri, subject } = turn;
    if (!this.following.isPinned && subject.uri !== this.following.attachment?.subject.uri)
      this.following.show(subject);
    this.following.leadTo(uri);
    this.focus.lend();
    const { document } = await window.showTextDocument(Uri.parse(uri), {
      viewColumn: sourceColumn(uri),
      preview: false,
    });
    const { version } = document;
    await commands.executeCommand(direction);
    if (document.version === version) this.history.forget(uri);
  }
}

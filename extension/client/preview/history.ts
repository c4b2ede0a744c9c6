import {
  type Disposable,
  type TextDocument,
  type TextDocumentChangeEvent,
  TextDocumentChangeReason,
  Uri,
  workspace,
} from 'vscode';
import type { Subject } from '../../core/preview/snapshot';
import type { Applied } from './editors';

/** Where the editor's own Undo or Redo has to run next. */
export interface Turn {
  readonly uri: string;
  /** What was being previewed when the edit was made. */
  readonly subject: Subject;
}

interface Edit extends Turn, Pick<Applied, 'before' | 'after' | 'line'> {}

/** Each holds two copies of a file. */
const MOST_EDITS = 200;

/**
 * The order of the panel's edits, across files. VS Code keeps an undo stack for each file, and those do the undoing:
 * this watches them, so that it stays in step when Undo is pressed in an editor too.
 */
export class History implements Disposable {
  private done: Edit[] = [];
  /** One without an edit stands for typing that lay on top of one. */
  private undone: (Turn & { readonly edit?: Edit })[] = [];
  private readonly listener = workspace.onDidChangeTextDocument((event) => this.changed(event));

  /** Is told the line of the last edit that stands in a document, after one was undone or redone. */
  constructor(private readonly onRetraced: (document: TextDocument, line: number | undefined) => void) {}

  record(subject: Subject, applied: readonly Applied[]): void {
    const edits = applied.map(({ document, ...edit }) => ({ ...edit, uri: `${document.uri}`, subject }));
    this.done = [...this.done, ...edits].slice(-MOST_EDITS);
    this.undone = [];
  }

  async next(direction: 'undo' | 'redo'): Promise<Turn | undefined> {
    if (direction === 'redo') return this.undone.at(-1);
    for (let last = this.done.at(-1); last; last = this.done.at(-1)) {
      const document = await workspace.openTextDocument(Uri.parse(last.uri)).then(undefined, () => undefined);
      const text = document?.getText();
      const { uri, after } = last;
      // A file that was reverted, or closed unsaved, has lost its edits already. Undo there would bring them back.
      const isLost = text !== after && this.done.some((edit) => edit.uri === uri && edit.before === text);
      if (document && !isLost) return last;
      this.done.pop();
    }
    return undefined;
  }

  /** The editor has no more to undo or redo in this file. */
  forget(uri: string): void {
    this.done = this.done.filter((edit) => edit.uri !== uri);
    this.undone = this.undone.filter((turn) => turn.uri !== uri);
  }

  dispose(): void {
    this.listener.dispose();
  }

  private changed({ document, contentChanges, reason }: TextDocumentChangeEvent): void {
    if (contentChanges.length === 0) return;
    const isHere = ({ uri }: Turn) => uri === document.uri.toString();
    if (reason === TextDocumentChangeReason.Undo) {
      const edit = this.done.findLast(isHere);
      if (!edit) return;
      const isUndone = edit.before === document.getText();
      if (isUndone) this.done = this.done.filter((other) => other !== edit);
      this.undone.push({ uri: edit.uri, subject: edit.subject, ...(isUndone && { edit }) });
      if (isUndone) this.onRetraced(document, this.done.findLast(isHere)?.line);
    } else if (reason === TextDocumentChangeReason.Redo) {
      const turn = this.undone.findLast(isHere);
      this.undone = this.undone.filter((other) => other !== turn);
      if (!turn?.edit) return;
      this.done.push(turn.edit);
      this.onRetraced(document, turn.edit.line);
    } else this.undone = this.undone.filter((turn) => !isHere(turn));
  }
}

import { Disposable, type TextDocument, type TextDocumentChangeEvent, workspace } from 'vscode';
import type { ChangedFile } from '../../core/preview/messages';
import { fileNameOf } from '../uris';

interface Change {
  line: number;
  /** The document's version just after it. */
  readonly version: number;
}

/** Where the panel's edits went. A file is listed until it is saved, and the last edit until its file changes again. */
export class ChangedFiles implements Disposable {
  private readonly changes = new Map<TextDocument, Change>();
  private readonly listeners = Disposable.from(
    workspace.onDidChangeTextDocument((event) => this.changed(event)),
    workspace.onDidCloseTextDocument((document) => this.changes.delete(document) && this.onChange()),
  );

  constructor(private readonly onChange: () => void) {}

  get list(): ChangedFile[] {
    return [...this.changes].map(([{ uri, isDirty }, { line }]) => ({
      uri: uri.toString(),
      fileName: fileNameOf(uri.toString()),
      line,
      isSaved: !isDirty,
    }));
  }

  add(edits: readonly { document: TextDocument; line: number }[]): void {
    this.dropSaved();
    for (const { document, line } of edits) this.changes.set(document, { line, version: document.version });
    this.onChange();
  }

  /** After Undo or Redo, with the line of the last edit that still stands. */
  retraced(document: TextDocument, line: number | undefined): void {
    if (line === undefined) this.changes.delete(document);
    else this.changes.set(document, { line, version: document.version });
    this.onChange();
  }

  dropSaved(): void {
    for (const document of this.changes.keys()) if (!document.isDirty) this.changes.delete(document);
  }

  async save(uri: string): Promise<void> {
    await [...this.changes.keys()].find((document) => document.uri.toString() === uri)?.save();
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private changed({ document, contentChanges }: TextDocumentChangeEvent): void {
    const change = this.changes.get(document);
    if (!change) return;
    for (const { range, text } of contentChanges) {
      if (range.end.line < change.line)
        change.line += text.split('\n').length - 1 - (range.end.line - range.start.line);
    }
    if (!document.isDirty && document.version !== change.version) this.changes.delete(document);
    this.onChange();
  }
}

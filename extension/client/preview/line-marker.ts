import {
  Disposable,
  OverviewRulerLane,
  type Range,
  Selection,
  TextEditorRevealType,
  ThemeColor,
  window,
  workspace,
} from 'vscode';
import { bringIntoView, editorOf } from '../columns';

const IF_OUTSIDE = TextEditorRevealType.InCenterIfOutsideViewport;

/** Highlights the line that the panel is about: that of the present step, or of its last edit. */
export class LineMarker implements Disposable {
  private marked: { uri: string; range: Range } | undefined;
  private readonly decoration = window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new ThemeColor('editor.stackFrameHighlightBackground'),
    borderColor: new ThemeColor('editorWarning.foreground'),
    borderStyle: 'solid',
    borderWidth: '0 0 0 2px',
    overviewRulerColor: new ThemeColor('editorOverviewRuler.rangeHighlightForeground'),
    overviewRulerLane: OverviewRulerLane.Full,
  });
  private readonly listeners = Disposable.from(
    this.decoration,
    window.onDidChangeVisibleTextEditors(() => this.paint()),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && document.uri.toString() === this.marked?.uri) this.clear();
    }),
  );

  /** Changes no tab and no cursor, and does not scroll the editor that the user is at work in. */
  mark(uri: string, range: Range): void {
    this.marked = { uri, range };
    this.paint();
    const editor = editorOf(uri);
    if (editor !== window.activeTextEditor) editor?.revealRange(range, IF_OUTSIDE);
  }

  async reveal(uri: string, range: Range): Promise<void> {
    this.mark(uri, range);
    (await bringIntoView(uri)).revealRange(range, IF_OUTSIDE);
  }

  async select(uri: string, range: Range): Promise<void> {
    await this.reveal(uri, range);
    const editor = editorOf(uri);
    if (editor) editor.selection = new Selection(range.start, range.end);
  }

  clear(): void {
    this.marked = undefined;
    this.paint();
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private paint(): void {
    const { marked } = this;
    for (const editor of window.visibleTextEditors)
      editor.setDecorations(this.decoration, marked?.uri === editor.document.uri.toString() ? [marked.range] : []);
  }
}

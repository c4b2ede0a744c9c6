import { Range, type TextDocument, Uri, WorkspaceEdit, workspace } from 'vscode';
import { type GuardedEdit, OUTDATED, type Place } from '../../core/preview/requests';

export const rangeOf = ({ range: { start, end } }: Place): Range =>
  new Range(start.line, start.character, end.line, end.character);

/** What one edit of the panel did to one document. */
export interface Applied {
  readonly document: TextDocument;
  readonly before: string;
  readonly after: string;
  /** The first line that changed. */
  readonly line: number;
}

/** An insertion may open with line breaks, which only make room for it. */
const lineOf = ({ range, text }: GuardedEdit): number =>
  range.start.line + (/^\s*/.exec(text)?.[0].match(/\n/g)?.length ?? 0);

function isCurrent(document: TextDocument, { range, version = document.version, lines }: GuardedEdit): boolean {
  const present = document.getText(new Range(range.start.line, 0, range.end.line + 1, 0)).replace(/\r/g, '');
  return version === document.version && present.trimEnd() === lines;
}

/** Applies all edits as one undo step, or none where a document is no longer as it was read. */
export async function applyEdits(edits: readonly GuardedEdit[]): Promise<Applied[]> {
  const files = await Promise.all(
    [...new Set(edits.map(({ uri }) => uri))].map(async (uri) => ({
      document: await workspace.openTextDocument(Uri.parse(uri)),
      own: edits.filter((edit) => edit.uri === uri),
    })),
  );
  const whole = new WorkspaceEdit();
  const planned = files.map(({ document, own }) => {
    if (!own.every((edit) => isCurrent(document, edit))) throw new Error(OUTDATED);
    for (const edit of own) whole.replace(document.uri, rangeOf(edit), edit.text);
    return { document, before: document.getText(), line: Math.min(...own.map(lineOf)) };
  });
  if (!(await workspace.applyEdit(whole))) throw new Error('The editor refused the edit, so nothing was written.');
  return planned.map((each) => ({ ...each, after: each.document.getText() })).filter((it) => it.before !== it.after);
}

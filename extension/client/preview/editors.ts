import {
  commands,
  Range,
  TabInputText,
  Uri,
  ViewColumn,
  type WebviewPanel,
  WorkspaceEdit,
  window,
  workspace,
} from 'vscode';
import { type EditAnswer, type GuardedEdit, OUTDATED, type Place } from '../../core/preview/requests';

const rangeOf = ({ range: { start, end } }: Place): Range =>
  new Range(start.line, start.character, end.line, end.character);

/** A column for source text: one that has the file already, else any but the panel's. */
function columnFor(uri: string | undefined, panelColumn: ViewColumn | undefined): ViewColumn {
  const others = window.tabGroups.all.filter((group) => group.viewColumn !== panelColumn);
  const holder = others.find(({ tabs }) =>
    tabs.some(({ input }) => input instanceof TabInputText && input.uri.toString() === uri),
  );
  return (holder ?? others[0])?.viewColumn ?? ViewColumn.Beside;
}

/** Focus stays in the panel, so that the keyboard can go on to the next step. */
export async function showPlace(place: Place, panelColumn: ViewColumn | undefined): Promise<void> {
  const viewColumn = columnFor(place.uri, panelColumn);
  await window.showTextDocument(Uri.parse(place.uri), { viewColumn, selection: rangeOf(place), preserveFocus: true });
}

/** Undo and Redo act on the editor that has the focus, so it is lent for the moment. */
export async function runInEditor(command: 'undo' | 'redo', uri: string, panel: WebviewPanel): Promise<void> {
  await window.showTextDocument(Uri.parse(uri), { viewColumn: columnFor(uri, panel.viewColumn) });
  await commands.executeCommand(command);
  panel.reveal();
}

/** Applies all edits as one undo step, or none where a document is no longer as it was read. */
async function applyIfCurrent(edits: readonly GuardedEdit[]): Promise<boolean> {
  const opened = await Promise.all(
    edits.map(async (edit) => ({ edit, document: await workspace.openTextDocument(Uri.parse(edit.uri)) })),
  );
  const whole = new WorkspaceEdit();
  for (const { edit, document } of opened) {
    const range = rangeOf(edit);
    const lines = document.getText(new Range(range.start.line, 0, range.end.line + 1, 0)).replace(/\r/g, '');
    if ((edit.version ?? document.version) !== document.version || lines.trimEnd() !== edit.lines) return false;
    whole.replace(document.uri, range, edit.text);
  }
  return workspace.applyEdit(whole);
}

/** Returns why nothing was written, if so. */
export async function applyAnswer(
  answer: EditAnswer,
  panelColumn: ViewColumn | undefined,
): Promise<string | undefined> {
  if ('refusal' in answer) return answer.refusal;
  if ('edits' in answer) return (await applyIfCurrent(answer.edits)) ? undefined : OUTDATED;
  const document = await workspace.openTextDocument(answer.newDocument);
  await window.showTextDocument(document, { viewColumn: columnFor(undefined, panelColumn), preserveFocus: true });
  return undefined;
}

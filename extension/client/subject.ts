import { EventEmitter, type TextDocument, Uri, window, workspace } from 'vscode';
import type { Subject } from '../core/preview/snapshot';
import { sourceTabs } from './columns';
import { isReadable } from './selector';

let previewed: Subject | undefined;
const previewChanged = new EventEmitter<void>();

export const onDidChangePreviewed = previewChanged.event;

export function setPreviewed(subject: Subject | undefined): void {
  previewed = subject;
  previewChanged.fire();
}

export function sourceInView(): TextDocument | undefined {
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  return editors.find((editor) => editor && isReadable(editor.document))?.document;
}

/** A source whose tab is open behind another, such as the walkthrough. */
function sourceBehind(): TextDocument | undefined {
  const open = sourceTabs().map(({ uri }) => uri.toString());
  return workspace.textDocuments.findLast((document) => isReadable(document) && open.includes(document.uri.toString()));
}

/**
 * What a command is about: the active editor's source, or else what is being previewed, or else any open source.
 * For the previewed file it includes the function or table that is being previewed.
 */
export function presentSubject(): Subject | undefined {
  const active = window.activeTextEditor?.document;
  const document = active && isReadable(active) ? active : previewed ? undefined : (sourceInView() ?? sourceBehind());
  const uri = document?.uri.toString();
  return uri === undefined || uri === previewed?.uri ? previewed : { uri };
}

/** The server reads open documents only, and a pinned file may have no editor. */
export const documentOf = ({ uri }: Subject): Thenable<TextDocument> => workspace.openTextDocument(Uri.parse(uri));

import type { Range, WorkspaceEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from '../readers/analyse';
import type { Span, TextEdit } from '../readers/reading';
import type { DocumentContext } from './context';
import { type Documents, pathOf } from './documents';
import { type Lines, linesOf, rangeIn } from './lines';

const NO_TEXT = { text: '', encoding: 'utf8' };

export function createContext(document: TextDocument, analysis: Analysis, documents: Documents): DocumentContext {
  const { uri, version } = document;
  const file = pathOf(uri);
  const { workspace } = analysis.request;
  const source = workspace.read(file) ?? NO_TEXT;
  // The open document keeps its own line table up to date through edits, which saves scanning it again.
  const linesIn = (path: string): Lines =>
    path === file && document.version === version ? document : linesOf(workspace.read(path) ?? NO_TEXT);
  const rangeOf = (span: Span): Range => rangeIn(linesIn(span.file), span);
  const workspaceEdit = (edits: readonly TextEdit[]): WorkspaceEdit => {
    const documentChanges = [...new Set(edits.map(({ span }) => span.file))].map((path) => ({
      textDocument: { uri: documents.uriOf(path), version: documents.at(path)?.version ?? null },
      edits: edits
        .filter(({ span }) => span.file === path)
        .map(({ span, text }) => ({ range: rangeOf(span), newText: text })),
    }));
    if (documents.takesVersionedEdits) return { documentChanges };
    return { changes: Object.fromEntries(documentChanges.map((change) => [change.textDocument.uri, change.edits])) };
  };
  return {
    uri,
    file,
    version,
    text: source.text,
    get lines() {
      return linesIn(file);
    },
    analysis,
    rangeOf,
    locationOf: (span) => ({ uri: documents.uriOf(span.file), range: rangeOf(span) }),
    workspaceEdit,
  };
}

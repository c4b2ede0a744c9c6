import type { CancellationToken, Connection, Location, Range, WorkspaceEdit } from 'vscode-languageserver';
import type { Settings } from '../core/board/board';
import type { Analysis } from '../readers/analyse';
import type { Span, TextEdit } from '../readers/reading';
import type { Lines } from './lines';

/** All that a feature needs to answer for one open document, as it stands now. */
export interface DocumentContext {
  readonly uri: string;
  /** The document's path, as spans name it. */
  readonly file: string;
  readonly version: number;
  readonly text: string;
  readonly lines: Lines;
  /**
   * The document's own analysis or, for a header that drives no display by itself, that of an open file which
   * includes it. Its spans may lie in any file that was read.
   */
  readonly analysis: Analysis;
  /** The span may lie in any file. */
  rangeOf(span: Span): Range;
  locationOf(span: Span): Location;
  /** Carries the versions of open documents, so that an editor refuses the edit once it is outdated. */
  workspaceEdit(edits: readonly TextEdit[]): WorkspaceEdit;
}

export interface DocumentParams {
  readonly textDocument: { readonly uri: string };
}

/** What a feature registers itself with. */
export interface Server {
  readonly connection: Connection;
  /**
   * Undefined where the document is not open or its analysis failed. `overrides`, such as the preview's entry, beat
   * the file and give an analysis of their own.
   */
  contextOf(uri: string, overrides?: Settings): Promise<DocumentContext | undefined>;
  /** The version of a file that is open in the editor. */
  versionOf(file: string): number | undefined;
  /** Makes a request handler of a feature. It answers `null` where there is no context, and logs a fault. */
  answer<Params extends DocumentParams, Result>(
    feature: (context: DocumentContext, params: Params) => Result | undefined,
  ): (params: Params, token: CancellationToken) => Promise<Result | null>;
  /** Fires after each fresh analysis: on opening, an edit, or a change to an included file or the settings. */
  onAnalysed(listener: (context: DocumentContext) => void): void;
  onClosed(listener: (uri: string) => void): void;
}

import type { Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { memoised } from '../core/memo';
import type { SourceFile } from '../readers/workspace';

/** Converts between UTF-16 offsets and LSP positions. LF, CRLF and CR each end a line. */
export interface Lines {
  positionAt(offset: number): Position;
  offsetAt(position: Position): number;
}

export const linesOf = memoised((source: SourceFile): Lines => TextDocument.create('', '', 0, source.text));

export const rangeIn = (lines: Lines, { start, end }: { readonly start: number; readonly end: number }): Range => ({
  start: lines.positionAt(start),
  end: lines.positionAt(end),
});

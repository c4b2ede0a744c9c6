import type { Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { SourceFile } from '../readers/workspace';

/** Converts between UTF-16 offsets and LSP positions. LF, CRLF and CR each end a line. */
export interface Lines {
  positionAt(offset: number): Position;
  offsetAt(position: Position): number;
}

const cache = new WeakMap<SourceFile, Lines>();

export function linesOf(source: SourceFile): Lines {
  const lines = cache.get(source) ?? TextDocument.create('', '', 0, source.text);
  cache.set(source, lines);
  return lines;
}

export const rangeIn = (lines: Lines, { start, end }: { readonly start: number; readonly end: number }): Range => ({
  start: lines.positionAt(start),
  end: lines.positionAt(end),
});

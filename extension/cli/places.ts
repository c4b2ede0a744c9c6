import { isAbsolute, relative, sep } from 'node:path';
import type { Span } from '../readers/reading';
import type { SourceFile, Workspace } from '../readers/workspace';

/** Lines and columns count from 1. The end is the column after the last character. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

interface FileIndex {
  readonly shownPath: string;
  readonly lineStarts: readonly number[];
}

/** Relative to the current folder, where it lies inside. */
function shownPathOf(file: string): string {
  const path = relative('.', file).replaceAll(sep, '/');
  return path.startsWith('../') || isAbsolute(path) ? file : path;
}

const lineStartsOf = (source: SourceFile | undefined): number[] => [
  0,
  ...Array.from(source?.text.matchAll(/\r\n?|\n/g) ?? [], (end) => end.index + end[0].length),
];

function lineAndColumn(lineStarts: readonly number[], offset: number): [number, number] {
  let [low, high] = [0, lineStarts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((lineStarts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return [low + 1, offset - (lineStarts[low] ?? 0) + 1];
}

export function placesIn(workspace: Workspace): (span: Span) => Place {
  const indexes = new Map<string, FileIndex>();
  return ({ file, start, end }) => {
    const index = indexes.get(file) ?? { shownPath: shownPathOf(file), lineStarts: lineStartsOf(workspace.read(file)) };
    indexes.set(file, index);
    const [line, column] = lineAndColumn(index.lineStarts, start);
    const [endLine, endColumn] = lineAndColumn(index.lineStarts, end);
    return { file: index.shownPath, line, column, endLine, endColumn };
  };
}

import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import { allStatements, type Extent } from '../../../readers/lcd/syntax/tree';
import type { LcdDocument } from './document';

/** The runs of consecutive lines among these, in order. */
function runsOf(lines: readonly number[]): FoldingRange[] {
  const runs: FoldingRange[] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last && line <= last.endLine + 1) last.endLine = line;
    else runs.push({ startLine: line, endLine: line });
  }
  return runs;
}

/** Blocks, and runs of comment lines or of `data` lines. */
export function folding({ context, reading: { script } }: LcdDocument): FoldingRange[] {
  const lineAt = (offset: number) => context.lines.positionAt(offset).line;
  const lineOf = ({ start }: Extent) => lineAt(start);
  const statements = allStatements(script.statements);
  const blocks = statements.flatMap((statement) =>
    // The closing brace stays in view.
    'block' in statement
      ? { startLine: lineOf(statement), endLine: lineAt(statement.end) - Number(statement.block.isClosed) }
      : [],
  );
  const isAlone = (comment: Extent) => {
    const lineStart = context.lines.offsetAt({ line: lineOf(comment), character: 0 });
    return context.text.slice(lineStart, comment.start).trim() === '';
  };
  const comments = runsOf(script.comments.filter(isAlone).map(lineOf));
  const data = runsOf(statements.filter(({ kind }) => kind === 'data').map(lineOf));
  return [...blocks, ...data, ...comments.map((run) => ({ ...run, kind: FoldingRangeKind.Comment }))]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}

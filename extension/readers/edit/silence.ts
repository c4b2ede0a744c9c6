import type { Analysis, AnalysisRequest, LocatedFinding } from '../analyse';
import { ONLY_SILENCES_NEXT } from '../directives';
import { isUnreadInput } from '../findings';
import { type Line, lineAround, lineBefore, lineBreakOf } from '../lines';
import type { Fix, TextEdit } from '../reading';
import { commentMark, fileText, insertion } from './text';

/** A comment that silences some rules, up to the end of the last of them. */
const silencer = (directive: string) =>
  new RegExp(`^[ \\t/*#;]+lcd-lens:\\s*${directive}[ \\t]+[a-z][\\w-]*(?:,[ \\t]*[a-z][\\w-]*)*`, 'i');

/** The comments that silence a finding's rule for its line, and for its file. */
export function silencingFixes({ request }: Analysis, finding: LocatedFinding): Fix[] {
  if (isUnreadInput(finding)) return [];
  const { code, span } = finding;
  const text = fileText(request, span.file);
  /** Adds the rule to the comment that a line holds, or else puts a new comment above another line. */
  const edit = (directive: string, existing: Line, { start, indent }: Line): TextEdit => {
    const listed = silencer(directive).exec(text.slice(existing.start, existing.end))?.[0];
    if (listed) return insertion(span.file, existing.start + listed.length, `, ${code}`);
    return insertion(
      span.file,
      start,
      `${indent}${commentMark(request)} lcd-lens: ${directive} ${code}${lineBreakOf(text)}`,
    );
  };
  const [top, line] = [lineAround(text, 0), lineAround(text, span.start)];
  const above = lineBefore(text, line);
  const forLine = { title: `Silence ${code} for this line`, edits: [edit('disable-next-line', above, line)] };
  const forFile = { title: `Silence ${code} for this file`, edits: [edit('disable', top, { ...top, indent: '' })] };
  // A comment would cut short a macro that runs over several lines.
  const isContinuation = line.start > 0 && /\\\s*$/.test(text.slice(above.start, above.end));
  return isContinuation ? [forFile] : [forLine, forFile];
}

/** Moves lines that would come between a statement and the comments that silence it to above those comments. */
export function aboveSilencers(request: AnalysisRequest, edit: TextEdit): TextEdit {
  const { file, start, end } = edit.span;
  const text = fileText(request, file);
  let line = lineAround(text, start);
  if (start !== end || start !== line.start + line.indent.length || !/[\r\n][ \t]*$/.test(edit.text)) return edit;
  for (let above = lineBefore(text, line); above.start < line.start; above = lineBefore(text, line)) {
    if (!ONLY_SILENCES_NEXT.test(text.slice(above.start, above.end))) break;
    line = above;
  }
  return insertion(file, line.start + line.indent.length, edit.text);
}

import type { Analysis, LocatedFinding } from '../analyse';
import { lineAround, lineBreakOf } from '../lines';
import type { Fix } from '../reading';
import { commentMark, fileText, insertion } from './text';

/** The comments that silence a finding's rule for its line, and for its file. */
export function silencingFixes({ request }: Analysis, { code, span }: LocatedFinding): Fix[] {
  if (code === 'syntax' || code === 'limit') return [];
  const text = fileText(request, span.file);
  const line = lineAround(text, span.start);
  const comment = (directive: string) => `${commentMark(request)} lcd-lens: ${directive} ${code}${lineBreakOf(text)}`;
  const forLine = {
    title: `Silence ${code} for this line`,
    edits: [insertion(span.file, line.start, line.indent + comment('disable-next-line'))],
  };
  const forFile = { title: `Silence ${code} for this file`, edits: [insertion(span.file, 0, comment('disable'))] };
  // A comment would cut short a macro that runs over several lines.
  const isContinuation = /\\\s*$/.test(text.slice(Math.max(0, line.start - 3), line.start));
  return isContinuation ? [forFile] : [forLine, forFile];
}

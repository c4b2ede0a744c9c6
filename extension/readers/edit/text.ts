import type { AnalysisRequest } from '../analyse';
import type { Span, TextEdit } from '../reading';
import { withTexts } from '../workspace';

export const fileText = ({ workspace }: AnalysisRequest, file: string): string => workspace.read(file)?.text ?? '';

export const textOf = (request: AnalysisRequest, { file, start, end }: Span): string =>
  fileText(request, file).slice(start, end);

export const isInside = (inner: Span, outer: Span): boolean =>
  inner.file === outer.file && inner.start >= outer.start && inner.end <= outer.end;

export const isSameSpan = (a: Span, b: Span): boolean => isInside(a, b) && isInside(b, a);

export const insertion = (file: string, offset: number, text: string): TextEdit => ({
  span: { file, start: offset, end: offset },
  text,
});

export const replacement = ({ file, start, end }: Span, text: string): TextEdit => ({
  span: { file, start, end },
  text,
});

const inOrder = (edits: readonly TextEdit[]): TextEdit[] =>
  edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);

/** `origin` is the offset at which `text` starts in its file. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[], origin = 0): string {
  let result = '';
  let at = 0;
  for (const { span, text: written } of inOrder(edits)) {
    result += text.slice(at, span.start - origin) + written;
    at = span.end - origin;
  }
  return result + text.slice(at);
}

/** Adds an edit to the text that `earlier` left, as one to the text before them. Those that it touches join it. */
function withLater(earlier: readonly TextEdit[], { span, text }: TextEdit): TextEdit[] {
  const kept = earlier.filter((edit) => edit.span.file !== span.file);
  let [{ start, end }, before, after, growth] = [span, '', '', 0];
  for (const edit of inOrder(earlier.filter((each) => each.span.file === span.file))) {
    const from = edit.span.start + growth;
    const to = from + edit.text.length;
    growth = to - edit.span.end;
    if (to < span.start || from > span.end) kept.push(edit);
    if (to < span.start) start = span.start - growth;
    else if (from <= span.start) [start, before] = [edit.span.start, edit.text.slice(0, span.start - from)];
    if (to < span.end) end = span.end - growth;
    else if (from <= span.end) [end, after] = [edit.span.end, edit.text.slice(span.end - from)];
  }
  return [...kept, replacement({ ...span, start, end }, before + text + after)];
}

/** Two rounds of edits as one. The second was made to the text that the first left. */
export const composed = (first: readonly TextEdit[], second: readonly TextEdit[]): TextEdit[] =>
  inOrder(inOrder(second).reduceRight(withLater, [...first]));

/** The same request, over files as these edits would leave them. */
export function edited(request: AnalysisRequest, edits: readonly TextEdit[]): AnalysisRequest {
  const texts = [...new Set(edits.map(({ span }) => span.file))].map((file) => {
    const own = edits.filter(({ span }) => span.file === file);
    return [file, applyEdits(fileText(request, file), own)] as const;
  });
  return { ...request, workspace: withTexts(request.workspace, new Map(texts)) };
}

export const commentMark = ({ language }: AnalysisRequest): string => ({ lcd: '#', c: '//', asm: ';' })[language];

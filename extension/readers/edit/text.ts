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

/** `origin` is the offset at which `text` starts in its file. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[], origin = 0): string {
  let result = '';
  let at = 0;
  for (const { span, text: replacement } of edits.toSorted(
    (a, b) => a.span.start - b.span.start || a.span.end - b.span.end,
  )) {
    result += text.slice(at, span.start - origin) + replacement;
    at = span.end - origin;
  }
  return result + text.slice(at);
}

/** The same request, over files as these edits would leave them. */
export function edited(request: AnalysisRequest, edits: readonly TextEdit[]): AnalysisRequest {
  const texts = [...new Set(edits.map(({ span }) => span.file))].map((file) => {
    const own = edits.filter(({ span }) => span.file === file);
    return [file, applyEdits(fileText(request, file), own)] as const;
  });
  return { ...request, workspace: withTexts(request.workspace, new Map(texts)) };
}

export const commentMark = ({ language }: AnalysisRequest): string => ({ lcd: '#', c: '//', asm: ';' })[language];

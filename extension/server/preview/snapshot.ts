import { packTrace } from '../../core/preview/packed-trace';
import type { Snapshot } from '../../core/preview/snapshot';
import { isSyntaxError } from '../../readers/findings';
import type { Span } from '../../readers/reading';
import { fileNameOf } from '../../readers/workspace';
import type { DocumentContext } from '../context';

type Contents = Omit<Snapshot, 'subject' | 'revision'>;

export const FAILED: Contents = {
  files: [],
  findings: [],
  isBroken: true,
  failure: 'LCD Lens failed on this file. The cause is in the Output panel, under LCD Lens.',
};

export function contentsOf({ analysis, file, rangeOf }: DocumentContext, uriOf: (file: string) => string): Contents {
  const { request, reading, outcome, findings } = analysis;
  const placeOf = (span: Span) => {
    const line = rangeOf(span).start.line + 1;
    return span.file === file ? `line ${line}` : `${fileNameOf(span.file)}:${line}`;
  };
  return {
    language: request.language,
    files: reading.files.map(uriOf),
    findings: findings.map(({ code, severity, message, span }) => ({ code, severity, message, place: placeOf(span) })),
    display: outcome && { board: outcome.board, trace: packTrace(reading.trace) },
    isBroken: reading.malformedAt !== undefined || reading.findings.some(isSyntaxError),
  };
}

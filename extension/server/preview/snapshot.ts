import { createHash } from 'node:crypto';
import type { Outcome } from '../../core/outcome';
import { packTrace } from '../../core/preview/packed-trace';
import type { Snapshot, SyntaxFault } from '../../core/preview/snapshot';
import { isSyntaxError } from '../../core/verdict';
import type { Analysis } from '../../readers/analyse';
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

/** The reader has no compiler's headers, so it may stumble over code that is sound. */
const C_MESSAGE = 'If this does compile, a macro from a header that was not found may be the cause.';

function syntaxErrorIn(
  { request, reading, findings }: Analysis,
  placeOf: (span: Span) => string,
): SyntaxFault | undefined {
  const [first] = findings.filter(isSyntaxError).sort((a, b) => a.span.start - b.span.start);
  if (first)
    return { message: first.message, place: placeOf(first.span), target: { finding: findings.indexOf(first) } };
  const message = request.language === 'c' ? C_MESSAGE : '';
  return reading.malformedAt && { message, place: placeOf(reading.malformedAt), target: { isMalformed: true } };
}

function displayOf({ board, run }: Outcome): Snapshot['display'] {
  const display = { board, trace: packTrace(run.trace) };
  return { ...display, digest: createHash('sha1').update(JSON.stringify(display)).digest('base64') };
}

export function contentsOf({ analysis, file, rangeOf }: DocumentContext, uriOf: (file: string) => string): Contents {
  const { request, reading, outcome, findings } = analysis;
  const placeOf = (span: Span) => {
    const line = rangeOf(span).start.line + 1;
    return span.file === file ? `line ${line}` : `${fileNameOf(span.file)}:${line}`;
  };
  const syntaxError = syntaxErrorIn(analysis, placeOf);
  return {
    language: request.language,
    files: reading.files.map(uriOf),
    findings: findings.map(({ code, severity, message, span, isInPicture }) => ({
      code,
      severity,
      message,
      isInPicture,
      place: placeOf(span),
    })),
    display: outcome && displayOf(outcome),
    isBroken: syntaxError !== undefined,
    syntaxError,
  };
}

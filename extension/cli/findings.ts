import type { RuleCode, Severity } from '../core/rules/rule';
import type { Analysis } from '../readers/analyse';
import { guessedEncodingOf } from '../readers/decode';
import type { Span } from '../readers/reading';
import type { Workspace } from '../readers/workspace';
import { printLines } from './output';
import { type Place, placesIn } from './places';

export interface ReportedFinding extends Place {
  readonly code: RuleCode;
  readonly severity: Severity;
  readonly message: string;
  /** The calls that were under way, outermost first. */
  readonly calls: readonly (Place & { readonly name: string })[];
}

function encodingNote(workspace: Workspace, { file, start, end }: Span): string {
  const source = workspace.read(file);
  const guess = source && guessedEncodingOf(source, start, end);
  return guess ? ` The file is not UTF-8, and was read as ${guess}: if that is wrong, save it as UTF-8.` : '';
}

export function findingsOf({ findings, request }: Analysis): ReportedFinding[] {
  const placeOf = placesIn(request.workspace);
  return findings
    .map(({ code, severity, message, span, calls }) => ({
      code,
      severity,
      message: message + encodingNote(request.workspace, span),
      ...placeOf(span),
      calls: calls.map((call) => ({ name: call.name, ...placeOf(call.span) })),
    }))
    .sort(byPlace);
}

export const byPlace = (a: Place, b: Place): number =>
  a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column;

/** As compilers write it, which terminals and editors turn into a link. */
export const findingLine = ({ file, line, column, severity, message, code }: ReportedFinding): string =>
  `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;

/** For commands whose output is something else: a line that was not read would be missing from it without a word. */
export function warnOfErrors(analysis: Analysis): void {
  const errors = findingsOf(analysis).filter(({ severity }) => severity === 'error');
  printLines(errors.map(findingLine), process.stderr);
}

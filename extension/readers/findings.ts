import type { Finding, Severity } from '../core/rules/rule';
import type { Run } from '../core/run';
import type { Call, ReaderFinding, Reading, Suppression } from './reading';
import { wordOrigin } from './word-origin';

/** A finding with its place in the source. A rule's has `repairs`, and a reader's has ready `fixes`. */
export interface LocatedFinding extends ReaderFinding, Pick<Finding, 'repairs' | 'cutRule'> {
  /** The calls that were under way, outermost first. */
  readonly calls: readonly Call[];
  readonly event?: number;
}

export function locate({ setting, ...finding }: Finding, reading: Reading, run: Run): LocatedFinding {
  const stated = setting === undefined ? undefined : reading.stated.findLast(({ name }) => name === setting);
  const clock = setting === 'bus' && !stated?.settings.busHz ? reading.clock : undefined;
  const { span, calls } =
    clock ?? (stated ? { span: stated.span, calls: [] } : wordOrigin(reading, run, finding.event));
  return { ...finding, span, calls };
}

function silences({ codes, span }: Suppression, finding: LocatedFinding): boolean {
  if (codes.length > 0 && !codes.some((code) => code === finding.code || code === finding.cutRule)) return false;
  return [finding.span, ...finding.calls.map((call) => call.span)].some(
    ({ file, start }) => file === span.file && start >= span.start && start <= span.end,
  );
}

/** What the user gets: each rule once a place, at the user's severity, less what comments silence. */
export function reported(
  findings: readonly LocatedFinding[],
  { suppressions }: Reading,
  severities: Readonly<Record<string, Severity | 'off'>> = {},
): LocatedFinding[] {
  const seen = new Set<string>();
  return findings.flatMap((finding) => {
    const { code, span, cutRule } = finding;
    if (cutRule && severities[cutRule] === 'off') return [];
    const severity = severities[code] ?? finding.severity;
    const place = `${code} ${span.start} ${span.file}`;
    if (severity === 'off' || seen.has(place) || suppressions.some((each) => silences(each, finding))) return [];
    seen.add(place);
    return [{ ...finding, severity }];
  });
}

/** Whether a finding means that part of the source is missing from the trace. */
export const isUnreadInput = ({ code, cutRule }: Pick<Finding, 'code' | 'cutRule'>): boolean =>
  code === 'syntax' || (code === 'limit' && !cutRule);

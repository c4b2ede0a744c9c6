import { RULES } from '../../core/rules';
import { finished, metered, type Sliced } from '../../core/slices';
import { type Analysis, analyseInSlices, type LocatedFinding } from '../analyse';
import type { Fix, TextEdit } from '../reading';
import { rewrite } from './rewrite';
import { edited } from './text';

/** Each repair is tried by reading the program again, so the search for a long one ends after some slices of work. */
const PATIENCE = { forOne: 1500, forMore: 300 };

const isFault = ({ severity }: LocatedFinding): boolean => severity === 'error' || severity === 'warning';

/** Where an offset ends up. One inside an edit goes to its start. */
const moved = (file: string, offset: number, edits: readonly TextEdit[]): number =>
  edits.reduce(
    (at, { span, text }) =>
      span.file === file && span.end <= offset ? at + text.length - (span.end - span.start) : at,
    offset,
  );

/** Whether the edits rid the file of the finding, and whether a fault shows that did not before. */
function* judge(analysis: Analysis, finding: LocatedFinding, edits: readonly TextEdit[]) {
  const before = analysis.findings;
  const after = (yield* analyseInSlices(edited(analysis.request, edits))).findings;
  const { file, start } = finding.span;
  const alike = (findings: readonly LocatedFinding[]) => findings.filter(({ code }) => code === finding.code);
  const stays = alike(after).some(({ span }) => span.file === file && span.start === moved(file, start, edits));
  // A write that is no longer lost may be one that needs a wait of its own.
  const isFewer = alike(after).length < alike(before).length || finding.code === 'busy';
  const known = new Set(before.filter(isFault).map(({ code }) => code));
  return { mends: !stays && isFewer, harms: after.some((each) => isFault(each) && !known.has(each.code)) };
}

function* solve(analysis: Analysis, finding: LocatedFinding): Sliced<Fix[]> {
  const clean = new Map<string, Fix>();
  let revealing: Fix | undefined;
  const meter = { slices: 0 };
  for (const { title, changes } of finding.repairs?.() ?? []) {
    if (meter.slices > (clean.size > 0 ? PATIENCE.forMore : PATIENCE.forOne)) break;
    const edits = clean.has(title) ? undefined : rewrite(analysis, changes);
    if (!edits || edits.length === 0) continue;
    const { mends, harms } = yield* metered(judge(analysis, finding, edits), meter);
    if (mends && !harms) clean.set(title, { title, edits });
    else if (mends) revealing ??= { title, edits };
  }
  const hidesOthers = RULES.find(({ code }) => code === finding.code)?.hidesOthers;
  return clean.size === 0 && revealing && hidesOthers ? [revealing] : [...clean.values()];
}

const solved = new WeakMap<LocatedFinding, readonly Fix[]>();

/** A finding's fixes, best first. Each has been tried: the fault is gone after it, and it causes no other. */
export function* fixesInSlices(analysis: Analysis, finding: LocatedFinding): Sliced<readonly Fix[]> {
  const fixes = finding.fixes ?? solved.get(finding) ?? (yield* solve(analysis, finding));
  solved.set(finding, fixes);
  return fixes;
}

export const fixesFor = (analysis: Analysis, finding: LocatedFinding): readonly Fix[] =>
  finished(fixesInSlices(analysis, finding));

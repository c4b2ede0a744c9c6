import type { InlayHint, InlayHintParams } from 'vscode-languageserver';
import { hintFor } from '../../core/explain';
import type { Step } from '../../core/step';
import type { Origin } from '../../readers/reading';
import type { DocumentContext } from '../context';

/** In `.lcd`, a statement such as `at 1 0` or `display D=1` already says what a hint would. */
const isRaw = ({ span, statement, literals, names }: Origin, step: Step): boolean =>
  step.kind === 'read' || (span.start > statement.start && literals.length + names.length > 0);

/** A value that goes into several writes gets only the voltage that they come to. */
function labelOf(hints: ReadonlySet<string>): string | undefined {
  const all = [...hints];
  return all.length === 1 ? all[0] : all.findLast((hint) => hint.includes('→'))?.replace(/.*→/, '→');
}

export function inlayHints({ analysis, file, lines }: DocumentContext, { range }: InlayHintParams): InlayHint[] {
  const { reading, outcome, request } = analysis;
  const [from, to] = [lines.offsetAt(range.start), lines.offsetAt(range.end)];
  const byOffset = new Map<number, Set<string>>();
  for (const step of outcome?.run.notable ?? []) {
    if (!outcome || step.kind === 'wait' || step.character || step.event in reading.trace.meant) continue;
    const origin = reading.originOf(step.event);
    const { file: source, end } = origin.span;
    if (source !== file || end < from || end > to || (request.language === 'lcd' && !isRaw(origin, step))) continue;
    const hint = hintFor(outcome, step);
    if (hint) byOffset.set(end, (byOffset.get(end) ?? new Set<string>()).add(hint));
  }
  return [...byOffset].flatMap(([offset, hints]) => {
    const label = labelOf(hints);
    return label ? [{ position: lines.positionAt(offset), label, paddingLeft: true }] : [];
  });
}

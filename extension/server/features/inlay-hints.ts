import type { InlayHint, InlayHintParams } from 'vscode-languageserver';
import { hintFor } from '../../core/explain';
import type { Step } from '../../core/step';
import { isInside } from '../../readers/edit/text';
import type { Origin } from '../../readers/reading';
import { wordOrigin } from '../../readers/word-origin';
import type { DocumentContext } from '../context';

/** VS Code cuts a line's hints off after this many characters. Only for `.lcd` can the extension lift that. */
const ROOM_IN_LINE = 43;

type Hint = InlayHint & { readonly label: string };

/** In `.lcd`, a statement such as `at 1 0` or `display D=1` already says what a hint would. */
const isRaw = ({ span, statement, literals, names }: Origin, step: Step): boolean =>
  step.kind === 'read' || (span.start > statement.start && literals.length + names.length > 0);

/** A value that goes into several writes gets only the voltage that they come to. */
function labelOf(hints: ReadonlySet<string>): string | undefined {
  const all = [...hints];
  return all.length === 1 ? all[0] : all.findLast((hint) => hint.includes('→'))?.replace(/.*→/, '→');
}

/** A crowded line keeps only the hint that gives the voltage. */
function thinned(hints: readonly Hint[]): Hint[] {
  const used = new Map<number, number>();
  for (const { position, label } of hints) used.set(position.line, (used.get(position.line) ?? 0) + label.length);
  return hints.filter(({ position, label }) => label.includes('→') || (used.get(position.line) ?? 0) <= ROOM_IN_LINE);
}

/** Past the last value of its statement that goes into a write, as in `setCursor(0, 1)`. */
const endOf = ({ span, statement, literals }: Origin): number =>
  Math.max(span.end, ...literals.filter((literal) => isInside(literal, statement)).map(({ end }) => end));

/** A glyph's rows make a picture only where each has a line to itself. */
const withoutStrayDots = (hints: readonly Hint[]): Hint[] =>
  hints.filter(
    ({ label, position }, at) =>
      !/^[█·]+$/.test(label) || [hints[at - 1], hints[at + 1]].every((other) => other?.position.line !== position.line),
  );

export function inlayHints({ analysis, file, lines }: DocumentContext, { range }: InlayHintParams): InlayHint[] {
  const { reading, outcome, request } = analysis;
  if (!outcome) return [];
  const isLcd = request.language === 'lcd';
  const [from, to] = [lines.offsetAt(range.start), lines.offsetAt(range.end)];
  const byOffset = new Map<number, Set<string>>();
  for (const step of outcome.run.notable) {
    if (step.kind === 'wait' || step.character || step.event in reading.trace.meant) continue;
    const origin = wordOrigin(reading, outcome.run, step.event);
    const end = isLcd ? origin.span.end : endOf(origin);
    if (origin.span.file !== file || end < from || end > to || (isLcd && !isRaw(origin, step))) continue;
    const hint = hintFor(outcome, step);
    if (hint) byOffset.set(end, (byOffset.get(end) ?? new Set<string>()).add(hint));
  }
  const hints = [...byOffset].flatMap(([offset, labels]): Hint[] => {
    const label = labelOf(labels);
    return label ? [{ position: lines.positionAt(offset), label, paddingLeft: true }] : [];
  });
  return isLcd ? withoutStrayDots(hints) : thinned(withoutStrayDots(hints));
}

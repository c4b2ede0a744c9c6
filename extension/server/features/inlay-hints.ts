import type { InlayHint, InlayHintParams } from 'vscode-languageserver';
import { hintFor } from '../../core/explain';
import type { Step } from '../../core/step';
import { Sources } from '../../readers/edit/source/sources';
import { indexAt } from '../../readers/edit/source/tokens';
import type { Origin, Span } from '../../readers/reading';
import { wordOrigin } from '../../readers/word-origin';
import type { DocumentContext } from '../context';
import { endOfEnclosing } from './hint-place';

/** VS Code cuts a line's hints off after this many characters. Only for `.lcd` can the extension lift that. */
const ROOM_IN_LINE = 43;

const DOTS = /^[█·]+$/;

type Hint = InlayHint & { readonly label: string };

/** In `.lcd`, a statement such as `at 1 0` or `display D=1` already says what a hint would. */
const isRaw = ({ span, statement, literals, names }: Origin, step: Step): boolean =>
  step.kind === 'read' || (span.start > statement.start && literals.length + names.length > 0);

/** A value that goes into several writes gets only the voltage that they come to. */
function labelOf(hints: ReadonlySet<string>): string | undefined {
  const all = [...hints];
  return all.length === 1 ? all[0] : all.findLast((hint) => hint.includes('→'))?.replace(/.*→/, '→');
}

/** The values of one statement share a hint, as far as there is room. Rows of dots need a line each. */
function joined(labels: readonly string[]): string | undefined {
  const all = labels.length > 1 ? labels.filter((label) => !DOTS.test(label)).join(' · ') : labels[0];
  return all && (labels.length === 1 || all.length <= ROOM_IN_LINE)
    ? all
    : labels.findLast((label) => label.includes('→'));
}

/** A crowded line keeps only the hint that gives the voltage. */
function thinned(hints: readonly Hint[]): Hint[] {
  const used = new Map<number, number>();
  for (const { position, label } of hints) used.set(position.line, (used.get(position.line) ?? 0) + label.length);
  return hints.filter(({ position, label }) => label.includes('→') || (used.get(position.line) ?? 0) <= ROOM_IN_LINE);
}

/** A glyph's rows make a picture only where each has a line to itself. */
const withoutStrayDots = (hints: readonly Hint[]): Hint[] =>
  hints.filter(
    ({ label, position }, at) =>
      !DOTS.test(label) || [hints[at - 1], hints[at + 1]].every((other) => other?.position.line !== position.line),
  );

export function inlayHints({ analysis, file, lines, text }: DocumentContext, { range }: InlayHintParams): InlayHint[] {
  const { reading, outcome, request } = analysis;
  if (!outcome) return [];
  const isLcd = request.language === 'lcd';
  const tokens = new Sources(request, [file]).allTokensOf(file);
  // The values of `.lcd` are its elements, so only a string has to be left.
  const endOf = (span: Span) =>
    isLcd ? Math.max(span.end, tokens[indexAt(tokens, span.end - 1)]?.end ?? 0) : endOfEnclosing(tokens, text, span);
  const [from, to] = [lines.offsetAt(range.start), lines.offsetAt(range.end)];
  /** By the offset of the hint, and then by that of the value. */
  const places = new Map<number, Map<number, Set<string>>>();
  for (const step of outcome.run.notable) {
    if (step.kind === 'wait' || step.character || step.event in reading.trace.meant) continue;
    const origin = wordOrigin(reading, outcome.run, step.event);
    if (origin.span.file !== file || (isLcd && !isRaw(origin, step))) continue;
    const end = endOf(origin.span);
    const hint = end >= from && end <= to && hintFor(outcome, step);
    if (!hint) continue;
    const values = places.get(end) ?? new Map<number, Set<string>>();
    places.set(end, values.set(origin.span.end, (values.get(origin.span.end) ?? new Set<string>()).add(hint)));
  }
  const hints = [...places].flatMap(([offset, values]): Hint[] => {
    const label = joined([...values.values()].flatMap((labels) => labelOf(labels) ?? []));
    return label ? [{ position: lines.positionAt(offset), label, paddingLeft: true }] : [];
  });
  return isLcd ? withoutStrayDots(hints) : thinned(withoutStrayDots(hints));
}

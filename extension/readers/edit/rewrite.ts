import type { Change } from '../../core/repair';
import type { Analysis } from '../analyse';
import { rewriteLcd } from '../lcd/rewrite';
import { lineBreakOf } from '../lines';
import type { TextEdit } from '../reading';
import { numberIn, respell } from '../spelling';
import { aboveSilencers } from './silence';
import { restructured } from './structure';
import { commentMark, composed, fileText, insertion, textOf } from './text';
import { Program } from './trial';
import { errorIn, type Goal, goalsOf, isFaithful, revalued } from './values';

/** In place of what is stated, or else added to an `lcd-lens:` comment, or else as a new one. */
function settingEdits({ request, reading }: Analysis, changes: readonly Change[]): TextEdit[] {
  const settings = changes.filter((change) => change.kind === 'setting');
  const present = (wanted: string) => reading.stated.findLast(({ name }) => name === wanted);
  const replaced = settings.flatMap(({ name, text }) => {
    const stated = present(name);
    return stated ? [{ span: stated.valueSpan, text }] : [];
  });
  const added = settings.flatMap(({ name, text }) => (present(name) ? [] : [`${name} ${text}`])).join(', ');
  if (!added) return replaced;
  const { file } = request;
  const first = reading.stated.find(({ span }) => span.file === file);
  const comment = `${commentMark(request)} lcd-lens: ${added}${lineBreakOf(fileText(request, file))}`;
  return [...replaced, first ? insertion(file, first.span.start, `${added}, `) : insertion(file, 0, comment)];
}

/** Scales the first literal that comes out whole, as the 1000 of `1000 * 1000` does. */
function clockEdits({ request, reading, outcome }: Analysis, hertz: number): TextEdit[] | undefined {
  const scaled = (reading.clock?.literals ?? []).flatMap((span) => {
    const written = textOf(request, span);
    const value = ((numberIn(written) ?? 0) * hertz) / (outcome?.board.busHz ?? 0);
    return Number.isInteger(value) && value > 0 ? [{ span, text: respell(written, value) }] : [];
  });
  return scaled.length > 0 ? scaled.slice(0, 1) : undefined;
}

const isValue = ({ kind }: Change): boolean => kind === 'set' || kind === 'setEvent';

/** What `.lcd`'s own rewriting makes of the changes that are left. New values are read back, as in a program. */
function finishLcd(program: Program, changes: readonly Change[], goals: readonly Goal[]): TextEdit[] | undefined {
  const edits = rewriteLcd(program, changes);
  if (!edits || !changes.every(isValue)) return edits && composed(program.edits, edits);
  const run = new Program(program.request, program.reading, program.run).with(edits)?.run;
  // Later instructions may inherit a new field, but no data may change unasked.
  const isData = goals.some(({ step }) => step?.ram !== undefined);
  const isRight = run && goals.every((goal) => !errorIn(run, goal)) && (!isData || isFaithful(program.run, run, goals));
  return isRight ? composed(program.edits, edits) : undefined;
}

/** The edits to the user's text that make a program send what the changes ask. */
export function rewritten(original: Program, changes: readonly Change[]): TextEdit[] | undefined {
  const goalsFor = (change: Change) => goalsOf(original.run, change);
  const goals = changes.flatMap(goalsFor);
  const program = revalued(original, goals);
  const rest = changes.filter(
    (change) => !isValue(change) || goalsFor(change).some((goal) => errorIn(program.run, goal)),
  );
  const isLcd = program.request.language === 'lcd';
  if (!isLcd && rest.some(isValue)) return undefined;
  const edits = isLcd ? finishLcd(program, rest, goals) : restructured(program, rest)?.edits;
  return edits?.map((edit) => aboveSilencers(original.request, edit));
}

/** The edits that make a file in any language send what the changes ask. Absent where no safe edit exists. */
export function rewrite(analysis: Analysis, changes: readonly Change[]): TextEdit[] | undefined {
  const { request, reading, outcome } = analysis;
  const program = outcome && new Program(request, reading, outcome.run);
  if (request.language === 'lcd') return program && rewritten(program, changes);
  const [first] = changes;
  if (first?.kind === 'clock') return clockEdits(analysis, first.hertz);
  const sent = changes.filter(({ kind }) => kind !== 'setting');
  const edits = sent.length === 0 ? [] : program && rewritten(program, sent);
  return edits && [...settingEdits(analysis, changes), ...edits];
}

import { hex } from '../../core/format';
import type { Insertion } from '../../core/repair';
import { nextWrite } from '../../core/run';
import type { Step } from '../../core/step';
import type { Span, TextEdit } from '../reading';
import { numberIn, respell } from '../spelling';
import { delayFunctionFor } from './delay-function';
import { applyEdits, isInside, isSameSpan, textOf } from './text';
import type { Program } from './trial';

// New statements are copies of the program's own, so that they use its functions and its spelling.

/** Models further from the place of the insertion are unlikely to be in scope there. */
const MODELS_TRIED = 200;

const nearest = ({ run }: Program, anchor: Step, kind: Step['kind']): Step[] =>
  run.notable
    .filter((step) => step.kind === kind && step.unknownBits === 0 && !step.character)
    .sort((a, b) => Math.abs(a.index - anchor.index) - Math.abs(b.index - anchor.index))
    .slice(0, MODELS_TRIED);

const copyOf = (program: Program, statement: Span, edits: readonly TextEdit[]): string =>
  applyEdits(textOf(program.request, statement), edits, statement.start);

/** The place in a step's statement that holds exactly its value, with another value written there. */
function revalued(program: Program, step: Step, value: number): TextEdit | undefined {
  const { span, statement, literals } = program.originOf(step);
  const literal = literals.find(
    (each) => isInside(each, statement) && numberIn(textOf(program.request, each)) === step.value,
  );
  if (literal) return { span: literal, text: respell(textOf(program.request, literal), value) };
  const isArgument = program.request.language === 'c' && isInside(span, statement);
  return isArgument ? { span, text: hex(value, program.run.chip.wordBits) } : undefined;
}

const isRow = (program: Program, statement: Span): boolean =>
  program.request.language === 'c' && !textOf(program.request, statement).endsWith(';');

/** One statement that sends the first of these writes, or the first two as a 7707's index and value. */
function* writeStatements(program: Program, anchor: Step, [first, second]: readonly Insertion[]) {
  if (!first || first.kind === 'wait' || first.kind === 'nibble') return;
  const place = program.originOf(anchor).statement;
  for (const step of nearest(program, anchor, first.kind)) {
    const { statement } = program.originOf(step);
    const edit = revalued(program, step, first.value);
    if (!edit || isRow(program, statement) !== isRow(program, place)) continue;
    const shares = (other: Step | undefined): other is Step =>
      other !== undefined && isSameSpan(program.originOf(other).statement, statement);
    const next = nextWrite(program.run, step);
    if (shares(nextWrite(program.run, step, -1))) continue;
    if (!shares(next)) yield { text: copyOf(program, statement, [edit]), count: 1 };
    else if (second?.kind === 'data' && next.isData && !shares(nextWrite(program.run, next))) {
      const other = revalued(program, next, second.value);
      if (other && !isSameSpan(other.span, edit.span))
        yield { text: copyOf(program, statement, [edit, other]), count: 2 };
    }
  }
}

/** Of the program's own delays, the one whose unit needs the smallest number. */
function waitStatement(program: Program, anchor: Step, microseconds: number): string | undefined {
  const { request } = program;
  const isInTable = isRow(program, program.originOf(anchor).statement);
  const [best] = nearest(program, anchor, 'wait')
    .flatMap((step) => {
      const { statement, literals } = program.originOf(step);
      const span = literals.find((literal) => isInside(literal, statement)) ?? program.originOf(step).span;
      const written = literals.map((literal) => numberIn(textOf(request, literal))).find(Boolean) ?? 0;
      const count = Math.ceil((written * microseconds) / step.value);
      const fits = count > 0 && !step.polls && isInside(span, statement) && isRow(program, statement) === isInTable;
      const text =
        numberIn(textOf(request, span)) === undefined ? String(count) : respell(textOf(request, span), count);
      const isClose = (count * step.value) / written < 2 * microseconds + 1000;
      return fits && isClose ? [{ count, text: copyOf(program, statement, [{ span, text }]) }] : [];
    })
    .sort((a, b) => a.count - b.count);
  if (best || isInTable || request.language !== 'c') return best?.text;
  const name = delayFunctionFor(request, program.originOf(anchor).statement.file);
  return name && `${name}(${Math.ceil(microseconds / 1000)});`;
}

/** Statements or table rows that send these items, for the place of a step. */
export function statementsFor(program: Program, anchor: Step, items: readonly Insertion[]): string[] | undefined {
  const [first] = items;
  if (!first) return [];
  const [made] =
    first.kind === 'wait'
      ? [{ text: waitStatement(program, anchor, first.microseconds), count: 1 }]
      : writeStatements(program, anchor, items);
  const rest = made?.text === undefined ? undefined : statementsFor(program, anchor, items.slice(made.count));
  return made?.text !== undefined && rest ? [made.text, ...rest] : undefined;
}

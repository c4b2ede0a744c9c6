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

/** The edits to a step's statement that make it send another value. */
function withValue(program: Program, step: Step, value: number): TextEdit[] | undefined {
  const { span, statement, literals } = program.originOf(step);
  const respelt = (literal: Span, to: number) => ({
    span: literal,
    text: respell(textOf(program.request, literal), to),
  });
  const own = literals.filter((each) => isInside(each, statement));
  const [high, low] = own;
  if (step.lastEvent > step.event && program.run.chip.wordBits === 16 && high && low) {
    return [respelt(high, value >> 8), respelt(low, value & 0xff)];
  }
  const literal = own.find((each) => numberIn(textOf(program.request, each)) === step.value);
  if (literal) return [respelt(literal, value)];
  const isArgument = program.request.language === 'c' && isInside(span, statement);
  return isArgument ? [{ span, text: hex(value, program.run.chip.wordBits) }] : undefined;
}

/** Writes to copy. One that passes its value on unchanged comes before one that computes it, as `go_to(1, 0)` does. */
function modelsFor(program: Program, anchor: Step, kind: Step['kind']): Step[] {
  const { file } = program.originOf(anchor).statement;
  const isPlain = (step: Step) =>
    program.originOf(step).literals.some((literal) => numberIn(textOf(program.request, literal)) === step.value);
  // What another file calls may be private to it.
  const inScope = nearest(program, anchor, kind).filter((step) => program.originOf(step).statement.file === file);
  return [...inScope.filter(isPlain), ...inScope.filter((step) => !isPlain(step))];
}

const isRow = (program: Program, statement: Span): boolean =>
  program.request.language === 'c' && !textOf(program.request, statement).endsWith(';');

/** One statement that sends the first of these writes, or the first two as a 7707's index and value. */
function* writeStatements(program: Program, anchor: Step, [first, second]: readonly Insertion[]) {
  if (!first || first.kind === 'wait' || first.kind === 'nibble') return;
  const place = program.originOf(anchor).statement;
  for (const step of modelsFor(program, anchor, first.kind)) {
    const { statement } = program.originOf(step);
    const edits = withValue(program, step, first.value);
    if (!edits || isRow(program, statement) !== isRow(program, place)) continue;
    const shares = (other: Step | undefined): other is Step =>
      other !== undefined && isSameSpan(program.originOf(other).statement, statement);
    const next = nextWrite(program.run, step);
    if (shares(nextWrite(program.run, step, -1))) continue;
    if (!shares(next)) yield { text: copyOf(program, statement, edits), count: 1 };
    else if (second?.kind === 'data' && next.isData && !shares(nextWrite(program.run, next))) {
      const others = withValue(program, next, second.value);
      if (others?.every((other) => edits.every((edit) => !isSameSpan(other.span, edit.span))))
        yield { text: copyOf(program, statement, [...edits, ...others]), count: 2 };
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

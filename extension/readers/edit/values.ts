import { countBits } from '../../core/bits';
import { storeFields } from '../../core/chips/instruction';
import type { Run } from '../../core/run';
import { lineAround } from '../lines';
import type { Span, TextEdit } from '../reading';
import { numberIn, respell } from '../spelling';
import { contrastProposal, type Goal, proposalsFor, siblingsOf } from './proposals';
import { fileText, isInside, isSameSpan, textOf } from './text';
import type { Program } from './trial';

/** A name that states its own value would lie if its definition were changed. */
const NAMES_ITS_VALUE = /_(on|off|enabled?|disabled?|x\d+|\d\w*)$/i;
const SHIFT_BY_ONE = /^\s*(<<|>>)\s*1\b/;

const valueIn = (run: Run, { step, event }: Goal): number =>
  (step ? run.steps[step.index]?.value : run.trace.values[event]) ?? Number.NaN;

/** The bits that are still wrong. A wait may come out a little longer, since it is written in whole units. */
function errorIn(run: Run, goal: Goal): number {
  const value = valueIn(run, goal);
  if (goal.step?.kind !== 'wait') return value ^ goal.want;
  return value >= goal.want && value < goal.want + 1000 ? 0 : 1;
}

/** Nothing else may change, except a repeat of a value that is meant to. */
function isFaithful(before: Run, after: Run, goals: readonly Goal[]): boolean {
  const { trace } = before;
  if (after.trace.length !== trace.length || trace.unknownBits.some((bits, at) => bits !== after.trace.unknownBits[at]))
    return false;
  if (goals.some(({ step }) => !step)) {
    return trace.values.every(
      (value, at) => Object.is(value, after.trace.values[at]) || goals.some(({ event }) => event === at),
    );
  }
  return before.steps.every(({ index, kind, value, polls }) => {
    const now = after.steps[index]?.value;
    const isMeant = (goal: Goal) =>
      goal.step?.index === index ||
      (kind !== 'wait' && goal.step?.kind === kind && goal.have === value && valueIn(after, goal) === now);
    return Object.is(now, value) || polls || goals.some(isMeant);
  });
}

/** Finds the literals and names to change so that a program sends other values, and nothing else differently. */
class Search {
  edits: TextEdit[] = [];
  private run: Run;

  constructor(
    private readonly program: Program,
    private readonly goals: readonly Goal[],
  ) {
    this.run = program.run;
  }

  solve(): boolean {
    this.accept(this.goals.flatMap((goal) => this.wholeValueEdit(goal)));
    for (const goal of this.goals) {
      // Each success mends at least one bit, so this ends.
      while (errorIn(this.run, goal) !== 0) if (!this.improve(goal)) return false;
    }
    return true;
  }

  private present(span: Span): string {
    return this.edits.find((edit) => isSameSpan(edit.span, span))?.text ?? textOf(this.program.request, span);
  }

  private respelt(span: Span, value: number): TextEdit {
    return { span, text: respell(this.present(span), value) };
  }

  /** The common case, where each value is one literal, takes a single trial for all of them. */
  private wholeValueEdit(goal: Goal): TextEdit[] {
    const { literals, names } = this.program.originOf(goal);
    const [span] = literals;
    const isPlain = span && literals.length === 1 && !names.some((name) => NAMES_ITS_VALUE.test(this.present(name)));
    return isPlain && numberIn(this.present(span)) === goal.have ? [this.respelt(span, goal.want)] : [];
  }

  private improve(goal: Goal): boolean {
    for (const edit of this.candidates({ ...goal, have: valueIn(this.run, goal) }))
      if (this.accept([edit])) return true;
    return false;
  }

  private *candidates(goal: Goal): Iterable<TextEdit> {
    const { request, run } = this.program;
    const { literals, names, span: chosen } = this.program.originOf(goal);
    const fixedNames = names.filter((name) => NAMES_ITS_VALUE.test(this.present(name)));
    const isPinned = (literal: Span) =>
      !isInside(literal, chosen) &&
      fixedNames.some((name) => isDefinitionOf(textOf(request, name), literal, fileText(request, literal.file)));
    const free = literals.flatMap((span) => {
      const value = numberIn(this.present(span));
      return value === undefined || isPinned(span) ? [] : [{ span, value }];
    });
    const wanted = this.goals.reduce(
      (fields, { step, want }) => (step?.instruction ? storeFields(fields, step.instruction, want) : fields),
      run.core.fields,
    );
    const spelt = (span: Span, from: number, values: readonly number[]) =>
      [...new Set(values)]
        .filter((to) => Number.isInteger(to) && to >= 0 && to !== from)
        .map((to) => this.respelt(span, to));

    // An address that is shifted once too often loses the shift, and keeps its definition.
    for (const span of goal.step ? [] : [...names, ...literals]) {
      const shift = SHIFT_BY_ONE.exec(fileText(request, span.file).slice(span.end, span.end + 20));
      if (shift) yield { span: { ...span, start: span.end, end: span.end + shift[0].length }, text: '' };
    }
    for (const { span, value } of free) {
      yield* spelt(span, value, contrastProposal(run.chip, this.run.core.fields, wanted, value));
    }
    const definitions = [...new Set(literals.map(({ file }) => fileText(request, file)))].join('\n');
    for (const span of fixedNames) {
      const siblings = siblingsOf(this.present(span), definitions).filter((name) => NAMES_ITS_VALUE.test(name));
      yield* siblings.map((text) => ({ span, text }));
    }
    for (const { span, value } of free) yield* spelt(span, value, proposalsFor(goal, value));
  }

  /** Keeps edits that mend some bits and spoil none. */
  private accept(added: readonly TextEdit[]): boolean {
    if (added.length === 0) return false;
    const edits = [...this.edits, ...added].filter(
      (edit, at, all) => !all.slice(at + 1).some(({ span }) => isSameSpan(span, edit.span)),
    );
    const run = this.program.runWith(edits);
    if (!run || !isFaithful(this.program.run, run, this.goals)) return false;
    const wrongBits = (of: Run) => this.goals.reduce((sum, goal) => sum + countBits(errorIn(of, goal)), 0);
    const spoils = this.goals.some((goal) => errorIn(run, goal) & ~errorIn(this.run, goal));
    if (spoils || wrongBits(run) >= wrongBits(this.run)) return false;
    this.edits = edits;
    this.run = run;
    return true;
  }
}

const isDefinitionOf = (name: string, literal: Span, text: string): boolean =>
  text
    .slice(lineAround(text, literal.start).start, literal.start)
    .match(/[A-Za-z_]\w*/g)
    ?.at(-1) === name;

export function valueEdits(program: Program, goals: readonly Goal[]): TextEdit[] | undefined {
  const search = new Search(
    program,
    goals.filter(({ have, want }) => have !== want),
  );
  return search.solve() ? search.edits : undefined;
}

import { type CodeAction, CodeActionKind, type CodeActionParams } from 'vscode-languageserver';
import type { Step } from '../../../core/step';
import { Draft } from '../../../readers/lcd/rewrite/draft';
import { statementsFor } from '../../../readers/lcd/rewrite/lines';
import { allStatements, between, type Extent, type Statement } from '../../../readers/lcd/syntax/tree';
import type { LcdDocument } from './document';

/** Statements that are converted as one, and the writes of each round that they make. */
interface Group extends Extent {
  readonly isNamed: boolean;
  readonly rounds: readonly (readonly Step[])[];
}

/** A loop may meet a byte under several tables. So many rounds show it. */
const ROUNDS_COMPARED = 16;

function roundsOf(steps: readonly Step[], length: number): Step[][] {
  if (length === 0 || steps.length % length !== 0) return [];
  const count = Math.min(ROUNDS_COMPARED, steps.length / length);
  return Array.from({ length: count }, (_, round) => steps.slice(round * length, (round + 1) * length));
}

function groupAt(
  { chip, stepsOf, textOf }: LcdDocument,
  statement: Statement,
  next: Statement | undefined,
): Group | undefined {
  const { start, end } = statement;
  const steps = stepsOf(statement);
  const isGraphic = chip.family === 'graphic';
  if (statement.kind === 'named') {
    const rounds = roundsOf(steps, isGraphic ? 2 : 1);
    // A field left out may be different each time round, and then no one byte says the same.
    const varies = steps.some((step, at) => step.value !== rounds[0]?.[at % (isGraphic ? 2 : 1)]?.value);
    return varies ? undefined : { start, end, isNamed: true, rounds };
  }
  if (statement.kind !== 'cmd' && statement.kind !== 'reg') return undefined;
  const rounds = roundsOf(steps, statement.values.length);
  const isPair = isGraphic && statement.values.length === 1 && next?.kind === 'data' && next.values.length === 1;
  if (!isPair || textOf({ start: end, end: next.start }).trim() !== '') return { start, end, isNamed: false, rounds };
  const joined = rounds.map((round, at) => [...round, ...stepsOf(next).slice(at, at + 1)]);
  return { ...between(statement, next), isNamed: false, rounds: joined };
}

/** Absent where the other form would say nothing new, or not the same in every round. */
function converted({ chip }: LcdDocument, { rounds, isNamed }: Group): string[] | undefined {
  const [first, ...others] = rounds.map((steps) => {
    const writes = steps.map(({ isData, value }) => ({ kind: isData ? 'data' : 'command', value }) as const);
    return statementsFor(chip, steps[0]?.before ?? {}, writes, !isNamed);
  });
  if (!first || others.some((lines) => lines.join() !== first.join())) return undefined;
  return isNamed || first.some((line) => !/^(cmd|reg|data) /.test(line)) ? first : undefined;
}

function titleFor(isNamed: boolean, [only, second]: readonly string[]): string {
  if (only !== undefined && second === undefined) return `Write as ${only}`;
  return isNamed ? 'Write as raw values' : 'Write as named instructions';
}

/** Turns the raw values in the selection into named instructions, and back. */
export function refactorings(document: LcdDocument, { range }: Pick<CodeActionParams, 'range'>): CodeAction[] {
  const { context, reading } = document;
  const run = context.analysis.outcome?.run;
  const [from, to] = [context.lines.offsetAt(range.start), context.lines.offsetAt(range.end)];
  const faults = reading.findings.filter(({ code }) => code === 'syntax').map(({ span }) => span);
  const groups = allStatements(reading.script.statements)
    .flatMap((statement, at, all) => {
      const isNear = statement.start <= to && (all[at + 1] ?? statement).end >= from;
      return (isNear && groupAt(document, statement, all[at + 1])) || [];
    })
    .filter(({ start, end }) => end >= from && !faults.some((fault) => fault.start <= end && fault.end >= start));
  return [false, true].flatMap((isNamed) => {
    if (!run) return [];
    const draft = new Draft(context.file, reading, run);
    const written = groups.flatMap((group) => {
      const lines = group.isNamed === isNamed ? converted(document, group) : undefined;
      if (lines) draft.replace(group, lines.join(draft.breakAt(group.start)));
      return lines ?? [];
    });
    const { edits } = draft;
    if (!edits?.length) return [];
    return {
      title: titleFor(isNamed, written),
      kind: CodeActionKind.RefactorRewrite,
      edit: context.workspaceEdit(edits),
    };
  });
}

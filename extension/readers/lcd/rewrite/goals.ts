import { respell } from '../../spelling';
import { Values } from '../evaluate/values';
import { reach } from '../origins';
import { Problems } from '../problems';
import { allStatements, type Expression, expressionsOf, type Literal, leavesOf } from '../syntax/tree';
import type { Draft } from './draft';

const BYTE_VALUES = Array.from({ length: 256 }, (_, value) => value);
const SHIFTS = [0, 4, 8, 12];
/** A literal that feeds more values than this is surely shared on purpose. */
const MOST_USES = 64;

function valuesWith({ reading }: Draft, trial?: { literal: Literal; value: number }): Values {
  const values = new Values(reading.script, new Problems(), trial);
  for (const { statement } of reading.constants.values()) values.define(statement);
  return values;
}

/** Changes one literal so that each of `uses` meets its goal, or keeps its value where it has none. */
function solveFor(draft: Draft, literal: Literal, uses: readonly Expression[]): boolean {
  const present = valuesWith(draft);
  const wanted = uses.map((use) => draft.goals.get(use) ?? present.number(use));
  const guesses = uses.flatMap((use, index) => {
    const [from = 0, to = 0] = [present.number(use), wanted[index]];
    return [
      to,
      ...SHIFTS.flatMap((shift) => [literal.value ^ ((from ^ to) >> shift), literal.value + ((to - from) >> shift)]),
    ];
  });
  const byNearness = BYTE_VALUES.toSorted((a, b) => (a ^ literal.value) - (b ^ literal.value));
  const solution = [...guesses, ...byNearness].find((value) => {
    const values = valuesWith(draft, { literal, value });
    return value >= 0 && uses.every((use, index) => values.number(use) === wanted[index]);
  });
  if (solution === undefined) return false;
  draft.replace(literal, respell(draft.textOf(literal), solution));
  for (const use of uses) draft.goals.delete(use);
  return true;
}

const numbersAmong = (leaves: readonly Expression[]) => leaves.flatMap((leaf) => (leaf.kind === 'number' ? leaf : []));

function solveInConstant(draft: Draft, expression: Expression): boolean {
  const { script, constants } = draft.reading;
  const own = leavesOf(expression);
  const literals = numbersAmong(reach([expression], constants).filter((leaf) => !own.includes(leaf)));
  if (literals.length === 0) return false;
  const sent = allStatements(script.statements)
    .flatMap((statement) => (statement.kind === 'const' ? [] : expressionsOf(statement)))
    .filter(({ kind }) => kind === 'name' || kind === 'operation');
  return literals.some((literal) => {
    const uses = sent.filter((use) => reach([use], constants).includes(literal));
    return uses.length <= MOST_USES && solveFor(draft, literal, uses);
  });
}

/** Gives each expression its new value: in a constant where nothing else changes by it, else where it stands. */
export function meetGoals(draft: Draft): void {
  const present = valuesWith(draft);
  for (const [expression, value] of draft.goals) {
    if (present.number(expression) === value || solveInConstant(draft, expression)) continue;
    const literals = expression.kind === 'operation' ? numbersAmong(leavesOf(expression)) : [];
    if (literals.some((literal) => solveFor(draft, literal, [expression]))) continue;
    draft.replace(expression, respell(expression.kind === 'operation' ? '' : draft.textOf(expression), value));
  }
}

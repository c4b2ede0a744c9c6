import type { TextEdit } from '../../reading';
import { isSameSpan } from '../text';
import type { Program } from '../trial';
import { dotEdits, rowEdits } from './dots';
import { isFaithful } from './faithful';
import { addEdits, dropEdits, swapEdits } from './flags';
import { errorIn, type Goal, isMet, quantitiesOf, valueIn, wrongBitsIn } from './goals';
import { changed, literalAt } from './literal';
import * as numbers from './numbers';
import { mayEdit } from './permission';
import { settingEdits, switchEdits } from './settings';
import { Task } from './task';

export { isFaithful } from './faithful';
export { errorIn, type Goal, goalsOf } from './goals';

/** One way to change a value. It only proposes: an edit is kept once reading it back has shown it to be right. */
type Strategy = (task: Task) => Iterable<readonly TextEdit[]>;

/** As an author would choose: the constant that feeds the field, then a named flag, and then a literal at the call. */
const STRATEGIES: readonly Strategy[] = [
  numbers.unshiftedEdits,
  settingEdits,
  switchEdits,
  swapEdits,
  dropEdits,
  numbers.argumentEdits,
  addEdits,
  numbers.contradictionEdits,
  numbers.bitEditsAtCall,
  numbers.addedBitsEdits,
  numbers.bitEditsElsewhere,
  numbers.inlinedArgumentEdits,
  numbers.inlinedTermEdits,
  numbers.inlinedNameEdits,
  numbers.wholeWordEdits,
];

const FOR_GLYPHS: readonly Strategy[] = [
  dotEdits,
  settingEdits,
  rowEdits,
  numbers.inlinedArgumentEdits,
  numbers.wholeWordEdits,
];

/** A field of several bits may be made of several flags, and a row of several dots. */
const BIT_BY_BIT: readonly Strategy[] = [dropEdits, addEdits, dotEdits];

function strategiesFor({ quantity, program, goal }: Task): readonly Strategy[] {
  const { span, statement } = program.originOf(goal);
  // A named instruction of `.lcd` has a syntax of its own for all but its constants.
  if (program.request.language === 'lcd' && span.start === statement.start) return [settingEdits, swapEdits];
  if (goal.step?.ram === 'cgram') return FOR_GLYPHS;
  return quantity.length > 1 ? [settingEdits, numbers.argumentEdits, numbers.inlinedArgumentEdits] : STRATEGIES;
}

/** The program with these edits, if they mend some bits and change nothing else. */
function improved(program: Program, goals: readonly Goal[], edits: readonly TextEdit[]): Program | undefined {
  const next = program.with(edits);
  if (!next || !isFaithful(program.run, next.run, goals)) return undefined;
  const spoils = goals.some((goal) => errorIn(next.run, goal) & ~errorIn(program.run, goal));
  return !spoils && wrongBitsIn(next.run, goals) < wrongBitsIn(program.run, goals) ? next : undefined;
}

function advanced(task: Task): Program | undefined {
  for (const strategy of strategiesFor(task)) {
    for (const edits of strategy(task)) {
      const next = edits.every(({ span }) => mayEdit(task, span)) && improved(task.program, task.goals, edits);
      if (next && (isMet(next.run, task.quantity) || BIT_BY_BIT.includes(strategy))) return next;
    }
  }
  return undefined;
}

/** The common case, where each value is one literal at its call, takes a single trial for all of them. */
function plainEdits(program: Program, goals: readonly Goal[]): TextEdit[] {
  const edits = goals.flatMap((goal) => {
    const { span } = program.originOf(goal);
    const [token, more] = program.sources.tokensIn(span);
    const literal = token && !more ? literalAt(program.sources, token) : undefined;
    const isPlain = literal?.value === valueIn(program.run, goal) && errorIn(program.run, goal) !== 0;
    return isPlain && mayEdit(new Task(program, goals, [{ goal }]), span) && !literal.owner?.isConstant
      ? [changed(literal, goal.want)]
      : [];
  });
  return edits.filter((edit, at) => edits.findIndex(({ span }) => isSameSpan(span, edit.span)) === at);
}

/** The program edited to send as many of these values as it can be, and nothing else differently. */
export function revalued(original: Program, goals: readonly Goal[]): Program {
  let program = improved(original, goals, plainEdits(original, goals)) ?? original;
  for (const quantity of quantitiesOf(program.run, goals)) {
    // Each success mends at least one bit, so this ends.
    while (!isMet(program.run, quantity)) {
      const next = advanced(new Task(program, goals, quantity));
      if (!next) break;
      program = next;
    }
  }
  return program;
}

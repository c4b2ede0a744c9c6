// Edits to numbers that have no name, and numbers written in place of names that must stay as they are.
import { hex } from '../../../core/format';
import type { TextEdit } from '../../reading';
import { respell } from '../../spelling';
import { bareBodyOf } from '../source/definitions';
import type { Sum } from '../source/sums';
import { spanOf, type Token } from '../source/tokens';
import { isInside, isSameSpan, replacement } from '../text';
import { inPlace, throughArithmetic } from './arithmetic';
import { addedTo, droppedFrom, hasName } from './flags';
import { changed, isMachinery, type Literal, literalAt, spelt } from './literal';
import { statesItsValue } from './names';
import { mayEdit } from './permission';
import type { Task } from './task';

const wordText = ({ program: { request, run } }: Task, value: number): string =>
  request.language === 'asm' ? respell('00H', value) : hex(value, run.chip.wordBits);

const unnamed = (task: Task): Literal[] =>
  task.literals.filter(
    (literal) =>
      !literal.owner?.isConstant &&
      !task.isAboutAnother(literal.owner?.name.text ?? '') &&
      !isMachinery(task.program.sources, literal) &&
      mayEdit(task, literal.token),
  );

/** The `1` of `#define BOOST (1 << 2)`. */
function definesFlag({ program, field }: Task, { token }: Literal): boolean {
  const constant = program.sources.ownersOf(token).find(({ isConstant }) => isConstant);
  return field?.width === 1 && constant !== undefined && bareBodyOf(constant).length <= 3;
}

/** Changes the number that a field is worked out from, such as an argument. */
export function* argumentEdits(task: Task): Iterable<TextEdit[]> {
  for (const literal of unnamed(task)) {
    const isWhole = literal.value === task.have && literal.value !== 0;
    const isIdle = literal.value === 0 && task.present !== 0;
    if (!task.field || isWhole || isIdle || definesFlag(task, literal)) continue;
    const edit = (value: number) => changed(literal, value);
    yield* throughArithmetic(task, literal.value, edit).map((value) => [edit(value)]);
  }
}

/** Changes the bits of a number that goes into the word as it is. */
const bitEdits = (isAtCall: boolean) =>
  function* (task: Task): Iterable<TextEdit[]> {
    const { statement } = task.program.originOf(task.goal);
    const isWhole = ({ value }: Literal) => value === task.have || task.carriesOpcode(value);
    yield* unnamed(task)
      .filter((literal) => isInside(literal.token, statement) === isAtCall && !definesFlag(task, literal))
      .sort((a, b) => Number(isWhole(b)) - Number(isWhole(a)))
      .flatMap((literal) => inPlace(task, literal.value).map((value) => [changed(literal, value)]));
  };

export const bitEditsAtCall = bitEdits(true);
export const bitEditsElsewhere = bitEdits(false);

/** Adds the bits that are lacking to an expression: `LCD_DISPLAY | 0x04`. */
export function* addedBitsEdits(task: Task): Iterable<TextEdit[]> {
  const { field, have, mask, lacking } = task;
  if (!field || (have & mask) !== 0) return;
  const isOpen = ({ terms }: Sum) =>
    terms.some(hasName) && !terms.some((term) => term.length === 1 && isContradicted(task, term));
  yield* task.sums.filter(isOpen).map((sum) => [addedTo(task, sum, wordText(task, lacking))]);
}

/** Whether a term says in words what the field is now, as `BOOST_OFF` or `LCD_OFF` does. */
const isContradicted = (task: Task, term: readonly Token[]): boolean =>
  term.some(({ kind, text }) => kind === 'name' && statesItsValue(text, task.fields) && !task.isAboutAnother(text));

/** Writes the field's bits in place of a term, or into the opcode where that is a literal. */
function* inlined(task: Task, sum: Sum, at: number): Iterable<TextEdit[]> {
  const bits = task.goal.want & task.mask;
  const dropped = droppedFrom(task, sum, at);
  for (const [token, more] of sum.terms) {
    const literal = token && !more ? literalAt(task.program.sources, token) : undefined;
    if (literal && task.carriesOpcode(literal.value))
      yield [...dropped, changed(literal, (literal.value & ~task.mask) | bits)];
  }
  if (bits === 0) yield dropped;
  yield [replacement(spanOf(sum.terms[at] ?? []), wordText(task, bits))];
}

const termEdits = (isChosen: (task: Task, term: readonly Token[]) => boolean) =>
  function* (task: Task): Iterable<TextEdit[]> {
    if (!task.field) return;
    for (const sum of task.sums.filter(({ terms }) => terms.length > 1))
      for (const [at, term] of sum.terms.entries())
        if (task.program.sources.isFixed(term) && isChosen(task, term)) yield* inlined(task, sum, at);
  };

/** Replaces a term that is named for the field and cannot be changed, since it would contradict the new bits. */
export const contradictionEdits = termEdits((task, term) =>
  term.some(({ kind, text }) => kind === 'name' && task.isAbout(text)),
);

/** Replaces whichever term gives the field. */
export const inlinedTermEdits = termEdits((_, term) => hasName(term));

/** Writes a number in place of one use of a constant: `set_contrast(28)`. */
const useEdits = (isAlone: boolean) =>
  function* (task: Task): Iterable<TextEdit[]> {
    const { sources } = task.program;
    for (const use of task.names.filter((each) => mayEdit(task, each))) {
      if (isSameSpan(sources.sumsAround(use)[0]?.span ?? use, use) !== isAlone) continue;
      const literal = task.literals.find(({ owner }) => owner?.isConstant && owner.name.text === use.text);
      if (!literal || isMachinery(sources, { ...literal, token: use })) continue;
      const edit = (value: number) => replacement(use, spelt(literal, value));
      if (task.field && literal.value !== task.have && !task.isAboutAnother(use.text))
        yield* throughArithmetic(task, literal.value, edit).map((value) => [edit(value)]);
      if (literal.value !== 0 || isAlone) yield* inPlace(task, literal.value).map((value) => [edit(value)]);
    }
  };

export const inlinedArgumentEdits = useEdits(true);
export const inlinedNameEdits = useEdits(false);

/** Writes the whole word in place of the expression that chose it, unless that is the work of a variable. */
export function* wholeWordEdits(task: Task): Iterable<TextEdit[]> {
  const { program, goal, quantity } = task;
  const { span } = program.originOf(goal);
  const tokens = program.sources.tokensIn(span);
  const isText = tokens.length === 0 || tokens.some(({ text }) => text.startsWith('"'));
  if (quantity.length === 1 && goal.step?.kind !== 'wait' && !isText && program.sources.isFixed(tokens))
    yield [replacement(span, wordText(task, goal.want))];
}

const SHIFT_BY_ONE = /^(<<|>>)1$/;

/** An address that is shifted once too often loses the shift, and keeps its definition. */
export function* unshiftedEdits({ goal, names, literals, program: { sources } }: Task): Iterable<TextEdit[]> {
  for (const token of goal.step ? [] : [...names, ...literals.map((literal) => literal.token)]) {
    if (!SHIFT_BY_ONE.test(sources.neighbourOf(token, 1) + sources.neighbourOf(token, 2))) continue;
    const [, count] = sources.tokensIn({ ...token, start: token.end, end: Number.POSITIVE_INFINITY });
    if (count) yield [replacement({ ...count, start: token.end }, '')];
  }
}

// Flags and named values are chosen by writing their names, and keep their definitions.
import type { Span, TextEdit } from '../../reading';
import { removal } from '../placement';
import type { Definition } from '../source/definitions';
import { type Sum, withoutTerm, withTerm } from '../source/sums';
import { indexAt, spanOf, type Token } from '../source/tokens';
import { fileText, replacement, textOf } from '../text';
import { plainValueOf } from './literal';
import { areAlternatives, isFlagFor, isLayoutName, namesOneBit, statesItsValue } from './names';
import type { Task } from './task';

const NAMES_TRIED = 8;

export const addedTo = ({ program: { request } }: Task, sum: Sum, term: string): TextEdit =>
  withTerm(sum, term, fileText(request, sum.span.file), request.language === 'asm' ? '+' : '|');

export const droppedFrom = ({ program }: Task, sum: Sum, at: number): TextEdit[] =>
  withoutTerm(sum, at, fileText(program.request, sum.span.file));

export const hasName = (term: readonly Token[]): boolean => term.some(({ kind }) => kind === 'name');

/** The constants that code at a span can name. The reader is more forgiving about this than a compiler. */
const constantsAt = ({ program: { sources, request } }: Task, { file, start }: Span): Definition[] =>
  sources.constants.filter(({ name }) => {
    if (name.file === file) return name.start < start || request.language === 'asm';
    return !/\.(c|cc|cpp|cxx)$/i.test(name.file);
  });

/** Whether one name could stand for another, as a different value of the same thing. */
function isAlternative({ field, fields }: Task, used: string, other: string): boolean {
  const [isState, isOtherState] = [used, other].map((name) => statesItsValue(name, fields));
  const areFlags = field !== undefined && [used, other].every((name) => isFlagFor(name, field, fields));
  return Boolean((isState && areFlags) || ((isState || isOtherState) && areAlternatives(used, other, fields)));
}

/** Writes `BOOST_OFF` for `BOOST_ON`. */
export function* swapEdits(task: Task): Iterable<TextEdit[]> {
  const difference = task.lacking | task.excess;
  for (const use of task.names.filter(({ text }) => !task.isAboutAnother(text))) {
    const [present] = task.program.sources.constantsNamed(use);
    if (!present) continue;
    const old = plainValueOf(present) ?? Number.NaN;
    const likely = [old ^ difference, old ^ (difference >> (task.field?.shift ?? 0))];
    yield* constantsAt(task, use)
      .map((constant) => ({ name: constant.name.text, value: plainValueOf(constant) ?? Number.NaN }))
      .filter(({ name, value }) => name !== use.text && value !== old && isAlternative(task, use.text, name))
      .filter(({ value }) => !task.carriesOpcode(value) || task.carriesOpcode(old))
      .sort((a, b) => Number(likely.includes(b.value)) - Number(likely.includes(a.value)))
      .slice(0, NAMES_TRIED)
      .map(({ name }) => [replacement(use, name)]);
  }
}

/** Takes out a flag that stands alone: with its statement in `word |= FLAG;`, and else by writing 0. */
function* withoutLoneFlag({ program: { sources, request } }: Task, { span }: Sum): Iterable<TextEdit[]> {
  const tokens = sources.allTokensOf(span.file);
  const [first, next] = [indexAt(tokens, span.start), indexAt(tokens, span.end)];
  const isStatement =
    /^[;{}]$/.test(tokens[first - 3]?.text ?? '') && tokens[first - 1]?.text === '|=' && tokens[next]?.text === ';';
  const removed = isStatement ? removal(request, spanOf(tokens.slice(first - 2, next + 1))) : undefined;
  yield [removed ?? replacement(span, '0')];
}

/** Takes a flag out of its expression. */
export function* dropEdits(task: Task): Iterable<TextEdit[]> {
  const { field, fields, excess, goal, mask, program } = task;
  if (!field || excess === 0) return;
  const isLeftOut = ({ text }: Token) =>
    namesOneBit(text, fields) || ((goal.want & mask) === 0 && statesItsValue(text, fields));
  const isFlag = (term: readonly Token[]) =>
    hasName(term) &&
    program.sources.isFixed(term) &&
    (field.width === 1 || term.some((token) => token.kind === 'name' && isLeftOut(token)));
  for (const sum of task.sums) {
    for (const [at, term] of sum.terms.entries()) {
      if (!isFlag(term)) continue;
      if (sum.terms.length > 1) yield droppedFrom(task, sum, at);
      // In brackets or under a mask it is no term of the word.
      else if (term.length === 1 && isArgument(task, sum)) yield* withoutLoneFlag(task, sum);
    }
  }
}

/** Whether an expression is all of an argument or of an assignment, and no part of a larger one. */
const isArgument = ({ program: { sources } }: Task, { span }: Sum): boolean =>
  sources.sumsAround(span).length === 1 && /^[,;)]$/.test(sources.neighbourOf(span, 1));

/** Adds a flag that the program defines, to a word that is written with names. */
export function* addEdits(task: Task): Iterable<TextEdit[]> {
  const { field, fields, lacking, names } = task;
  if (!field || lacking === 0 || !names.some((name) => task.program.sources.isFixed([name]))) return;
  const termFor = (constant: Definition): string[] => {
    const [{ text }, value] = [constant.name, plainValueOf(constant)];
    const isBit = namesOneBit(text, fields) && value !== undefined && value !== 0 && (value & ~lacking) === 0;
    if (isBit || (task.present === 0 && (value ?? lacking) === lacking)) return [text];
    return field.width === 1 && value === field.shift ? [`(1 << ${text})`] : [];
  };
  // An argument of 0 is where the flags belong.
  const isEmpty = (sum: Sum) => textOf(task.program.request, sum.span) === '0' && isArgument(task, sum);
  const { sums } = task;
  for (const sum of [...sums.filter(isEmpty), ...sums.filter(({ terms }) => terms.some(hasName))]) {
    yield* constantsAt(task, sum.span)
      .filter(({ name: { text } }) => isFlagFor(text, field, fields) && !isLayoutName(text))
      .filter(({ name }) => !names.some(({ text }) => text === name.text))
      .flatMap(termFor)
      .slice(0, NAMES_TRIED)
      .map((term) => [isEmpty(sum) ? replacement(sum.span, term) : addedTo(task, sum, term)]);
  }
}

// Flags and named values are chosen by writing their names, and keep their definitions.
import type { Span, TextEdit } from '../../reading';
import type { Definition } from '../source/definitions';
import { type Sum, withoutTerm, withTerm } from '../source/sums';
import type { Token } from '../source/tokens';
import { fileText, replacement } from '../text';
import { plainValueOf } from './literal';
import { areAlternatives, isFlagFor, isLayoutName, statesItsValue } from './names';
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

/** Takes a flag out of its expression. */
export function* dropEdits(task: Task): Iterable<TextEdit[]> {
  if (task.excess === 0) return;
  const isFlag = (term: readonly Token[]) =>
    task.field?.width === 1
      ? hasName(term)
      : term.some(({ kind, text }) => kind === 'name' && statesItsValue(text, task.fields));
  for (const sum of task.sums.filter(({ terms }) => terms.length > 1))
    yield* sum.terms.flatMap((term, at) => (isFlag(term) ? [droppedFrom(task, sum, at)] : []));
}

/** Adds a flag that the program defines, to an expression that is written with names. */
export function* addEdits(task: Task): Iterable<TextEdit[]> {
  const { field, fields, lacking } = task;
  if (!field || lacking === 0) return;
  const termFor = (constant: Definition): string[] => {
    const [{ text }, value] = [constant.name, plainValueOf(constant)];
    if (value === undefined || (value !== 0 && (value & ~lacking) === 0)) return [text];
    return field.width === 1 && value === field.shift ? [`(1 << ${text})`] : [];
  };
  for (const sum of task.sums.filter(({ terms }) => terms.some(hasName))) {
    yield* constantsAt(task, sum.span)
      .filter(({ name }) => isFlagFor(name.text, field, fields) && !isLayoutName(name.text))
      .filter(({ name }) => !task.names.some(({ text }) => text === name.text))
      .sort((a, b) => (plainValueOf(b) ?? 0) - (plainValueOf(a) ?? 0))
      .flatMap(termFor)
      .slice(0, NAMES_TRIED)
      .map((term) => [addedTo(task, sum, term)]);
  }
}

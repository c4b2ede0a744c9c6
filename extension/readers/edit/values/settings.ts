import type { TextEdit } from '../../reading';
import { soleLiteralOf } from '../source/definitions';
import type { Token } from '../source/tokens';
import { inPlace, throughArithmetic } from './arithmetic';
import { maskFor } from './goals';
import { changed, isCompared, type Literal, literalAt } from './literal';
import { isLayoutName } from './names';
import { mayEdit } from './permission';
import type { Task } from './task';

const isSetting = ({ program, field }: Task): boolean =>
  Object.values(program.run.chip.controls).some((keys) => keys.includes(field?.key ?? ''));

/** Whether a constant that holds the word's opcode holds settings too, and so is more than the instruction's name. */
function holdsSettings(task: Task, name: string, value: number): boolean {
  const { goal, fields, mask, have, program } = task;
  if (value === goal.step?.instruction?.opcode) return false;
  if ((value & mask) !== 0) return true;
  const isChosen = ({ key, width }: (typeof fields)[number]) =>
    width > 1 || program.run.chip.controls.boost.includes(key);
  const holdsOthers = fields.some((field) => isChosen(field) && (value & maskFor({ goal, field })) !== 0);
  // One that something is added to, even a zero, is the instruction's base.
  const isSentAsItIs =
    program.sources
      .tokensIn(program.originOf(goal).span)
      .map(({ text }) => text)
      .join() === name;
  return value === have && isSentAsItIs && (holdsOthers || task.isAbout(name));
}

/** Whether a constant whose bits go into the word as they are is where this field is chosen. */
function choosesField(task: Task, { token, value }: Literal, name: string): boolean {
  const { goal, field, fields, mask, have } = task;
  if (!goal.step || goal.step.kind === 'wait') return true;
  // A command without fields is an opcode or a register's index.
  if (fields.length === 0) return goal.step.kind === 'data' && value === have;
  if (task.carriesOpcode(value)) return holdsSettings(task, name, value);
  const isFlag = fields.some((each) => each.width === 1 && maskFor({ goal, field: each }) === value);
  if (isFlag) return value === mask && /^(1|true)$/.test(token.text) && isSetting(task);
  if (value === have && (value !== 0 || !task.isAboutAnother(name))) return true;
  return value === 0 ? task.isAbout(name) : !field || (value & mask) !== 0;
}

/** Whether a constant could be the number that the field is worked out from. */
function feedsField(task: Task, literal: Literal, name: string): boolean {
  const { field, mask } = task;
  if (!field || task.isAboutAnother(name)) return false;
  if (literal.value === 0) return task.present === 0 || task.isAbout(name);
  // In the lowest bit, a flag and a setting of 1 look alike but for their spelling.
  return literal.value !== mask || mask !== 1 || choosesField(task, literal, name);
}

/** Redefines the constant that is there to be changed: never an opcode, a flag, a mask or a shift. */
export function* settingEdits(task: Task): Iterable<TextEdit[]> {
  const { sources } = task.program;
  // What a condition compares, such as the supply, is a fact about the board.
  const isNoSetting = (use: Token) =>
    /^(<<|>>)$/.test(sources.neighbourOf(use, -1)) || (isCompared(sources, use) && !task.isAbout(use.text));
  const constants = task.literals
    .flatMap((literal) => (literal.owner?.isConstant ? { literal, name: literal.owner.name.text } : []))
    .filter(({ name }) => !isLayoutName(name) && !task.names.some((use) => use.text === name && isNoSetting(use)))
    .sort((a, b) => Number(task.isAbout(b.name)) - Number(task.isAbout(a.name)));
  for (const { literal, name } of constants) {
    if (!mayEdit(task, literal.token)) continue;
    const edit = (value: number) => changed(literal, value);
    // A zero goes into the word in either way, and `BOOST << 2` must get its 1 before a mask could hide a 4.
    const isWhole = literal.value === task.have && literal.value !== 0;
    if (!isWhole && feedsField(task, literal, name))
      yield* throughArithmetic(task, literal.value, edit).map((value) => [edit(value)]);
    if (choosesField(task, literal, name)) yield* inPlace(task, literal.value).map((value) => [edit(value)]);
  }
}

/** Flips a constant such as `USE_BOOST`, which decides through an `if` and so does not flow into the value. */
export function* switchEdits(task: Task): Iterable<TextEdit[]> {
  const { sources } = task.program;
  if (task.field?.width !== 1 || !isSetting(task)) return;
  for (const constant of sources.constants.filter(({ name }) => task.isAbout(name.text))) {
    const token = soleLiteralOf(constant);
    const literal = token && /^([01]|true|false)$/.test(token.text) ? literalAt(sources, token) : undefined;
    const flowsIn = task.literals.some((each) => each.token === token);
    if (literal && !flowsIn) yield [changed(literal, 1 - literal.value)];
  }
}

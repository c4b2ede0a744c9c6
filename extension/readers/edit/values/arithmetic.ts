// The two ways in which a literal reaches a word: with its bits in their places, or through arithmetic.
import type { TextEdit } from '../../reading';
import { isFaithful } from './faithful';
import { type Goal, maskFor, numberOf, valueIn } from './goals';
import { seek } from './seek';
import type { Task } from './task';

/** What a number must become if it goes into the word as it is, or as one of its two bytes. */
export function inPlace({ have, goal, mask, quantity, program }: Task, value: number): number[] {
  const { step, want } = goal;
  if (quantity.length > 1) return [];
  if (step?.kind === 'wait') return [Math.ceil((value * want) / have)];
  // An address may be written shifted.
  if (!step) return [(value * want) / have, value ^ have ^ want].filter(Number.isInteger);
  const isSplit = step.lastEvent > step.event && program.run.chip.wordBits === 16;
  const places = isSplit && value <= 0xff ? [0xff, 0xff00, 0xffff] : [0xffff];
  return places.flatMap((place) => {
    const shift = place === 0xff00 ? 8 : 0;
    const [bits, own] = [value << shift, mask & place];
    const wrong = (have ^ want) & own;
    const holdsIt = (bits & ~have) === 0 && (mask === 0xffff ? have & wrong & ~bits : (bits ^ have) & own) === 0;
    return holdsIt && wrong !== 0 ? [(bits ^ wrong) >> shift] : [];
  });
}

/** What a number must become if the quantity is worked out from it, and nothing else is. */
export function throughArithmetic(task: Task, value: number, edit: (value: number) => TextEdit): number[] {
  const { program, goals, quantity, field, have, mask } = task;
  if (task.goal.step?.kind === 'wait' || !task.goal.step || task.carriesOpcode(value)) return [];
  if (field && field.shift > 0) {
    const isInPlace = (value & mask) !== 0 && (value & ~have) === 0;
    const isBitNumber = field.width === 1 && value === field.shift && value > 1;
    if (isInPlace || isBitNumber) return [];
  }
  const own = quantity.map(({ goal }) => goal);
  const moving = (goal: Goal) => quantity.reduce((bits, part) => (part.goal === goal ? maskFor(part) : bits), 0);
  const measure = (input: number) => {
    const run = program.with([edit(input)])?.run;
    if (!run || !isFaithful(program.run, run, [...goals, ...own])) return undefined;
    const isConfined = own.every((goal) => ((valueIn(run, goal) ^ valueIn(program.run, goal)) & ~moving(goal)) === 0);
    return isConfined ? numberOf(quantity, (goal) => valueIn(run, goal)) : undefined;
  };
  const want = numberOf(quantity, (goal) => goal.want);
  const found = seek(value, task.present, want, measure);
  return found === undefined ? [] : [found];
}

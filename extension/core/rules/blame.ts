import type { Fields } from '../chips/instruction';
import { hex, hexDigits } from '../format';
import type { Repair } from '../repair';
import { displayOnStep, lastWriterOf, nextWrite, type Run } from '../run';
import { changesFor } from '../solve/changes';
import type { Step } from '../step';

/** The event that last set one of these fields or, where none did, the one that shows the result. */
export const blame = (run: Run, keys: readonly string[], upTo?: number): number =>
  (lastWriterOf(run, keys, upTo) ?? displayOnStep(run) ?? run.instructions.at(-1))?.event ?? 0;

/** `Clear Display (0x01)`, `R04` or `0x41`. */
export function nameOf({ instruction, kind, value, unknownBits }: Step): string {
  if (instruction?.index !== undefined) return `R${hexDigits(instruction.index)}`;
  if (instruction && kind === 'command')
    return unknownBits ? instruction.title : `${instruction.title} (${hex(value)})`;
  return unknownBits ? 'a write' : hex(value);
}

/** Steps in runs, with no other write between the members of one. */
export function consecutive(run: Run, steps: readonly Step[]): [Step, ...Step[]][] {
  const groups: [Step, ...Step[]][] = [];
  for (const step of steps) {
    const group = groups.at(-1);
    if (group && group.at(-1) === nextWrite(run, step, -1)) group.push(step);
    else groups.push([step]);
  }
  return groups;
}

/** The repair that makes the sequence end with these field values, if there is one. */
export function fieldRepair(run: Run, title: string, values: Fields): Repair[] {
  const changes = changesFor(run, values);
  return changes ? [{ title, changes }] : [];
}

export const valueRepair = (title: string, { index }: Step, value: number): Repair => ({
  title,
  changes: [{ kind: 'set', step: index, value }],
});

/** Removes a 7707's index write, with the data that follows it. */
export function removalOf(run: Run, index: Step, title: string): Repair {
  const steps = [index];
  for (let next = nextWrite(run, index); next?.isData; next = nextWrite(run, next)) steps.push(next);
  return { title, changes: steps.map((step) => ({ kind: 'remove', step: step.index })) };
}

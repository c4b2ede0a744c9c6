import { hex, registerName } from '../format';
import { displayOnStep, lastWriterOf, nextWrite, type Run } from '../run';
import type { Step } from '../step';

/** The event that last set one of these fields or, where none did, the one that shows the result. */
export const blame = (run: Run, keys: readonly string[], upTo?: number): number =>
  (lastWriterOf(run, keys, upTo) ?? displayOnStep(run) ?? run.instructions.at(-1))?.event ?? 0;

/** `Clear Display (0x01)`, `R04` or `0x41`. */
export function nameOf({ instruction, kind, value, unknownBits }: Step): string {
  if (instruction?.index !== undefined) return registerName(instruction.index);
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

import type { Node } from '../parse/syntax';
import type { Code, Routine } from '../program/code';
import type { Place } from '../values/memory';
import type { Value } from '../values/value';

/** How a statement ended. `Halt` is an endless loop or an exit, after which nothing runs. */
export const Flow = { Next: 0, Continue: 1, Break: 2, Goto: 3, Return: 4, Halt: 5 } as const;
export type Flow = (typeof Flow)[keyof typeof Flow];

/** One call under way, or the evaluation of something outside any function. */
export interface Frame {
  readonly code: Code;
  readonly routine: Routine | undefined;
  readonly slots: (Place | undefined)[];
  readonly self: Place | undefined;
  readonly caller: Frame | undefined;
  /** The call, in the caller's code. */
  readonly site: Node | undefined;
  readonly depth: number;
  /** How many unknown conditions it was called under. */
  trials: number;
  /** The arguments of `...`. */
  rest: readonly Value[] | undefined;
  result: Value | undefined;
  /** What a function that returns a reference refers to. */
  referred: Place | undefined;
  /** The local objects that have a destructor, oldest first. */
  alive: Place[] | undefined;
  /** What it would have returned on a path that could not be ruled out. */
  otherResult: Value | undefined;
  /** The way out of the present loop that an unknown condition offered, and that was not taken. */
  declined: Flow;
  /** A hash of the known values that decided whether to leave the present loop. */
  progress: number;
  /** Where a `goto` is going. */
  label: string;
}

export const frameFor = (
  code: Code,
  routine?: Routine,
  self?: Place,
  caller?: Frame,
  site?: Node,
  slots: (Place | undefined)[] = [],
): Frame => ({
  code,
  routine,
  slots,
  self,
  caller,
  site,
  depth: caller ? caller.depth + 1 : 0,
  trials: 0,
  rest: undefined,
  result: undefined,
  referred: undefined,
  alive: undefined,
  otherResult: undefined,
  declined: Flow.Next,
  progress: 0,
  label: '',
});

/** The frame and its callers, innermost first. */
export function stackOf(frame: Frame | undefined): Frame[] {
  const stack: Frame[] = [];
  for (let at = frame; at; at = at.caller) stack.push(at);
  return stack;
}

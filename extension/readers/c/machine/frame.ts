import type { Procedure } from './bytecode';

/** One call of a procedure. It outlives its return, so that what the program did can keep hold of where it was done. */
export interface Frame {
  readonly procedure: Procedure;
  readonly caller: Frame | undefined;
  /** The caller's instruction that made it. */
  readonly call: number;
  /** Where its registers and its objects begin. */
  readonly base: number;
  readonly objects: number;
  readonly depth: number;
  /** The same in a replay, where the frame itself is another. */
  readonly serial: number;
  /** The host is told when it returns. */
  isWatched: boolean;
  /** It initialises a static, and the instruction that wanted that is then run again. */
  readonly isDetour: boolean;
}

/** The frame and its callers, innermost first. */
export function stackOf(frame: Frame | undefined): Frame[] {
  const stack: Frame[] = [];
  for (let at = frame; at; at = at.caller) stack.push(at);
  return stack;
}

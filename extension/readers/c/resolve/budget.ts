import { LIMITS } from '../../../core/limits';
import { countOf, LimitReached } from '../limit';
import type { Node } from '../parse/syntax';
import { type Code, wholeSpanOf } from '../program/code';

/** How much of the stack one thing inside another takes, where an operator in a chain takes 1. */
export enum Depth {
  Operator = 1,
  Branch = 2,
  Construct = 4,
  Declaration = 5,
}

/** Leaves room for the function and the statement around the deepest syntax. */
const DEEPEST = LIMITS.syntaxDepth + 10 * Depth.Declaration;

const TOO_DEEP = `Types, templates, constants or calls are nested more than ${LIMITS.nesting} deep.`;
const TOO_LONG = `Compiling stopped here, after ${countOf(LIMITS.compilerSteps)} steps.`;

/** Weighing a candidate for a call, or making one, is as much work as this many operators. */
export const STEPS_IN_CALL = 5;

const START: Node = { first: 0, last: 0 };

/** Bounds the stack and the work that compiling one program takes, since a little text can ask for a lot of either. */
export class Budget {
  private depth = 0;
  private steps = 0;

  spend(code: Code, node = START, steps = 1): void {
    this.steps += steps;
    if (this.steps > LIMITS.compilerSteps) throw new LimitReached(TOO_LONG, wholeSpanOf(code, node));
  }

  /** Does work that may lead to more of its kind. */
  descend<Result>(code: Code, node: Node | undefined, depth: Depth, work: () => Result): Result {
    if (this.depth + depth > DEEPEST) throw new LimitReached(TOO_DEEP, wholeSpanOf(code, node ?? START));
    this.spend(code, node, depth);
    this.depth += depth;
    try {
      return work();
    } finally {
      this.depth -= depth;
    }
  }
}

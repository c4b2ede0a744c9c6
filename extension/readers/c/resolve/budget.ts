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

/** A program and the library call into each other, so they have one of these between them. */
export interface Stack {
  depth: number;
  /** A limit cut some work short, which may have left it half done. */
  isCut: boolean;
}

/** Bounds the stack and the work that compiling one program takes, since a little text can ask for a lot of either. */
export class Budget {
  steps = 0;

  constructor(private readonly stack: Stack) {}

  spend(code: Code, node = START, steps = 1): void {
    this.steps += steps;
    if (this.steps > LIMITS.compilerSteps) this.cut(TOO_LONG, code, node);
  }

  private cut(message: string, code: Code, node = START): never {
    this.stack.isCut = true;
    throw new LimitReached(message, wholeSpanOf(code, node));
  }

  /** Does work that may lead to more of its kind. */
  descend<Result>(code: Code, node: Node | undefined, depth: Depth, work: () => Result): Result {
    if (this.stack.depth + depth > DEEPEST) this.cut(TOO_DEEP, code, node);
    this.spend(code, node, depth);
    this.stack.depth += depth;
    try {
      return work();
    } finally {
      this.stack.depth -= depth;
    }
  }
}

import type { Expression } from '../parse/syntax';
import type { Code } from '../program/code';

/**
 * What the source says of how a value is made: the names that it passes through, and the constants that were folded
 * into it. An instruction's derivation ends in its inputs, whose own histories only a run can give.
 */
export type Derivation = Step | Input;

export interface Step {
  readonly node: Expression;
  readonly code: Code;
  readonly left?: Derivation | undefined;
  readonly right?: Derivation | undefined;
  /** That of a constant. Without it, a step with an operator has the instruction's result, and any other its input. */
  readonly value?: number;
  /** Which row of a list it is. */
  readonly part?: number;
  /** What a name is the name of. The definition of one that is neither stands outside any call. */
  readonly role?: 'parameter' | 'local' | undefined;
}

interface Input {
  readonly input: 0 | 1;
}

export const FIRST: Input = { input: 0 };
export const SECOND: Input = { input: 1 };

/** With something else in place of the first input. */
export function substituted(derivation: Derivation, input: Derivation): Derivation {
  if (derivation === FIRST) return input;
  if ('input' in derivation || derivation.value !== undefined || input === FIRST) return derivation;
  const { left, right } = derivation;
  return { ...derivation, left: left && substituted(left, input), right: right && substituted(right, input) };
}

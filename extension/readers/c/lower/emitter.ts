import { Flag, Op, Part } from '../machine/bytecode';
import type { Node } from '../parse/syntax';
import type { Code } from '../program/code';
import type { Note } from './notes';

export interface Label {
  at: number;
}

export interface Instruction extends Note {
  op: number;
  d: number;
  a: number;
  b: number;
  x: number;
  /** It takes the place of `d`. */
  target: Label | undefined;
}

/** The instructions of one procedure, and its registers, which are taken and given back as a stack. */
export class Emitter {
  readonly instructions: Instruction[] = [];
  top = 0;
  frameSize = 0;
  objects = 0;
  guard = -1;
  /** No jump lands after this many instructions. */
  private lastLabel = 0;

  register(): number {
    this.top += Part.Count;
    this.frameSize = Math.max(this.frameSize, this.top);
    return this.top - Part.Count;
  }

  emit(code: Code, node: Node, op: number, d: number, a: number, b: number, x: number): Instruction {
    const { guard } = this;
    const instruction = { op, d, a, b, x, target: undefined, code, node, guard, from: undefined };
    this.instructions.push(instruction);
    return instruction;
  }

  label(): Label {
    return { at: -1 };
  }

  place(label: Label): Label {
    label.at = this.instructions.length;
    this.lastLabel = label.at;
    return label;
  }

  /** The last instruction, if it alone gives a register its value and so may be changed. */
  producerOf(register: number): Instruction | undefined {
    const last = this.instructions.length > this.lastLabel ? this.instructions.at(-1) : undefined;
    return last?.d === register && !last.target && (last.op & Flag.Operation) <= Op.Load ? last : undefined;
  }

  /** Lowers something for what that tells, and keeps no code of it. */
  discarding<Result>(work: () => Result): Result {
    const { top, lastLabel } = this;
    const { length } = this.instructions;
    this.lastLabel = length;
    try {
      return work();
    } finally {
      this.instructions.length = length;
      Object.assign(this, { top, lastLabel });
    }
  }
}

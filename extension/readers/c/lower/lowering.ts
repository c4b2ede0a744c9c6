import { Op, Part, WIDTH } from '../machine/bytecode';
import type { Expression, LoopSyntax, Node, Statement, VariableSyntax } from '../parse/syntax';
import type { Depth } from '../resolve/budget';
import type { Class } from '../resolve/classes';
import type { DataModel } from '../resolve/data-model';
import type { Derivation } from '../resolve/derivation';
import { sizeOf } from '../resolve/layout';
import type { Routine } from '../resolve/routines';
import { type Context, inside } from '../resolve/scope';
import type { Type } from '../resolve/types';
import type { Compiler } from './compiler';
import { Emitter, type Instruction, type Label } from './emitter';
import type { Lowered, Request } from './notes';
import type { Addressable, Place } from './operands';

/** Emits the end of an object's life. */
export type Cleanup = () => void;

/** Where `break` or `continue` goes, and how many cleanups are due there. */
export interface Exit {
  readonly label: Label;
  readonly depth: number;
}

/** Registers that every frame has to spare, for the code of a `Join`. */
const SPARE = 12;

/** The state of lowering one procedure. The functions of this folder all take it. */
export class Lowering {
  out = new Emitter();
  /** What is being lowered. */
  node: Node = { first: 0, last: 0 };
  /** Those of the scopes under way, and of the temporaries in the present expression. */
  readonly cleanups: Cleanup[] = [];
  temporaries: Cleanup[] = [];
  /** A temporary that is made here may not be made at all. */
  isConditional = false;
  readonly blocks: { readonly node: Statement; readonly depth: number }[] = [];
  readonly labels = new Map<string, { readonly label: Label; depth?: number }>();
  /** The register that counts the jumps back to a label. */
  jumps: number | undefined;
  readonly cases = new Map<Statement, Label>();
  breaks: Exit | undefined;
  continues: Exit | undefined;
  loop: LoopSyntax | undefined;
  /** The target of the assignment under way, and the last expression that a reference was to be bound to. */
  assigning: Expression | undefined;
  referred: Expression | undefined;
  /** The initialiser of the variable that is being declared, whose temporaries a reference in it keeps alive. */
  declared: Expression | undefined;
  /** A static is being given its value, so a temporary may have to outlive the frame. */
  isStatic = false;
  /** Where the last array of open length that was given values ends, in its object. */
  openEnd = 0;
  body: Lowered['body'];
  /** The object of a method, the place for a result that is an object, and the register with what `...` took. */
  self: Place | undefined;
  result: Place | undefined;
  rest: number | undefined;
  /** The variable that every `return` gives, and which is therefore made in the result's place. */
  namedResult: VariableSyntax | undefined;
  /** It holds `auto` until the first `return`. */
  returns: Type | undefined;
  /** The register with the bit that the last shift lost, where an 8051's program asks for that. */
  carry: number | undefined;
  /** Nothing so far has needed a run. */
  isConstant = true;
  private start = 0;

  constructor(
    readonly compiler: Compiler,
    public context: Context,
    readonly routine?: Routine,
    /** The variables whose addresses are taken. Where one is added, all has to be lowered again. */
    readonly addressed = new Set<Addressable>(),
  ) {}

  get model(): DataModel {
    return this.compiler.model;
  }

  /** The class of the whole object that a constructor or a destructor is at work on. */
  get wholeClass(): Class | undefined {
    return this.compiler.wholeOf(this.routine) ?? this.routine?.owner;
  }

  sizeOf(type: Type): number {
    return sizeOf(type, this.model);
  }

  emit(op: number, d = 0, a = 0, b = 0, x = 0, from?: Derivation): Instruction {
    this.compiler.budget.spend(this.context.code, this.node);
    const instruction = this.out.emit(this.context.code, this.node, op, d, a, b, x);
    instruction.from = from;
    return instruction;
  }

  jump(target: Label): void {
    this.emit(Op.Jump).target = target;
  }

  trap(request: Request, d = 0, a = 0, b = 0): Instruction {
    return Object.assign(this.emit(Op.Trap, d, a, b), { request });
  }

  within<Result>(context: Context, work: () => Result): Result {
    const { context: outer, node } = this;
    this.context = context;
    try {
      return work();
    } finally {
      this.context = outer;
      this.node = node;
    }
  }

  descend<Result>(depth: Depth, work: () => Result): Result {
    return this.compiler.budget.descend(this.context.code, this.node, depth, work);
  }

  /** Emits the cleanups that are due on the way out to a depth. */
  unwind(depth: number): void {
    for (const cleanup of this.cleanups.slice(depth).reverse()) cleanup();
  }

  scoped(node: Statement, work: () => void): void {
    const { top } = this.out;
    const depth = this.cleanups.length;
    this.blocks.push({ node, depth });
    this.within(inside(this.context), work);
    this.blocks.pop();
    this.unwind(depth);
    this.cleanups.length = depth;
    this.out.top = top;
  }

  /** A full expression, at whose end its temporaries end. */
  whole<Result>(work: () => Result): Result {
    const { temporaries, isConditional } = this;
    this.temporaries = [];
    this.isConditional = false;
    const result = work();
    for (const cleanup of this.temporaries.toReversed()) cleanup();
    this.temporaries = temporaries;
    this.isConditional = isConditional;
    return result;
  }

  /** Lowers a part of an expression that may not be run. */
  conditionally<Result>(work: () => Result): Result {
    const { isConditional } = this;
    this.isConditional = true;
    const result = work();
    this.isConditional = isConditional;
    return result;
  }

  /** Lowers something that is never run, for its type. */
  unevaluated<Result>(work: () => Result): Result {
    const { isConstant } = this;
    const result = this.out.discarding(() => this.whole(work));
    this.isConstant = isConstant;
    return result;
  }

  /** Marks where the ways of a cause meet. What `doubt` emits is lowered only if one of them is ever in doubt. */
  join(cause: Node, doubt: (isChosen: (variable: Expression) => boolean) => void): void {
    const { context, out } = this;
    const { top } = out;
    let entry: number | undefined;
    const doubting = (isChosen: (variable: Expression) => boolean): number => {
      if (entry !== undefined) return entry;
      this.out = Object.assign(new Emitter(), { top });
      this.within(context, () => doubt(isChosen));
      this.emit(Op.Jump, this.start + after * WIDTH);
      entry = this.compiler.image.append(this.out.instructions);
      return entry;
    };
    this.emit(Op.Join).request = { kind: 'join', cause, doubting };
    const after = out.place(out.label()).at;
  }

  finish(): Lowered {
    const { image } = this.compiler;
    this.emit(Op.Return, 0, -1);
    const { instructions, frameSize, objects } = this.out;
    this.start = image.append(instructions);
    const { routine, body } = this;
    return {
      index: image.procedures++,
      entry: this.start,
      frameSize: frameSize + SPARE * Part.Count,
      objects,
      routine,
      body,
      image,
    };
  }
}

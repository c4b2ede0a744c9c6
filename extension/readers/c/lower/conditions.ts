import { Flag, Op } from '../machine/bytecode';
import type { BinarySyntax, Expression } from '../parse/syntax';
import { isPlainC } from '../program/code';
import { Depth } from '../resolve/budget';
import type { Derivation } from '../resolve/derivation';
import { BOOL } from '../resolve/types';
import { truthOf } from './conversions';
import { doubt, joinAfter } from './doubts';
import type { Label } from './emitter';
import { lower } from './expressions';
import type { Lowering } from './lowering';
import type { Branch } from './notes';
import { constant, inRegister, moveInto, type Operand, registerOf, through, type Value } from './operands';
import { callOperator } from './operators';

/** The built-in `&&` or `||`. An overloaded one is a call like any other. */
export function isLogical(l: Lowering, node: Expression): boolean {
  if (node.kind !== 'binary' || (node.operator !== '&&' && node.operator !== '||')) return false;
  if (!l.compiler.operators.has(`operator${node.operator}`)) return true;
  return !l.unevaluated(() => callOperator(l, node.operator, [lower(l, node.left), lower(l, node.right)]));
}

/** Jumps where a value's truth is `when`. A comparison that has just been made becomes the jump itself. */
export function jumpIf(l: Lowering, truth: Value, when: boolean, target: Label, branch?: Branch): void {
  if (truth.kind === 'constant' && !truth.unknown) {
    if ((truth.value !== 0) === when) l.jump(target);
    return;
  }
  const { register, isLvalue, from } = registerOf(l, truth);
  const last = isLvalue ? undefined : l.out.producerOf(register);
  const op = (last?.op ?? 0) & Flag.Operation;
  const test =
    last && op >= Op.Equal && op < Op.Move ? last : l.emit(Op.NotEqual | Flag.Immediate, 0, register, 0, 0, from);
  Object.assign(test, { op: test.op | Flag.Branch, x: Number(when), target, branch });
}

/** The truth of a condition that is a constant. */
interface Decided {
  readonly isTrue: boolean;
  readonly from: Derivation | undefined;
}

/** Jumps where a condition is `when`. */
export function branch(
  l: Lowering,
  node: Expression,
  when: boolean,
  target: Label,
  cause: Branch['cause'],
  isFor = true,
): Decided | undefined {
  if (node.kind === 'unary' && node.operator === '!' && isLogical(l, node.operand)) {
    const inner = branch(l, node.operand, !when, target, cause, !isFor);
    return inner && { ...inner, isTrue: !inner.isTrue };
  }
  if (node.kind === 'binary' && isLogical(l, node)) {
    const decisive = node.operator === '||';
    const past = decisive === when ? target : l.out.label();
    return l.descend(Depth.Operator, () => {
      const left = branch(l, node.left, decisive, past, cause, isFor);
      const right =
        left?.isTrue === decisive ? left : l.conditionally(() => branch(l, node.right, when, target, cause, isFor));
      if (past !== target) l.out.place(past);
      return left && right;
    });
  }
  const test = () => {
    const operand = lower(l, node);
    // A comparison in C is an `int`, and needs no second test.
    const isTruth =
      operand.kind === 'register' &&
      (node.kind === 'binary' || node.kind === 'unary') &&
      /^([=!<>]=|[<>!])$/.test(node.operator);
    return isTruth && operand.type.kind === 'integer' ? operand : truthOf(l, operand);
  };
  // Inside a larger expression, temporaries last to the end of that.
  const truth = cause.kind === 'choice' || cause.kind === 'binary' ? test() : l.whole(test);
  l.node = node;
  jumpIf(l, truth, when, target, { condition: node, cause, isFor, loop: l.loop, context: l.context });
  return truth.kind === 'constant' && !truth.unknown ? { isTrue: truth.value !== 0, from: truth.from } : undefined;
}

/** Lowers what a condition that was just tested steers. In `if (byte & 0x80) PIN = 1` that condition carries the data. */
export function guarded<Result>(l: Lowering, condition: Expression, work: () => Result): Result {
  const { guard } = l.out;
  const test = l.out.instructions.at(-1);
  l.out.guard = test?.branch?.condition === condition ? test.a : -1;
  const result = work();
  l.out.guard = guard;
  return result;
}

export function lowerLogical(l: Lowering, node: BinarySyntax): Operand {
  const { out } = l;
  const type = isPlainC(l.context.code.unit) ? l.model.int : BOOL;
  const result = { ...inRegister(type, out.register()), isLvalue: true };
  const [no, done] = [out.label(), out.label()];
  const truth = branch(l, node, false, no, node);
  const give = (value: number) => moveInto(l, result.register, through(l, constant(type, value), node));
  give(1);
  l.jump(done);
  out.place(no);
  give(0);
  out.place(done);
  if (truth) return through(l, constant(type, Number(truth.isTrue)), node);
  joinAfter(l, node, [node.right], () => doubt(l, () => result, 1));
  return inRegister(type, result.register);
}

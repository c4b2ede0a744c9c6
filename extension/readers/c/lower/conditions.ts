import { Flag, Op } from '../machine/bytecode';
import type { BinarySyntax, ChoiceSyntax, Expression } from '../parse/syntax';
import { isPlainC } from '../program/code';
import { SECOND, substituted } from '../resolve/derivation';
import { conversionFor } from '../resolve/overloads';
import { BOOL, decayed, isAggregate, isSame, plain, pointerTo, type Type, VOID, withConst } from '../resolve/types';
import { commonTypeOf } from './arithmetic';
import { convert, truthOf, valueOf } from './conversions';
import { doubt, joinAfter } from './doubts';
import type { Label } from './emitter';
import { lower } from './expressions';
import { initialise, temporaryAt, temporaryOf } from './initialise';
import type { Lowering } from './lowering';
import type { Branch } from './notes';
import {
  constant,
  inRegister,
  moveInto,
  NOTHING,
  type Operand,
  type Place,
  placeAt,
  registerOf,
  through,
  type Value,
} from './operands';
import { addressOf, frameObject, placeOf } from './places';

const isLogical = (node: Expression): node is BinarySyntax & { readonly operator: '&&' | '||' } =>
  node.kind === 'binary' && (node.operator === '&&' || node.operator === '||');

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

/** Jumps where a condition is `when`. Gives its truth where that is a constant. */
export function branch(
  l: Lowering,
  node: Expression,
  when: boolean,
  target: Label,
  cause: Branch['cause'],
  isFor = true,
): boolean | undefined {
  if (node.kind === 'unary' && node.operator === '!' && isLogical(node.operand)) {
    const inner = branch(l, node.operand, !when, target, cause, !isFor);
    return inner === undefined ? undefined : !inner;
  }
  if (isLogical(node)) {
    const decisive = node.operator === '||';
    const past = decisive === when ? target : l.out.label();
    const left = branch(l, node.left, decisive, past, cause, isFor);
    const right = left === decisive ? left : branch(l, node.right, when, target, cause, isFor);
    if (past !== target) l.out.place(past);
    return left === undefined ? undefined : right;
  }
  const truth = l.whole(() => {
    const operand = lower(l, node);
    // A comparison in C is an `int`, and needs no second test.
    const isTruth = operand.kind === 'register' && node.kind === 'binary' && /^([=!<>]=|[<>])$/.test(node.operator);
    return isTruth ? operand : truthOf(l, operand);
  });
  l.node = node;
  jumpIf(l, truth, when, target, { condition: node, cause, isFor, loop: l.loop, context: l.context });
  return truth.kind === 'constant' && !truth.unknown ? truth.value !== 0 : undefined;
}

/** Lowers what a condition that was just tested steers. In `if (byte & 0x80) PIN = 1` that condition carries the data. */
export function guarded(l: Lowering, condition: Expression, work: () => void): void {
  const { guard } = l.out;
  const test = l.out.instructions.at(-1);
  l.out.guard = test?.branch?.condition === condition ? test.a : -1;
  work();
  l.out.guard = guard;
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
  if (truth !== undefined) return through(l, constant(type, Number(truth)), node);
  joinAfter(l, node, [node.right], () => doubt(l, () => result, 1));
  return inRegister(type, result.register);
}

function choiceType(l: Lowering, yes: Operand, no: Operand): Type {
  const [a, b] = [decayed(yes.type), decayed(no.type)];
  if (a.kind === 'void' || b.kind === 'void') return VOID;
  if (isSame(a, b)) return a;
  if (a.kind === 'record' || b.kind === 'record') {
    const convertsTo = (operand: Operand, type: Type) =>
      (operand.type.kind === 'record' && operand.type.of.lineage().some((base) => isSame(base.type, type))) ||
      conversionFor(operand, type, l.context);
    return convertsTo(no, a) ? a : b;
  }
  if (a.kind === 'pointer' && b.kind === 'pointer')
    return a.to.kind === 'record' && a.to.of.lineage().some((base) => isSame(base.type, b.to))
      ? b
      : pointerTo(withConst(a.to, a.to.isConst || b.to.isConst));
  if ('to' in a || 'to' in b) return 'to' in a ? a : b;
  const common = commonTypeOf(l, a, b);
  return common.kind === 'integer' && common.size <= 4
    ? ([a, b].find(({ kind }) => kind === 'opaque') ?? common)
    : common;
}

/** Each arm is lowered once. The first is converted after the second, when their common type is known. */
function lowerArms(l: Lowering, node: ChoiceSyntax, first: () => Operand, otherwise: Label, into?: Place): Operand {
  const { out } = l;
  const [converting, done] = [out.label(), out.label()];
  const register = out.register();
  const { guard } = out;
  const test = out.instructions.at(-1)?.from;
  const tested =
    test && 'node' in test && test.node === node.condition && node.condition.kind === 'binary' ? test.left : test;
  const yes = first();
  l.jump(converting);
  out.place(otherwise);
  const no = lower(l, node.no, into);
  const isVariable = (arm: Operand) =>
    arm.kind === 'place' ? arm.isLvalue && !arm.bits && arm !== into : 'variable' in arm;
  const keepsPlace =
    isVariable(yes) &&
    isVariable(no) &&
    isSame(yes.type, no.type) &&
    (l.referred === node || l.assigning === node || isAggregate(yes.type));
  const type = keepsPlace ? yes.type : choiceType(l, yes, no);
  const object =
    type.kind === 'record' && !keepsPlace
      ? into && isSame(into.type, type)
        ? () => into
        : frameObject(l, type, '')
      : undefined;
  const give = (operand: Operand) => {
    if (object) {
      if (operand !== into) initialise(l, object(), operand);
    } else if (keepsPlace) moveInto(l, register, addressOf(l, placeOf(l, operand)));
    else if (type.kind !== 'void') {
      const value = registerOf(l, convert(l, operand, type));
      l.emit(Op.Move, register, value.register, guard, 0, {
        node,
        code: l.context.code,
        left: value.from,
        right: guard < 0 || !tested ? undefined : substituted(tested, SECOND),
      });
    }
  };
  give(no);
  l.jump(done);
  out.place(converting);
  give(yes);
  out.place(done);
  const isScalar = !object && type.kind !== 'void';
  const areNumbers = yes.kind === 'constant' && no.kind === 'constant' && type.kind === 'integer' && type.size <= 4;
  const differing = areNumbers ? Number(yes.value) ^ Number(no.value) : -1;
  const result = { ...inRegister(keepsPlace ? pointerTo(type) : plain(type), register), isLvalue: true };
  joinAfter(l, node, [node.yes, node.no], () => isScalar && doubt(l, () => result, differing));
  if (object) return into && isSame(into.type, type) ? into : temporaryAt(l, object(), object);
  return keepsPlace ? placeAt(type, register) : isScalar ? inRegister(result.type, register) : NOTHING;
}

export function lowerChoice(l: Lowering, node: ChoiceSyntax, into?: Place): Operand {
  const { condition } = node;
  const otherwise = l.out.label();
  // GNU's `a ?: b` works `a` out once.
  const tested =
    node.yes === condition ? { ...registerOf(l, valueOf(l, lower(l, condition))), isLvalue: true } : undefined;
  const folded = tested ? undefined : l.compiler.foldedOf(condition, l.context);
  if (folded && !folded.unknown) {
    const isTrue = Number(folded.value) !== 0;
    const other = l.unevaluated(() => lower(l, isTrue ? node.no : node.yes));
    const own = lower(l, isTrue ? node.yes : node.no, into);
    const type = choiceType(l, own, other);
    if (isSame(own.type, other.type) && own.kind !== 'constant') return own;
    return type.kind === 'record'
      ? temporaryOf(l, type, own, into)
      : through(l, convert(l, own, type), node, { right: folded.from });
  }
  if (tested)
    jumpIf(l, truthOf(l, tested), false, otherwise, {
      condition,
      cause: node,
      isFor: true,
      loop: l.loop,
      context: l.context,
    });
  else branch(l, condition, false, otherwise, node);
  const { isConditional } = l;
  let result: Operand = NOTHING;
  l.isConditional = true;
  guarded(l, condition, () => {
    result = lowerArms(l, node, () => tested ?? lower(l, node.yes, into), otherwise, into);
  });
  l.isConditional = isConditional;
  return result;
}

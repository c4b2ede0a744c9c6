import { Op } from '../machine/bytecode';
import type { ChoiceSyntax } from '../parse/syntax';
import { isPlainC } from '../program/code';
import { derivesFrom } from '../resolve/classes';
import { type Derivation, SECOND, substituted } from '../resolve/derivation';
import { conversionFor } from '../resolve/overloads';
import { decayed, isAggregate, isSame, plain, pointerTo, type Type, VOID, withConst } from '../resolve/types';
import { commonTypeOf } from './arithmetic';
import { branch, guarded, jumpIf } from './conditions';
import { asValue, convert, truthOf } from './conversions';
import { doubt, joinAfter } from './doubts';
import type { Label } from './emitter';
import { lower } from './expressions';
import { initialise } from './initialise';
import { temporaryAt, temporaryOf } from './lifetimes';
import type { Lowering } from './lowering';
import { inRegister, moveInto, NOTHING, type Operand, type Place, placeAt, registerOf, through } from './operands';
import { addressOf, placeOf, unnamedObject } from './places';

// The operator `?:`.

function choiceType(l: Lowering, yes: Operand, no: Operand): Type {
  const [a, b] = [decayed(yes.type), decayed(no.type)];
  if (a.kind === 'void' || b.kind === 'void') return VOID;
  // C promotes even two of one type.
  if (isSame(a, b) && !(a.kind === 'integer' && isPlainC(l.context.code.unit))) return a;
  if (a.kind === 'record' || b.kind === 'record') return derivesFrom(b, a) || conversionFor(no, a, l.context) ? a : b;
  if (a.kind === 'pointer' && b.kind === 'pointer')
    return derivesFrom(a.to, b.to) ? b : pointerTo(withConst(a.to, a.to.isConst || b.to.isConst));
  if ('to' in a || 'to' in b) return 'to' in a ? a : b;
  const common = commonTypeOf(l, a, b);
  const opaque = [a, b].find(({ kind }) => kind === 'opaque');
  return opaque && common.kind === 'integer' && common.size <= 4 ? opaque : common;
}

interface Arms {
  readonly yes: Operand;
  readonly no: Operand;
  /** For the result. */
  readonly register: number;
  /** How the value that the condition tests was made. */
  readonly tested: Derivation | undefined;
}

/** Where the value of either arm goes, and the operand that it then is. */
interface Outcome {
  give(arm: Operand): void;
  doubt?(): void;
  result(): Operand;
}

function asVariable(l: Lowering, type: Type, register: number): Outcome {
  return {
    give: (arm) => void moveInto(l, register, addressOf(l, placeOf(l, arm))),
    doubt: () => doubt(l, () => ({ ...inRegister(pointerTo(type), register), isLvalue: true })),
    result: () => placeAt(type, register),
  };
}

function asObject(l: Lowering, type: Type, into: Place | undefined): Outcome {
  const isInPlace = into !== undefined && isSame(into.type, type);
  const object = isInPlace ? () => into : unnamedObject(l, type);
  return {
    give: (arm) => arm !== into && initialise(l, object(), arm),
    result: () => (isInPlace ? into : temporaryAt(l, object(), object)),
  };
}

function asScalar(l: Lowering, node: ChoiceSyntax, type: Type, { yes, no, register, tested }: Arms): Outcome {
  const { guard } = l.out;
  const areNumbers = yes.kind === 'constant' && no.kind === 'constant' && type.kind === 'integer' && type.size <= 4;
  const differing = areNumbers ? Number(yes.value) ^ Number(no.value) : -1;
  const result = inRegister(plain(type), register);
  return {
    give(arm) {
      const value = registerOf(l, convert(l, arm, type));
      const from = {
        node,
        code: l.context.code,
        left: value.from,
        right: guard < 0 || !tested ? undefined : substituted(tested, SECOND),
      };
      l.emit(Op.Move, register, value.register, guard, 0, from);
    },
    doubt: () => doubt(l, () => ({ ...result, isLvalue: true }), differing),
    result: () => result,
  };
}

function outcomeOf(l: Lowering, node: ChoiceSyntax, arms: Arms, into?: Place): Outcome {
  const { yes, no, register } = arms;
  const isVariable = (arm: Operand) =>
    arm.kind === 'place'
      ? arm.isLvalue && !arm.bits && arm !== into
      : arm.kind === 'register' && arm.variable !== undefined;
  const areVariables = isVariable(yes) && isVariable(no) && isSame(yes.type, no.type);
  const needsPlace = l.referred === node || l.assigning === node || l.addressed.has(node) || isAggregate(yes.type);
  if (areVariables && needsPlace) return asVariable(l, yes.type, register);
  const type = choiceType(l, yes, no);
  if (type.kind === 'void') return { give() {}, result: () => NOTHING };
  if (type.kind === 'record') return asObject(l, type, into);
  const scalar = asScalar(l, node, type, arms);
  if (!areVariables || type.kind === 'opaque' || isPlainC(l.context.code.unit)) return scalar;
  return {
    ...scalar,
    result: () => ({
      ...inRegister(withConst(type, yes.type.isConst || no.type.isConst), register),
      isLvalue: true,
      variable: node,
    }),
  };
}

/** Each arm is lowered once. The first is converted after the second, when their common type is known. */
function lowerArms(l: Lowering, node: ChoiceSyntax, first: () => Operand, otherwise: Label, into?: Place): Outcome {
  const { out } = l;
  const [converting, done] = [out.label(), out.label()];
  const register = out.register();
  const test = out.instructions.at(-1)?.from;
  const isComparison = test && 'node' in test && test.node === node.condition && node.condition.kind === 'binary';
  const tested = isComparison ? test.left : test;
  const yes = first();
  l.jump(converting);
  out.place(otherwise);
  const no = lower(l, node.no, into);
  const outcome = outcomeOf(l, node, { yes, no, register, tested }, into);
  outcome.give(no);
  l.jump(done);
  out.place(converting);
  outcome.give(yes);
  out.place(done);
  joinAfter(l, node, [node.yes, node.no], outcome.doubt);
  return outcome;
}

function lowerChosen(
  l: Lowering,
  node: ChoiceSyntax,
  isTrue: boolean,
  why: Derivation | undefined,
  into?: Place,
): Operand {
  const other = l.unevaluated(() => lower(l, isTrue ? node.no : node.yes));
  const own = lower(l, isTrue ? node.yes : node.no, into);
  if (isSame(own.type, other.type) && own.kind !== 'constant') return own;
  const type = isTrue ? choiceType(l, own, other) : choiceType(l, other, own);
  if (type.kind === 'record') return own === into ? own : temporaryOf(l, type, own, into);
  return through(l, convert(l, own, type), node, { right: why });
}

export function lowerChoice(l: Lowering, node: ChoiceSyntax, into?: Place): Operand {
  const { condition } = node;
  const otherwise = l.out.label();
  // GNU's `a ?: b` works `a` out once.
  const tested =
    node.yes === condition ? { ...registerOf(l, asValue(l, lower(l, condition))), isLvalue: true } : undefined;
  if (tested)
    jumpIf(l, truthOf(l, tested), false, otherwise, {
      condition,
      cause: node,
      isFor: true,
      loop: l.loop,
      context: l.context,
    });
  const decided = tested ? undefined : branch(l, condition, false, otherwise, node);
  if (decided) {
    l.out.place(otherwise);
    return lowerChosen(l, node, decided.isTrue, decided.from, into);
  }
  const first = () => tested ?? lower(l, node.yes, into);
  return l.conditionally(() => guarded(l, condition, () => lowerArms(l, node, first, otherwise, into))).result();
}

import { LIMITS } from '../../../core/limits';
import { Op, type Word } from '../machine/bytecode';
import type { Host } from '../machine/host';
import { Machine } from '../machine/machine';
import { Recording } from '../machine/recording';
import type { Expression } from '../parse/syntax';
import { partsOf, remembered } from '../parse/walk';
import { fieldOf } from '../resolve/layout';
import { lookUp } from '../resolve/lookup';
import type { Constant, Context } from '../resolve/scope';
import { isAggregate, referenceTo, type Type } from '../resolve/types';
import type { Compiler } from './compiler';
import { asValue } from './conversions';
import { lower } from './expressions';
import { scalarFrom } from './initialise';
import { Lowering } from './lowering';
import type { CallSite } from './notes';
import { type Folded, registerOf, scalarOf, unknown, type Value } from './operands';

// What resolving asks of expressions: their types, and their values where those are constants.

/** As `decltype` has it: a name's declared type, and else a reference where the expression is a variable. */
export function typeOf(compiler: Compiler, node: Expression, context: Context): Type {
  const [named] = node.kind === 'name' ? lookUp(context, node) : [];
  if (named?.kind === 'local') return named.type;
  if (named?.kind === 'field') return fieldOf(named.owner, named.name)?.type ?? named.owner.type;
  const operand = lower(new Lowering(compiler, context), node);
  if (operand.kind === 'register' && operand.variable && node.kind !== 'name') return referenceTo(operand.type);
  const isVariable = operand.kind === 'place' && !operand.temporary && node.kind !== 'name' && node.kind !== 'member';
  return isVariable && operand.type.kind !== 'opaque' ? referenceTo(operand.type, !operand.isLvalue) : operand.type;
}

function lowerAlone(l: Lowering, node: Expression, type: Type | undefined): Value {
  return l.whole(() => (type && !isAggregate(type) ? scalarFrom(l, node, type) : asValue(l, lower(l, node))));
}

const mayFold = remembered((node: Expression): boolean =>
  partsOf(node).every(({ kind }) => !/^(assign|step|lambda|new|delete|statements|this)$/.test(kind)),
);

/** Without the way to its place, which is good only in the procedure that it was lowered in. */
const detached = ({ place: _, ...value }: Folded): Constant | undefined =>
  value.type.kind === 'void' ? undefined : value;

export function foldedOf(compiler: Compiler, node: Expression, context: Context, type?: Type): Constant | undefined {
  if (!mayFold(node)) return undefined;
  const l = new Lowering(compiler, context);
  const value = lowerAlone(l, node, type);
  const hasEffects = l.out.instructions.some(({ op }) => op === Op.Call || op === Op.CallThrough);
  return value.kind === 'constant' && !hasEffects ? detached(value) : undefined;
}

/** Runs a constant expression. What it cannot see, such as a missing header's macro, is unknown. */
function evaluate(compiler: Compiler, l: Lowering, value: Value): Constant {
  const { image } = compiler;
  const { register } = registerOf(l, value);
  l.emit(Op.Return, 0, register);
  let isCut = false;
  const unseen = (name: string): Word => ({ value: 0, unknown: -1, origin: 0, tag: image.symbols.tagOf(name) });
  const host: Host = {
    decide(_left, _right, standIn) {
      isCut = true;
      return standIn;
    },
    load: ({ tag }) => unseen(machine.memory.blueprints[tag]?.name ?? ''),
    call(call, base, pointer) {
      const { routine, adapter, name } = call as CallSite;
      const procedure = pointer ? undefined : (adapter ?? (routine && compiler.procedureOf(routine)));
      if (procedure) machine.watched[procedure.index] = 0;
      else machine.setWord(base, unseen(`${name}()`));
      return procedure;
    },
    trap() {},
    store() {},
    returned() {},
    unsized: (blueprint) => blueprint,
    exhausted() {
      isCut = true;
      machine.stop();
    },
  };
  const machine = new Machine(image, image.symbols, host, new Recording(0, 0), {
    memory: LIMITS.memory,
    depth: LIMITS.callDepth,
  });
  machine.start(l.finish());
  machine.run(LIMITS.constantSteps);
  const { type } = value;
  const { unknown: bits, tag } = machine.wordAt(0);
  if (isCut || machine.isRunning) return unknown(type);
  return {
    kind: 'constant',
    type,
    value: machine.numberAt(0, scalarOf(type)),
    unknown: bits,
    tag: Math.min(0, tag),
    from: undefined,
  };
}

export function constantOf(compiler: Compiler, node: Expression, context: Context, type?: Type): Constant | undefined {
  const l = new Lowering(compiler, context);
  const value = lowerAlone(l, node, type);
  if (value.kind === 'constant') return detached(value);
  if (value.type.kind === 'pointer' || value.type.kind === 'member pointer')
    return { ...unknown(value.type), spelt: { syntax: node, context } };
  if (!l.isConstant) return undefined;
  const result = evaluate(compiler, l, value);
  return { ...result, from: { node, code: context.code, value: Number(result.value) } };
}

/** Where a global, or a member of one, is. Undefined for any other expression. */
export function fixedPlaceOf(compiler: Compiler, node: Expression, context: Context) {
  const l = new Lowering(compiler, context);
  const place = lower(l, node);
  const [only, more] = l.out.instructions;
  if (place.kind !== 'place' || only?.op !== Op.Static || more) return undefined;
  return { index: only.a, offset: place.offset, size: place.bits?.size ?? l.sizeOf(place.type), type: place.type };
}

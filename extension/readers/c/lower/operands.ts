import { isLong, type Numeric, wrap } from '../machine/arithmetic';
import { Flag, Op, Scalar } from '../machine/bytecode';
import type { ChoiceSyntax, Expression, ListSyntax, Node, VariableSyntax } from '../parse/syntax';
import { type Derivation, FIRST, type Step, substituted } from '../resolve/derivation';
import type { BitField } from '../resolve/layout';
import type { Routine } from '../resolve/routines';
import type { Constant } from '../resolve/scope';
import { ANY, type Type, VOID } from '../resolve/types';
import type { Cleanup, Lowering } from './lowering';

/** A constant that has a name has an address too. */
export type Folded = Constant & { readonly isZero?: boolean; readonly place?: (() => Operand) | undefined };

/** What stays in a register until its address is wanted. */
export type Addressable = VariableSyntax | ChoiceSyntax;

export interface Register {
  readonly kind: 'register';
  readonly type: Type;
  readonly register: number;
  readonly from: Derivation;
  /** Where it is a variable's own register. */
  readonly isLvalue?: boolean;
  readonly variable?: Addressable | undefined;
}

/** Something in memory, which has not been read yet. */
export interface Place {
  readonly kind: 'place';
  readonly type: Type;
  /** The register with a pointer that it lies at an offset from. */
  readonly base: number;
  readonly offset: number;
  readonly from: Derivation;
  readonly isLvalue: boolean;
  readonly bits?: BitField | undefined;
  readonly member?: string | undefined;
  readonly node?: Node;
  /** It is a temporary that nothing else refers to yet, with what ends its life. */
  readonly temporary?: { readonly cleanup: Cleanup | undefined } | undefined;
  /** The temporary that it is a part of. */
  readonly partOf?: Place['temporary'];
}

/** A name of one function or of several, which its use will choose among. */
export interface Functions {
  readonly kind: 'functions';
  readonly type: Type;
  readonly isLvalue: true;
  readonly routines: readonly Routine[];
  readonly overloads: readonly Routine[] | undefined;
  readonly stated: readonly Expression[] | undefined;
}

export interface List {
  readonly kind: 'list';
  readonly type: Type;
  readonly items: readonly Operand[];
  readonly designators: readonly ListSyntax['items'][number]['designators'][];
  readonly node: ListSyntax;
}

/** A scalar that has been read. */
export type Value = Folded | Register;

export type Operand = Value | Place | Functions | List;

export function scalarOf(type: Type): Scalar {
  if (type.kind === 'float') return type.size === 4 ? Scalar.Float : Scalar.Double;
  if (type.kind !== 'integer') return type.kind === 'opaque' ? Scalar.Int : Scalar.Unsigned;
  if (type.size === 8) return type.isSigned ? Scalar.Long : Scalar.UnsignedLong;
  return type.isSigned || type.size < 4 ? Scalar.Int : Scalar.Unsigned;
}

export const isWide = (type: Type): boolean => scalarOf(type) > Scalar.Unsigned;

/** The `x` of an instruction that wraps its result to a type. */
export const widthOf = (type: Type): number =>
  type.kind === 'integer' && type.size < 4 ? (type.isSigned ? -8 : 8) * type.size : 0;

export function constant(type: Type, value: Numeric, from?: Derivation, tag = 0): Folded {
  const own = isLong(scalarOf(type)) ? BigInt(value) : value;
  return { kind: 'constant', type, value: own, unknown: 0, tag, from };
}

export const unknown = (type: Type = ANY, tag = 0): Folded => ({
  ...constant(type, 0, undefined, tag),
  unknown: type.kind === 'integer' && type.key === 'bool' ? 1 : wrap(-1, widthOf(type)),
});

export const NOTHING = constant(VOID, 0);

export const inRegister = (type: Type, register: number): Register => ({
  kind: 'register',
  type,
  register,
  from: FIRST,
});

export const placeAt = (type: Type, base: number, offset = 0): Place => ({
  kind: 'place',
  type,
  base,
  offset,
  from: FIRST,
  isLvalue: true,
});

export const isValue = (operand: Operand): operand is Value =>
  operand.kind === 'constant' || operand.kind === 'register';

/** The same operand, having passed through a name, a call or a row of a list. */
export function through<Same extends Operand>(
  l: Lowering,
  operand: Same,
  node: Expression,
  more?: Partial<Step>,
): Same {
  if (operand.kind === 'functions' || operand.kind === 'list') return operand;
  const step = { node, code: l.context.code, left: operand.from, ...more };
  return { ...operand, from: operand.kind === 'constant' ? { ...step, value: Number(operand.value) } : step };
}

const words = new Int32Array(2);
const [floats, longs] = [new Float64Array(words.buffer), new BigInt64Array(words.buffer)];

function emitConstant(l: Lowering, register: number, { type, value, unknown: bits, tag, from }: Folded): void {
  if (typeof value === 'bigint') longs[0] = value;
  else if (type.kind === 'float') floats[0] = value;
  else words[0] = value;
  l.emit(Op.Constant, register, words[0], words[1], tag, from);
  if (bits === 0) return;
  const mask = l.out.register();
  l.emit(Op.Constant, mask, bits);
  l.emit(Op.Doubt, register, register, mask, tag || l.compiler.image.symbols.tagOf(''), FIRST);
  l.out.top = mask;
}

/** Gives a register a value, by having the value's own instruction write there if it can. */
export function moveInto(l: Lowering, register: number, value: Value): Register {
  if (value.kind === 'constant') emitConstant(l, register, value);
  else {
    const producer = value.isLvalue ? undefined : l.out.producerOf(value.register);
    if (producer)
      Object.assign(producer, { d: register, from: producer.from && substituted(value.from, producer.from) });
    else l.emit(Op.Move, register, value.register, -1, 0, value.from);
  }
  return inRegister(value.type, register);
}

export const registerOf = (l: Lowering, value: Value): Register =>
  value.kind === 'register' ? value : moveInto(l, l.out.register(), value);

/** In a register of its own, which nothing else will change. */
export const copyOf = (l: Lowering, value: Value): Register => moveInto(l, l.out.register(), value);

/** Keeps only as many bits as a type has. */
export function wrapped(l: Lowering, value: Value, type: Type, width = widthOf(type)): Value {
  if (width === 0) return { ...value, type };
  if (value.kind === 'constant')
    return { ...value, type, value: wrap(Number(value.value), width), unknown: wrap(value.unknown, width) };
  const producer = value.isLvalue ? undefined : l.out.producerOf(value.register);
  const wraps = producer && (producer.op & Flag.Operation) <= Op.Move && !(producer.op & Flag.Near);
  if (producer && wraps && (producer.x === 0 || Math.abs(producer.x) >= Math.abs(width))) {
    producer.x = width;
    return { ...value, type };
  }
  const register = l.out.register();
  l.emit(Op.Move, register, value.register, -1, width, value.from);
  return inRegister(type, register);
}

/** The same value, with some bits no longer known. */
export function doubted(l: Lowering, value: Value, mask: Value): Value {
  const [own, bits] = [registerOf(l, value), registerOf(l, mask)];
  const register = l.out.register();
  l.emit(Op.Doubt, register, own.register, bits.register, 0, own.from);
  return wrapped(l, inRegister(value.type, register), value.type, value.type.key === 'bool' ? 1 : undefined);
}

/** In a register of its own, which no instruction that uses it will write to. */
export const kept = (l: Lowering, value: Value): Register => ({ ...copyOf(l, value), isLvalue: true });

import { Op, Part } from '../machine/bytecode';
import type { Expression } from '../parse/syntax';
import { isPlainC } from '../program/code';
import { STEPS_IN_CALL } from '../resolve/budget';
import { classOf } from '../resolve/classes';
import { FIRST } from '../resolve/derivation';
import { conversionFor } from '../resolve/overloads';
import { isVirtual, type Routine } from '../resolve/routines';
import { MISMATCH } from '../resolve/scope';
import {
  ANY,
  arrayOf,
  BYTE,
  type FunctionType,
  holdsAuto,
  isBool,
  isSame,
  plain,
  pointerTo,
  type Type,
  VOID,
} from '../resolve/types';
import { commonTypeOf } from './arithmetic';
import { asValue, bindReference, convert } from './conversions';
import { deducedType } from './deduced';
import { doubt } from './doubts';
import { lower } from './expressions';
import { initialise } from './initialise';
import { temporaryAt, temporaryOf } from './lifetimes';
import type { Lowering } from './lowering';
import { type CallSite, callSite, REST_SLOT } from './notes';
import {
  inRegister,
  moveInto,
  NOTHING,
  type Operand,
  type Place,
  placeAt,
  registerOf,
  unknown,
  type Value,
} from './operands';
import { addressOf, basePlace, frameObject, load, placeOf, store, unnamedObject } from './places';

// How calls are made: a scalar goes in a register, and a reference or an object as its address.

/** What a register is to the function that is given it. */
export function received(type: Type, register: number): Operand {
  if (type.kind === 'reference') return placeAt(type.to, register);
  return type.kind === 'record' ? placeAt(type, register) : inRegister(type, register);
}

function passed(l: Lowering, operand: Operand, type: Type): Value {
  if (type.kind === 'reference') return bindReference(l, operand, type);
  if (type.kind === 'record') {
    const isOwn = operand.kind === 'place' && operand.temporary && isSame(operand.type, type);
    return addressOf(l, isOwn ? operand : temporaryOf(l, plain(type), operand));
  }
  const isObject = type.kind === 'opaque' && operand.kind === 'list' && operand.items.length > 1;
  return convert(l, isObject ? temporaryOf(l, type, operand) : operand, type);
}

function promotedForRest(l: Lowering, type: Type): Type {
  const { model } = l;
  if (type.kind !== 'integer') return type.kind === 'float' ? model.double : type;
  return commonTypeOf(l, type, model.sizes.isCcs ? model.sized(4, true) : type);
}

/** The arguments of `...`, each promoted, in slots one after another. */
function packed(l: Lowering, given: readonly Operand[]): [Value, Type[]] {
  const slots = frameObject(l, arrayOf(BYTE, REST_SLOT * given.length), '...')();
  const types = given.map((operand, at) => {
    const value = asValue(l, operand);
    const type = promotedForRest(l, value.type);
    store(l, { ...slots, type, offset: at * REST_SLOT }, convert(l, value, type));
    return type;
  });
  return [addressOf(l, slots), types];
}

export interface Manner {
  readonly object?: Place | undefined;
  /** A method is called as it is named, virtual or not. */
  readonly isDirect?: boolean;
  /** Where a result that is an object is to be made. */
  readonly into?: Place | undefined;
}

type Callee = Pick<CallSite, 'routine' | 'name' | 'returns' | 'parameters' | 'rest'>;

function emitCall(
  l: Lowering,
  callee: Callee,
  values: readonly Value[],
  { object, into }: Manner,
  pointer?: Value,
): Operand {
  const { returns } = callee;
  const isInPlace = into !== undefined && isSame(into.type, returns);
  const resultObject = () => (isInPlace ? () => into : unnamedObject(l, returns));
  const result = returns.kind === 'record' ? resultObject() : undefined;
  const place = result?.();
  const all = [...[place, object].flatMap((each) => (each ? addressOf(l, each) : [])), ...values];
  const through = pointer && registerOf(l, pointer).register;
  const window = l.out.top;
  const registers = Array.from({ length: Math.max(1, all.length) }, () => l.out.register());
  // The last is the likeliest to have just been made.
  for (const [at, value] of [...all.entries()].reverse()) moveInto(l, registers[at] ?? 0, value);
  const site = callSite({ ...callee, object: object?.type, adjustment: 0 });
  l.emit(
    through === undefined ? Op.Call : Op.CallThrough,
    window,
    l.compiler.image.calls.push(site) - 1,
    through,
    place ? Part.Count : 0,
  );
  l.out.top = window + Part.Count;
  if (place && result) return isInPlace ? into : temporaryAt(l, place, result);
  if (returns.kind === 'reference') return { ...placeAt(returns.to, window), isLvalue: !returns.isRvalue };
  return returns.kind === 'void' ? NOTHING : inRegister(plain(returns), window);
}

function callTyped(
  l: Lowering,
  callee: Omit<Callee, 'rest'>,
  isVariadic: boolean,
  given: readonly Operand[],
  manner: Manner,
  pointer?: () => Value,
) {
  const values = callee.parameters.map((type, at) => passed(l, given[at] ?? unknown(), type));
  const [slots, rest] = isVariadic ? packed(l, given.slice(values.length)) : [];
  return emitCall(l, { ...callee, rest }, slots ? [...values, slots] : values, manner, pointer?.());
}

export function callRoutine(l: Lowering, routine: Routine, given: readonly Operand[], manner: Manner = {}): Operand {
  const { name, syntax, owner } = routine;
  l.compiler.budget.spend(l.context.code, l.node, STEPS_IN_CALL);
  if (syntax.provided === 'delete' && l.context.isTrial) throw MISMATCH;
  l.isConstant &&= syntax.isConstexpr || l.compiler.isLibrary(routine);
  const all = routine.parameters.map((_, at) => {
    const fallback = given[at] ? undefined : routine.defaultOf(at);
    return fallback ? l.within(fallback.context, () => lower(l, fallback.syntax)) : (given[at] ?? unknown());
  });
  const whole = routine.isMethod && owner ? (manner.object ?? placeOf(l, unknown())) : undefined;
  const object = whole && owner && basePlace(l, whole, owner.type);
  const table =
    object && !manner.isDirect && isVirtual(routine)
      ? () => load(l, { ...object, type: pointerTo(VOID), from: FIRST, member: undefined })
      : undefined;
  const callee = { routine, name, returns: routine.returns, parameters: routine.parameters.map(({ type }) => type) };
  return callTyped(l, callee, syntax.isVariadic, [...all, ...given.slice(all.length)], { ...manner, object }, table);
}

export function callPointer(
  l: Lowering,
  pointer: Value,
  type: FunctionType,
  name: string,
  given: readonly Operand[],
  manner: Manner,
): Operand {
  l.isConstant = false;
  const { returns, parameters, isVariadic } = type;
  if (given.length > parameters.length && !isVariadic) return callUndeclared(l, name, given, { ...manner, pointer });
  return callTyped(l, { routine: undefined, name, returns, parameters }, isVariadic, given, manner, () => pointer);
}

interface Unseen extends Manner {
  readonly pointer?: Value | undefined;
  /** The arguments as they are spelt. */
  readonly nodes?: readonly Expression[];
  readonly returns?: Type;
}

/** A lambda without captures, or an object that turns itself into a number, is likely meant as that. */
function standsForScalar(l: Lowering, object: Operand): boolean {
  const converted = conversionFor(object, ANY, l.context)?.returns;
  return classOf(object.type)?.invoker() !== undefined || (converted?.kind === 'integer' && !isBool(converted));
}

/** A call with no prototype, whose arguments go as they are. In C++ any variable among them may be taken by reference. */
export function callUndeclared(l: Lowering, name: string, given: readonly Operand[], manner: Unseen = {}): Operand {
  const { node } = l;
  const objects = given.map((operand) => (operand.kind === 'list' ? temporaryOf(l, ANY, operand) : operand));
  const values = objects.map((operand) =>
    operand.type.kind === 'record' && !standsForScalar(l, operand)
      ? { ...addressOf(l, placeOf(l, operand)), type: operand.type }
      : asValue(l, operand),
  );
  const callee = {
    routine: undefined,
    name,
    returns: manner.returns ?? ANY,
    parameters: values.map(({ type }) => type),
    rest: undefined,
  };
  const result = emitCall(l, callee, values, manner, manner.pointer);
  const variables = (isPlainC(l.context.code.unit) ? [] : (manner.nodes ?? [])).flatMap((spelt, at) => {
    const operand = given[at];
    const isVariable = operand && 'isLvalue' in operand && operand.isLvalue && !operand.type.isConst;
    return isVariable && (operand.type.kind === 'integer' || operand.type.kind === 'float') ? [{ spelt, operand }] : [];
  });
  if (variables.length > 0)
    l.join(node, (isChosen) => {
      for (const { spelt, operand } of variables) if (isChosen(spelt)) doubt(l, () => operand);
    });
  return result;
}

/** Leaves the procedure with what `produce` gives, which is told where a result that is an object goes. */
export function returnValue(l: Lowering, produce: (into: Place | undefined) => Operand | undefined): void {
  const { result } = l;
  let register = -1;
  let from: Value['from'] = FIRST;
  l.whole(() => {
    const operand = produce(result);
    if (!operand) return;
    if (l.returns && holdsAuto(l.returns)) l.returns = deducedType(l.returns, operand);
    const type = l.returns ?? VOID;
    if (result && operand !== result) initialise(l, result, operand);
    if (type.kind === 'void' || type.kind === 'record') return;
    const value = passed(l, operand, type);
    const isKept = l.cleanups.length + l.temporaries.length === 0;
    ({ register, from } = isKept ? registerOf(l, value) : moveInto(l, l.out.register(), value));
  });
  l.unwind(0);
  l.emit(Op.Return, 0, register, 0, 0, from);
}

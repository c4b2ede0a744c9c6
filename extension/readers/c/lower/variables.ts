import type { VariableSyntax } from '../parse/syntax';
import { classOf } from '../resolve/classes';
import { declare } from '../resolve/declare';
import { type Constant, inside, Lasting, type Variable } from '../resolve/scope';
import { isAggregate, plain, referred, type Type } from '../resolve/types';
import { jumpIf } from './conditions';
import { typeOfVariable } from './deduced';
import { initialise, type Source, scalarFrom } from './initialise';
import { callLibrary } from './invocations';
import { cleanupOf, temporaryOf } from './lifetimes';
import type { Lowering } from './lowering';
import { type LocalVariable, memberPlace } from './names';
import type { TypedStatic } from './notes';
import { constant, inRegister, moveInto, type Operand, type Place, placeAt, registerOf, unknown } from './operands';
import { followed, frameObject, load, staticPlace, store } from './places';
import { isVariablySized, sizeValueOf, withLengths } from './sizes';
import { initialiseStatic, isBitAlias, isDynamic } from './statics';

function addLocal(l: Lowering, name: string, local: Omit<LocalVariable, 'kind' | 'owner'>): void {
  const entity: LocalVariable = { kind: 'local', owner: l, ...local };
  l.context.scope.add(name, entity);
}

const livesInRegister = (l: Lowering, syntax: VariableSyntax, type: Type): boolean =>
  !isAggregate(type) &&
  !l.addressed.has(syntax) &&
  !(type.kind === 'opaque' && (l.compiler.sources.isDevice(type) || syntax.initial?.kind === 'list'));

/** `auto [a, b] = whole`. */
function bindParts(l: Lowering, names: readonly string[], whole: LocalVariable['operand']): void {
  const { type } = l.unevaluated(whole);
  const of = classOf(type);
  const holder = of?.lineage().find((each) => each.layout().fields.length > 0);
  names.forEach((name, at) => {
    const operand = (): Operand => {
      const place = whole();
      if (place.kind !== 'place') return unknown();
      if (type.kind === 'array') return placeAt(type.to, place.base, place.offset + at * l.sizeOf(type.to));
      if (of && /^(tuple|array)$/.test(of.name)) return callLibrary(l, 'get', [place], constant(l.model.size, at));
      return holder ? memberPlace(l, place, holder, holder.layout().fields[at]?.name ?? '') : unknown();
    };
    addLocal(l, name, { type: l.unevaluated(operand).type, role: 'local', syntax: undefined, operand });
  });
}

const plainStatics = new Lasting<Variable>();
const guardedStatics = new Lasting<readonly [TypedStatic, TypedStatic]>();

/** A static whose first value needs its function's own variables gets it when control first passes. */
function declareStatic(l: Lowering, syntax: VariableSyntax): void {
  const { context } = l;
  if (!isDynamic(syntax, context)) {
    context.scope.add(
      syntax.name,
      plainStatics.of(context, syntax, () => ({ kind: 'variable', syntax, context })),
    );
    return;
  }
  const type = typeOfVariable(l, syntax);
  const make = (name: string, own: Type) =>
    l.compiler.image.addStatic({ name, type: own, size: l.sizeOf(own), isZeroed: true, nature: 'variable' });
  const [variable, isMade] = guardedStatics.of(context, syntax, () => [
    make(syntax.name, type),
    make('', l.model.char),
  ]);
  const operand = (at: Lowering): Place => {
    at.isConstant = false;
    return followed(at, staticPlace(at, variable));
  };
  addLocal(l, syntax.name, {
    type,
    role: 'local',
    syntax: undefined,
    operand: () => operand(l),
    elsewhere: operand,
    isShared: true,
  });
  const done = l.out.label();
  jumpIf(l, load(l, staticPlace(l, isMade)), true, done);
  store(l, staticPlace(l, isMade), constant(l.model.char, 1));
  initialiseStatic(l, variable, syntax.initial);
  l.out.place(done);
}

/** A constant can be had without its function's frame, as a lambda or an array's length needs it. */
function constancyOf(
  l: Lowering,
  syntax: VariableSyntax,
  type: Type,
): { folded?: Constant; elsewhere?: (other: Lowering) => Operand } {
  const { context } = l;
  const { initial } = syntax;
  if (!initial || !referred(type).isConst || syntax.isVolatile) return {};
  const isScalar = type.kind !== 'reference' && !isAggregate(type) && type.kind !== 'opaque';
  const folded = isScalar ? l.compiler.foldedOf(initial, context, type) : undefined;
  if (folded) return { folded, elsewhere: () => folded };
  if (isDynamic(syntax, context)) return {};
  const remade = (other: Lowering) =>
    l.compiler.nested(context, () => temporaryOf(other, plain(referred(type)), initial));
  return { elsewhere: (other) => other.within(inside(context), () => remade(other)) };
}

function addVariable(l: Lowering, syntax: VariableSyntax, type: Type, own: () => Operand): void {
  const { folded, elsewhere } = constancyOf(l, syntax, type);
  const read = () => {
    l.isConstant = false;
    return own();
  };
  const operand = folded ? () => ({ ...folded, type, place: read }) : read;
  addLocal(l, syntax.name, { type, role: 'local', syntax, operand, ...(elsewhere && { elsewhere }) });
}

/** Gives a variable its first value. The registers that this takes are free again afterwards. */
function begin(l: Lowering, { initial }: VariableSyntax, work: () => void): void {
  const { top } = l.out;
  l.declared = initial;
  l.whole(work);
  l.out.top = top;
}

function declareInRegister(l: Lowering, syntax: VariableSyntax, type: Type, source: Source | undefined): () => Operand {
  const register = l.out.register();
  const own = (): Operand =>
    type.kind === 'reference'
      ? placeAt(type.to, register)
      : { ...inRegister(type, register), isLvalue: true, variable: syntax };
  addVariable(l, syntax, type, own);
  const unset = () => unknown(type, l.compiler.image.symbols.tagOf(syntax.name));
  begin(l, syntax, () => moveInto(l, register, source ? scalarFrom(l, source, type, true) : unset()));
  return own;
}

function sizedObject(l: Lowering, type: Type, name: string): () => Place {
  const object = frameObject(l, type, name);
  if (isVariablySized(type)) object.resize(registerOf(l, sizeValueOf(l, type)));
  return object;
}

function declareInMemory(l: Lowering, syntax: VariableSyntax, type: Type, source: Source | undefined): () => Place {
  const result = l.namedResult === syntax && l.result?.type.key === type.key ? l.result : undefined;
  const object = result ? () => ({ ...result, type }) : sizedObject(l, type, syntax.name);
  addVariable(l, syntax, type, object);
  begin(l, syntax, () => initialise(l, object(), source));
  const cleanup = result ? undefined : cleanupOf(l, type, object);
  if (cleanup) l.cleanups.push(cleanup);
  // The members of an unnamed union are variables of the scope around it.
  if (syntax.name === '' && !syntax.parts && type.kind === 'record')
    for (const { name, type: held } of type.of.layout().fields)
      addLocal(l, name, {
        type: held,
        role: 'local',
        syntax: undefined,
        operand: () => memberPlace(l, object(), type.of, name),
      });
  return object;
}

/** Declares a variable of a function. `source` stands in for its initialiser, as in a range-for. */
export function declareLocal(l: Lowering, syntax: VariableSyntax, source: Source | undefined = syntax.initial): void {
  l.node = syntax;
  if (syntax.isExtern || isBitAlias(syntax, l.context)) declare(syntax, l.context);
  else if (syntax.isStatic) declareStatic(l, syntax);
  else {
    const type = withLengths(l, typeOfVariable(l, syntax, source), syntax.type);
    const isInRegister = type.kind === 'reference' || livesInRegister(l, syntax, type);
    const own = (isInRegister ? declareInRegister : declareInMemory)(l, syntax, type, source);
    if (syntax.parts) bindParts(l, syntax.parts, own);
  }
}

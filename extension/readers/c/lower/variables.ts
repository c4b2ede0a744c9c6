import type { Expression, NamedSyntax, VariableSyntax } from '../parse/syntax';
import { classOf } from '../resolve/classes';
import { declare } from '../resolve/declare';
import { Deduction } from '../resolve/deduction';
import { applied, lookUp } from '../resolve/lookup';
import { assumedArrayOf, resolveType } from '../resolve/resolve-type';
import { inside, tried } from '../resolve/scope';
import { bind, instanceOf } from '../resolve/templates';
import {
  ANY,
  arrayOf,
  decayed,
  holdsAuto,
  isAggregate,
  plain,
  pointerTo,
  referenceTo,
  referred,
  type Type,
  withConst,
} from '../resolve/types';
import { operate } from './arithmetic';
import { jumpIf } from './conditions';
import { convert } from './conversions';
import { lower } from './expressions';
import { cleanupOf, initialise, isSyntax, type Source, scalarFrom, stringFor, temporaryOf } from './initialise';
import { callLibrary } from './invocations';
import { fillAggregate } from './lists';
import { bytesOfString } from './literals';
import type { Lowering } from './lowering';
import { type LocalVariable, memberPlace } from './names';
import { constant, inRegister, moveInto, type Operand, type Place, placeAt, unknown } from './operands';
import { frameObject, load, pointedAt, staticPlace, store } from './places';
import { needsItsFunction } from './statics';

/** A type with `auto` in it, for what it is given. */
export function deducedType(l: Lowering, type: Type, operand: Operand): Type {
  const given = operand.kind === 'list' ? (operand.items[0] ?? operand) : operand;
  const replaced = (pattern: Type, own: Type): Type => {
    if (pattern.kind === 'pointer')
      return withConst(pointerTo(replaced(pattern.to, own.kind === 'pointer' ? own.to : ANY)), pattern.isConst);
    return withConst(own, pattern.isConst || own.isConst);
  };
  if (type.kind !== 'reference')
    return given.type.kind === 'void'
      ? given.type
      : replaced(type, given.type.key === '?*' ? ANY : decayed(given.type));
  const isLvalue = 'isLvalue' in given && given.isLvalue === true && type.to.kind === 'auto' && !type.to.isConst;
  return referenceTo(replaced(type.to, given.type), type.isRvalue && !isLvalue);
}

/** The instance of a class template that is named without arguments, as in `std::array table{1, 2}`. */
export function deducedClass(l: Lowering, syntax: NamedSyntax, source: Source): Type | undefined {
  const { context, model } = l;
  const template = syntax.given ? undefined : applied(context, lookUp(context, syntax, 'type'), syntax);
  if (template?.kind !== 'template' || template.syntax.kind !== 'type' || template.syntax.type.kind !== 'record')
    return undefined;
  const operand = isSyntax(source) ? l.unevaluated(() => lower(l, source)) : source;
  const items = operand.kind === 'list' ? operand.items : [operand];
  const constructors = template.syntax.type.members.filter(
    (member) => member.kind === 'function' && member.name === template.name,
  );
  const byConstructor = [[{ type: ANY, items }], items].flatMap((given) =>
    constructors
      .flatMap(
        (member) =>
          tried(() => {
            const deduction = new Deduction(template.parameters, template.context);
            if (member.kind !== 'function' || member.parameters.length < given.length) return undefined;
            deduction.fromCall(member.parameters, given);
            return deduction.complete().given;
          }) ?? [],
      )
      .slice(0, template.parameters.length),
  );
  const given =
    byConstructor.length > 0
      ? byConstructor
      : [
          decayed(items[0]?.type ?? ANY),
          template.name === 'array' ? constant(model.size, items.length) : decayed(items[1]?.type ?? ANY),
        ];
  const bound = inside(context);
  const names = template.parameters.slice(0, given.length).map((parameter, at): Expression => {
    const name = `#${at}`;
    bind(bound, { ...parameter, name, isPack: false }, given.slice(at, at + 1));
    return { kind: 'name', first: 0, last: 0, name, qualifiers: [] };
  });
  const instance = instanceOf([template], names, bound);
  return instance?.kind === 'type' ? instance.type() : undefined;
}

/** An array whose length is left open has that of its initialiser. */
export function completedType(l: Lowering, type: Type, initial: Expression | undefined): Type {
  if (type.kind !== 'array' || type.length !== undefined || !initial) return type;
  const { code } = l.context;
  const string = stringFor(type, initial);
  if (string) return arrayOf(type.to, bytesOfString(code, string).length + 1);
  if (initial.kind !== 'list') return assumedArrayOf(type.to);
  const isSimple = initial.items.every(
    ({ designators, value }) =>
      designators.length === 0 && value.kind !== 'pack' && (!isAggregate(type.to) || value.kind === 'list'),
  );
  const length = isSimple
    ? initial.items.reduce((sum, { value }) => sum + (code.tokens[value.first]?.run?.values.length ?? 1), 0)
    : l.unevaluated(() => fillAggregate(l, placeAt(type, l.out.register()), initial, true));
  return arrayOf(type.to, length);
}

export function typeOfVariable(l: Lowering, { type: syntax, initial }: VariableSyntax, given?: Operand): Type {
  const core = syntax.kind === 'const' ? syntax.to : syntax;
  const source = given ?? initial;
  const type = (core.kind === 'named' && source && deducedClass(l, core, source)) || resolveType(syntax, l.context);
  if (!holdsAuto(type)) return completedType(l, type, initial);
  return deducedType(l, type, given ?? (initial ? l.unevaluated(() => lower(l, initial)) : unknown()));
}

export function addLocal(l: Lowering, name: string, local: Omit<LocalVariable, 'kind' | 'owner'>): void {
  const entity: LocalVariable = { kind: 'local', owner: l, ...local };
  l.context.scope.add(name, entity);
}

export const livesInRegister = (l: Lowering, syntax: VariableSyntax, type: Type): boolean =>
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

/** A static whose first value needs its function's own variables gets it when control first passes. */
function declareStatic(l: Lowering, syntax: VariableSyntax): void {
  if (!needsItsFunction(l, syntax)) {
    declare(syntax, l.context);
    return;
  }
  const { image } = l.compiler;
  const type = typeOfVariable(l, syntax);
  const make = (name: string, own: Type) =>
    image.addStatic({ name, type: own, size: l.sizeOf(own), isZeroed: true, nature: 'variable' });
  const [variable, isMade] = [make(syntax.name, type), make('', l.model.char)];
  const done = l.out.label();
  jumpIf(l, load(l, staticPlace(l, isMade)), true, done);
  store(l, staticPlace(l, isMade), constant(l.model.char, 1));
  l.whole(() => initialise(l, staticPlace(l, variable), syntax.initial, { isZeroed: true }));
  l.out.place(done);
  const operand = (at: Lowering): Place => {
    const place = staticPlace(at, variable);
    at.isConstant = false;
    return type.kind === 'reference' ? pointedAt(at, load(at, { ...place, type: pointerTo(type.to) }), type.to) : place;
  };
  addLocal(l, syntax.name, {
    type,
    role: 'local',
    syntax: undefined,
    operand: () => operand(l),
    elsewhere: operand,
    isShared: true,
  });
}

function declareVariableArray(
  l: Lowering,
  syntax: VariableSyntax,
  type: Extract<Type, { kind: 'array' }>,
  length: Expression,
): void {
  const size = { ...inRegister(l.model.size, l.out.register()), isLvalue: true };
  moveInto(
    l,
    size.register,
    operate(l, '*', convert(l, lower(l, length), l.model.size), constant(l.model.size, l.sizeOf(type.to))),
  );
  const object = frameObject(l, type, syntax.name);
  object.resize(size);
  addLocal(l, syntax.name, { type, role: 'local', syntax, operand: () => ({ ...object(), size: size.register }) });
}

/** Declares a variable of a function. `given` stands in for its initialiser, as in a range-for. */
export function declareLocal(l: Lowering, syntax: VariableSyntax, given?: Operand): void {
  const { context } = l;
  const { name, initial, parts } = syntax;
  l.node = syntax;
  if (syntax.isExtern) declare(syntax, context);
  else if (syntax.isStatic) declareStatic(l, syntax);
  if (syntax.isExtern || syntax.isStatic) return;
  // A lambda has a type of its own each time that it is lowered.
  const source = given ?? (initial?.kind === 'lambda' ? lower(l, initial) : initial);
  const type = typeOfVariable(l, syntax, source && !isSyntax(source) ? source : undefined);
  const length = syntax.type.kind === 'array' ? syntax.type.length : undefined;
  if (type.kind === 'array' && type.length === undefined && length) {
    declareVariableArray(l, syntax, type, length);
    return;
  }

  const isNamedResult = l.result !== undefined && l.namedResult === syntax && l.result.type.key === type.key;
  const register = type.kind === 'reference' || livesInRegister(l, syntax, type) ? l.out.register() : undefined;
  const object = isNamedResult
    ? () => ({ ...(l.result as Place), type })
    : register === undefined
      ? frameObject(l, type, name)
      : undefined;
  const own = (): Operand => {
    l.isConstant = false;
    if (register === undefined) return object?.() ?? unknown();
    return type.kind === 'reference'
      ? placeAt(type.to, register)
      : { ...inRegister(type, register), isLvalue: true, variable: syntax };
  };
  const isFixed = referred(type).isConst && !syntax.isVolatile && initial !== undefined && !given;
  const folded =
    isFixed && type.kind !== 'reference' && !isAggregate(type) && type.kind !== 'opaque'
      ? l.compiler.foldedOf(initial, context, type)
      : undefined;
  const operand = folded ? () => ({ ...folded, type, place: own }) : own;
  const elsewhere = (other: Lowering) =>
    folded ?? other.within(inside(context), () => temporaryOf(other, plain(referred(type)), initial));
  const isConstant = isFixed && (folded !== undefined || !needsItsFunction(l, syntax));
  addLocal(l, name, { type, role: 'local', syntax, operand, ...(isConstant && { elsewhere }) });

  const { top } = l.out;
  l.whole(() => {
    if (object) initialise(l, object(), source);
    else if (register !== undefined)
      moveInto(
        l,
        register,
        source ? scalarFrom(l, source, type, true) : unknown(type, l.compiler.image.symbols.tagOf(name)),
      );
  });
  l.out.top = top;
  const cleanup = object && !isNamedResult ? cleanupOf(l, type, object) : undefined;
  if (cleanup) l.cleanups.push(cleanup);
  if (parts) bindParts(l, parts, own);
  const unnamed = name === '' && !parts ? classOf(type) : undefined;
  for (const { name: member, type: held } of unnamed?.layout().fields ?? [])
    addLocal(l, member, {
      type: held,
      role: 'local',
      syntax: undefined,
      operand: () => (object && unnamed ? memberPlace(l, object(), unnamed, member) : unknown()),
    });
}

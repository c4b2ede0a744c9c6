import { cached } from '../cache';
import { Op } from '../machine/bytecode';
import type { Statement, VariableSyntax } from '../parse/syntax';
import { namesIn, partsOf, remembered } from '../parse/walk';
import { classOf } from '../resolve/classes';
import type { Routine } from '../resolve/routines';
import { type Entity, Scope } from '../resolve/scope';
import { holdsAuto, type Type, withConst } from '../resolve/types';
import { received, returnValue } from './calls';
import type { Compiler } from './compiler';
import { callConstructor } from './initialise';
import { Lowering } from './lowering';
import { assignParts, constructParts, destroyParts, setTables } from './members';
import type { LocalVariable } from './names';
import {
  type Addressable,
  constant,
  inRegister,
  moveInto,
  type Operand,
  type Place,
  placeAt,
  unknown,
} from './operands';
import { frameObject, store } from './places';
import { withLengths } from './sizes';
import { lowerStatement } from './statements';

/** The variable of a body's outermost block that all its `return`s give, if there is one. */
const namedResultOf = remembered((body: Statement): VariableSyntax | null => {
  const names = new Set(
    partsOf(body).flatMap((part) =>
      part.kind === 'return' ? (part.value?.kind === 'name' ? part.value.name : '') : [],
    ),
  );
  const [own, another] = partsOf(body)
    .filter((part) => part.kind === 'variable')
    .filter(({ name, isStatic }) => names.has(name) && !isStatic);
  if (!own || another || names.size !== 1 || body.kind !== 'block') return null;
  return body.statements.some((each) => each.kind === 'declare' && each.declarations.includes(own)) ? own : null;
});

function parameterIn(l: Lowering, register: number, syntax: VariableSyntax, type: Type): LocalVariable {
  const local = { kind: 'local', owner: l, role: 'parameter', type, syntax } as const;
  if (type.kind === 'reference' || type.kind === 'record') return { ...local, operand: () => received(type, register) };
  const own = { ...inRegister(type, register), isLvalue: true, variable: syntax };
  if (!l.addressed.has(syntax)) return { ...local, operand: () => own };
  const object = frameObject(l, type, syntax.name);
  store(l, object(), own);
  return { ...local, operand: object };
}

function declareParameters(l: Lowering, routine: Routine): Operand[] {
  const registers = routine.parameters.map(() => l.out.register());
  if (routine.syntax.isVariadic) l.rest = l.out.register();
  // The lengths in a parameter's type may name the parameters before it.
  for (const syntax of routine.syntax.parameters) {
    const items = routine.parameters.flatMap((each, at) =>
      each.syntax === syntax ? parameterIn(l, registers[at] ?? 0, syntax, withLengths(l, each.type, syntax.type)) : [],
    );
    const entities: Entity[] = syntax.isPack ? [{ kind: 'pack', items }] : items;
    for (const entity of entities) l.context.scope.add(syntax.name, entity);
  }
  return routine.parameters.map(({ type }, at) => received(type, registers[at] ?? 0));
}

/** A parameter as it is handed on, where the function has no use of its own for it. */
const forwardedAs = (type: Type | undefined, operand: Operand): Operand =>
  operand.kind === 'place' ? { ...operand, isLvalue: type?.kind === 'reference' && !type.isRvalue } : operand;

function lowerBody(l: Lowering, routine: Routine, returns: Type): void {
  const { owner, syntax } = routine;
  const { compiler, out } = l;
  const isBase = compiler.wholeOf(routine) !== undefined;
  l.node = syntax;
  l.returns = returns;
  if (returns.kind === 'record') l.result = placeAt(returns, out.register());
  const self = routine.isMethod && owner ? placeAt(withConst(owner.type, syntax.isConst), out.register()) : undefined;
  l.self = self;
  const given = declareParameters(l, routine);
  const forwarded = given.map((operand, at) => forwardedAs(routine.parameters[at]?.type, operand));
  const [first] = forwarded;
  const copied = syntax.provided && routine.copies() && first?.kind === 'place' ? first : undefined;
  if (self && owner && routine.isConstructor) {
    const base = compiler.inheritedBy(routine);
    // It may have come down through several classes.
    const direct =
      base &&
      owner
        .bases()
        .map(({ type }) => classOf(type))
        .find((each) => each && base.owner && each.lineage().includes(base.owner));
    const inherits = direct && {
      base: direct.type,
      make: (object: Place) => l.whole(() => callConstructor(l, object, direct, base, forwarded, { isBase: true })),
    };
    constructParts(l, self, owner, { syntax, isBase, copied, inherits });
  } else if (self && owner && routine.isDestructor) {
    setTables(l, self, owner);
    l.cleanups.push(() => destroyParts(l, self, owner, isBase));
  } else if (self && owner && copied) {
    assignParts(l, self, owner, copied);
    returnValue(l, () => self);
  }

  const body = routine.context.world.bodyOf(routine);
  l.body = body;
  if (body) {
    const names = namesIn(body.syntax);
    l.context = { ...l.context, code: body.code };
    l.namedResult = (l.result && namedResultOf(body.syntax)) || undefined;
    if (names.has('CY')) l.carry = moveInto(l, out.register(), unknown(l.model.int)).register;
    if (partsOf(body.syntax).some(({ kind }) => kind === 'goto' || kind === 'computed goto'))
      l.jumps = l.emit(Op.Constant, out.register()).d;
    lowerStatement(l, body.syntax);
    l.node = { first: body.syntax.last, last: body.syntax.last };
  }
  // What a function gives by running off its end is not known.
  const hasValue = !/^(void|record)$/.test(l.returns.kind) && !holdsAuto(l.returns);
  const value = routine.name === 'main' ? constant(l.model.int, 0) : unknown();
  returnValue(l, () => (hasValue ? value : undefined));
}

/** Which variables need addresses is learnt by lowering, and holds for the next time that the same syntax is lowered. */
const addressed = new WeakMap<object, Set<Addressable>>();

/** Lowers a function. `returns` may hold `auto`, which the lowering then has in its deduced form. */
export function lowerRoutine(compiler: Compiler, routine: Routine, returns: Type): Lowering {
  const known = cached(
    addressed,
    routine.context.world.bodyOf(routine)?.syntax ?? routine.syntax,
    () => new Set<Addressable>(),
  );
  for (;;) {
    const { size } = known;
    const scope = new Scope('body', routine.context.scope);
    const l = new Lowering(compiler, { ...routine.context, scope, isTrial: false }, routine, known);
    lowerBody(l, routine, returns);
    if (known.size === size) return l;
  }
}

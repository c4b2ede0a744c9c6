import { cached } from '../cache';
import { Op } from '../machine/bytecode';
import type { Statement, VariableSyntax } from '../parse/syntax';
import { namesIn, partsOf, remembered } from '../parse/walk';
import type { Routine } from '../resolve/routines';
import { type Entity, Scope } from '../resolve/scope';
import { holdsAuto, type Type, VOID, withConst } from '../resolve/types';
import { callRoutine, received, returnValue } from './calls';
import type { Compiler } from './compiler';
import { Lowering } from './lowering';
import { assignParts, constructParts, destroyParts, setTables } from './members';
import type { LocalVariable } from './names';
import { constant, inRegister, moveInto, type Operand, type Place, placeAt, unknown } from './operands';
import { frameObject, store } from './places';
import { lowerStatement } from './statements';

/** The variable of a body's outermost block that all its `return`s give, if there is one. */
const namedResultOf = remembered((body: Statement): VariableSyntax | null => {
  const names = new Set(
    partsOf(body).flatMap((part) =>
      part.kind === 'return' ? (part.value?.kind === 'name' ? part.value.name : '') : [],
    ),
  );
  const own = partsOf(body).filter(
    (part): part is VariableSyntax => part.kind === 'variable' && names.has(part.name) && !part.isStatic,
  );
  const isOutermost =
    body.kind === 'block' &&
    body.statements.some((each) => each.kind === 'declare' && each.declarations.includes(own[0] as VariableSyntax));
  return names.size === 1 && own.length === 1 && isOutermost ? (own[0] ?? null) : null;
});

function declareParameters(l: Lowering, routine: Routine): Operand[] {
  const registers = routine.parameters.map(() => l.out.register());
  if (routine.syntax.isVariadic) l.rest = l.out.register();
  const locals = routine.parameters.map(({ syntax, type }, at): LocalVariable => {
    const register = registers[at] ?? 0;
    const local = { kind: 'local', owner: l, role: 'parameter', type, syntax } as const;
    if (type.kind === 'reference' || type.kind === 'record')
      return { ...local, operand: () => received(type, register) };
    const own = { ...inRegister(type, register), isLvalue: true, variable: syntax };
    if (!l.addressed.has(syntax)) return { ...local, operand: () => own };
    const object = frameObject(l, type, syntax.name);
    store(l, object(), own);
    return { ...local, operand: object };
  });
  for (const syntax of routine.syntax.parameters) {
    const items = locals.filter((local) => local.syntax === syntax);
    const entities: Entity[] = syntax.isPack ? [{ kind: 'pack', items }] : items;
    for (const entity of entities) l.context.scope.add(syntax.name, entity);
  }
  return routine.parameters.map(({ type }, at) => received(type, registers[at] ?? 0));
}

function lowerBody(l: Lowering, routine: Routine, returns: Type): void {
  const { owner, syntax } = routine;
  const { compiler, out } = l;
  const isBase = compiler.isForBase(routine);
  l.node = syntax;
  l.returns = returns;
  if (returns.kind === 'record') l.result = placeAt(returns, out.register());
  const self = routine.isMethod && owner ? placeAt(withConst(owner.type, syntax.isConst), out.register()) : undefined;
  l.self = self;
  const given = declareParameters(l, routine);
  const [first] = given;
  const isMoved = routine.parameters[0]?.type.kind === 'reference' && routine.parameters[0].type.isRvalue;
  const copied =
    syntax.provided && routine.copies() && first?.kind === 'place' ? { ...first, isLvalue: !isMoved } : undefined;
  if (self && owner && routine.isConstructor) {
    const base = compiler.inheritedBy(routine);
    const inherits = base?.owner && {
      base: base.owner.type,
      make: (object: Place) => void l.whole(() => callRoutine(l, compiler.asBase(base), given, { object })),
    };
    constructParts(l, self, owner, { syntax, isBase, copied, inherits });
  } else if (self && owner && routine.isDestructor) {
    setTables(l, self, owner, isBase);
    l.cleanups.push(() => destroyParts(l, self, owner, isBase));
  } else if (self && owner && copied) {
    assignParts(l, self, owner, copied);
    returnValue(l, () => self);
  }

  const body = compiler.bodyOf(routine);
  l.body = body;
  if (body) {
    const names = namesIn(body.syntax);
    l.context = { ...l.context, code: body.code };
    l.namedResult = (l.result && namedResultOf(body.syntax)) || undefined;
    if (names.has('CY')) l.carry = moveInto(l, out.register(), unknown(l.model.int)).register;
    if (partsOf(body.syntax).some(({ kind }) => kind === 'goto')) l.jumps = l.emit(Op.Constant, out.register()).d;
    lowerStatement(l, body.syntax);
    l.node = { first: body.syntax.last, last: body.syntax.last };
  }
  // What a function gives by running off its end is not known.
  const { kind } = l.returns;
  returnValue(l, () =>
    kind === 'void' || kind === 'record' || holdsAuto(l.returns ?? VOID)
      ? undefined
      : routine.name === 'main'
        ? constant(l.model.int, 0)
        : unknown(),
  );
}

/** Which variables need addresses is learnt by lowering, and holds for the next time that the same syntax is lowered. */
const addressed = new WeakMap<object, Set<VariableSyntax>>();

/** Lowers a function. `returns` may hold `auto`, which the lowering then has in its deduced form. */
export function lowerRoutine(compiler: Compiler, routine: Routine, returns: Type): Lowering {
  const known = cached(addressed, compiler.bodyOf(routine)?.syntax ?? routine.syntax, () => new Set<VariableSyntax>());
  for (;;) {
    const { size } = known;
    const scope = new Scope('body', routine.context.scope);
    const l = new Lowering(compiler, { ...routine.context, scope, isTrial: false }, routine, known);
    lowerBody(l, routine, returns);
    if (known.size === size) return l;
  }
}

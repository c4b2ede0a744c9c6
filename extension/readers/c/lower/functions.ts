import { cached } from '../cache';
import type { Expression } from '../parse/syntax';
import { distanceBetween, partsOfIn, type Subobject } from '../resolve/bases';
import type { Class } from '../resolve/classes';
import { definitionOf } from '../resolve/linkage';
import { isVirtual, overriderIn, type Routine } from '../resolve/routines';
import { decayed, functionType, isSame, memberPointerTo, pointerTo, type Type, VOID } from '../resolve/types';
import { callRoutine, received, returnValue } from './calls';
import type { Compiler } from './compiler';
import { Lowering } from './lowering';
import { type CallSite, callSite, type Lowered, type TypedStatic } from './notes';
import { type Functions, placeAt, unknown, type Value } from './operands';
import { addressOf, staticPlace } from './places';

// Functions and virtual tables as things that can be pointed at, and called through.

const UNCHOSEN = functionType(VOID, [], true);

export function functionsOf(l: Lowering, routines: readonly Routine[], stated?: readonly Expression[]): Functions {
  const all = routines.flatMap((routine) => routine.instanceFor([], stated, l.context) ?? []);
  const overloads = all.length > 1 ? all : undefined;
  return { kind: 'functions', type: all[0]?.type ?? UNCHOSEN, isLvalue: true, routines, overloads, stated };
}

const retargeted = (call: CallSite, routine: Routine, more: Partial<CallSite>): CallSite =>
  callSite({ ...call, routine, name: routine.name, ...more });

/** Takes the arguments as a call gives them, and makes the call that they turn out to be for. */
function adapterFor(compiler: Compiler, call: CallSite, routine: Routine, isDirect = false): Lowered {
  const l = new Lowering(compiler, routine.context);
  l.node = routine.syntax;
  l.returns = call.returns;
  if (call.returns.kind === 'record') l.result = placeAt(call.returns, l.out.register());
  const object = call.object && placeAt(routine.owner?.type ?? call.object, l.out.register());
  const given = call.parameters.map((type) => received(type, l.out.register()));
  returnValue(l, (into) => callRoutine(l, routine, given, { object, into, isDirect }));
  return l.finish();
}

function fits({ parameters, returns, rest }: CallSite, routine: Routine): boolean {
  const isAlike = (a: Type, b: Type | undefined) =>
    b !== undefined && (isSame(a, b) || (a.kind === 'pointer' && b.kind === a.kind));
  return (
    routine.parameters.every(({ type }, at) => isAlike(type, parameters[at])) &&
    routine.syntax.isVariadic === (rest !== undefined) &&
    (isAlike(returns, routine.returns) || (returns.kind === 'opaque' && routine.returns.kind === 'void'))
  );
}

/** The overrider of a method, for the part of a whole object that it is called on. */
function overriding(
  compiler: Compiler,
  call: CallSite,
  routine: Routine,
  parts: readonly Subobject[],
  offset: number,
): CallSite {
  const holders = parts.filter(
    (part) =>
      part.holds.some((held) => held.offset === offset && held.of === routine.owner) && overriderIn(part.of, routine),
  );
  const isOverridden = (part: Subobject) =>
    holders.some((other) => other.of !== part.of && other.of.lineage().includes(part.of));
  const final = holders.find((part) => !isOverridden(part));
  const overrider = (final && overriderIn(final.of, routine)) ?? routine;
  const adjustment = final ? final.offset - offset : 0;
  // An overrider may give a class that derives from the one that its caller expects.
  const [own, expected] = [overrider.returns, call.returns];
  const isMoved = 'to' in own && 'to' in expected && !isSame(own.to, expected.to);
  return retargeted(
    call,
    overrider,
    isMoved ? { adjustment, adapter: adapterFor(compiler, call, overrider, true) } : { adjustment },
  );
}

/** A pointer to a method may have been converted to one of a base, or of a class that derives from its own. */
const adjustmentFor = ({ object }: CallSite, { owner }: Routine): number =>
  object && owner ? distanceBetween(object, owner.type) : 0;

/** Each function and each virtual table has one address in a program. */
export class Pointables {
  constructor(private readonly compiler: Compiler) {}

  functionOf(declared: Routine): TypedStatic {
    const routine = definitionOf(declared) ?? declared;
    return cached(this.compiler.products.functions, routine, () => {
      const dispatch = (call: CallSite) => {
        if (routine.isMethod) return retargeted(call, routine, { adjustment: adjustmentFor(call, routine) });
        if (fits(call, routine)) return retargeted(call, routine, {});
        return retargeted(call, routine, { adapter: adapterFor(this.compiler, call, routine) });
      };
      return this.add(routine.name, dispatch, routine);
    });
  }

  /** A virtual method is reached through a function that makes the virtual call. */
  methodOf(routine: Routine): TypedStatic {
    if (!isVirtual(routine)) return this.functionOf(routine);
    return cached(this.compiler.products.tables, `${routine.owner?.type.key} ${routine.name} ${routine.type.key}`, () =>
      this.add(routine.name, (call) =>
        retargeted(call, routine, {
          adapter: adapterFor(this.compiler, call, routine),
          adjustment: adjustmentFor(call, routine),
        }),
      ),
    );
  }

  /** `offset` is into the `whole` object, of which only the part that is of the class may have been made so far. */
  tableOf(of: Class, offset: number, whole = of): TypedStatic {
    return cached(this.compiler.products.tables, `${of.type.key} ${whole.type.key} ${offset}`, () => {
      const table = this.add(of.name, (call) =>
        call.routine ? overriding(this.compiler, call, call.routine, partsOfIn(of, whole), offset) : call,
      );
      this.compiler.products.tableOwners.set(table, { of: whole, offset });
      return table;
    });
  }

  private add(name: string, find: (call: CallSite) => CallSite, routine?: Routine): TypedStatic {
    const targets = new Map<CallSite, CallSite>();
    const dispatch = (call: CallSite) => cached(targets, call, () => find(call));
    const made = { name, type: VOID, size: 0, isZeroed: true, nature: 'code', dispatch } as const;
    return this.compiler.image.addStatic(routine ? { ...made, routine } : made);
  }
}

/** The address of the overload that a type asks for, or else of the first. */
export function functionPointer(
  l: Lowering,
  { routines, stated }: Pick<Functions, 'routines' | 'stated'>,
  wanted?: Type,
): Value {
  const to = wanted && 'to' in wanted ? wanted.to : undefined;
  const given =
    to?.kind === 'function'
      ? to.parameters.map((type) => ({
          type: type.kind === 'reference' ? type.to : decayed(type),
          isLvalue: type.kind === 'reference' && !type.isRvalue,
        }))
      : [];
  const all = routines.flatMap((routine) => routine.instanceFor(given, stated, l.context) ?? []);
  const routine = (all.length > 1 && to ? all.find(({ type }) => isSame(type, to)) : undefined) ?? all[0];
  if (!routine) return unknown();
  const { pointables } = l.compiler;
  const place = staticPlace(l, routine.isMethod ? pointables.methodOf(routine) : pointables.functionOf(routine));
  const type =
    routine.isMethod && routine.owner ? memberPointerTo(routine.type, routine.owner.type) : pointerTo(routine.type);
  return { ...addressOf(l, place), type };
}

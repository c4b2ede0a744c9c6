import { cached } from '../cache';
import type { VariableSyntax } from '../parse/syntax';
import { partsOf } from '../parse/walk';
import { isTrivial } from '../resolve/classes';
import { storageOf } from '../resolve/linkage';
import { lookUp } from '../resolve/lookup';
import { assumedArrayOf, resolveType } from '../resolve/resolve-type';
import { type Constant, type Context, lazy, type Variable } from '../resolve/scope';
import { ANY, isAggregate, pointerTo, type Type } from '../resolve/types';
import type { Compiler } from './compiler';
import { lower } from './expressions';
import { initialise, scalarFrom } from './initialise';
import { Lowering } from './lowering';
import type { LocalVariable } from './names';
import type { TypedStatic } from './notes';
import type { Operand } from './operands';
import { load, pointedAt, staticPlace, store } from './places';
import { typeOfVariable } from './variables';

/** Whether a variable's first value depends on when it is given, as it does for all but constants and addresses. */
export function isDynamic({ initial, type }: VariableSyntax, context: Context): boolean {
  const isVariable = (name: Parameters<typeof lookUp>[1]) => {
    const [found] = lookUp(context, name);
    if (found?.kind === 'local')
      return !(found as Partial<LocalVariable>).elsewhere || (found as Partial<LocalVariable>).isShared;
    const own = found?.kind === 'variable' ? resolveType(found.syntax.type, found.context) : undefined;
    return found?.kind === 'field' || (own !== undefined && !own.isConst && own.kind !== 'array');
  };
  const isRun = (callee: Parameters<typeof lookUp>[1]) =>
    lookUp(context, callee).some(
      (each) => each.kind !== 'type' && !(each.kind === 'routine' && each.syntax.isConstexpr),
    );
  const own = type.kind === 'reference' ? ANY : resolveType(type, context);
  return (
    !isTrivial(own, 'make') ||
    (initial !== undefined &&
      partsOf(initial).some((part) =>
        part.kind === 'name'
          ? isVariable(part)
          : part.kind === 'call'
            ? part.callee.kind !== 'name' || isRun(part.callee)
            : part.kind === 'new' || part.kind === 'this',
      ))
  );
}

export const needsItsFunction = (l: Lowering, syntax: VariableSyntax): boolean => isDynamic(syntax, l.context);

interface Storage {
  readonly made: TypedStatic;
  readonly folded: () => Constant | null;
}

/** The variables that live as long as the program. Each is given its value when it is first used, if not before. */
export class Statics {
  private readonly storages = new Map<VariableSyntax, Map<Context, Storage>>();
  private readonly underWay = new Set<Variable>();

  constructor(private readonly compiler: Compiler) {}

  of(declared: Variable): Storage {
    const variable = storageOf(declared);
    const { syntax, context } = variable;
    const known = cached(this.storages, syntax, () => new Map<Context, Storage>());
    if (this.underWay.has(variable)) return { made: this.compiler.foreign(syntax.name), folded: () => null };
    return cached(known, context, () => this.make(variable));
  }

  private typeOf(variable: Variable): Type {
    const { compiler } = this;
    const { syntax, context } = variable;
    this.underWay.add(variable);
    try {
      const type = compiler.nested(context, () => typeOfVariable(new Lowering(compiler, context), syntax));
      return type.kind === 'array' && type.length === undefined ? assumedArrayOf(type.to) : type;
    } finally {
      this.underWay.delete(variable);
    }
  }

  private make(variable: Variable): Storage {
    const { compiler } = this;
    const { syntax, context } = variable;
    const { name, initial } = syntax;
    const type = this.typeOf(variable);
    const isMissing = syntax.isExtern && !initial;
    const isConstant = type.isConst && !syntax.isVolatile && !isAggregate(type) && type.kind !== 'opaque';
    const folded = lazy(
      () =>
        (isConstant && initial && compiler.nested(context, () => compiler.foldedOf(initial, context, type))) || null,
      () => null,
    );
    const size = new Lowering(compiler, context).sizeOf(type);
    if (isMissing && syntax.isVolatile)
      return { made: compiler.image.addStatic({ ...compiler.foreign(name), type }), folded };
    const initialiser = compiler.lazily(() => {
      const l = new Lowering(compiler, context);
      l.node = syntax;
      l.whole(() => {
        const place = staticPlace(l, made);
        if (type.kind !== 'reference') initialise(l, place, initial, { isZeroed: true });
        else if (initial) store(l, { ...place, type: pointerTo(type.to) }, scalarFrom(l, initial, type, true));
      });
      return l.finish();
    });
    const hasCode = !isMissing && (initial !== undefined || !isTrivial(type, 'make'));
    const made = compiler.image.addStatic({
      name,
      type,
      size,
      isZeroed: !isMissing,
      nature: 'variable',
      ...(hasCode && { initialiser }),
    });
    return { made, folded };
  }
}

export function variableOperand(l: Lowering, variable: Variable): Operand {
  const { type: declared, initial } = variable.syntax;
  // An 8051's `sbit` may be another name for one bit of a variable, which no reference could be bound to.
  if (declared.kind === 'reference' && initial?.kind === 'member' && /^B\d+$/.test(initial.name))
    return l.within(variable.context, () => lower(l, initial));
  const { made, folded } = l.compiler.statics.of(variable);
  const { type } = made;
  const value = folded();
  if (value) return { ...value, type, place: () => staticPlace(l, made) };
  l.isConstant &&= type.isConst || made.nature === 'foreign';
  const place = staticPlace(l, made);
  return type.kind === 'reference' ? pointedAt(l, load(l, { ...place, type: pointerTo(type.to) }), type.to) : place;
}

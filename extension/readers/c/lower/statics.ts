import { cached } from '../cache';
import type { Expression, Path, VariableSyntax } from '../parse/syntax';
import { partsOf } from '../parse/walk';
import { isPlainC } from '../program/code';
import { isTrivial } from '../resolve/classes';
import { storageOf } from '../resolve/linkage';
import { lookUp } from '../resolve/lookup';
import { assumedArrayOf, resolveType } from '../resolve/resolve-type';
import { type Context, lazy, type Variable } from '../resolve/scope';
import { ANY, isAggregate, type Type } from '../resolve/types';
import type { Compiler } from './compiler';
import { typeOfVariable } from './deduced';
import { lower } from './expressions';
import { initialise } from './initialise';
import { sizeWith } from './lists';
import { Lowering } from './lowering';
import { isLocalVariable } from './names';
import type { TypedStatic } from './notes';
import type { Operand } from './operands';
import { followed, staticPlace } from './places';
import type { Storage } from './products';

/** Whether a variable's first value depends on when it is given, as it does for all but constants and addresses. */
export function isDynamic({ initial, type }: VariableSyntax, context: Context): boolean {
  const isVariable = (name: Path) => {
    const [found] = lookUp(context, name);
    if (found?.kind === 'local') return !isLocalVariable(found) || !found.elsewhere || found.isShared;
    const own = found?.kind === 'variable' ? resolveType(found.syntax.type, found.context) : undefined;
    return found?.kind === 'field' || (own !== undefined && !own.isConst && own.kind !== 'array');
  };
  const isRun = (callee: Path) =>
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

/** C has no references, but parse/dialect.ts makes one of an `sbit`. It is a name for the bit, which has no address. */
export const isBitAlias = ({ type }: VariableSyntax, { code }: Context): boolean =>
  type.kind === 'reference' && isPlainC(code.unit);

/** Its temporaries are statics too, and one that it keeps alive never ends. */
export function initialiseStatic(l: Lowering, made: TypedStatic, initial: Expression | undefined): void {
  const { isStatic, cleanups } = l;
  const { length } = cleanups;
  l.isStatic = true;
  l.declared = initial;
  l.whole(() => initialise(l, staticPlace(l, made), initial, { isZeroed: true, isLasting: true }));
  cleanups.length = length;
  l.isStatic = isStatic;
}

/** The variables that live as long as the program. Each is given its value when it is first used, if not before. */
export class Statics {
  private readonly underWay = new Set<Variable>();

  constructor(private readonly compiler: Compiler) {}

  of(declared: Variable): Storage {
    const variable = storageOf(declared);
    const { syntax, context } = variable;
    const known = cached(this.compiler.products.storages, syntax, () => new Map<Context, Storage>());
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
    const size = sizeWith(new Lowering(compiler, context), type, initial);
    if (isMissing && syntax.isVolatile)
      return { made: compiler.image.addStatic({ ...compiler.foreign(name), type }), folded };
    const initialiser = compiler.lazily(() => {
      const l = new Lowering(compiler, context);
      l.node = syntax;
      initialiseStatic(l, made, initial);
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
  const { syntax, context } = variable;
  const bit = isBitAlias(syntax, context) && syntax.initial;
  if (bit) return l.within(context, () => lower(l, bit));
  const { made, folded } = l.compiler.statics.of(variable);
  const { type } = made;
  const value = folded();
  if (value) return { ...value, type, place: () => staticPlace(l, made) };
  l.isConstant &&= type.isConst || made.nature === 'foreign';
  return followed(l, staticPlace(l, made));
}

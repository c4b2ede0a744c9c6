import { cached } from '../cache';
import type { Expression, Statement } from '../parse/syntax';
import { BUILT_IN } from '../preprocess/lexer';
import type { Code } from '../program/code';
import { Budget, Depth } from '../resolve/budget';
import type { Class } from '../resolve/classes';
import type { DataModel } from '../resolve/data-model';
import { definitionOf } from '../resolve/linkage';
import { Routine } from '../resolve/routines';
import { type Constant, type Context, type OutOfLine, Scope, type World } from '../resolve/scope';
import { ANY, holdsAuto, type OpaqueType, type Type, VOID } from '../resolve/types';
import { constantOf, foldedOf, typeOf } from './constants';
import { Pointables } from './functions';
import type { LoweredImage } from './image';
import { Lowering } from './lowering';
import type { Lowered, TypedStatic } from './notes';
import type { Addressable } from './operands';
import { lowerRoutine } from './procedures';
import type { Products } from './products';
import { Statics } from './statics';

/** The program's text, and what the platform says of the names that it leaves undeclared. */
export interface Sources {
  readonly model: DataModel;
  library(namespace: string): Scope | undefined;
  /** Returns whether a definition was found. */
  seek(name: string): boolean;
  bodyOf(routine: Routine): { readonly syntax: Statement; readonly code: Code } | undefined;
  constantNamed(name: string): Constant | undefined;
  /** An object of this type is a pin or a port. */
  isDevice(type: OpaqueType): boolean;
  /** A call of this undeclared name only passes time. */
  isIdle(name: string): boolean;
}

/** Resolves and lowers one program, or the library, each part when it is first wanted. */
export class Compiler implements World {
  readonly global = new Scope('namespace', undefined);
  readonly outOfLine = new Map<string, OutOfLine[]>();
  /** Each label whose address is taken has a number for one. */
  readonly labels = new Map<string, number>();
  readonly budget: Budget;
  readonly image: LoweredImage;
  readonly operators: Set<string>;
  readonly statics = new Statics(this);
  readonly pointables = new Pointables(this);

  constructor(
    readonly sources: Sources,
    readonly products: Products,
  ) {
    this.budget = new Budget(products);
    this.image = products.image;
    this.operators = products.operators;
  }

  get model(): DataModel {
    return this.sources.model;
  }

  library(namespace: string): Scope | undefined {
    return this.sources.library(namespace);
  }

  seek(name: string): boolean {
    return this.sources.seek(name);
  }

  bodyOf(routine: Routine): ReturnType<Sources['bodyOf']> {
    return this.sources.bodyOf(routine);
  }

  constantOf(node: Expression, context: Context, type?: Type): Constant | undefined {
    return this.nested(context, () => constantOf(this, node, context, type));
  }

  foldedOf(node: Expression, context: Context, type?: Type): Constant | undefined {
    return foldedOf(this, node, context, type);
  }

  typeOf(node: Expression, context: Context): Type {
    return this.nested(context, () => typeOf(this, node, context));
  }

  returnTypeOf(declared: Routine): Type {
    const routine = definitionOf(declared) ?? declared;
    const known = this.products.returnTypes.get(routine);
    if (known) return known;
    // A function that calls itself has returned something before it does.
    this.products.returnTypes.set(routine, ANY);
    const { returns = VOID } = this.nested(routine.context, () =>
      lowerRoutine(this, routine, routine.signature().returns),
    );
    const type = holdsAuto(returns) ? VOID : returns;
    this.products.returnTypes.set(routine, type);
    return type;
  }

  nested<Result>({ code }: Context, work: () => Result): Result {
    return this.budget.descend(code, undefined, Depth.Declaration, work);
  }

  /** Undefined where its body cannot be found. */
  procedureOf(declared: Routine): Lowered | undefined {
    const routine = definitionOf(declared);
    if (!routine || routine.syntax.provided === 'delete') return undefined;
    return cached(this.products.procedures, routine, () => lowerRoutine(this, routine, declared.returns).finish());
  }

  /** A procedure that is no function of the program's. */
  procedureFor(context: Context, work: (l: Lowering) => void): Lowered {
    const known = new Set<Addressable>();
    for (;;) {
      const { size } = known;
      const l = new Lowering(this, context, undefined, known);
      work(l);
      if (known.size === size) return l.finish();
    }
  }

  lazily(make: () => Lowered): () => Lowered {
    let made: Lowered | undefined;
    return () => (made ??= make());
  }

  foreign(name: string): TypedStatic {
    return cached(this.products.foreigners, name, () =>
      this.image.addStatic({ name, type: ANY, size: 0, isZeroed: false, nature: 'foreign' }),
    );
  }

  isLibrary(routine: Routine | undefined): boolean {
    return routine?.context.code.unit === BUILT_IN;
  }

  /** A constructor or destructor as it runs for a base's part of some class, which has the virtual bases. */
  asBase(declared: Routine, whole: Class | undefined): Routine {
    if (!whole || !declared.owner?.layout().shared.length) return declared;
    const variants = cached(this.products.forBases, declared, () => new Map<Class, Routine>());
    return cached(variants, whole, () => {
      const { syntax, context, instance } = definitionOf(declared) ?? declared;
      const parameters = syntax.parameters.map((each, at) => ({
        ...each,
        initial: declared.syntax.parameters[at]?.initial,
      }));
      const base = this.products.inheritances.get(declared);
      const variant =
        base && declared.owner
          ? base.inheritedBy(declared.owner)
          : new Routine({ ...syntax, parameters }, context, undefined, instance);
      if (base) this.products.inheritances.set(variant, base);
      this.products.wholes.set(variant, whole);
      return variant;
    });
  }

  /** The class that it is for, where it came from `asBase`. */
  wholeOf(routine: Routine | undefined): Class | undefined {
    return routine && this.products.wholes.get(routine);
  }

  /** The constructor that a class has by `using Base::Base`. */
  inherited(base: Routine, of: Class): Routine {
    const known = [...this.products.inheritances].find(([own, other]) => other === base && own.owner === of)?.[0];
    const routine = known ?? base.inheritedBy(of);
    this.products.inheritances.set(routine, base);
    return routine;
  }

  inheritedBy(routine: Routine): Routine | undefined {
    return this.products.inheritances.get(routine);
  }
}

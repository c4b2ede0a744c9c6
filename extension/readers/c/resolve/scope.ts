import { cached } from '../cache';
import type { Numeric } from '../machine/arithmetic';
import type { Declaration, Expression, Path, Statement, TypeSyntax, VariableSyntax } from '../parse/syntax';
import type { Code } from '../program/code';
import type { Budget } from './budget';
import type { Class } from './classes';
import type { DataModel } from './data-model';
import type { Derivation } from './derivation';
import type { Routine } from './routines';
import type { Type } from './types';

/** A value that is known without running anything. It may still have unknown bits, which `tag` then names. */
export interface Constant {
  readonly kind: 'constant';
  readonly type: Type;
  readonly value: Numeric;
  readonly unknown: number;
  readonly tag: number;
  readonly from: Derivation | undefined;
  /** A template's argument that is an address, which only a run has. It is lowered wherever it is used. */
  readonly spelt?: Declared<Expression>;
}

/** What resolving needs of the rest of the reader. Types and expressions depend on each other, as in `int t[N + 1]`. */
export interface World {
  readonly model: DataModel;
  readonly global: Scope;
  readonly budget: Budget;
  /** Definitions with a qualified name, such as `void Lcd::init() {…}`, by their last name. */
  readonly outOfLine: Map<string, OutOfLine[]>;
  /** The names of the operators that the program overloads. */
  readonly operators: Set<string>;
  /** The library's namespace of some name. */
  library(namespace: string): Scope | undefined;
  /** Loads the nearby source file that defines a name, if there is one. */
  seek(name: string): void;
  bodyOf(routine: Routine): { readonly syntax: Statement; readonly code: Code } | undefined;
  constantOf(node: Expression, context: Context, type?: Type): Constant | undefined;
  /** The same, but only where that takes no run. */
  foldedOf(node: Expression, context: Context, type?: Type): Constant | undefined;
  /** As `decltype` gives it. */
  typeOf(node: Expression, context: Context): Type;
  returnTypeOf(routine: Routine): Type;
  /** Does work that may lead to more of its kind, within the limit on nesting. */
  nested<Result>(context: Context, work: () => Result): Result;
}

/** Where some syntax stands. */
export interface Context {
  readonly world: World;
  readonly scope: Scope;
  readonly code: Code;
  /** A template's arguments are being tried in it, so what does not resolve is a `Mismatch` and not a missing header. */
  readonly isTrial?: boolean;
  /** Its declaration's place among those of the program. What comes later is not in sight yet. */
  readonly position?: number;
  /** Which element it is for, of each pack that is being expanded. */
  readonly expansion?: string;
}

/** Thrown in a trial, where a template does not fit its arguments. */
export const MISMATCH = new Error('The template does not fit its arguments.');

export function tried<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error === MISMATCH) return undefined;
    throw error;
  }
}

export interface Declared<Syntax> {
  readonly syntax: Syntax;
  readonly context: Context;
}

export interface OutOfLine extends Declared<Extract<Declaration, Path> | Extract<TypeSyntax, { kind: 'record' }>> {
  /** The parameters of each `template` before it. */
  readonly headers: readonly (readonly VariableSyntax[])[];
}

/** A variable that lives as long as the program. */
export interface Variable extends Declared<VariableSyntax> {
  readonly kind: 'variable';
}

/** A template of a class, an alias or a variable. */
export interface Template extends Declared<Declaration> {
  readonly kind: 'template';
  readonly name: string;
  readonly parameters: readonly VariableSyntax[];
  /** What a specialisation is for. */
  readonly pattern: readonly Expression[] | undefined;
  readonly instances: Map<string, Entity>;
}

/** A function's own variable. Lowering keeps what more there is to say of it. */
export interface Local {
  readonly kind: 'local';
  readonly type: Type;
}

export type Entity =
  | Variable
  | Template
  | Routine
  | Local
  | { readonly kind: 'namespace'; readonly scope: Scope }
  | { readonly kind: 'type'; readonly context?: Context; readonly isTag?: boolean; type(): Type }
  | { readonly kind: 'value'; readonly context?: Context; value(): Constant }
  | { readonly kind: 'field'; readonly owner: Class; readonly name: string }
  | { readonly kind: 'pack'; readonly items: readonly Entity[] }
  | { readonly kind: 'using'; readonly path: Path; readonly context: Context };

export class Scope {
  readonly names = new Map<string, Entity[]>();
  /** The namespaces whose names are seen here too. */
  readonly usings: (() => Scope | undefined)[] = [];
  /** It is an inline namespace, so what is declared in it is as good as its parent's own. */
  isTransparent = false;
  /** Declares a name on demand, in a scope of the library. */
  supply: ((name: string) => void) | undefined;
  /** The classes and enums that are defined here. Two pieces of code may share one syntax. */
  readonly defined: { readonly syntax: TypeSyntax; readonly code: Code; readonly type: Type }[] = [];

  /** A `body` is the outermost scope of a function, and a `block` any other, a template's arguments among them. */
  constructor(
    readonly kind: 'namespace' | 'class' | 'body' | 'block',
    readonly parent: Scope | undefined,
    readonly name = '',
    readonly owner?: Class,
  ) {}

  /** The innermost namespace that it is, or is in. */
  get namespace(): Scope {
    return this.kind === 'namespace' || !this.parent ? this : this.parent.namespace;
  }

  add(name: string, entity: Entity): void {
    const others = this.names.get(name);
    if (others) others.push(entity);
    else this.names.set(name, [entity]);
  }

  /** The namespace of this name in it, which is begun if it is new. */
  opened(name: string, isInline = false): Scope {
    const known = this.names.get(name)?.find((entity) => entity.kind === 'namespace');
    const scope = known?.scope ?? new Scope('namespace', this, name);
    if (!known) this.add(name, { kind: 'namespace', scope });
    if (!known && isInline) {
      this.usings.push(() => scope);
      scope.isTransparent = true;
    }
    return scope;
  }
}

export const inside = (context: Context): Context => ({ ...context, scope: new Scope('block', context.scope) });

interface Kept<Made> {
  readonly code: Code;
  readonly variant: string;
  readonly made: Made;
}

/** What some syntax in a function declares is made once, however many times the function is lowered. */
export class Lasting<Made> {
  private readonly homes = new WeakMap<Scope, Map<object, Kept<Made>[]>>();

  of({ scope, code, expansion = '' }: Context, syntax: object, make: () => Made, detail = ''): Made {
    let body: Scope | undefined = scope;
    while (body?.kind === 'block') body = body.parent;
    const home = (body?.kind === 'body' && body.parent) || scope;
    const all = cached(
      cached(this.homes, home, () => new Map<object, Kept<Made>[]>()),
      syntax,
      () => [],
    );
    const variant = expansion + detail;
    const known = all.find((each) => each.code === code && each.variant === variant);
    if (known) return known.made;
    const made = make();
    all.push({ code, variant, made });
    return made;
  }
}

/** Worked out when it is first asked for. What asks for itself on the way gets `meanwhile`. */
export function lazy<Value>(work: () => Value, meanwhile: () => Value): () => Value {
  let value: Value | undefined;
  let isUnderWay = false;
  return () => {
    if (value !== undefined || isUnderWay) return value ?? meanwhile();
    isUnderWay = true;
    try {
      value = work();
    } finally {
      isUnderWay = false;
    }
    return value;
  };
}

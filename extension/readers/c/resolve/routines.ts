import {
  CONVERSION,
  type Expression,
  type FunctionSyntax,
  namedType,
  TYPENAME,
  type TypeSyntax,
  type VariableSyntax,
} from '../parse/syntax';
import type { Class } from './classes';
import { Deduction, type Given } from './deduction';
import { type Parameter, parametersOf, resolveType } from './resolve-type';
import { type Context, type Declared, tried } from './scope';
import { type Argument, keyOfArguments } from './templates';
import { type FunctionType, functionType, holdsAuto, referred, type Type, VOID } from './types';

interface Signature {
  readonly parameters: readonly Parameter[];
  /** It may hold `auto`. */
  readonly returns: Type;
}

/** A parameter of type `auto` makes its function a template. */
function withAutoAsTemplate(syntax: FunctionSyntax): [FunctionSyntax, VariableSyntax[]] {
  const invented: VariableSyntax[] = [];
  const replaced = (type: TypeSyntax, parameter: VariableSyntax): TypeSyntax => {
    if ('to' in type) return { ...type, to: replaced(type.to, parameter) };
    if (type.kind !== 'named' || type.name !== 'auto') return type;
    const name = `#auto${invented.length}`;
    invented.push({ ...parameter, name, type: TYPENAME, initial: undefined });
    return namedType(name);
  };
  const parameters = syntax.parameters.map((parameter) => ({
    ...parameter,
    type: replaced(parameter.type, parameter),
  }));
  return [invented.length > 0 ? { ...syntax, parameters } : syntax, invented];
}

/** One declaration of a function, or one instance of a function template. */
export class Routine {
  readonly kind = 'routine';
  readonly syntax: FunctionSyntax;
  /** The parameters that are still to be deduced. Empty for an explicit specialisation. */
  readonly template: readonly VariableSyntax[] | undefined;
  /** The class that it is a member of. */
  readonly owner: Class | undefined;
  private resolved: Signature | undefined;
  private instances: Map<string, Routine> | undefined;

  constructor(
    syntax: FunctionSyntax,
    readonly context: Context,
    template?: readonly VariableSyntax[],
    readonly instance?: { readonly of: Routine; readonly given: readonly Argument[] },
  ) {
    const [own, invented] = instance ? [syntax, []] : withAutoAsTemplate(syntax);
    this.syntax = own;
    this.template = invented.length > 0 ? [...(template ?? []), ...invented] : template;
    let { scope } = context;
    while (scope.kind === 'block' && scope.parent) scope = scope.parent;
    this.owner = syntax.isFriend ? undefined : scope.owner;
  }

  get name(): string {
    return this.syntax.name;
  }

  get isConstructor(): boolean {
    return this.name === this.owner?.name;
  }

  get isDestructor(): boolean {
    return this.name.startsWith('~');
  }

  /** It is called on an object. */
  get isMethod(): boolean {
    return this.owner !== undefined && !this.syntax.isStatic && !/^operator(new|delete)/.test(this.name);
  }

  get parameters(): readonly Parameter[] {
    return this.signature().parameters;
  }

  get returns(): Type {
    const { returns } = this.signature();
    return holdsAuto(returns) ? this.context.world.returnTypeOf(this) : returns;
  }

  get type(): FunctionType {
    return functionType(
      this.returns,
      this.parameters.map(({ type }) => type),
      this.syntax.isVariadic,
      this.syntax.isConst,
    );
  }

  signature(context = this.context): Signature {
    if (this.resolved) return this.resolved;
    const [parameters, inner] = parametersOf(this.syntax, context);
    const returns = this.isConstructor || this.isDestructor ? VOID : resolveType(this.syntax.returns, inner);
    this.resolved = { parameters, returns };
    return this.resolved;
  }

  /** The constructor that a class which derives from this one's has by `using Base::Base`. */
  inheritedBy(of: Class): Routine {
    const syntax = { ...this.syntax, name: of.name, initialisers: [], body: undefined, provided: 'default' } as const;
    const routine = new Routine(syntax, { ...of.context, code: this.context.code }, undefined, this.instance);
    routine.resolved = this.signature();
    return routine;
  }

  /** A parameter's default, which another declaration of the function may have given. */
  defaultOf(at: number): Declared<Expression> | undefined {
    const { context, name } = this;
    const own = this.parameters[at]?.syntax.initial;
    if (own) return { syntax: own, context };
    if (!this.syntax.parameters.slice(0, at).some(({ initial }) => initial)) return undefined;
    for (const other of context.scope.names.get(name) ?? []) {
      const syntax =
        other.kind === 'routine' && !other.template && other.takesAs(this) && other.syntax.parameters[at]?.initial;
      if (syntax) return { syntax, context: other.context };
    }
    return undefined;
  }

  /** Whether it is a constructor or an assignment that copies or moves an object of its own class. */
  copies(): boolean {
    const [first, second] = this.syntax.parameters;
    if (this.template || !first || (second && !second.initial)) return false;
    const type = this.parameters[0]?.type;
    return type !== undefined && referred(type).key === this.owner?.type.key;
  }

  /** Whether two declarations take the same, as one function's do, or a method and the one that overrides it. */
  takesAs(other: Routine): boolean {
    const [own, others] = [this.parameters, other.parameters];
    return (
      this.syntax.isConst === other.syntax.isConst &&
      (this.syntax.objectReference ?? '') === (other.syntax.objectReference ?? '') &&
      own.length === others.length &&
      own.every(({ type }, at) => type.key === others[at]?.type.key) &&
      (this.name !== CONVERSION || this.signature().returns.key === other.signature().returns.key)
    );
  }

  /** The function that a template gives for a call. Undefined where it does not fit. */
  instanceFor(given: readonly Given[], stated: readonly Expression[] | undefined, from: Context): Routine | undefined {
    return this.deduced(from, (deduction) => {
      if (stated) deduction.state(stated, from);
      deduction.fromCall(this.syntax.parameters, given);
    });
  }

  /** The same for a conversion operator, whose result is what has to match. */
  conversionTo(type: Type, from: Context): Routine | undefined {
    return this.deduced(from, (deduction) => deduction.fromGiven(this.syntax.returns, { type }));
  }

  private deduced(from: Context, deduce: (deduction: Deduction) => void): Routine | undefined {
    const { template, syntax, context } = this;
    if (!template) return this;
    if (template.length === 0) return undefined;
    return tried(() =>
      context.world.nested(from, () => {
        const deduction = new Deduction(template, context);
        deduce(deduction);
        const bound = deduction.complete();
        const key = keyOfArguments(bound.given);
        this.instances ??= new Map();
        const own = { ...bound.context, isTrial: false };
        const instance =
          this.instances.get(key) ?? new Routine(syntax, own, undefined, { of: this, given: bound.given });
        instance.signature(bound.context);
        this.instances.set(key, instance);
        return instance;
      }),
    );
  }
}

/** The methods of a class's own that may override one of this name. */
const methodsLike = (of: Class, routine: Routine): Routine[] =>
  routine.isDestructor
    ? [of.destructor() ?? []].flat()
    : (of.members().names.get(routine.name) ?? []).filter(
        (each): each is Routine => each.kind === 'routine' && !each.template && each.isMethod && each.takesAs(routine),
      );

export const overriderIn = (of: Class, routine: Routine): Routine | undefined => methodsLike(of, routine)[0];

export const isVirtual = (routine: Routine): boolean =>
  routine.syntax.isVirtual ||
  (routine.isMethod &&
    !routine.instance &&
    !routine.isConstructor &&
    (routine.owner?.lineage().some((base) => overriderIn(base, routine)?.syntax.isVirtual) ?? false));

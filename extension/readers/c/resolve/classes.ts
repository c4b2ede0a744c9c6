import { madeFunction, madeVariable } from '../parse/made';
import {
  type BaseSyntax,
  type FunctionSyntax,
  namedType,
  type RecordSyntax,
  type TypeSyntax,
  type VariableSyntax,
} from '../parse/syntax';
import { namesIn } from '../parse/walk';
import { isPlainC } from '../program/code';
import { declare } from './declare';
import { type Layout, layOut, UNFINISHED } from './layout';
import { expansionsOf } from './packs';
import { resolveType } from './resolve-type';
import { Routine } from './routines';
import { type Context, lazy, Scope, type Template } from './scope';
import type { Argument } from './templates';
import { innermost, type RecordType, referred, type Type } from './types';

export interface Base {
  readonly type: Type;
  readonly isVirtual: boolean;
  /** It is spelt with a parameter of the class's template. */
  readonly isDependent: boolean;
}

/** Under these names a class keeps its constructors, its destructor and its friends, which no name can find. */
const [CONSTRUCTOR, DESTRUCTOR] = ['#constructor', '#destructor'];
const FRIEND = '#friend ';

/** The class of a lambda, and the function that one without captures converts to. */
export const [CLOSURE, INVOKER] = ['#lambda', '#invoke'];

/** A member that the compiler writes. */
const implicit = (name: string, returns: TypeSyntax, ...types: TypeSyntax[]): FunctionSyntax => ({
  ...madeFunction(
    name,
    returns,
    types.map((type) => madeVariable('', type)),
  ),
  provided: 'default',
});

let classes = 0;

/** A struct, a union or a class, or one instance of a class template. Each part is resolved when it is first wanted. */
export class Class {
  readonly name: string;
  readonly type: RecordType;
  /** That of its members. */
  readonly context: Context;
  readonly layout: () => Layout;
  readonly bases: () => readonly Base[];
  private isDeclared = false;
  private hasImplicitMembers = false;

  constructor(
    readonly syntax: RecordSyntax,
    outer: Context,
    readonly instance?: { readonly templates: readonly Template[]; readonly given: readonly Argument[] },
  ) {
    const { world } = outer;
    this.name = syntax.name;
    this.type = { kind: 'record', key: `${syntax.name}#${++classes}`, isConst: false, of: this };
    this.context = { ...outer, scope: new Scope('class', outer.scope, syntax.name, this) };
    this.layout = lazy(
      () => world.nested(outer, () => layOut(this)),
      () => UNFINISHED,
    );
    const baseOf = ({ type, isVirtual, isPack }: BaseSyntax): Base[] => {
      const isDependent = instance !== undefined && [...namesIn(type)].some((name) => outer.scope.names.has(name));
      const contexts = isPack ? expansionsOf(type, outer) : [outer];
      return contexts.map((each) => ({ type: resolveType(type, each), isVirtual, isDependent }));
    };
    const bases = () =>
      syntax.bases.flatMap(baseOf).filter(({ type }) => type.kind !== 'record' || !type.of.lineage().includes(this));
    this.bases = lazy(
      () => world.nested(outer, bases),
      () => [],
    );
  }

  members(): Scope {
    const { syntax, context } = this;
    const { scope } = context;
    if (this.isDeclared) return scope;
    this.isDeclared = true;
    for (const member of syntax.members) {
      if (member.kind === 'variable' && !member.isStatic) this.declareField(member);
      else if (member.kind !== 'type' || !isPlainC(context.code.unit)) declare(member, context);
    }
    for (const [name, entities] of [...scope.names]) {
      const friends = entities.filter((each) => each.kind === 'routine' && each.syntax.isFriend);
      const isSpecial = name === this.name || name.startsWith('~');
      if (!isSpecial && friends.length === 0) continue;
      scope.names.delete(name);
      const special = name === this.name ? CONSTRUCTOR : DESTRUCTOR;
      for (const each of entities) scope.add(friends.includes(each) ? FRIEND + name : isSpecial ? special : name, each);
    }
    if (!isPlainC(context.code.unit)) scope.add(this.name, { kind: 'type', isTag: true, type: () => this.type });
    return scope;
  }

  /** Counts a visit. Where bases share bases, the ways through them can be very many. */
  spend(steps = 1): void {
    const { world, code } = this.context;
    world.budget.spend(code, undefined, steps);
  }

  /** It and all that it derives from, nearest first. */
  lineage(): Class[] {
    const all = new Set<Class>([this]);
    for (const each of all) for (const { type } of each.bases()) if (type.kind === 'record') all.add(type.of);
    if (all.size > 1) this.spend();
    return [...all];
  }

  /** It derives from a class of a missing header, and so may have any member. */
  isOpen(): boolean {
    return this.lineage().some((each) => each.bases().some(({ type }) => type.kind !== 'record'));
  }

  invoker(): Routine | undefined {
    return this.routines(INVOKER)[0];
  }

  friends(name: string): Routine[] {
    return this.routines(FRIEND + name);
  }

  /** With those that it inherits by `using Base::Base`, whose owner is that base. */
  constructors(): Routine[] {
    this.addImplicitMembers();
    const inherits = this.syntax.members.flatMap((member) =>
      member.kind === 'using' && member.path.qualifiers.at(-1)?.name === member.path.name
        ? member.path.qualifiers.slice(-1)
        : [],
    );
    const inherited = inherits.flatMap((segment) => {
      const base = resolveType({ ...namedType(''), ...segment }, this.context);
      return base.kind === 'record' && base.of !== this && this.lineage().includes(base.of)
        ? base.of.constructors().filter((each) => !each.copies())
        : [];
    });
    return [...this.routines(CONSTRUCTOR), ...inherited];
  }

  destructor(): Routine | undefined {
    this.addImplicitMembers();
    return this.routines(DESTRUCTOR)[0];
  }

  assignments(): Routine[] {
    this.addImplicitMembers();
    return this.routines('operator=');
  }

  /** A list in braces gives its members their values, since it has no constructor of its own. */
  isAggregate(): boolean {
    return !this.layout().isPolymorphic && this.constructors().every(({ syntax }) => syntax.provided !== undefined);
  }

  /** The types of its bases and members. */
  parts(): Type[] {
    return [...this.bases(), ...this.layout().fields].map(({ type }) => innermost(type));
  }

  private routines(name: string): Routine[] {
    return (this.members().names.get(name) ?? []).filter((entity) => entity.kind === 'routine');
  }

  /** The members of an unnamed struct or union are found as its owner's own. */
  private declareField({ name, type }: VariableSyntax): void {
    if (name !== '') this.context.scope.add(name, { kind: 'field', owner: this, name });
    else if (type.kind === 'record')
      for (const member of type.members) if (member.kind === 'variable') this.declareField(member);
  }

  private addImplicitMembers(): void {
    if (this.hasImplicitMembers) return;
    this.hasImplicitMembers = true;
    const scope = this.members();
    const own = namedType('#own');
    scope.add(own.name, { kind: 'type', type: () => this.type });
    const add = (name: string, syntax: FunctionSyntax) => scope.add(name, new Routine(syntax, this.context));
    const [constructors, assignments] = [this.routines(CONSTRUCTOR), this.routines('operator=')];
    const declared = [...constructors, ...assignments].filter((routine) => routine.copies());
    const moves = declared.some(
      ({ syntax }) => syntax.parameters[0]?.type.kind === 'reference' && syntax.parameters[0].type.isRvalue,
    );
    const hasDestructor = this.routines(DESTRUCTOR).length > 0;
    const copied: TypeSyntax = { kind: 'reference', to: { kind: 'const', to: own }, isRvalue: false };
    const sources = [
      copied,
      ...(declared.length === 0 && !hasDestructor ? [{ ...copied, to: own, isRvalue: true }] : []),
    ];
    const nothing = namedType('void');
    if (constructors.length === 0) add(CONSTRUCTOR, implicit(this.name, nothing));
    if (!hasDestructor) add(DESTRUCTOR, implicit(`~${this.name}`, nothing));
    for (const source of moves ? [] : sources) {
      if (!constructors.some((each) => each.copies())) add(CONSTRUCTOR, implicit(this.name, nothing, source));
      if (!assignments.some((each) => each.copies()))
        add('operator=', implicit('operator=', { ...copied, to: own }, source));
    }
  }
}

export const classOf = (type: Type): Class | undefined => {
  const own = referred(type);
  return own.kind === 'record' ? own.of : undefined;
};

/** Whether a type is a class, and either is the other or has it as a base. */
export const derivesFrom = (type: Type, base: Type): boolean =>
  classOf(type)
    ?.lineage()
    .some((each) => each.type.key === base.key) ?? false;

export type Special = 'make' | 'copy' | 'assign' | 'destroy';

const trivial = new WeakMap<Class, Partial<Record<Special, boolean>>>();

/** Whether making, copying, assigning or destroying an object of a type runs no code. */
export function isTrivial(type: Type, special: Special): boolean {
  const own = innermost(type);
  if (own.kind !== 'record' || isPlainC(own.of.context.code.unit)) return true;
  const { of } = own;
  const known = trivial.get(of) ?? {};
  trivial.set(of, known);
  if (known[special] !== undefined) return known[special];
  // A class that holds itself is no valid program.
  known[special] = true;
  const routines = {
    make: () => of.constructors().filter((each) => !each.copies()),
    copy: () => of.constructors().filter((each) => each.copies()),
    assign: () => of.assignments().filter((each) => each.copies()),
    destroy: () => [of.destructor() ?? []].flat(),
  }[special]();
  const { isPolymorphic, fields } = of.layout();
  known[special] =
    routines.every(({ syntax }) => syntax.provided !== undefined && !syntax.isVirtual) &&
    (special === 'destroy' || !isPolymorphic) &&
    (special !== 'make' || fields.every(({ syntax }) => !syntax.initial)) &&
    (of.syntax.isUnion || of.parts().every((part) => isTrivial(part, special)));
  return known[special];
}

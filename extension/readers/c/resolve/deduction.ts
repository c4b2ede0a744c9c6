import { asType } from '../parse/expressions';
import type { Expression, NamedSyntax, TypeSyntax, VariableSyntax } from '../parse/syntax';
import { namesIn } from '../parse/walk';
import type { Class } from './classes';
import { lookUp } from './lookup';
import { type Context, inside, MISMATCH, type Template } from './scope';
import { type Argument, argumentFor, bind, expanded, isType, keyOfArgument } from './templates';
import { decayed, plain, referenceTo, type Type } from './types';

/** What is given for a function's parameter, as far as resolving cares. */
export interface Given {
  readonly type: Type;
  readonly isLvalue?: boolean;
  /** The constant 0, which is a null pointer too. */
  readonly isZero?: boolean;
  /** The elements of a list in braces, which has no type of its own. */
  readonly items?: readonly Given[];
  /** The functions that a name may mean, where there are several. */
  readonly overloads?: readonly { readonly type: Type }[] | undefined;
}

/** Works out a template's arguments from the types that its patterns have to match. What does not match is found later. */
export class Deduction {
  private readonly found = new Map<string, Argument[]>();
  private readonly stated = new Set<string>();
  /** While a pack's pattern is matched, each match adds an element. */
  private element: number | undefined;

  constructor(
    private readonly parameters: readonly VariableSyntax[],
    private readonly context: Context,
  ) {}

  /** The arguments that a call spells out. */
  state(given: readonly Expression[], from: Context): void {
    const left = expanded(given, from);
    const bound = inside(this.context);
    for (const parameter of this.parameters) {
      const taken = left.splice(0, parameter.isPack ? left.length : 1);
      if (taken.length === 0) break;
      const own = taken.map(([node, each]) => argumentFor(parameter, node, each, bound));
      bind(bound, parameter, own);
      this.found.set(parameter.name || parameter.nameAt.toString(), own);
      this.stated.add(parameter.name);
    }
    if (left.length > 0) throw MISMATCH;
  }

  fromCall(parameters: readonly VariableSyntax[], given: readonly Given[]): void {
    this.each(
      parameters,
      given,
      ({ isPack }) => isPack,
      ({ type }, one) => this.fromGiven(type, one),
    );
  }

  fromArguments(pattern: readonly Expression[], given: readonly Argument[]): void {
    const isPack = (node: Expression) => node.kind === 'pack';
    this.each(pattern, given, isPack, (node, one) =>
      this.fromArgument(node.kind === 'pack' ? node.pattern : node, one),
    );
  }

  /** Fills in the defaults. */
  complete(): { readonly given: Argument[]; readonly context: Context } {
    const context = inside({ ...this.context, isTrial: true });
    const given = this.parameters.flatMap((parameter) => {
      const { name, nameAt, initial, isPack } = parameter;
      const own =
        this.found.get(name || nameAt.toString()) ??
        (initial ? [argumentFor(parameter, initial, context, context)] : isPack ? [] : undefined);
      if (!own) throw MISMATCH;
      bind(context, parameter, own);
      return own;
    });
    return { given, context };
  }

  private each<Pattern, One>(
    patterns: readonly Pattern[],
    given: readonly One[],
    isPack: (pattern: Pattern) => boolean,
    match: (pattern: Pattern, one: One) => void,
  ): void {
    const { element } = this;
    patterns.forEach((pattern, at) => {
      given.slice(at, isPack(pattern) ? undefined : at + 1).forEach((one, index) => {
        this.element = isPack(pattern) ? index : element;
        match(pattern, one);
      });
    });
    this.element = element;
  }

  private parameterNamed(syntax: TypeSyntax | Expression | undefined): VariableSyntax | undefined {
    const isName = (syntax?.kind === 'named' || syntax?.kind === 'name') && syntax.qualifiers.length === 0;
    return isName ? this.parameters.find(({ name }) => name === syntax.name) : undefined;
  }

  private note({ name, isPack }: VariableSyntax, argument: Argument): void {
    if (this.stated.has(name)) return;
    const all = this.found.get(name) ?? [];
    const at = isPack ? (this.element ?? 0) : 0;
    const known = all[at];
    // A type of a missing header may be anything.
    if (
      known &&
      known.kind !== 'opaque' &&
      argument.kind !== 'opaque' &&
      keyOfArgument(known) !== keyOfArgument(argument)
    )
      throw MISMATCH;
    if (!known || known.kind === 'opaque') all[at] = argument;
    this.found.set(name, all);
  }

  fromGiven(syntax: TypeSyntax, { type, isLvalue, items }: Given): void {
    if (items) {
      let list = syntax;
      while (list.kind === 'const' || list.kind === 'reference') list = list.to;
      const element = list.kind === 'array' ? list.to : list.kind === 'named' ? asType(list.given?.[0]) : undefined;
      if (list.kind === 'named' && list.name !== 'initializer_list') return;
      if (element) for (const item of items) this.fromGiven(element, item);
      if (list.kind === 'array') this.fromLength(list.length, items.length);
    } else if (syntax.kind !== 'reference') this.fromType(syntax, decayed(type));
    else
      this.fromType(
        syntax.to,
        syntax.isRvalue && isLvalue && this.parameterNamed(syntax.to) ? referenceTo(type) : type,
      );
  }

  private fromArgument(node: Expression, argument: Argument): void {
    const syntax = asType(node);
    const parameter = this.parameterNamed(node);
    if (syntax && isType(argument)) this.fromType(syntax, argument);
    else if (parameter) this.note(parameter, argument);
  }

  private fromLength(node: Expression | undefined, value: number | undefined): void {
    const parameter = this.parameterNamed(node);
    const type = this.context.world.model.int;
    if (parameter && value !== undefined)
      this.note(parameter, { kind: 'constant', type, value, unknown: 0, tag: 0, from: undefined });
  }

  private fromType(syntax: TypeSyntax, type: Type): void {
    if (syntax.kind === 'const') this.fromType(syntax.to, plain(type));
    else if (syntax.kind === 'named') this.fromName(syntax, type);
    else if (syntax.kind === 'function' && type.kind === 'function') {
      this.fromType(syntax.returns, type.returns);
      this.each(
        syntax.parameters,
        type.parameters,
        ({ isPack }) => isPack,
        (each, one) => this.fromType(each.type, one),
      );
    } else if (syntax.kind === 'array' && type.kind === 'pointer') this.fromType(syntax.to, type.to);
    else if ('to' in syntax && 'to' in type && syntax.kind === type.kind) {
      this.fromType(syntax.to, type.to);
      if (syntax.kind === 'array' && type.kind === 'array') this.fromLength(syntax.length, type.length);
      if (syntax.kind === 'member pointer' && type.kind === 'member pointer') this.fromType(syntax.owner, type.owner);
    }
  }

  private fromName(syntax: NamedSyntax, type: Type): void {
    const parameter = this.parameterNamed(syntax);
    if (parameter && !syntax.given) this.note(parameter, type);
    if (!syntax.given || type.kind !== 'record') return;
    const isDependent = syntax.qualifiers.some((segment) =>
      this.parameters.some(({ name }) => namesIn(segment).has(name)),
    );
    const meant = parameter || isDependent ? [] : lookUp(this.context, syntax, 'type');
    const [alias] = meant;
    if (alias?.kind === 'template' && alias.syntax.kind === 'type' && alias.syntax.name !== '') {
      const target = aliased(alias, alias.syntax.type, syntax.given);
      if (target) this.fromInstance(target, type.of, ({ name }) => name === target.name);
      return;
    }
    const template = this.fromInstance(
      syntax,
      type.of,
      ({ name }) => parameter !== undefined || (meant.length > 0 && name === syntax.name),
    );
    if (parameter && template) this.note(parameter, template);
  }

  /** Matches the arguments of a class, or of its nearest base that is of the template that is meant. */
  private fromInstance(
    { given = [] }: NamedSyntax,
    of: Class,
    isMeant: (template: Template) => boolean,
  ): Template | undefined {
    const instance = of.lineage().find((each) => each.instance?.templates.some(isMeant))?.instance;
    if (instance) this.fromArguments(given, instance.given);
    return instance?.templates[0];
  }
}

/** What an alias of a class template stands for, with the arguments that it hands on as they are. */
function aliased({ parameters }: Template, target: TypeSyntax, given: readonly Expression[]): NamedSyntax | undefined {
  if (target.kind !== 'named' || !target.given) return undefined;
  const handedOn = target.given.flatMap((node): Expression[] => {
    const inner = node.kind === 'pack' ? node.pattern : node;
    const at = parameters.findIndex(({ name }) => inner.kind === 'name' && inner.name === name);
    const own = at < 0 ? [] : given.slice(at, node.kind === 'pack' ? undefined : at + 1);
    return own.length > 0 || node.kind === 'pack' ? own : [{ kind: 'unreadable', first: 0, last: 0 }];
  });
  return { ...target, given: handedOn };
}

/** How much a pattern pins down. Of two templates that fit, the one with more is the more specialised. */
export function specificityOf(pattern: object, parameters: readonly VariableSyntax[]): number {
  const seen = new Set<string>();
  const weigh = (part: unknown): number => {
    if (typeof part !== 'object' || part === null) return 0;
    const { kind, name, isPack } = part as { kind?: string; name?: string; isPack?: boolean };
    const inner = Object.entries(part).reduce((sum, [key, each]) => sum + (key === 'initial' ? 0 : weigh(each)), 0);
    if (kind === 'pack' || isPack) return inner - 0.5;
    if (kind === 'reference' || kind === 'const') return inner + 0.1;
    if (kind === undefined || kind === 'type' || kind === 'variable') return inner;
    if (name === undefined || !parameters.some((parameter) => parameter.name === name)) return inner + 1;
    const isRepeated = seen.has(name);
    seen.add(name);
    return inner + Number(isRepeated);
  };
  return weigh(pattern);
}

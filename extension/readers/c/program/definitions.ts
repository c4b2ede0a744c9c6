import type { Declaration, FunctionSyntax, TypeSyntax, VariableSyntax } from '../parse/syntax';
import { type Class, classOf } from '../resolve/classes';
import { definitionOf } from '../resolve/linkage';
import { lookUp } from '../resolve/lookup';
import { Routine } from '../resolve/routines';
import type { Context, Declared, Variable } from '../resolve/scope';
import { instanceOf } from '../resolve/templates';

/** A function or a variable as the source has it, before anything in it is resolved. */
export interface Definition<Syntax> extends Declared<Syntax> {
  /** The classes that it stands in, or that its name is qualified by, outermost first. */
  readonly owners: readonly string[];
}

export type FunctionDefinition = Definition<FunctionSyntax>;
export type VariableDefinition = Definition<VariableSyntax>;

/** A list of all that a program defines, for choosing where to start and for questions about the whole of it. */
export class Definitions {
  readonly functions: FunctionDefinition[] = [];
  readonly variables: VariableDefinition[] = [];
  readonly classes: Definition<Extract<TypeSyntax, { kind: 'record' }>>[] = [];
  readonly typeNames = new Set<string>();
  readonly variableNames = new Set<string>();
  /** Those of prototypes too. */
  readonly functionNames = new Set<string>();

  add(syntax: Declaration, context: Context, outer: readonly string[] = []): void {
    const owners = 'qualifiers' in syntax ? [...outer, ...syntax.qualifiers.map(({ name }) => name)] : outer;
    if (syntax.kind === 'template') {
      for (const { name, type } of syntax.parameters)
        if (type.kind === 'named' && type.name === 'typename') this.typeNames.add(name);
      for (const inner of syntax.of) this.add(inner, context, owners);
    } else if (syntax.kind === 'function') {
      this.functionNames.add(syntax.name);
      if (syntax.body) this.functions.push({ syntax, context, owners });
      if (syntax.orVariable) this.variables.push({ syntax: syntax.orVariable, context, owners });
    } else if (syntax.kind === 'variable' && (outer.length === 0 || syntax.isStatic)) {
      this.variableNames.add(syntax.name);
      this.variables.push({ syntax, context, owners });
    } else if (syntax.kind === 'type') this.addType(syntax.name, syntax.type, context, owners);
  }

  private addType(alias: string, syntax: TypeSyntax, context: Context, owners: readonly string[]): void {
    this.typeNames.add(alias || ('name' in syntax ? syntax.name : ''));
    if (alias || syntax.kind !== 'record') return;
    this.classes.push({ syntax, context, owners });
    for (const member of syntax.members) this.add(member, context, [...owners, syntax.name]);
  }
}

/** The class that some names lead to. A template is taken with its defaults, and its other parameters unknown. */
export function classNamed(owners: readonly string[], context: Context): Class | undefined {
  let found: Class | undefined;
  for (const [at, name] of owners.entries()) {
    const qualifiers = found ? [] : owners.slice(0, at).map((each) => ({ name: each }));
    const [first] = lookUp({ ...context, scope: found?.members() ?? context.scope }, { name, qualifiers }, 'type');
    const entity = first?.kind === 'template' ? instanceOf([first], [], context) : first;
    found = entity?.kind === 'type' ? classOf(entity.type()) : undefined;
  }
  return found;
}

/** The function that a definition is of. A template's parameters are left unknown. */
export function routineOf({ syntax, context, owners }: FunctionDefinition): Routine {
  const of = classNamed(owners, context);
  const named = of
    ? [...of.constructors(), ...(of.members().names.get(syntax.name) ?? [])]
    : lookUp(context, { name: syntax.name, qualifiers: owners.map((name) => ({ name })) });
  const isMeant = (routine: Routine | undefined) =>
    routine?.syntax.body === syntax.body && routine?.context.code === context.code;
  const found = named.find(
    (each) => each.kind === 'routine' && each.name === syntax.name && !each.template && isMeant(definitionOf(each)),
  );
  return found?.kind === 'routine' ? found : new Routine(syntax, { ...context, scope: of?.members() ?? context.scope });
}

/** Undefined where it turned out to be a prototype. */
export function variableOf({ syntax, context, owners }: VariableDefinition): Variable | undefined {
  const named =
    classNamed(owners, context)?.members().names.get(syntax.name) ?? lookUp(context, { ...syntax, given: undefined });
  return named.find((each) => each.kind === 'variable');
}

import type { Context } from './context';
import { toDeclarations } from './declarations';
import { toExpression } from './expressions';
import { childAt, childOfType, type Tree } from './parser';
import type { EnumSyntax, Expression, RecordSyntax, TypeSyntax } from './syntax';

/** The name of every conversion operator. */
export const CONVERSION = 'operator';

export const BINDINGS = 'structured_binding_declarator';

export const namedType = (name: string): TypeSyntax => ({ kind: 'named', name, given: [] });

/** The last part of `a::b::c<1>`, and the part before it. */
export function splitName(context: Context, tree: Tree | undefined): { name: string; qualifier: string | undefined } {
  let qualifier: string | undefined;
  let part = tree;
  for (; part && childAt(part, 'name'); part = childAt(part, 'name')) {
    if (part.type === 'qualified_identifier') qualifier = splitName(context, childAt(part, 'scope')).name;
  }
  const name = context.textOf(part).replace(/^operator[([]$/, (open) => open + context.word((part?.last ?? 0) + 1));
  return { name: part?.type === 'operator_cast' ? CONVERSION : name, qualifier };
}

/** The innermost of `a::b::c`, which holds `b` and `c`. */
function lastQualified(tree: Tree | undefined): Tree | undefined {
  if (tree?.type !== 'qualified_identifier') return undefined;
  return lastQualified(childAt(tree, 'name')) ?? tree;
}

/** The `Pin<1>` of `Pin<1>::set`. */
export function scopeOf(context: Context, tree: Tree): TypeSyntax | undefined {
  const scope = childAt(lastQualified(tree), 'scope');
  return scope?.type === 'template_type' ? toType(context, scope) : undefined;
}

/** The template arguments of a name's last part. */
export const argumentsOf = (context: Context, tree: Tree | undefined): Expression[] | undefined =>
  childAt(childAt(lastQualified(tree), 'name') ?? tree, 'arguments')?.children.map((value) =>
    toExpression(context, value),
  );

function toRecord(context: Context, tree: Tree, name: string, body: Tree): RecordSyntax {
  const bases = childOfType(tree, 'base_class_clause')?.children.filter(({ type }) => type !== 'access_specifier');
  return {
    kind: 'record',
    name,
    isUnion: tree.type === 'union_specifier',
    bases: bases?.map((base) => toType(context, base)) ?? [],
    members: context.inFunction(() => body.children.flatMap((member) => toDeclarations(context, member, true))),
  };
}

function toEnum(context: Context, tree: Tree, name: string, body: Tree): EnumSyntax {
  const base = childAt(tree, 'base');
  const members = body.children.map((member) => {
    const value = childAt(member, 'value');
    const { first, last } = member;
    return { first, last, name: context.word(first), value: value && toExpression(context, value) };
  });
  return { kind: 'enum', name, base: base && toType(context, base), members };
}

function toTemplate(context: Context, tree: Tree): TypeSyntax {
  const { name } = splitName(context, tree);
  const given = childAt(tree, 'arguments')?.children ?? [];
  if (/^(array|initializer_list|span)$/.test(name)) {
    const [element, length] = given;
    return {
      kind: 'array',
      of: toType(context, element),
      length: length && toExpression(context, length),
      isWhole: true,
    };
  }
  if (name === 'underlying_type_t') return namedType('int');
  if (/^(unique|shared)_ptr$/.test(name)) return { kind: 'pointer', to: toType(context, given[0]) };
  return { kind: 'named', name, given: given.map((value) => toExpression(context, value)) };
}

export function toType(context: Context, tree: Tree | undefined): TypeSyntax {
  switch (tree?.type) {
    case undefined:
      return namedType('int');
    case 'type_descriptor':
      return unwrap(context, toType(context, childAt(tree, 'type')), childAt(tree, 'declarator')).type;
    case 'struct_specifier':
    case 'union_specifier':
    case 'class_specifier':
    case 'enum_specifier': {
      const { name } = splitName(context, childAt(tree, 'name'));
      const body = childAt(tree, 'body');
      if (!body) return namedType(name);
      return (tree.type === 'enum_specifier' ? toEnum : toRecord)(context, tree, name, body);
    }
    case 'qualified_identifier': {
      const type = toType(context, childAt(lastQualified(tree), 'name'));
      const { qualifier } = splitName(context, tree);
      if (qualifier === 'underlying_type') return namedType('int');
      return type.kind === 'named' ? { ...type, qualifier } : type;
    }
    case 'dependent_type':
      return toType(context, tree.children[0]);
    case 'template_type':
      return toTemplate(context, tree);
    case 'decltype':
      return { kind: 'typeof', operand: toExpression(context, tree.children[0], tree) };
    default:
      return namedType(context.textOf(tree, ' '));
  }
}

export interface Declarator {
  /** The variable's type, or what the function returns. */
  readonly type: TypeSyntax;
  readonly name: Tree | undefined;
  /** Present where a function is declared, as against a pointer to one. */
  readonly parameters: Tree | undefined;
}

/** Reads a declarator from the outside in. */
export function unwrap(context: Context, base: TypeSyntax, declarator: Tree | undefined): Declarator {
  let type = base;
  let parameters: Tree | undefined;
  let part = declarator;
  while (part?.type.endsWith('_declarator') && part.type !== BINDINGS) {
    const kind = part.type.replace(/^abstract_|_declarator$/g, '');
    if (kind === 'function') parameters = childAt(part, 'parameters');
    else if (kind === 'pointer' || kind === 'reference') {
      type = parameters ? namedType('function') : { kind, to: type };
      parameters = undefined;
    } else if (kind === 'array') {
      const size = childAt(part, 'size');
      type = { kind: 'array', of: type, length: size && toExpression(context, size) };
    }
    const wrapsOnly = /^(reference|parenthesized|attributed|variadic)$/.test(kind);
    part = wrapsOnly ? part.children[0] : childAt(part, 'declarator');
  }
  const conversion = childAt(lastQualified(part), 'name') ?? part;
  if (conversion?.type !== 'operator_cast') return { type, name: part, parameters };
  return {
    type: toType(context, childAt(conversion, 'type')),
    name: part,
    parameters: childAt(conversion.children.at(-1), 'parameters'),
  };
}

import type { Context } from './context';
import { toExpression, toList, toName } from './expressions';
import { childAt, childOfType, childrenAt, type Tree } from './parser';
import { toStatement } from './statements';
import {
  type Declaration,
  type Expression,
  type FunctionSyntax,
  NO_SLOT,
  TYPENAME,
  type TypeSyntax,
  type VariableSyntax,
} from './syntax';
import { BINDINGS, type Declarator, namedType, splitName, toType, unwrap } from './types';

/** Whether a keyword stands before the first declarator. */
function says(context: Context, tree: Tree, keyword: string): boolean {
  const type = childAt(tree, 'type');
  for (let at = tree.first; at < (childAt(tree, 'declarator')?.first ?? tree.last); at++) {
    if (context.word(at) === keyword) return true;
    if (at === type?.first) at = type.last;
  }
  return false;
}

function toVariable(context: Context, tree: Tree, { type, name }: Declarator, isMember: boolean): VariableSyntax {
  const spelt = splitName(context, name);
  const isExtern = says(context, tree, 'extern');
  return {
    kind: 'variable',
    first: tree.first,
    last: tree.last,
    name: spelt.name,
    nameAt: name?.last ?? tree.first,
    qualifier: spelt.qualifier,
    slot: isMember || isExtern ? NO_SLOT : context.declare(spelt.name),
    type,
    initial: undefined,
    bits: undefined,
    isStatic: says(context, tree, 'static'),
    isExtern,
    isVolatile: says(context, tree, 'volatile'),
    isPack: tree.type.startsWith('variadic'),
    parts: name?.type === BINDINGS ? name.children.map(({ first }) => context.declare(context.word(first))) : undefined,
  };
}

/** A parameter, or the variable of a range-for. */
export function toParameter(context: Context, tree: Tree): VariableSyntax {
  const declared = unwrap(context, toType(context, childAt(tree, 'type')), childAt(tree, 'declarator'));
  const type = declared.parameters ? namedType('function') : declared.type;
  const initial = childAt(tree, 'default_value');
  // In the K&R style, a name alone is an `int`.
  const only = tree.children.length === 1 ? childOfType(tree, 'type_identifier') : undefined;
  const isUntyped = only && /^[a-z]/.test(context.textOf(only)) && !context.isType(context.textOf(only));
  return {
    ...toVariable(
      context,
      tree,
      isUntyped ? { ...declared, type: namedType('int'), name: only } : { ...declared, type },
      false,
    ),
    initial: initial && toExpression(context, initial),
  };
}

function toParameters(context: Context, list: Tree | undefined): VariableSyntax[] {
  const declared = list?.children.filter((child) => child.type.endsWith('parameter_declaration')) ?? [];
  return declared.filter((child) => context.textOf(child) !== 'void').map((child) => toParameter(context, child));
}

function toFunction(context: Context, tree: Tree, { type, name, parameters }: Declarator): FunctionSyntax {
  const body = childAt(tree, 'body');
  const trailing = childOfType(childAt(tree, 'declarator'), 'trailing_return_type')?.children[0];
  return {
    kind: 'function',
    first: tree.first,
    last: tree.last,
    ...splitName(context, name),
    nameAt: name?.last ?? tree.first,
    returns: trailing ? toType(context, trailing) : type,
    parameters: toParameters(context, parameters),
    isVariadic: parameters !== undefined && context.word(parameters.last - 1) === '...',
    isStatic: says(context, tree, 'static'),
    isVirtual: says(context, tree, 'virtual'),
    initialisers: (childOfType(tree, 'field_initializer_list')?.children ?? []).flatMap(
      ({ children: [field, given] }) =>
        given ? [{ name: splitName(context, field).name, value: toList(context, given) }] : [],
    ),
    body: body && toStatement(context, body),
  };
}

/** A lambda shares the slots of the function around it, which is how it captures. */
export function toLambda(context: Context, tree: Tree): FunctionSyntax {
  const parameters = childAt(childAt(tree, 'declarator'), 'parameters');
  return context.scoped(() => toFunction(context, tree, { type: namedType('auto'), name: undefined, parameters }));
}

/** `Lcd lcd(rs, en);` parses as a prototype, since the grammar cannot know that `rs` is no type. */
function constructorArguments(context: Context, tree: Tree, { parameters, type }: Declarator): Expression | undefined {
  if (tree.type !== 'declaration' || !childAt(tree, 'type') || !parameters?.children.length) return undefined;
  if (type.kind !== 'named' || childAt(tree, 'type')?.type.match(/^(primitive|sized)_type/)) return undefined;
  const items = parameters.children.flatMap((parameter) => {
    const [name, more] = parameter.children;
    if (!name || more || !/^(type|qualified)_identifier$/.test(name.type)) return [];
    const value = toName(context, name);
    return context.isType(value.name) ? [] : [{ designators: [], value }];
  });
  const { first, last, children } = parameters;
  return items.length === children.length ? { kind: 'list', first, last, items } : undefined;
}

function toDeclared(context: Context, tree: Tree, base: TypeSyntax, part: Tree, isMember: boolean): Declaration {
  const declared = unwrap(context, base, part);
  if (tree.type === 'type_definition') {
    const type = declared.parameters ? namedType('function') : declared.type;
    return { kind: 'type', name: context.textOf(declared.name), type };
  }
  const given = isMember ? undefined : constructorArguments(context, tree, declared);
  if (declared.parameters && !given) return context.inFunction(() => toFunction(context, tree, declared));
  const variable = toVariable(context, tree, declared, isMember);
  const next = tree.children[tree.children.indexOf(part) + 1];
  const value = childAt(part, 'value') ?? (next?.field?.endsWith('value') ? next : undefined);
  return {
    ...variable,
    initial: value ? toExpression(context, value) : given,
    bits: next?.type === 'bitfield_clause' ? toExpression(context, next.children[0], next) : undefined,
  };
}

function toTemplateParameter(context: Context, tree: Tree): VariableSyntax {
  if (!tree.type.includes('type_parameter')) return toParameter(context, tree);
  const variable = toVariable(context, tree, { type: TYPENAME, name: tree.children[0], parameters: undefined }, true);
  const fallback = childAt(tree, 'default_type');
  return fallback
    ? {
        ...variable,
        initial: { kind: 'type', first: fallback.first, last: fallback.last, type: toType(context, fallback) },
      }
    : variable;
}

export function toDeclarations(context: Context, tree: Tree, isMember = false): Declaration[] {
  switch (tree.type) {
    case 'function_definition':
    case 'declaration':
    case 'field_declaration':
    case 'type_definition': {
      const base = toType(context, childAt(tree, 'type'));
      const parts = childrenAt(tree, 'declarator');
      const declared = parts.map((part) => toDeclared(context, tree, base, part, isMember));
      if (base.kind !== 'record' && base.kind !== 'enum') return declared;
      if (isMember && parts.length === 0 && base.kind === 'record' && base.name === '') {
        return [toVariable(context, tree, { type: base, name: undefined, parameters: undefined }, true)];
      }
      return [{ kind: 'type', name: '', type: base }, ...declared];
    }
    case 'struct_specifier':
    case 'union_specifier':
    case 'class_specifier':
    case 'enum_specifier':
      return [{ kind: 'type', name: '', type: toType(context, tree) }];
    case 'alias_declaration':
      return [
        { kind: 'type', name: context.textOf(childAt(tree, 'name')), type: toType(context, childAt(tree, 'type')) },
      ];
    case 'template_declaration': {
      const listed = childAt(tree, 'parameters')?.children ?? [];
      const parameters = context.inFunction(() => listed.map((each) => toTemplateParameter(context, each)));
      const of = tree.children.slice(1).flatMap((child) => toDeclarations(context, child, isMember));
      if (of.some(({ kind }) => kind === 'type')) return [{ kind: 'template', parameters, of }];
      return of.map((each) =>
        each.kind === 'function' || each.kind === 'variable' ? { template: parameters, ...each } : each,
      );
    }
    case 'namespace_alias_definition':
      return [{ kind: 'type', name: context.word(tree.first + 1), type: namedType(context.word(tree.last - 1)) }];
    case 'friend_declaration':
    case 'translation_unit':
    case 'linkage_specification':
    case 'ERROR':
      return tree.children.flatMap((child) => toDeclarations(context, child, isMember));
    default:
      return [];
  }
}

import type { Context } from './context';
import { toExpression, toList, toName } from './expressions';
import { childAt, childOfType, childrenAt, type Tree } from './parser';
import { toStatement } from './statements';
import {
  type Declaration,
  type Expression,
  type FunctionSyntax,
  NO_SLOT,
  type TypeSyntax,
  type VariableSyntax,
} from './syntax';
import { type Declarator, namedType, splitName, toType, unwrap } from './types';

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
  };
}

/** A parameter, or the variable of a range-for. */
export function toParameter(context: Context, tree: Tree): VariableSyntax {
  const declared = unwrap(context, toType(context, childAt(tree, 'type')), childAt(tree, 'declarator'));
  const type = declared.parameters ? namedType('function') : declared.type;
  const initial = childAt(tree, 'default_value');
  return {
    ...toVariable(context, tree, { ...declared, type }, false),
    initial: initial && toExpression(context, initial),
  };
}

function toParameters(context: Context, list: Tree | undefined): VariableSyntax[] {
  const declared = list?.children.filter((child) => child.type.endsWith('parameter_declaration')) ?? [];
  return declared.filter((child) => context.textOf(child) !== 'void').map((child) => toParameter(context, child));
}

function toFunction(context: Context, tree: Tree, { type, name, parameters }: Declarator): FunctionSyntax {
  const body = childAt(tree, 'body');
  return {
    kind: 'function',
    first: tree.first,
    last: tree.last,
    ...splitName(context, name),
    nameAt: name?.last ?? tree.first,
    returns: type,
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
      const parameters = (childAt(tree, 'parameters')?.children ?? []).map((parameter) => {
        if (!parameter.type.includes('type_parameter')) return toParameter(context, parameter);
        const declared = { type: namedType('typename'), name: parameter.children[0], parameters: undefined };
        return toVariable(context, parameter, declared, true);
      });
      const of = tree.children.slice(1).flatMap((child) => toDeclarations(context, child, isMember));
      return of.some(({ kind }) => kind === 'type') ? [{ kind: 'template', parameters, of }] : of;
    }
    case 'translation_unit':
    case 'linkage_specification':
    case 'ERROR':
      return tree.children.flatMap((child) => toDeclarations(context, child, isMember));
    default:
      return [];
  }
}

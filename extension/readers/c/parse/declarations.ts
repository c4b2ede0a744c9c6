import type { Context } from './context';
import { listOf, toExpression, toList } from './expressions';
import { childAt, childOfType, childrenAt, type Tree } from './parser';
import { toPath } from './paths';
import { toStatement } from './statements';
import {
  type Declaration,
  type FunctionSyntax,
  type MemberInitialiser,
  namedType,
  type SignatureSyntax,
  TYPENAME,
  type TypeSyntax,
  type VariableSyntax,
} from './syntax';
import { asArguments, BINDINGS, type Declarator, specifiedBy, toNamed, toType, unwrap } from './types';

/** Whether a keyword stands before the first declarator. */
function says(context: Context, tree: Tree, keyword: string): boolean {
  const type = childAt(tree, 'type');
  for (let at = tree.first; at < (childAt(tree, 'declarator')?.first ?? tree.last); at++) {
    if (context.word(at) === keyword) return true;
    if (at === type?.first) at = type.last;
  }
  return false;
}

function toVariable(context: Context, tree: Tree, { type, name }: Declarator): VariableSyntax {
  return {
    kind: 'variable',
    first: tree.first,
    last: tree.last,
    ...toPath(context, name),
    nameAt: name?.last ?? tree.first,
    type: context.isQualified(tree, 'constexpr') ? { kind: 'const', to: type } : type,
    initial: undefined,
    bits: undefined,
    isStatic: says(context, tree, 'static'),
    isExtern: says(context, tree, 'extern'),
    isVolatile: says(context, tree, 'volatile'),
    isPack: tree.type.startsWith('variadic'),
    parts: name?.type === BINDINGS ? name.children.map(({ first }) => context.word(first)) : undefined,
  };
}

/** A parameter, or the variable of a range-for. */
export function toParameter(context: Context, tree: Tree): VariableSyntax {
  const declared = unwrap(context, specifiedBy(context, tree), childAt(tree, 'declarator'));
  const initial = childAt(tree, 'default_value');
  return { ...toVariable(context, tree, declared), initial: initial && toExpression(context, initial) };
}

export function toParameters(context: Context, list: Tree | undefined): VariableSyntax[] {
  const declared = list?.children.filter((child) => child.type.endsWith('parameter_declaration')) ?? [];
  return declared.filter((child) => context.textOf(child) !== 'void').map((child) => toParameter(context, child));
}

/** In the K&R style, a name alone is an `int`. */
function typed(context: Context, parameter: VariableSyntax): VariableSyntax {
  const { name, type, first, last } = parameter;
  const isUntyped =
    name === '' && first === last && type.kind === 'named' && /^[a-z]/.test(type.name) && !context.isType(type.name);
  return isUntyped ? { ...parameter, name: type.name, type: namedType('int') } : parameter;
}

function toInitialiser(context: Context, { children: [field, given] }: Tree): MemberInitialiser[] {
  if (!field || !given) return [];
  const isPack = context.word(given.last + 1) === '...';
  return [{ member: toNamed(context, field), value: toList(context, given), isPack }];
}

function toFunction(context: Context, tree: Tree, signature: SignatureSyntax, name: Tree | undefined): FunctionSyntax {
  const body = childAt(tree, 'body');
  const ending = context.word(tree.last - 1);
  const { returns, parameters, isVariadic, isConst, objectReference } = signature;
  return {
    kind: 'function',
    first: tree.first,
    last: tree.last,
    ...toPath(context, name),
    nameAt: name?.last ?? tree.first,
    returns,
    parameters: body ? parameters.map((parameter) => typed(context, parameter)) : parameters,
    isVariadic,
    isConst,
    objectReference,
    isStatic: says(context, tree, 'static'),
    isVirtual: says(context, tree, 'virtual'),
    isExplicit: says(context, tree, 'explicit'),
    isFriend: false,
    isConstexpr: says(context, tree, 'constexpr'),
    provided: !body && (ending === 'default' || ending === 'delete') ? ending : undefined,
    initialisers:
      childOfType(tree, 'field_initializer_list')?.children.flatMap((each) => toInitialiser(context, each)) ?? [],
    body: body && toStatement(context, body),
  };
}

/** A lambda's `operator()`. */
export function toLambda(context: Context, tree: Tree): FunctionSyntax {
  const returns = namedType('auto');
  const { type } = unwrap(context, returns, childAt(tree, 'declarator'));
  const signature = type.kind === 'function' ? type : { returns, parameters: [], isVariadic: false, isConst: false };
  return { ...toFunction(context, tree, signature, undefined), name: 'operator()', isStatic: false };
}

function toDeclared(context: Context, tree: Tree, base: TypeSyntax, part: Tree, isMember: boolean): Declaration {
  const { type, name } = unwrap(context, base, part);
  if (tree.type === 'type_definition') return { kind: 'type', name: context.textOf(name), type };
  if (type.kind === 'function') {
    const mayBeObject = !isMember && tree.type === 'declaration' && childAt(tree, 'type') && type.parameters.length > 0;
    const values = mayBeObject ? asArguments(type) : undefined;
    const orVariable = values && {
      ...toVariable(context, tree, { type: type.returns, name }),
      initial: listOf({ first: (name?.last ?? 0) + 1, last: part.last }, values),
    };
    return { ...toFunction(context, tree, type, name), orVariable };
  }
  const next = tree.children[tree.children.indexOf(part) + 1];
  const value = childAt(part, 'value') ?? (next?.field?.endsWith('value') ? next : undefined);
  return {
    ...toVariable(context, tree, { type, name }),
    initial: value && toExpression(context, value),
    bits: next?.type === 'bitfield_clause' ? toExpression(context, next.children[0], next) : undefined,
  };
}

function toTemplateParameter(context: Context, tree: Tree): VariableSyntax {
  if (tree.type.startsWith('template_template')) return toTemplateParameter(context, tree.children.at(-1) ?? tree);
  if (!tree.type.includes('type_parameter')) return toParameter(context, tree);
  const fallback = childAt(tree, 'default_type');
  const name = tree.children.find((child) => child !== fallback);
  const variable = toVariable(context, tree, { type: TYPENAME, name });
  return fallback
    ? {
        ...variable,
        initial: { kind: 'type', first: fallback.first, last: fallback.last, type: toType(context, fallback) },
      }
    : variable;
}

function asFriend(declaration: Declaration): Declaration[] {
  if (declaration.kind === 'function') return [{ ...declaration, isFriend: true }];
  return declaration.kind === 'template' ? [{ ...declaration, of: declaration.of.flatMap(asFriend) }] : [];
}

export function toDeclarations(context: Context, tree: Tree, isMember = false): Declaration[] {
  const inner = (from = 0) => tree.children.slice(from).flatMap((child) => toDeclarations(context, child, isMember));
  switch (tree.type) {
    case 'function_definition':
    case 'declaration':
    case 'field_declaration':
    case 'type_definition': {
      const specified = specifiedBy(context, tree);
      const base = specified.kind === 'const' ? specified.to : specified;
      const parts = childrenAt(tree, 'declarator');
      const declared = parts.map((part) => toDeclared(context, tree, specified, part, isMember));
      if (base.kind !== 'record' && base.kind !== 'enum') return declared;
      if (isMember && parts.length === 0 && base.kind === 'record' && base.name === '') {
        return [toVariable(context, tree, { type: base, name: undefined })];
      }
      return [{ kind: 'type', name: '', type: base }, ...declared];
    }
    case 'struct_specifier':
    case 'union_specifier':
    case 'class_specifier':
    case 'enum_specifier': {
      const type = toType(context, tree);
      const isUnnamedUnion = type.kind === 'record' && type.isUnion && type.name === '';
      return [isUnnamedUnion ? toVariable(context, tree, { type, name: undefined }) : { kind: 'type', name: '', type }];
    }
    case 'alias_declaration':
      return [
        { kind: 'type', name: context.textOf(childAt(tree, 'name')), type: toType(context, childAt(tree, 'type')) },
      ];
    case 'template_declaration': {
      const listed = childAt(tree, 'parameters')?.children ?? [];
      return [{ kind: 'template', parameters: listed.map((each) => toTemplateParameter(context, each)), of: inner(1) }];
    }
    case 'using_declaration': {
      const isNamespace = /^(namespace|enum)$/.test(context.word(tree.first + 1));
      const isPack = context.word(tree.last - 1) === '...';
      return [{ kind: 'using', path: toPath(context, tree.children[0]), isNamespace, isPack }];
    }
    case 'namespace_alias_definition':
      return [{ kind: 'namespace alias', name: context.word(tree.first + 1), path: toPath(context, tree.children[1]) }];
    case 'friend_declaration':
      return inner().flatMap(asFriend);
    case 'translation_unit':
    case 'linkage_specification':
    case 'ERROR':
      return inner();
    default:
      return [];
  }
}

import { PACKED } from './attributes';
import { ownerBefore } from './brackets';
import type { Context } from './context';
import { toDeclarations, toParameters } from './declarations';
import { toExpression } from './expressions';
import { childAt, childOfType, type Tree } from './parser';
import { lastPartOf, toPath } from './paths';
import {
  type BaseSyntax,
  type EnumSyntax,
  type Expression,
  type NamedSyntax,
  namedType,
  type RecordSyntax,
  type TypeSyntax,
  type VariableSyntax,
} from './syntax';

export const BINDINGS = 'structured_binding_declarator';

export const toNamed = (context: Context, tree: Tree): NamedSyntax => ({
  kind: 'named',
  first: tree.first,
  last: tree.last,
  ...toPath(context, tree),
});

function toBase(context: Context, tree: Tree): BaseSyntax {
  const isVirtual = [1, 2].some((back) => context.word(tree.first - back) === 'virtual');
  return { type: toType(context, tree), isVirtual, isPack: context.word(tree.last + 1) === '...' };
}

function toRecord(context: Context, tree: Tree, body: Tree): RecordSyntax {
  const bases = childOfType(tree, 'base_class_clause')?.children.filter(({ type }) => type !== 'access_specifier');
  return {
    kind: 'record',
    ...toPath(context, childAt(tree, 'name')),
    isUnion: tree.type === 'union_specifier',
    bases: bases?.map((base) => toBase(context, base)) ?? [],
    members: body.children.flatMap((member) => toDeclarations(context, member, true)),
  };
}

function toEnum(context: Context, tree: Tree, body: Tree): EnumSyntax {
  const base = childAt(tree, 'base');
  const members = body.children.map((member) => {
    const value = childAt(member, 'value');
    const { first, last } = member;
    return { first, last, name: context.word(first), value: value && toExpression(context, value) };
  });
  return {
    kind: 'enum',
    name: toPath(context, childAt(tree, 'name')).name,
    isScoped: /^(class|struct)$/.test(context.word(tree.first + 1)),
    base: base && toType(context, base),
    isPacked: members[0]?.name === PACKED,
    members: members.filter(({ name }) => name !== PACKED),
  };
}

const constIf = (isConst: boolean, to: TypeSyntax): TypeSyntax => (isConst ? { kind: 'const', to } : to);

/** The type that a declaration's specifiers give. */
export const specifiedBy = (context: Context, tree: Tree): TypeSyntax =>
  constIf(context.isQualified(tree, 'const'), toType(context, childAt(tree, 'type')));

/** In parentheses, a variable is to `decltype` what `*&variable` is. */
export function asPlace(node: Expression): Expression {
  const { first, last } = node;
  if (node.kind !== 'name' && node.kind !== 'member') return node;
  return { kind: 'dereference', first, last, operand: { kind: 'address', first, last, operand: node } };
}

export function toType(context: Context, tree: Tree | undefined): TypeSyntax {
  switch (tree?.type) {
    case undefined:
      return namedType('int');
    case 'type_descriptor':
      return unwrap(context, specifiedBy(context, tree), childAt(tree, 'declarator')).type;
    case 'struct_specifier':
    case 'union_specifier':
    case 'class_specifier':
    case 'enum_specifier': {
      const body = childAt(tree, 'body');
      if (!body) return { ...toNamed(context, childAt(tree, 'name') ?? tree), isTagged: true };
      return (tree.type === 'enum_specifier' ? toEnum : toRecord)(context, tree, body);
    }
    case 'qualified_identifier':
    case 'dependent_type':
    case 'template_type':
    case 'type_identifier':
      return toNamed(context, tree);
    case 'decltype': {
      const operand = toExpression(context, tree.children[0], tree);
      const isParenthesised = tree.children[0]?.type === 'parenthesized_expression';
      return { kind: 'typeof', operand: isParenthesised ? asPlace(operand) : operand };
    }
    default: {
      const words = context.textOf(tree, ' ').split(' ');
      const name = words.filter((word) => word !== 'const' && word !== 'volatile').join(' ');
      return constIf(words.includes('const'), { ...namedType(name), first: tree?.first ?? 0, last: tree?.last ?? 0 });
    }
  }
}

export interface Declarator {
  readonly type: TypeSyntax;
  readonly name: Tree | undefined;
}

function pointerAt({ words }: Context, star: number, to: TypeSyntax): TypeSyntax {
  const qualifiers = ownerBefore(words, star).names.map((name) => ({ name }));
  const owner = qualifiers.pop();
  return owner
    ? { kind: 'member pointer', to, owner: { ...namedType(owner.name), qualifiers } }
    : { kind: 'pointer', to };
}

/** What one layer of a declarator makes of the type so far. */
function wrapped(context: Context, to: TypeSyntax, part: Tree): TypeSyntax {
  switch (part.type.replace(/^abstract_|_declarator$/g, '')) {
    case 'function':
    case 'lambda': {
      const list = childAt(part, 'parameters');
      const trailing = childOfType(part, 'trailing_return_type')?.children[0];
      return {
        kind: 'function',
        returns: trailing ? toType(context, trailing) : to,
        parameters: toParameters(context, list),
        isVariadic:
          list !== undefined && /^[,(]\.\.\.$/.test(context.word(list.last - 2) + context.word(list.last - 1)),
        isConst: context.isQualified(part, 'const'),
        objectReference: context.textOf(childOfType(part, 'ref_qualifier')),
      };
    }
    case 'pointer':
      return constIf(context.isQualified(part, 'const'), pointerAt(context, part.first, to));
    case 'reference':
      return { kind: 'reference', to, isRvalue: context.word(part.first) === '&&' };
    case 'array': {
      const size = childAt(part, 'size');
      return { kind: 'array', to, length: size && toExpression(context, size) };
    }
    default:
      return to;
  }
}

/** Reads a declarator from the outside in. */
export function unwrap(context: Context, base: TypeSyntax, declarator: Tree | undefined): Declarator {
  let type = base;
  let part = declarator;
  while (part?.type.endsWith('_declarator') && part.type !== BINDINGS) {
    type = wrapped(context, type, part);
    const wrapsOnly = /(reference|parenthesized|attributed|variadic)_declarator$/.test(part.type);
    part = wrapsOnly ? part.children[0] : childAt(part, 'declarator');
  }
  const last = lastPartOf(part);
  if (last?.type !== 'operator_cast') return { type, name: part };
  return { type: unwrap(context, specifiedBy(context, last), childAt(last, 'declarator')).type, name: part };
}

/** The grammar takes `table[0]` and `f(x)` for types wherever a type may stand. This is their other reading. */
export function asExpression(type: TypeSyntax): Expression | undefined {
  if (type.kind === 'named') return type.isTagged ? undefined : { ...type, kind: 'name' };
  if (type.kind === 'array') {
    // A declarator is read from the outside in, so the first index is the outermost.
    const indexes: (Expression | undefined)[] = [];
    let inner: TypeSyntax = type;
    for (; inner.kind === 'array'; inner = inner.to) indexes.push(inner.length);
    return indexes.reduce(
      (array, index) => array && index && { kind: 'index', first: array.first, last: index.last + 1, array, index },
      asExpression(inner),
    );
  }
  const callee = type.kind === 'function' ? asExpression(type.returns) : undefined;
  const values = type.kind === 'function' ? asArguments(type) : undefined;
  if (!callee || !values) return undefined;
  const last = (values.at(-1)?.last ?? callee.last + 1) + 1;
  return { kind: 'call', first: callee.first, last, callee, values, mayBeCast: false };
}

function asArgument({ name, nameAt, type, isPack, first, last }: VariableSyntax): Expression | undefined {
  if (name === '') {
    const value = asExpression(type);
    return value && isPack ? { kind: 'pack', first, last, operator: '', pattern: value } : value;
  }
  // `a * b`, `a & b` and `a && b`.
  if (type.kind !== 'pointer' && type.kind !== 'reference') return undefined;
  const left = asExpression(type.to);
  const operator = type.kind === 'pointer' ? '*' : '&'.repeat(type.isRvalue ? 2 : 1);
  const right = { ...namedType(name), kind: 'name', first: nameAt, last: nameAt } as const;
  return left && { kind: 'binary', first, last, operator, left, right };
}

/** The other reading of a list of parameters. */
export function asArguments({ parameters }: Extract<TypeSyntax, { kind: 'function' }>): Expression[] | undefined {
  const values = parameters.flatMap((parameter) => asArgument(parameter) ?? []);
  return values.length === parameters.length ? values : undefined;
}

import type { Context } from './context';
import { toLambda } from './declarations';
import { childAt, childOfType, childrenAt, type Tree } from './parser';
import { toPath } from './paths';
import { toStatement } from './statements';
import type { BinarySyntax, Capture, Expression, Item, ListSyntax, Name, Node, TypeSyntax } from './syntax';
import { toType } from './types';

const SPELT_OUT: Readonly<Record<string, string>> = {
  and: '&&',
  or: '||',
  not: '!',
  xor: '^',
  compl: '~',
  bitor: '|',
  bitand: '&',
  not_eq: '!=',
  and_eq: '&=',
  or_eq: '|=',
  xor_eq: '^=',
};
const CAST = /^(static|reinterpret|const|dynamic)_cast$/;

const toName = (context: Context, tree: Tree): Name => ({
  kind: 'name',
  first: tree.first,
  last: tree.last,
  ...toPath(context, tree),
});

function toItem(context: Context, tree: Tree): Item {
  if (tree.type !== 'initializer_pair') return { designators: [], value: toExpression(context, tree) };
  const designators = childrenAt(tree, 'designator');
  const through = childAt(designators[0], 'end');
  return {
    designators: designators.map((designator) =>
      designator.type.startsWith('subscript')
        ? toExpression(context, designator.children[0], designator)
        : context.word(designator.last),
    ),
    through: through && toExpression(context, through),
    value: toExpression(context, childAt(tree, 'value'), tree),
  };
}

export const toList = (context: Context, tree: Tree): ListSyntax => ({
  kind: 'list',
  first: tree.first,
  last: tree.last,
  items: tree.children.map((child) => toItem(context, child)),
  isBraced: tree.type === 'initializer_list',
});

/** A constructor's arguments. */
export const listOf = ({ first, last }: Node, values: readonly Expression[]): ListSyntax => ({
  kind: 'list',
  first,
  last,
  items: values.map((value) => ({ designators: [], value })),
  isBraced: false,
});

/** A template's argument that is meant as a type. */
export const asType = (given: Expression | undefined): TypeSyntax | undefined =>
  given?.kind === 'type' ? given.type : given?.kind === 'name' ? { ...given, kind: 'named' } : undefined;

function toCall(context: Context, tree: Tree): Expression {
  const { first, last } = tree;
  const target = childAt(tree, 'function');
  const list = childAt(tree, 'arguments');
  const callee = toExpression(context, target, tree);
  const values = list?.children.map((child) => toExpression(context, child)) ?? [];
  const [operand] = values;
  const how = callee.kind === 'name' ? CAST.exec(callee.name)?.[1] : undefined;
  const type = how && callee.kind === 'name' && asType(callee.given?.[0]);
  if (type && operand) return { kind: 'cast', first, last, type, operand, how };
  const mayBeCast = target?.type === 'parenthesized_expression' && values.length === 1;
  return { kind: 'call', first, last, callee, values, mayBeCast };
}

/** The grammar may bind a postfix `++` more loosely than the operators before it, and read `*p++` as `(*p)++`. */
function toPostfix(context: Context, operand: Tree | undefined, step: Tree): Expression {
  const { first, last } = operand ? { first: operand.first, last: step.last } : step;
  const inner = /^(unary|pointer|cast|binary)_expression$/.test(operand?.type ?? '')
    ? operand?.children.at(-1)
    : undefined;
  if (operand && inner) {
    const tighter = { ...step, field: inner.field, first: inner.first, children: [{ ...inner, field: 'argument' }] };
    return toExpression(context, { ...operand, last, children: operand.children.with(-1, tighter) });
  }
  const operator = context.word(last).charAt(0);
  return { kind: 'step', first, last, operator, isPrefix: false, target: toExpression(context, operand, step) };
}

function toSizeof(context: Context, tree: Tree): Expression {
  const { first, last } = tree;
  const type = childAt(tree, 'type');
  if (context.word(first + 1) === '...') {
    return { kind: 'pack', first, last, operator: 'sizeof', pattern: toExpression(context, tree.children[0], tree) };
  }
  const operand = toExpression(context, childAt(tree, 'value'), tree);
  return { kind: 'sizeof', first, last, type: type ? toType(context, type) : { kind: 'typeof', operand } };
}

function toNew(context: Context, tree: Tree): Expression {
  const { first, last } = tree;
  const [length, ...inner] = lengthsIn(childAt(tree, 'declarator')).map((each) => toExpression(context, each));
  const given = childAt(tree, 'arguments');
  const element = toType(context, childAt(tree, 'type'));
  const type = inner.reduceRight<TypeSyntax>((to, length) => ({ kind: 'array', to, length }), element);
  const listed = childAt(tree, 'placement')?.children.filter((each) => !context.textOf(each).includes('nothrow'));
  const placement = listed?.map((each) => toExpression(context, each)) ?? [];
  return { kind: 'new', first, last, type, length, initial: given && toList(context, given), placement };
}

const lengthsIn = (declarator: Tree | undefined): Tree[] =>
  declarator ? [...childrenAt(declarator, 'length'), ...lengthsIn(childOfType(declarator, 'new_declarator'))] : [];

function toCapture(context: Context, tree: Tree): Capture {
  const name = childAt(tree, 'left') ?? tree;
  const initial = childAt(tree, 'right');
  const before = context.word(name.first - 1);
  return {
    name: context.textOf(name),
    isReference: name.type === 'this' ? before !== '*' : before === '&',
    initial: initial && toExpression(context, initial),
  };
}

function toClosure(context: Context, tree: Tree): Expression {
  const listed = childAt(tree, 'captures')?.children ?? [];
  const byDefault = listed.find(({ type }) => type === 'lambda_default_capture');
  return {
    kind: 'lambda',
    first: tree.first,
    last: tree.last,
    definition: toLambda(context, tree),
    captures: listed.filter((each) => each !== byDefault).map((each) => toCapture(context, each)),
    byDefault: context.textOf(byDefault),
  };
}

function toFold(context: Context, tree: Tree): Expression {
  const { first, last } = tree;
  const [left, right] = tree.children;
  if (!left) return { kind: 'unreadable', first, last };
  const isFromLeft = context.word(left.last + 2) !== '...';
  const operator = context.word(isFromLeft ? left.first - 1 : left.last + 1);
  // With two operands, only the names tell which is the pack.
  const seed = right && toExpression(context, right);
  return { kind: 'pack', first, last, operator, pattern: toExpression(context, left), isFromLeft, seed };
}

function toGeneric(context: Context, tree: Tree): Expression {
  const [subject, ...rest] = tree.children;
  const choices = rest.flatMap((type, at) => {
    if (at % 2 === 1) return [];
    const value = toExpression(context, rest[at + 1], tree);
    return [{ type: context.textOf(type) === 'default' ? undefined : toType(context, type), value }];
  });
  return {
    kind: 'generic',
    first: tree.first,
    last: tree.last,
    subject: toExpression(context, subject, tree),
    choices,
  };
}

/** The grammar groups commas from the right. */
function toCommas(context: Context, tree: Tree): Expression {
  const parts: Expression[] = [];
  let rest: Tree | undefined = tree;
  for (; rest?.type === 'comma_expression' && !childOfType(rest, 'ERROR'); rest = childAt(rest, 'right')) {
    const left = childAt(rest, 'left');
    // What was put before a statement to make it an expression is no word of its own: see parse.ts.
    if (left?.first !== childAt(rest, 'right')?.first) parts.push(toExpression(context, left, rest));
  }
  parts.push(toExpression(context, rest, tree));
  return parts.reduce((left, right) => ({
    kind: 'binary',
    first: tree.first,
    last: Math.min(right.last, tree.last),
    operator: ',',
    left,
    right,
  }));
}

/** The grammar is shown `%` for `.*` and `->*`, and so binds them too loosely. */
function regrouped({ children }: Tree, node: BinarySyntax): Expression {
  const { operator, left, right, first, last } = node;
  if (operator !== '.' && operator !== '->') return node;
  if (left.kind === 'binary' && children[0]?.type === 'binary_expression' && /^[*/%]$/.test(left.operator))
    return { ...left, last, right: { ...node, first: left.right.first, left: left.right } };
  if (right.kind === 'assign' && children[1]?.type === 'assignment_expression')
    return { ...right, first, target: { ...node, last: right.target.last, right: right.target } };
  return node;
}

/** `parent` gives the position where the expression itself is missing. */
export function toExpression(context: Context, tree: Tree | undefined, parent?: Tree): Expression {
  const { first, last } = tree ?? parent ?? { first: 0, last: 0 };
  if (!tree || childOfType(tree, 'ERROR')) {
    if (tree?.type !== 'initializer_list') return { kind: 'unreadable', first, last };
  }
  const part = (field: string): Expression => toExpression(context, childAt(tree, field), tree);
  const operatorAfter = (field: string): string => {
    const word = context.word((childAt(tree, field)?.last ?? first) + 1);
    return SPELT_OUT[word] ?? word;
  };
  switch (tree.type) {
    case 'number_literal':
    case 'char_literal':
      // A name can stand here too: see ambiguity.ts.
      return /^[0']/.test(context.word(first)) ? { kind: 'literal', first, last } : toName(context, tree);
    case 'raw_string_literal':
    case 'string_literal':
    case 'concatenated_string':
      return { kind: 'string', first, last };
    case 'identifier':
    case 'type_identifier':
    case 'primitive_type':
    case 'qualified_identifier':
    case 'template_function':
    case 'template_type':
    case 'dependent_type':
    case 'true':
    case 'false':
    case 'null':
      return toName(context, tree);
    case 'type_descriptor':
      return tree.children.length === 1 &&
        /^((type|qualified)_identifier|template_type)$/.test(tree.children[0]?.type ?? '')
        ? toName(context, childAt(tree, 'type') ?? tree)
        : { kind: 'type', first, last, type: toType(context, tree) };
    case 'this':
      return { kind: 'this', first, last };
    case 'parenthesized_expression': {
      const inner = toExpression(context, tree.children[0], tree);
      // A leaf keeps its own place, where its token is.
      return ['literal', 'string', 'name'].includes(inner.kind) ? inner : { ...inner, first, last };
    }
    case 'compound_statement':
      return { kind: 'statements', first, last, body: toStatement(context, tree) };
    case 'comma_expression':
      return toCommas(context, tree);
    case 'binary_expression':
      return regrouped(tree, {
        kind: 'binary',
        first,
        last,
        operator: operatorAfter('left'),
        left: part('left'),
        right: part('right'),
      });
    case 'assignment_expression': {
      const operator = operatorAfter('left').slice(0, -1);
      return { kind: 'assign', first, last, operator, target: part('left'), value: part('right') };
    }
    case 'unary_expression': {
      const word = context.word(first);
      if (word === '&&') return { kind: 'label address', first, last, label: context.word(last) };
      return { kind: 'unary', first, last, operator: SPELT_OUT[word] ?? word, operand: part('argument') };
    }
    case 'pointer_expression':
      if (context.word(first) === '_Generic') return part('argument');
      return { kind: context.word(first) === '*' ? 'dereference' : 'address', first, last, operand: part('argument') };
    case 'update_expression': {
      const operand = childAt(tree, 'argument');
      if (operand?.first === first) return toPostfix(context, operand, tree);
      return {
        kind: 'step',
        first,
        last,
        operator: context.word(first).charAt(0),
        isPrefix: true,
        target: part('argument'),
      };
    }
    case 'conditional_expression': {
      const condition = part('condition');
      const yes = childAt(tree, 'consequence') ? part('consequence') : condition;
      return { kind: 'choice', first, last, condition, yes, no: part('alternative') };
    }
    case 'subscript_expression': {
      const index = toExpression(context, childAt(tree, 'indices')?.children[0], tree);
      return { kind: 'index', first, last, array: part('argument'), index };
    }
    case 'field_expression': {
      const isArrow = operatorAfter('argument') === '->';
      const path = toPath(context, childAt(tree, 'field'));
      return { kind: 'member', first, last, object: part('argument'), isArrow, ...path };
    }
    case 'call_expression':
      return toCall(context, tree);
    case 'cast_expression':
    case 'compound_literal_expression':
      if (childAt(tree, 'type')?.type === 'MISSING') return part('value');
      return {
        kind: 'cast',
        first,
        last,
        type: toType(context, childAt(tree, 'type')),
        operand: part('value'),
        how: '',
      };
    case 'alignof_expression':
      return { kind: 'alignof', first, last, type: toType(context, childAt(tree, 'type')) };
    case 'generic_expression':
      return toGeneric(context, tree);
    case 'sizeof_expression':
      return toSizeof(context, tree);
    case 'initializer_list':
    case 'argument_list':
      return toList(context, tree);
    case 'parameter_pack_expansion':
      return { kind: 'pack', first, last, operator: '', pattern: part('pattern') };
    case 'fold_expression':
      return toFold(context, tree);
    case 'new_expression':
      return toNew(context, tree);
    case 'delete_expression':
      return {
        kind: 'delete',
        first,
        last,
        operand: toExpression(context, tree.children[0], tree),
        isArray: context.word(first + 1) === '[',
      };
    case 'lambda_expression':
      return toClosure(context, tree);
    default:
      return { kind: 'unreadable', first, last };
  }
}

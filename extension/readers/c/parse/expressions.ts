import type { Context } from './context';
import { toLambda } from './declarations';
import { childAt, childOfType, childrenAt, type Tree } from './parser';
import { toStatement } from './statements';
import { type Expression, type Item, type ListSyntax, type Name, NO_SLOT } from './syntax';
import { argumentsOf, namedType, scopeOf, splitName, toType } from './types';

const SPELT_OUT: Readonly<Record<string, string>> = {
  and: '&&',
  or: '||',
  not: '!',
  xor: '^',
  compl: '~',
  bitor: '|',
  bitand: '&',
};
const CAST = /^(static|reinterpret|const|dynamic|duration)_cast$/;

export function toName(context: Context, tree: Tree): Name {
  const { name, qualifier } = splitName(context, tree);
  const slot = qualifier === undefined ? context.slotOf(name) : NO_SLOT;
  return {
    kind: 'name',
    first: tree.first,
    last: tree.last,
    name,
    qualifier,
    slot,
    scope: scopeOf(context, tree),
    given: argumentsOf(context, tree),
  };
}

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
});

function toCall(context: Context, tree: Tree): Expression {
  const { first, last } = tree;
  const target = childAt(tree, 'function');
  const list = childAt(tree, 'arguments');
  const { name, qualifier } = splitName(context, target);
  const [given] = /_cast$|^make_/.test(name) ? (argumentsOf(context, target) ?? []) : [];
  const type = given?.kind === 'type' ? given.type : given?.kind === 'name' ? namedType(given.name) : undefined;
  if (type && list && /^make_(unique|shared)$/.test(name))
    return { kind: 'new', first, last, type, initial: toList(context, list) };
  const values = list?.children.map((child) => toExpression(context, child)) ?? [];
  const [operand] = values;
  if (operand && values.length === 1) {
    if (type && CAST.test(name)) return { kind: 'cast', first, last, type, operand };
    if (qualifier === 'std' && /^(move|forward|ref)$/.test(name)) return operand;
    if (target?.type === 'primitive_type') return { kind: 'cast', first, last, type: toType(context, target), operand };
  }
  const mayBeCast = target?.type === 'parenthesized_expression' && values.length === 1;
  return { kind: 'call', first, last, callee: toExpression(context, target, tree), values, mayBeCast };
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
  if (!type) {
    const operand = toExpression(context, childAt(tree, 'value'), tree);
    return { kind: 'sizeof', first, last, type: { kind: 'typeof', operand } };
  }
  // The grammar takes `sizeof(table)` and `sizeof(table[0])` for types.
  const name = childAt(type, 'type');
  if (name?.type !== 'type_identifier' || context.isType(context.textOf(name))) {
    return { kind: 'sizeof', first, last, type: toType(context, type) };
  }
  let operand: Expression = toName(context, name);
  for (let part = childAt(type, 'declarator'); part; part = childAt(part, 'declarator')) {
    operand = { kind: 'dereference', first, last, operand };
  }
  return { kind: 'sizeof', first, last, type: { kind: 'typeof', operand } };
}

function toNew(context: Context, tree: Tree): Expression {
  const element = toType(context, childAt(tree, 'type'));
  const length = childAt(childAt(tree, 'declarator'), 'length');
  const given = childAt(tree, 'arguments');
  const type = length ? ({ kind: 'array', of: element, length: toExpression(context, length) } as const) : element;
  return { kind: 'new', first: tree.first, last: tree.last, type, initial: given && toList(context, given) };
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
    case 'true':
    case 'false':
    case 'null':
      return toName(context, tree);
    case 'type_descriptor':
      return tree.children.length === 1 && /^(type|qualified)_identifier$/.test(tree.children[0]?.type ?? '')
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
    case 'binary_expression':
    case 'comma_expression':
      return { kind: 'binary', first, last, operator: operatorAfter('left'), left: part('left'), right: part('right') };
    case 'assignment_expression': {
      const operator = operatorAfter('left').slice(0, -1);
      return { kind: 'assign', first, last, operator, target: part('left'), value: part('right') };
    }
    case 'unary_expression': {
      const word = context.word(first);
      return { kind: 'unary', first, last, operator: SPELT_OUT[word] ?? word, operand: part('argument') };
    }
    case 'pointer_expression':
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
      const field = childAt(tree, 'field');
      return {
        kind: 'member',
        first,
        last,
        object: part('argument'),
        ...splitName(context, field),
        given: argumentsOf(context, field),
      };
    }
    case 'call_expression':
      return toCall(context, tree);
    case 'cast_expression':
    case 'compound_literal_expression':
      if (childAt(tree, 'type')?.type === 'MISSING') return part('value');
      return { kind: 'cast', first, last, type: toType(context, childAt(tree, 'type')), operand: part('value') };
    case 'sizeof_expression':
      return toSizeof(context, tree);
    case 'initializer_list':
    case 'argument_list':
      return toList(context, tree);
    case 'parameter_pack_expansion':
      return { kind: 'pack', first, last, operator: '', pattern: part('pattern') };
    case 'fold_expression': {
      const [pattern, seed] = tree.children;
      if (!pattern || seed) return { kind: 'unreadable', first, last };
      const operator = context.word(context.word(pattern.last + 2) === '...' ? pattern.last + 1 : pattern.first - 1);
      return { kind: 'pack', first, last, operator, pattern: toExpression(context, pattern) };
    }
    case 'new_expression':
      return toNew(context, tree);
    case 'delete_expression':
      return { kind: 'sizeof', first, last, type: namedType('char') };
    case 'lambda_expression':
      return { kind: 'lambda', first, last, definition: toLambda(context, tree) };
    default:
      return { kind: 'unreadable', first, last };
  }
}

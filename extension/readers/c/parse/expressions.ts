import type { Context } from './context';
import { toLambda } from './declarations';
import { childAt, childOfType, childrenAt, type Tree } from './parser';
import { toStatement } from './statements';
import { type Expression, type Item, type ListSyntax, type Name, NO_SLOT } from './syntax';
import { namedType, splitName, toType } from './types';

const SPELT_OUT: Readonly<Record<string, string>> = { and: '&&', or: '||', not: '!', xor: '^', compl: '~' };
const CAST = /^(static|reinterpret|const|dynamic|duration)_cast$/;

export function toName(context: Context, tree: Tree): Name {
  const { name, qualifier } = splitName(context, tree);
  const slot = qualifier === undefined ? context.slotOf(name) : NO_SLOT;
  return { kind: 'name', first: tree.first, last: tree.last, name, qualifier, slot };
}

function toItem(context: Context, tree: Tree): Item {
  if (tree.type !== 'initializer_pair') return { designators: [], value: toExpression(context, tree) };
  return {
    designators: childrenAt(tree, 'designator').map((designator) =>
      designator.type === 'subscript_designator'
        ? toExpression(context, designator.children[0], designator)
        : context.word(designator.last),
    ),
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
  const values = childAt(tree, 'arguments')?.children.map((child) => toExpression(context, child)) ?? [];
  const [operand] = values;
  if (target && operand && values.length === 1) {
    const given = childAt(childAt(target, 'name') ?? target, 'arguments') ?? childAt(target, 'arguments');
    if (given?.children[0] && CAST.test(splitName(context, target).name)) {
      return { kind: 'cast', first, last, type: toType(context, given.children[0]), operand };
    }
    if (target.type === 'primitive_type') return { kind: 'cast', first, last, type: toType(context, target), operand };
  }
  return { kind: 'call', first, last, callee: toExpression(context, target, tree), values };
}

function toSizeof(context: Context, tree: Tree): Expression {
  const { first, last } = tree;
  const type = childAt(tree, 'type');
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
      // A name can stand here too: see `shownAs`.
      return /^[0']/.test(context.word(first)) ? { kind: 'literal', first, last } : toName(context, tree);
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
      return toName(context, childAt(tree, 'type') ?? tree);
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
      const isPrefix = childAt(tree, 'argument')?.first !== first;
      const operator = context.word(isPrefix ? first : last).charAt(0);
      return { kind: 'step', first, last, operator, isPrefix, target: part('argument') };
    }
    case 'conditional_expression': {
      const yes = part(childAt(tree, 'consequence') ? 'consequence' : 'condition');
      return { kind: 'choice', first, last, condition: part('condition'), yes, no: part('alternative') };
    }
    case 'subscript_expression': {
      const index = toExpression(context, childAt(tree, 'indices')?.children[0], tree);
      return { kind: 'index', first, last, array: part('argument'), index };
    }
    case 'field_expression':
      return { kind: 'member', first, last, object: part('argument'), ...splitName(context, childAt(tree, 'field')) };
    case 'call_expression':
      return toCall(context, tree);
    case 'cast_expression':
    case 'compound_literal_expression':
      return { kind: 'cast', first, last, type: toType(context, childAt(tree, 'type')), operand: part('value') };
    case 'sizeof_expression':
      return toSizeof(context, tree);
    case 'initializer_list':
    case 'argument_list':
      return toList(context, tree);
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

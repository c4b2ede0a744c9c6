import type { Context } from './context';
import { toExpression } from './expressions';
import { childAt, type Tree } from './parser';
import { CONVERSION, type Path, type Segment } from './syntax';

const unwrapped = (tree: Tree | undefined): Tree | undefined =>
  tree?.type === 'dependent_name' || tree?.type === 'dependent_type' ? tree.children[0] : tree;

/** The grammar may not have been shown all the words of an operator's name: see ambiguity.ts. */
function nameOf(context: Context, tree: Tree | undefined): string {
  const text = context.textOf(tree);
  if (!tree || !/^operator[([]?$/.test(text)) return text;
  const symbol = context.word(tree.first + 1);
  return `operator${symbol}${/^([([]|"")$/.test(symbol) ? context.word(tree.first + 2) : ''}`;
}

function toSegment(context: Context, wrapped: Tree | undefined): Segment {
  const tree = unwrapped(wrapped);
  if (tree?.type === 'decltype') return { name: 'decltype', typeOf: toExpression(context, tree.children[0], tree) };
  if (tree?.type === 'operator_cast') return { name: CONVERSION };
  const given = childAt(tree, 'arguments');
  return {
    name: nameOf(context, given ? childAt(tree, 'name') : tree),
    given: given?.children.map((value) => toExpression(context, value)),
  };
}

/** The `c` of `a::b::c`. */
export const lastPartOf = (tree: Tree | undefined): Tree | undefined =>
  unwrapped(tree)?.type === 'qualified_identifier' ? lastPartOf(childAt(unwrapped(tree), 'name')) : tree;

export function toPath(context: Context, tree: Tree | undefined): Path {
  if (tree?.type === 'nested_namespace_specifier') {
    const names = context.textOf(tree).split('::');
    return { name: names.pop() ?? '', qualifiers: names.map((name) => ({ name })) };
  }
  const qualifiers: Segment[] = [];
  let part = unwrapped(tree);
  for (; part?.type === 'qualified_identifier'; part = unwrapped(childAt(part, 'name')))
    qualifiers.push(toSegment(context, childAt(part, 'scope')));
  return { ...toSegment(context, part), qualifiers };
}

import type { Context } from './context';
import { toExpression } from './expressions';
import { childAt, type Tree } from './parser';
import { CONVERSION, type Path, type Segment } from './syntax';

const unwrapped = (tree: Tree | undefined): Tree | undefined =>
  tree?.type === 'dependent_name' || tree?.type === 'dependent_type' ? tree.children[0] : tree;

function toSegment(context: Context, wrapped: Tree | undefined): Segment {
  const tree = unwrapped(wrapped);
  if (tree?.type === 'decltype') return { name: 'decltype', typeOf: toExpression(context, tree.children[0], tree) };
  if (tree?.type === 'operator_cast') return { name: CONVERSION };
  const given = childAt(tree, 'arguments');
  const spelt = given ? childAt(tree, 'name') : tree;
  return {
    // The grammar was shown the brackets of `operator()` and `operator[]` as one word.
    name: context.textOf(spelt).replace(/^operator[([]$/, (open) => open + context.word((spelt?.last ?? 0) + 1)),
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

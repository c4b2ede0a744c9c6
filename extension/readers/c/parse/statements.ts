import type { Context } from './context';
import { toDeclarations, toParameter } from './declarations';
import { toExpression } from './expressions';
import { childAt, childOfType, type Tree } from './parser';
import type { BlockSyntax, Expression, Node, Statement } from './syntax';

const block = ({ first, last }: Node, statements: readonly Statement[]): BlockSyntax => ({
  kind: 'block',
  first,
  last,
  statements,
});

/** Labels and cases stand in line with the statements that follow them. */
function toStatements(context: Context, tree: Tree): Statement[] {
  const { first, children } = tree;
  const following = (): Statement[] =>
    children.filter(({ field }) => field === null).flatMap((child) => toStatements(context, child));
  if (tree.type === 'labeled_statement') {
    return [{ kind: 'label', first, last: first, label: context.word(first) }, ...following()];
  }
  // The grammar gives a case all the statements after it, where a `switch` without braces has only one.
  const only = context.word(first) === 'switch' ? childOfType(tree, 'case_statement') : undefined;
  if (only) {
    const own = only.children.slice(0, childAt(only, 'value') ? 2 : 1);
    const alone = { ...tree, children: children.with(-1, { ...only, children: own }) };
    return [
      toStatement(context, alone),
      ...only.children.slice(own.length).flatMap((child) => toStatements(context, child)),
    ];
  }
  if (tree.type !== 'case_statement') return [toStatement(context, tree)];
  const value = childAt(tree, 'value');
  const isRange = value?.children[0] && context.word(value.children[0].last + 1) === '...';
  const bounds = isRange ? value.children : [value];
  const [low, high = low] = bounds.map((bound) => bound && toExpression(context, bound));
  return [{ kind: 'case', first, last: value?.last ?? first, low, high }, ...following()];
}

/** What a condition declares goes before its statement, which then tests the name. */
function toCondition(context: Context, clause: Tree | undefined, before: Statement[]): Expression {
  const setUp = childAt(clause, 'initializer')?.children[0];
  if (setUp) before.push(toStatement(context, setUp));
  const value = clause?.type === 'condition_clause' ? childAt(clause, 'value') : clause;
  const [variable] = value?.type === 'declaration' ? toDeclarations(context, value) : [];
  if (variable?.kind !== 'variable' || !variable.initial) return toExpression(context, value, clause);
  const { first, last, name, nameAt } = variable;
  before.push({ kind: 'declare', first, last, declarations: [variable] });
  return { kind: 'name', first: nameAt, last: nameAt, name, qualifiers: [] };
}

function toControl(context: Context, tree: Tree, before: Statement[]): Statement {
  const { first, last } = tree;
  const part = (field: string): Statement => toStatement(context, childAt(tree, field), tree);
  const setUp = childAt(tree, 'initializer');
  if (setUp) before.push(toStatement(context, setUp.type === 'init_statement' ? setUp.children[0] : setUp));
  if (tree.type === 'for_range_loop') {
    const range = toExpression(context, childAt(tree, 'right'), tree);
    return { kind: 'each', first, last, range, variable: toParameter(context, tree), body: part('body') };
  }
  const clause = childAt(tree, 'condition');
  const condition = toCondition(context, clause, before);
  if (tree.type === 'if_statement') {
    const otherwise = childAt(tree, 'alternative')?.children[0];
    return {
      kind: 'if',
      first,
      last,
      condition,
      yes: part('consequence'),
      no: otherwise && toStatement(context, otherwise),
      isConstant: context.word(first + 1) === 'constexpr',
    };
  }
  const body = part('body');
  if (context.word(first) === 'switch') {
    return {
      kind: 'switch',
      first,
      last,
      subject: condition,
      body: body.kind === 'block' ? body : block(body, [body]),
    };
  }
  // `while (int c = next())` declares its variable afresh for each pass.
  const declared = tree.type === 'while_statement' ? before.pop() : undefined;
  if (declared) {
    const leave = { kind: 'break', first, last: first } as const;
    const test = { kind: 'if', first, last, condition, yes: body, no: leave, isConstant: false } as const;
    const pass = block(tree, [declared, test]);
    return { kind: 'loop', first, last, condition: undefined, update: undefined, body: pass, testsFirst: true };
  }
  const step = childAt(tree, 'update');
  const update = step && toExpression(context, step);
  return {
    kind: 'loop',
    first,
    last,
    condition: clause && condition,
    update,
    body,
    testsFirst: tree.type !== 'do_statement',
  };
}

export function toStatement(context: Context, tree: Tree | undefined, parent?: Tree): Statement {
  if (!tree) return block(parent ?? { first: 0, last: 0 }, []);
  const { first, last } = tree;
  const [child] = tree.children;
  switch (tree.type) {
    case 'compound_statement':
      return block(
        tree,
        tree.children.flatMap((statement) => toStatements(context, statement)),
      );
    case 'labeled_statement':
    case 'case_statement':
      return block(tree, toStatements(context, tree));
    case 'if_statement':
    case 'switch_statement':
    case 'while_statement':
    case 'do_statement':
    case 'for_statement':
    case 'for_range_loop': {
      const before: Statement[] = [];
      const control = toControl(context, tree, before);
      return before.length === 0 ? control : block(tree, [...before, control]);
    }
    case 'expression_statement':
      if (!child) return block(tree, []);
      return {
        kind: 'expression',
        first,
        last,
        value: toExpression(context, tree.children.length > 1 ? undefined : child, tree),
      };
    case 'return_statement':
      if (context.word(first) === 'goto')
        return { kind: 'computed goto', first, last, target: toExpression(context, childAt(child, 'argument'), tree) };
      return { kind: 'return', first, last, value: child && toExpression(context, child) };
    case 'static_assert_declaration':
      return block(tree, []);
    case 'throw_statement':
      return { kind: 'throw', first, last };
    case 'break_statement':
      return { kind: 'break', first, last };
    case 'continue_statement':
      return { kind: 'continue', first, last };
    case 'goto_statement':
      return { kind: 'goto', first, last, label: context.word(first + 1) };
    case 'try_statement':
      return toStatement(context, child);
    case 'ERROR':
      return { kind: 'expression', first, last, value: { kind: 'unreadable', first, last } };
    // As in `ATOMIC_BLOCK(mode) { … }`
    case 'function_definition':
      if (!childAt(tree, 'type')) return toStatement(context, childAt(tree, 'body'), tree);
      return { kind: 'declare', first, last, declarations: toDeclarations(context, tree) };
    default:
      if (/declaration$|definition$|specifier$/.test(tree.type)) {
        return { kind: 'declare', first, last, declarations: toDeclarations(context, tree) };
      }
      return { kind: 'expression', first, last, value: toExpression(context, tree) };
  }
}

import type { Origin, Span } from '../reading';
import type { Source } from './evaluate/output';
import type { Constant } from './evaluate/values';
import { type Expression, type Extent, expressionsOf, leavesOf } from './syntax/tree';

export type Constants = ReadonlyMap<string, Constant>;

/** The leaves of expressions, and those of the constants that they use in turn. */
function reach(expressions: readonly Expression[], constants: Constants): Expression[] {
  const leaves = new Set(expressions.flatMap(leavesOf));
  for (const leaf of leaves) {
    const constant = leaf.kind === 'name' ? constants.get(leaf.text.toLowerCase()) : undefined;
    for (const inner of constant ? leavesOf(constant.statement.value) : []) leaves.add(inner);
  }
  return [...leaves];
}

export function originOf(file: string, source: Source | undefined, constants: Constants): Origin {
  const span = ({ start, end }: Extent): Span => ({ file, start, end });
  if (!source) {
    const start = span({ start: 0, end: 0 });
    return { span: start, statement: start, literals: [], names: [], calls: [] };
  }
  const { statement, part } = source;
  const leaves = reach(part ? ('kind' in part ? [part] : []) : expressionsOf(statement), constants);
  const heading = statement.kind === 'glyph' ? { start: statement.start, end: statement.slot.end } : statement;
  return {
    span: span(part ?? heading),
    statement: span(statement),
    // A constant's literal is the user's choice, and one beside it is usually an opcode or a mask.
    literals: leaves
      .filter(({ kind }) => kind === 'number' || kind === 'character')
      .reverse()
      .map(span),
    names: leaves.filter((leaf) => leaf.kind === 'name' && constants.has(leaf.text.toLowerCase())).map(span),
    calls: [],
  };
}

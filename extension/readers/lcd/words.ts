import { chipOf } from '../../core/chips';
import type { Chip } from '../../core/chips/chip';
import { instructionsNamed } from '../../core/chips/encode';
import type { LcdReading } from '.';
import { bitsInAny, valueMeant } from './fields';
import { allStatements, type Extent, type NamedStatement, type Statement } from './syntax/tree';

export type Role = 'keyword' | 'setting' | 'choice' | 'instruction' | 'field' | 'unit' | 'definition' | 'constant';

/** A stretch of text, and what it is in its statement. A `choice` is a setting's value or a field's meaning. */
export interface Word extends Extent {
  readonly role: Role;
}

const word = (role: Role, { start, end }: Extent): Word => ({ role, start, end });

function wordsInNamed(chip: Chip, { head, assignments }: NamedStatement): Word[] {
  const variants = instructionsNamed(chip, head.text);
  const parts = assignments.flatMap((assignment) => {
    const { field, written } = assignment;
    const bits = bitsInAny(variants, assignment);
    const isMeaning = bits !== undefined && valueMeant(bits, assignment) !== undefined;
    return [...(field ? [word('field', field)] : []), ...(isMeaning ? [word('choice', written)] : [])];
  });
  return variants.length > 0 ? [word('instruction', head), ...parts] : parts;
}

function wordsIn(chip: Chip, statement: Statement): Word[] {
  if (statement.kind === 'named') return wordsInNamed(chip, statement);
  if (statement.kind === 'setting') return [word('setting', statement.head), word('choice', statement.value)];
  const head = word('keyword', statement.head);
  if (statement.kind === 'const') return [head, word('definition', statement.name)];
  if (statement.kind === 'wait') return [head, word('unit', statement.unit)];
  return statement.kind === 'ready' || statement.kind === 'read' ? [head, word('keyword', statement.what)] : [head];
}

/** In source order. Constants are found among the tokens, so that one in a half-typed line counts too. */
export function wordsOf({ script, board }: LcdReading): Word[] {
  const statements = allStatements(script.statements);
  const declared = new Set(statements.flatMap((line) => (line.kind === 'const' ? line.name.text.toLowerCase() : [])));
  const known = statements.flatMap((line) => wordsIn(chipOf(board), line)).filter(({ start, end }) => end > start);
  let next = 0;
  const uses = script.tokens.filter(({ kind, text, start }, index) => {
    if (kind !== 'name' || !declared.has(text.toLowerCase())) return false;
    while ((known[next]?.end ?? Infinity) <= start) next++;
    const opensLine = (script.tokens[index - 1]?.kind ?? 'newline') === 'newline';
    return !opensLine && (known[next]?.start ?? Infinity) > start;
  });
  return [...known, ...uses.map((use) => word('constant', use))].sort((a, b) => a.start - b.start);
}

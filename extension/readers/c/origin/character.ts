import { bytesOfLiteral } from '../evaluate/literals';
import { type Item, sourcesOf } from '../traffic/events';
import type { Num } from '../values/value';

function characterIn(value: Num | undefined, depth = 0): number {
  const { node, frame, left, right, part = 0 } = value ?? {};
  if (!node || !frame || depth > 24) return 0;
  if (node.kind === 'string') return bytesOfLiteral(frame, node)[part]?.character ?? 0;
  if (node.kind === 'literal')
    return frame.code.tokens[node.first]?.kind === 'character'
      ? (bytesOfLiteral(frame, node).at(-1)?.character ?? 0)
      : 0;
  // Masks and shifts take a character apart for the bus, where a sum makes another.
  const isMoved = !('operator' in node) || /^(&|\||<<|>>)$/.test(node.operator);
  if (!isMoved || node.kind === 'step') return 0;
  return (
    characterIn(left, depth + 1) ||
    (node.kind === 'choice' && left?.node?.kind !== 'literal' ? 0 : characterIn(right, depth + 1))
  );
}

/** The code point of the character that a value is, or is a part of, and else 0. */
export const characterOf = (item: Item): number =>
  sourcesOf(item).reduce((found, source) => found || characterIn(source), 0);

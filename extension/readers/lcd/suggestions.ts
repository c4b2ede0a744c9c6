import { distance } from 'fastest-levenshtein';
import { type Problem, problemAt } from './problems';
import type { Extent } from './syntax/tree';

/** No name is this long, and comparing costs the product of the lengths. */
const LONGEST_WORD = 40;

/** The candidate that `word` is most likely a slip for. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = word.toLowerCase();
  const sorted = (text: string) => [...text].sort().join('');
  let best: string | undefined;
  let least = Math.floor(typed.length / 3) + 1.5;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const isShuffle = known.length === typed.length && sorted(known) === sorted(typed);
    const isStart = typed.length > 2 && known.startsWith(typed);
    const cost = Math.min(distance(typed, known), isShuffle ? 0.9 : isStart ? 1.4 : Infinity);
    if (cost < least && cost < typed.length) [best, least] = [candidate, cost];
  }
  return best;
}

/** A problem that ends in "Did you mean …?" where a candidate is near, and else in `otherwise`. */
export function misspelt(
  word: Extent & { readonly text: string },
  message: string,
  candidates: Iterable<string>,
  otherwise = '',
): Problem {
  const guess = nearest(word.text, candidates);
  if (guess === undefined) return problemAt(word, `${message} ${otherwise}`.trim());
  return problemAt(word, `${message} Did you mean ${guess}?`, guess);
}

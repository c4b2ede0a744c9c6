import { macrosOf } from '../preprocess/source-map';
import type { Token } from '../preprocess/token';
import type { Num } from '../values/value';

const MOST_STEPS = 400;

/** A value and all that it was made from, each once, the nearest first. */
export function historyOf(roots: readonly Num[]): Num[] {
  const found = new Set(roots);
  for (const { left, right } of found) {
    if (found.size > MOST_STEPS) break;
    if (left) found.add(left);
    if (right) found.add(right);
  }
  return [...found];
}

/** The token that a name, a member or a literal is spelt with. */
export function tokenOf({ node, frame }: Num): Token | undefined {
  const isLeaf = node?.kind === 'name' || node?.kind === 'member' || node?.kind === 'literal';
  return isLeaf ? frame?.code.tokens[node.last] : undefined;
}

/** The macros that a token came through, outermost first, and then its own text where it is a name. */
export const namesAt = (token: Token | undefined): string[] =>
  token ? [...macrosOf(token, false).reverse(), ...(token.kind === 'name' ? [token] : [])].map(({ text }) => text) : [];

/** The names that a value came through, the nearest first. */
export const namesBehind = (value: Num | undefined): string[] =>
  value ? historyOf([value]).flatMap((step) => namesAt(tokenOf(step))) : [];

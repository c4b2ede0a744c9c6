import { macrosOf } from '../preprocess/source-map';
import type { Token } from '../preprocess/token';
import type { Made } from './history';

const MOST_STEPS = 400;

/** Some values and all that they were made from, each once, the nearest first. */
export function ancestryOf(roots: readonly (Made | undefined)[]): Made[] {
  const found = new Set(roots.filter((root) => root !== undefined));
  for (const { left, right } of found) {
    if (found.size > MOST_STEPS) break;
    if (left) found.add(left);
    if (right) found.add(right);
  }
  return [...found];
}

/** The token that a name, a member or a literal is spelt with. */
export function tokenOf({ node, code }: Made): Token | undefined {
  const isLeaf = node.kind === 'name' || node.kind === 'member' || node.kind === 'literal';
  return isLeaf ? code.tokens[node.last] : undefined;
}

/** The macros that a token came through, outermost first, and then its own text where it is a name. */
export const namesAt = (token: Token | undefined): string[] =>
  token ? [...macrosOf(token, false).reverse(), ...(token.kind === 'name' ? [token] : [])].map(({ text }) => text) : [];

/** The names that a value came through, the nearest first. */
export const namesBehind = (made: Made | undefined): string[] =>
  ancestryOf([made]).flatMap((step) => namesAt(tokenOf(step)));

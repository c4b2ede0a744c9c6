import type { Span } from '../../reading';
import type { Expansion, Token } from './token';

export const spelling = ({ file, start, end }: Span): Span => ({ file, start, end });

export const joined = (first: Span, last: Span): Span =>
  first.file === last.file
    ? { file: first.file, start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) }
    : spelling(first);

/** Follows a token out through its uses. Their chains can be long, and part and meet again at every call. */
function siteThrough(token: Token, useOf: (token: Token) => Expansion | undefined): Span {
  if (!useOf(token)) return spelling(token);
  const followed = new Set<Token>();
  const pending = [token];
  let site: Span | undefined;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const use = useOf(next);
    if (!use) site = joined(site ?? next, next);
    else if (!followed.has(use.name)) {
      followed.add(use.name);
      pending.push(use.last, use.name);
    }
  }
  return site ?? spelling(token);
}

/** The use of the macro in whose definition a token is spelt. */
function definingUseOf(token: Token): Expansion | undefined {
  let via = token.via;
  while (via?.isArgument) via = via.earlier;
  return via;
}

/** Where the user wrote the token outside any `#define`: itself, as a macro's argument too, or the macro's use. */
export const siteOf = (token: Token): Span => siteThrough(token, definingUseOf);

/** The same, but with the whole of any macro call that the token is an argument of. */
export const outermostSiteOf = (token: Token): Span => siteThrough(token, ({ via }) => via);

/** The names of the macros that the token came through, innermost first. */
export function macrosOf(token: Token, withArguments = true): Token[] {
  const found = new Set<Token>();
  const pending = token.via ? [token.via] : [];
  for (let via = pending.pop(); via; via = pending.pop()) {
    if (via.earlier) pending.push(via.earlier);
    if (found.has(via.name) || (via.isArgument && !withArguments)) continue;
    found.add(via.name);
    if (via.name.via) pending.push(via.name.via);
  }
  return [...found];
}

import type { Span } from '../../reading';
import type { Token } from './token';

export const spelling = ({ file, start, end }: Span): Span => ({ file, start, end });

export const joined = (first: Span, last: Span): Span =>
  first.file === last.file
    ? { file: first.file, start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) }
    : spelling(first);

/** Where the user wrote the token outside any `#define`: itself, as a macro's argument too, or the macro's use. */
export function siteOf(token: Token): Span {
  let via = token.via;
  while (via?.isArgument) via = via.earlier;
  if (!via) return spelling(token);
  return via.last === via.name ? siteOf(via.name) : joined(siteOf(via.name), siteOf(via.last));
}

/** The same, but with the whole of any macro call that the token is an argument of. */
export function outermostSiteOf(token: Token): Span {
  const { via } = token;
  if (!via) return spelling(token);
  return via.last === via.name
    ? outermostSiteOf(via.name)
    : joined(outermostSiteOf(via.name), outermostSiteOf(via.last));
}

/** The names of the macros that the token came through, innermost first. */
export function macrosOf(token: Token, withArguments = true, found = new Set<Token>()): Token[] {
  for (let via = token.via; via; via = via.earlier) {
    if (found.has(via.name) || (via.isArgument && !withArguments)) continue;
    found.add(via.name);
    if (via.name.via) macrosOf(via.name, withArguments, found);
  }
  return [...found];
}

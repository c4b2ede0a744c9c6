import type { Span } from '../../reading';
import type { Node } from '../parse/syntax';
import { BUILT_IN } from '../preprocess/lexer';
import { joined, outermostSiteOf, siteOf } from '../preprocess/source-map';
import type { Token } from '../preprocess/token';

/** The tokens of one declaration or body, which its syntax indexes. */
export interface Code {
  readonly tokens: readonly Token[];
  /** The source file that it was compiled as part of. */
  readonly unit: string;
  /** All those that include it. */
  readonly units: Set<string>;
}

export const isPlainC = (file: string): boolean => file.endsWith('.c') || file.endsWith('.C');

const NOWHERE: Span = { file: BUILT_IN, start: 0, end: 0 };

function spanBy(site: (token: Token) => Span, { tokens }: Code, { first, last }: Node): Span {
  const start = tokens[first];
  const end = tokens[Math.min(last, tokens.length - 1)];
  return start && end ? joined(site(start), site(end)) : NOWHERE;
}

/** Where the user wrote it, which for a macro's argument is inside the macro's parentheses. */
export const spanOf = (code: Code, node: Node): Span => spanBy(siteOf, code, node);

/** The same with the whole of every macro call that it is part of. */
export const wholeSpanOf = (code: Code, node: Node): Span => spanBy(outermostSiteOf, code, node);

export const nameSpanOf = (code: Code, { nameAt }: { readonly nameAt: number }): Span =>
  spanOf(code, { first: nameAt, last: nameAt });

export const tokensOf = ({ tokens }: Code, { first, last }: Node): readonly Token[] => tokens.slice(first, last + 1);

/** Its words, without the parentheses that macros add. */
export const textOf = (code: Code, node: Node): string =>
  tokensOf(code, node)
    .flatMap(({ text }) => (text === '(' || text === ')' ? [] : text))
    .join(' ');

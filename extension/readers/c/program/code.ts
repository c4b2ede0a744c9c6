import type { Span } from '../../reading';
import type { Instance } from '../evaluate/instance';
import type { EnumSyntax, FunctionSyntax, Node, Statement, TypeSyntax, VariableSyntax } from '../parse/syntax';
import { BUILT_IN } from '../preprocess/lexer';
import { joined, outermostSiteOf, siteOf } from '../preprocess/source-map';
import type { Token } from '../preprocess/token';

/** The tokens of one declaration or body, which its syntax indexes. */
export interface Code {
  readonly tokens: readonly Token[];
  /** The source file that it was compiled as part of. */
  readonly unit: string;
  /** The class or namespace that it stands in, or empty. */
  readonly owner: string;
  /** The arguments of the templates that it is part of. */
  readonly instance?: Instance | undefined;
}

export interface Declared<Syntax> {
  readonly syntax: Syntax;
  readonly code: Code;
}

export type Body = Declared<Statement>;

export interface Routine extends Declared<FunctionSyntax> {
  /** Filled when it is first called. */
  body?: Body;
}

export type Global = Declared<VariableSyntax>;

export interface Enumerator extends Declared<EnumSyntax> {
  readonly index: number;
}

export interface NamedType extends Declared<TypeSyntax> {
  /** Those of a class or alias template. */
  readonly parameters?: readonly VariableSyntax[] | undefined;
}

export const isDefinition = ({ syntax }: Routine | Global): boolean =>
  syntax.kind === 'function' ? syntax.body !== undefined : !syntax.isExtern || syntax.initial !== undefined;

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

export const nameSpanOf = ({ code, syntax }: Declared<{ readonly nameAt: number }>): Span =>
  spanOf(code, { first: syntax.nameAt, last: syntax.nameAt });

export const tokensOf = ({ tokens }: Code, { first, last }: Node): readonly Token[] => tokens.slice(first, last + 1);

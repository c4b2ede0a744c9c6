import { cached } from '../cache';
import type { FunctionSyntax, Statement } from '../parse/syntax';
import type { Token } from '../preprocess/token';
import type { Declared } from '../resolve/scope';
import type { Code } from './code';

export interface Body {
  readonly syntax: Statement;
  readonly code: Code;
}

/** A body that was folded into one token is parsed when it is first wanted, and kept in `known`. */
export function bodyOf(
  { syntax, context: { code } }: Declared<FunctionSyntax>,
  known: Map<readonly Token[], Body>,
  parse: (code: Code, parameters: readonly string[]) => Body,
): Body | undefined {
  const tokens = syntax.body && code.tokens[syntax.body.first]?.body;
  if (!tokens) return syntax.body && { syntax: syntax.body, code };
  const names = syntax.parameters.map(({ name }) => name);
  return cached(known, tokens, () => parse({ ...code, tokens }, names));
}

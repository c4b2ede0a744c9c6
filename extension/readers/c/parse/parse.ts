import { LIMITS } from '../../../core/limits';
import { cached, RecentCache } from '../cache';
import { LimitReached } from '../limit';
import { outermostSiteOf } from '../preprocess/source-map';
import type { Token } from '../preprocess/token';
import { Context } from './context';
import { toDeclarations } from './declarations';
import { TYPE_KEYWORDS } from './dialect';
import { childAt, parseWords, type Tree } from './parser';
import { toStatement } from './statements';
import type { Declaration, Statement } from './syntax';

export interface Parsed<Syntax> {
  readonly syntax: Syntax;
  readonly hasError: boolean;
}

type TypeTest = (name: string) => boolean;

const CACHED_CHARACTERS = 300_000;
const declarationCache = new RecentCache<Parsed<Declaration[]>>(CACHED_CHARACTERS, (key) => key.length);
const bodyCache = new RecentCache<Parsed<Statement>>(CACHED_CHARACTERS, (key) => key.length);

const PLACEHOLDERS: Partial<Record<Token['kind'], string>> = {
  number: '0',
  numbers: '0',
  string: '""',
  character: "'0'",
};
const AMBIGUOUS_AFTER_CAST = new Set(['&', '*', '-', '+', '&&']);

/** Literals are blanked, so that editing one needs no parse. */
const wordOf = ({ kind, text }: Token): string => (kind === 'name' ? text : (PLACEHOLDERS[kind] ?? text));

/**
 * The grammar knows no types, so it cannot tell the cast in `(u8) *p` from the product in `(a) * b`. The name in
 * the parentheses is shown to it as `int` or as `0`.
 */
function shownAs(tokens: readonly Token[], at: number, isType: TypeTest): string | undefined {
  const token = tokens[at];
  if (token?.kind !== 'name' || tokens[at - 1]?.text !== '(' || tokens[at + 1]?.text !== ')') return undefined;
  if (TYPE_KEYWORDS.has(token.text) || token.text === 'this') return undefined;
  if (isType(token.text)) return 'int';
  return AMBIGUOUS_AFTER_CAST.has(tokens[at + 2]?.text ?? '') ? '0' : undefined;
}

function checkNesting(tokens: readonly Token[]): void {
  let depth = 0;
  for (const token of tokens) {
    if (token.text.length > 1) continue;
    if ('([{'.includes(token.text) && ++depth > LIMITS.nesting) {
      throw new LimitReached(`Brackets are nested more than ${LIMITS.nesting} deep.`, outermostSiteOf(token));
    }
    if (')]}'.includes(token.text)) depth--;
  }
}

/** The same for any two stretches of tokens that give the same syntax. */
function keyOf(tokens: readonly Token[], isType: TypeTest): string {
  const words = tokens.map(wordOf);
  for (let at = 1; at < tokens.length; at++) {
    const opens = words[at - 1] === '(' || words[at - 1] === ',';
    if (opens && tokens[at]?.kind === 'name' && isType(words[at] ?? '')) words[at] += '#';
  }
  return words.join(' ');
}

function parseTokens(tokens: readonly Token[], isType: TypeTest, prefix = ''): Parsed<Tree> & { context: Context } {
  checkNesting(tokens);
  const words = tokens.map(wordOf);
  const shown = words.map((word, at) => (at === 0 ? prefix + word : (shownAs(tokens, at, isType) ?? word)));
  const { root, hasError } = parseWords(shown);
  return { syntax: root, hasError, context: new Context(words, isType) };
}

export const parseDeclaration = (tokens: readonly Token[], isType: TypeTest): Parsed<Declaration[]> =>
  cached(declarationCache, keyOf(tokens, isType), () => {
    const { syntax, hasError, context } = parseTokens(tokens, isType);
    return { syntax: toDeclarations(context, syntax), hasError };
  });

/** Closes the braces that a half-typed body leaves open. */
function closed(tokens: readonly Token[]): readonly Token[] {
  const open = tokens.reduce((depth, { text }) => depth + Number(text === '{') - Number(text === '}'), 0);
  const last = tokens.at(-1);
  if (open <= 0 || !last) return tokens;
  return [...tokens, ...new Array<Token>(open).fill({ ...last, kind: 'punctuator', text: '}' })];
}

/** `tokens` run from brace to brace. The parameters take the first slots. */
export const parseBody = (
  tokens: readonly Token[],
  parameters: readonly string[],
  isType: TypeTest,
): Parsed<Statement> =>
  cached(bodyCache, `${parameters}${keyOf(tokens, isType)}`, () => {
    const whole = closed(tokens);
    const { syntax, hasError, context } = parseTokens(whole, isType, 'void f()');
    const body = childAt(syntax.children[0], 'body') ?? { ...syntax, type: 'compound_statement' };
    return context.inFunction(() => {
      for (const name of parameters) context.declare(name);
      return { syntax: toStatement(context, body), hasError: hasError || whole !== tokens };
    });
  });

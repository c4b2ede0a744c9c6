import { LIMITS } from '../../../core/limits';
import { cached, RecentCache } from '../cache';
import { LimitReached } from '../limit';
import { outermostSiteOf } from '../preprocess/source-map';
import type { Token } from '../preprocess/token';
import { disambiguated, type Language, mistakenCallsIn, typesIn, variablesIn } from './ambiguity';
import { Context } from './context';
import { toDeclarations } from './declarations';
import { childAt, parseWords, type Tree } from './parser';
import { repaired } from './repair';
import { toStatement } from './statements';
import type { Declaration, Statement } from './syntax';

export interface Parsed<Syntax> {
  readonly syntax: Syntax;
  /** The index of the first token that does not parse. */
  readonly errorAt: number | undefined;
}

const CACHED_CHARACTERS = 300_000;
const declarationCache = new RecentCache<Parsed<Declaration[]>>(CACHED_CHARACTERS, (key) => key.length);
const bodyCache = new RecentCache<Parsed<Statement>>(CACHED_CHARACTERS, (key) => key.length);

const PLACEHOLDERS: Partial<Record<Token['kind'], string>> = {
  number: '0',
  numbers: '0',
  string: '""',
  character: "'0'",
};

/** Literals are blanked, so that editing one needs no parse. */
const wordOf = ({ kind, text }: Token): string => (kind === 'name' ? text : (PLACEHOLDERS[kind] ?? text));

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
function keyOf(tokens: readonly Token[], { isType, isC }: Language): string {
  const words = tokens.map((token) => (token.kind === 'name' && isType(token.text) ? `${token.text}#` : wordOf(token)));
  return `${isC ? ' C ' : ' '}${words.join(' ')}`;
}

/** `parameters` are given for a function's body. */
function parseTokens(
  tokens: readonly Token[],
  outer: Language,
  parameters?: readonly string[],
): Parsed<Tree> & { context: Context } {
  checkNesting(tokens);
  const words = tokens.map(wordOf);
  const variables = parameters && variablesIn(words);
  const isVariable = (name: string, at?: number) =>
    parameters?.includes(name) ||
    variables?.get(name)?.some(({ first, last }) => at === undefined || (at >= first && at <= last));
  const types = new Set(typesIn(words));
  const isType = (name: string, at?: number) => types.has(name) || (outer.isType(name) && !isVariable(name, at));
  const language = { isC: outer.isC, isType };
  const parse = (shown: readonly string[]) => parseWords(parameters ? shown.with(0, `void f()${shown[0]}`) : shown);
  const shown = disambiguated(words, language);
  const first = parse(shown);
  const mended = first.errorAt !== undefined ? repaired(shown, language, parameters !== undefined) : undefined;
  const second = mended ? parse(mended) : first;
  const calls = new Set(parameters && !outer.isC ? mistakenCallsIn(second.root, words) : []);
  const { root, errorAt } =
    calls.size > 0 ? parse((mended ?? shown).map((word, at) => (calls.has(at) ? `0 , ${word}` : word))) : second;
  const kept = mended ? words.map((word, at) => (mended[at] === '' && shown[at] !== '' ? '' : word)) : words;
  return { syntax: root, errorAt, context: new Context(kept, language.isType) };
}

export const parseDeclaration = (tokens: readonly Token[], language: Language): Parsed<Declaration[]> =>
  cached(declarationCache, keyOf(tokens, language), () => {
    const { syntax, errorAt, context } = parseTokens(tokens, language);
    return { syntax: toDeclarations(context, syntax), errorAt };
  });

/** Closes the braces that a half-typed body leaves open. */
function closed(tokens: readonly Token[]): readonly Token[] {
  const open = tokens.reduce((depth, { text }) => depth + Number(text === '{') - Number(text === '}'), 0);
  const last = tokens.at(-1);
  if (open <= 0 || !last) return tokens;
  return [...tokens, ...new Array<Token>(open).fill({ ...last, kind: 'punctuator', text: '}' })];
}

/** `tokens` run from brace to brace. */
export const parseBody = (
  tokens: readonly Token[],
  parameters: readonly string[],
  language: Language,
): Parsed<Statement> =>
  cached(bodyCache, `${parameters}${keyOf(tokens, language)}`, () => {
    const whole = closed(tokens);
    const { syntax, errorAt, context } = parseTokens(whole, language, parameters);
    const body = childAt(syntax.children[0], 'body') ?? { ...syntax, type: 'compound_statement' };
    return { syntax: toStatement(context, body), errorAt: errorAt ?? (whole === tokens ? undefined : 0) };
  });

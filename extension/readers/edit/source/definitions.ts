import type { Language } from '../../reading';
import { nestingOf, type Token } from './tokens';

/** A name that is given a value: by `#define`, `const`, `enum` or `EQU`, or as a variable. */
export interface Definition {
  readonly name: Token;
  readonly isConstant: boolean;
  /** Empty for an enumerator that counts on from the one before. */
  readonly body: readonly Token[];
  /** The opening brace of the function that it is local to. */
  readonly scope: Token | undefined;
}

/** The tokens from an index to the end of the line or, for an initialiser, to the end of its expression. */
function bodyAt(tokens: readonly Token[], first: number, isLine: boolean): Token[] {
  let [end, depth] = [first, 0];
  for (let token = tokens[end]; token && token.kind !== 'break'; token = tokens[++end]) {
    depth += nestingOf(token);
    if (!isLine && (depth < 0 || (depth === 0 && /^[,;]$/.test(token.text)))) break;
  }
  return tokens.slice(first, end);
}

/** Where the value starts, if the name at this index is being defined by a line of its own. */
function lineBodyStart(language: Language, tokens: readonly Token[], at: number): number | undefined {
  const word = (offset: number) => tokens[at + offset]?.text.toLowerCase() ?? '';
  if (word(-2) === '#' && word(-1) === 'define') return at + 1;
  if (language !== 'asm') return undefined;
  if (/^(equ|set)$/.test(word(-1)) && word(1) === ',') return at + 2;
  if (word(1) === ':' && word(2) === 'equ') return at + 3;
  return /^(equ|set|=)$/.test(word(1)) ? at + 2 : undefined;
}

const FUNCTION_HEAD_END = /^(\)|const|override|noexcept)$/;

/** Read from the text alone, so those in code that never runs or is compiled out are among them. */
export function definitionsIn(language: Language, tokens: readonly Token[]): Definition[] {
  const found: Definition[] = [];
  const blocks: { isEnum: boolean; scope: Token | undefined }[] = [];
  let specifiers = new Set<string>();
  for (const [at, token] of tokens.entries()) {
    const [previous = '', next = '', afterNext] = [-1, 1, 2].map((offset) => tokens[at + offset]?.text);
    const { isEnum = false, scope } = blocks.at(-1) ?? {};
    if (token.text === '{') {
      const opensFunction = FUNCTION_HEAD_END.test(previous);
      blocks.push({ isEnum: specifiers.has('enum'), scope: scope ?? (opensFunction ? token : undefined) });
    } else if (token.text === '}') blocks.pop();
    if (token.kind === 'break' || /^[;{}()]$/.test(token.text)) specifiers = new Set();
    if (token.kind !== 'name') continue;
    specifiers.add(token.text.toLowerCase());

    const start = lineBodyStart(language, tokens, at);
    if (start !== undefined) {
      found.push({ name: token, isConstant: true, body: bodyAt(tokens, start, true), scope: undefined });
    } else if (next === '=' && afterNext !== '{') {
      const isConstant = isEnum || specifiers.has('const') || specifiers.has('constexpr');
      found.push({ name: token, isConstant, body: bodyAt(tokens, at + 2, false), scope });
    } else if (isEnum && /^[{,]$/.test(previous)) found.push({ name: token, isConstant: true, body: [], scope });
  }
  return found;
}

/** The body without its brackets. */
export const bareBodyOf = ({ body }: Definition): Token[] => body.filter((token) => nestingOf(token) === 0);

/** The literal that is all of a definition's value, but for brackets and a cast. */
export function soleLiteralOf(definition: Definition): Token | undefined {
  const bare = bareBodyOf(definition);
  const last = bare.at(-1);
  const isCast = bare.slice(0, -1).every(({ text }) => /^(\w+_t|[us](int)?\d+|byte|char|int|unsigned)$/.test(text));
  return last?.kind === 'literal' && isCast ? last : undefined;
}

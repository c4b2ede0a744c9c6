import { LIMITS } from '../../../core/limits';
import { LimitReached } from '../limit';
import { outermostSiteOf } from '../preprocess/source-map';
import { closerOf, indexOfText, type Token } from '../preprocess/token';
import { looksLikeMacro, TAG_KEYWORDS } from './keywords';
import { modernParameters } from './old-style';

/** The name is empty for an unnamed namespace. */
export interface Opened {
  readonly name: string;
  readonly isInline: boolean;
}

/** One top-level declaration. Parsing each by itself keeps errors local and lets unchanged ones be reused. */
export interface Piece {
  /** With each function's body folded into one token. */
  readonly tokens: readonly Token[];
  /** The namespaces around it, outermost first. */
  readonly namespaces: readonly Opened[];
}

const LONGEST_MACRO_CALL = 400;

/** With a brace missing, as while typing, a body ends at the first `}` that starts a line without indentation. */
function endOfBody(tokens: readonly Token[], open: number, balanced: boolean): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    const token = tokens[at];
    if (token?.text === '{') depth++;
    else if (token?.text === '}') {
      const isUnindented = !balanced && token.startsLine && token.start - (tokens[at - 1]?.end ?? 0) <= 2;
      if (--depth === 0 || isUnindented) return at;
    }
  }
  return tokens.length - 1;
}

function bracesBalance(tokens: readonly Token[]): boolean {
  let depth = 0;
  for (const { text } of tokens) depth += Number(text === '{') - Number(text === '}');
  return depth <= 0;
}

/** A line such as `__CONFIG(…)` that a missing header's macro would have made a whole declaration of. */
function endOfStrayMacro(tokens: readonly Token[], start: number): number | undefined {
  const at = tokens[start]?.text === 'static' ? start + 1 : start;
  const name = tokens[at];
  if (name?.kind !== 'name' || tokens[at + 1]?.text !== '(' || name.text === 'decltype') return undefined;
  const close = closerOf(tokens, at + 1, LONGEST_MACRO_CALL);
  const next = tokens[close + 1];
  if (close < 0 || modernParameters(tokens, at + 1)) return undefined;
  if (!next || (next.kind === 'name' && (next.startsLine || looksLikeMacro(name.text)))) return close;
  const isMacro = looksLikeMacro(name.text) || name.text.startsWith('module_');
  if (!isMacro || (next.text !== ';' && next.text !== '=')) return undefined;
  return indexOfText(tokens, close, /^;$/, LONGEST_MACRO_CALL);
}

/** `template class Lcd<Bus>;` asks for nothing that a use would not. */
function isInstantiation(tokens: readonly Token[]): boolean {
  const at = Number(tokens[0]?.text === 'extern');
  return tokens[at]?.text === 'template' && tokens[at + 1]?.text !== '<';
}

/** How far a declaration has got, which tells the brace of a function's body from any other. */
type Stage = 'specifiers' | 'after parameters' | 'member initialisers' | 'value';

class Splitter {
  readonly pieces: Piece[] = [];
  readonly isBalanced: boolean;
  private readonly namespaces: (readonly Opened[])[] = [];
  private current: Token[] = [];
  private stage: Stage = 'specifiers';
  private braces = 0;
  /** Open parentheses and angle brackets, outside values. */
  private brackets = 0;
  /** The braces that were open when the value began. */
  private outerBraces = 0;

  constructor(private readonly tokens: readonly Token[]) {
    this.isBalanced = bracesBalance(tokens);
    for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
      at = (this.current.length === 0 ? endOfStrayMacro(tokens, at) : undefined) ?? this.take(token, at);
    }
    this.finish();
  }

  private finish(): void {
    const { current: tokens } = this;
    if (tokens.length > 1 && !isInstantiation(tokens))
      this.pieces.push({ tokens, namespaces: this.namespaces.at(-1) ?? [] });
    this.current = [];
    this.braces = 0;
    this.beginMember();
  }

  private beginMember(): void {
    this.stage = 'specifiers';
    this.brackets = 0;
  }

  /** Returns the index of the last token that it used. */
  private take(token: Token, at: number): number {
    const { text } = token;
    if (text === '{') return this.open(token, at);
    const old = text === '(' && this.braces === 0 && this.stage === 'specifiers' && modernParameters(this.tokens, at);
    if (old) {
      this.current.push(...old.list);
      this.stage = 'after parameters';
      return old.body - 1;
    }
    if (text === '}' && this.braces === 0) {
      this.finish();
      this.namespaces.pop();
      return at;
    }
    this.current.push(token);
    if (text === '}') {
      this.braces--;
      // Parentheses inside an enum or a list were no parameters.
      if (this.stage === 'after parameters') this.stage = 'specifiers';
    } else if (text === ';') this.endMember();
    else if (this.stage !== 'value') this.advance(text, this.tokens[at - 1]?.text);
    return at;
  }

  private endMember(): void {
    const isInsideValue = this.stage === 'value' && this.braces > this.outerBraces;
    // Only a lambda has a semicolon inside a value, so one there may show that a brace is missing.
    if (this.braces === 0 || (isInsideValue && !this.isBalanced)) this.finish();
    else if (!isInsideValue) this.beginMember();
  }

  private advance(text: string, before: string | undefined): void {
    if (before === 'operator') return;
    if (text === '(' || text === '<') this.brackets++;
    else if (text === ')' || text === '>' || text === '>>') this.brackets = Math.max(0, this.brackets - text.length);
    if (this.brackets > 0) return;
    if (text === '=') {
      this.stage = 'value';
      this.outerBraces = this.braces;
    } else if (text === ')' && this.stage === 'specifiers') this.stage = 'after parameters';
    else if (text === ':' && this.stage === 'after parameters') this.stage = 'member initialisers';
    else if (TAG_KEYWORDS.has(text)) this.stage = 'specifiers';
  }

  private open(token: Token, at: number): number {
    const { current, stage, namespaces } = this;
    const before = current.at(-1);
    const isInline = current[0]?.text === 'inline';
    const isNamespace = current[Number(isInline)]?.text === 'namespace';
    if (this.braces === 0 && (isNamespace || before?.kind === 'string')) {
      const names = current.slice(Number(isInline) + 1).flatMap(({ kind, text }) => (kind === 'name' ? [text] : []));
      const opened = isNamespace ? (names.length > 0 ? names : ['']).map((name) => ({ name, isInline })) : [];
      const nested = [...(namespaces.at(-1) ?? []), ...opened];
      if (nested.length > LIMITS.nesting)
        throw new LimitReached(`Namespaces are nested more than ${LIMITS.nesting} deep.`, outermostSiteOf(token));
      namespaces.push(nested);
      this.current = [];
      return at;
    }
    const endsInitialisers = stage === 'member initialisers' && /^([)}]|const|override)$/.test(before?.text ?? '');
    const endsHead = stage === 'after parameters' && before?.text !== ',';
    // While a parenthesis is still to be closed, a brace after one is a body all the same.
    if (this.brackets > 0 ? before?.text !== ')' || stage === 'value' : !endsHead && !endsInitialisers) {
      current.push(token);
      this.braces++;
      return at;
    }
    const close = endOfBody(this.tokens, at, this.isBalanced);
    current.push({ ...token, kind: 'body', text: '{}', body: this.tokens.slice(at, close + 1) });
    if (this.braces === 0) this.finish();
    else this.beginMember();
    return close;
  }
}

export const split = (tokens: readonly Token[]): { pieces: Piece[]; isBalanced: boolean } => new Splitter(tokens);

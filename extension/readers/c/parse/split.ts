import { closerOf, type Token } from '../preprocess/token';

/** One top-level declaration. Parsing each by itself keeps errors local and lets unchanged ones be reused. */
export interface Piece {
  /** With each function's body folded into one token. */
  readonly tokens: readonly Token[];
  readonly namespace: string;
}

const BEFORE_BODY = new Set([')', 'const', 'override', 'final', 'noexcept']);
const STRAY_MACRO = /^_*[A-Z][A-Z\d_]+$/;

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
function endOfStrayMacro(tokens: readonly Token[], at: number): number | undefined {
  if (!STRAY_MACRO.test(tokens[at]?.text ?? '') || tokens[at + 1]?.text !== '(') return undefined;
  const close = closerOf(tokens.slice(at, at + 200), 1);
  return close > 0 && tokens[at + close + 1]?.kind === 'name' ? at + close : undefined;
}

export function split(tokens: readonly Token[]): { pieces: Piece[]; isBalanced: boolean } {
  const pieces: Piece[] = [];
  const namespaces: string[] = [];
  const balanced = bracesBalance(tokens);
  let current: Token[] = [];
  let depth = 0;
  let inValue = false;
  let inParameters = 0;
  const finish = (): void => {
    if (current.length > 1) pieces.push({ tokens: current, namespace: namespaces.at(-1) ?? '' });
    current = [];
    depth = 0;
  };

  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (!token) break;
    const { text } = token;
    const stray = current.length === 0 ? endOfStrayMacro(tokens, at) : undefined;
    if (stray !== undefined) {
      at = stray;
      continue;
    }
    const before = current[current.length - 1];
    if (text === '{' && depth === 0 && (current[0]?.text === 'namespace' || before?.kind === 'string')) {
      namespaces.push(before?.kind === 'name' && current.length > 1 ? before.text : (namespaces.at(-1) ?? ''));
      current = [];
    } else if (text === '{' && !inValue && before && (BEFORE_BODY.has(before.text) || before.text === '}')) {
      const close = endOfBody(tokens, at, balanced);
      current.push({ ...token, kind: 'body', text: '{}', body: tokens.slice(at, close + 1) });
      at = close;
      inParameters = 0;
      if (depth === 0) finish();
    } else if (text === '}' && depth === 0) {
      finish();
      namespaces.pop();
    } else {
      current.push(token);
      if (token.kind !== 'punctuator') continue;
      if (text === '{') depth++;
      else if (text === '}') depth--;
      else if (text === '(' || text === '<') inParameters++;
      else if (text === ')' || text === '>') inParameters--;
      else if (text === '=') inValue ||= inParameters <= 0 && before?.text !== 'operator';
      else if (text === ';') {
        // No semicolon stands inside an initialiser, so one there shows that a brace is missing.
        if (depth === 0 || (inValue && !balanced)) finish();
        inValue = false;
        inParameters = 0;
      }
    }
  }
  finish();
  return { pieces, isBalanced: balanced };
}

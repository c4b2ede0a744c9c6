import { lex, lexFile } from '../../c/preprocess/lexer';
import type { Language, Span } from '../../reading';
import type { SourceFile } from '../../workspace';

/** A token as it is written, before any macro is expanded. A `break` ends a directive, or a line where lines matter. */
export interface Token extends Span {
  readonly kind: 'name' | 'literal' | 'symbol' | 'break';
  readonly text: string;
}

const COMMENTS = {
  lcd: /"(?:\\.|[^"\r\n])*"|'(?:\\.|[^'\r\n])*'|((?:#|;|\/\/).*)/g,
  asm: /"[^"\r\n]*"|'[^'\r\n]*'|(;.*)/g,
};

const ASM_OPERATORS: Readonly<Record<string, string>> = { OR: '|', AND: '&', XOR: '^', SHL: '<<', SHR: '>>', NOT: '~' };
/** Arduino's binary constants are names, but are written and changed as literals are. */
const LITERAL_NAME = /^(true|false|B[01]{1,8})$/;

/** The other languages spell their expressions as C does, once their comments are out of the way. */
function lexed(language: Language, file: string, source: SourceFile) {
  if (language === 'c') return lexFile(file, source).tokens;
  const text = source.text.replace(COMMENTS[language], (all, comment) => (comment ? ' '.repeat(all.length) : all));
  return lex(file, { ...source, text }).tokens;
}

export function tokensOf(language: Language, file: string, source: SourceFile): Token[] {
  const tokens: Token[] = [];
  let isInDirective = false;
  for (const { kind, text, start, end, startsLine, run } of lexed(language, file, source)) {
    if (startsLine && (language !== 'c' || isInDirective || text === '#'))
      tokens.push({ kind: 'break', text: '', file, start, end: start });
    if (startsLine) isInDirective = text === '#';
    for (const [at, first] of run?.starts.entries() ?? []) {
      const [last = first, previous = first] = [run?.ends[at], tokens.at(-1)?.end];
      if (at > 0) tokens.push({ kind: 'symbol', text: ',', file, start: previous, end: first });
      tokens.push({ kind: 'literal', text: source.text.slice(first, last), file, start: first, end: last });
    }
    if (run) continue;
    const operator = language === 'asm' ? ASM_OPERATORS[text.toUpperCase()] : undefined;
    const isName = kind === 'name' && !LITERAL_NAME.test(text);
    const own = operator || kind === 'punctuator' ? 'symbol' : isName ? 'name' : 'literal';
    tokens.push({ kind: own, text: operator ?? text, file, start, end });
  }
  return tokens;
}

/** The index of the first token that ends after an offset. */
export function indexAt(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tokens[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** 1 for a bracket that opens, and -1 for one that closes. */
export const nestingOf = ({ text }: Token): number => Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));

/** The stretches between the separators that stand in no bracket. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nestingOf(token);
    if (depth === 0 && token.text === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

export function spanOf(tokens: readonly Token[]): Span {
  const { file = '', start = 0 } = tokens[0] ?? {};
  return { file, start, end: tokens.at(-1)?.end ?? start };
}

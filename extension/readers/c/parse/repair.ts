import type { Language } from './ambiguity';
import { closerIn } from './brackets';
import {
  AFTER_PARAMETERS,
  BEFORE_OPERAND,
  isName,
  looksLikeMacro,
  QUALIFIERS,
  TAG_KEYWORDS,
  TYPE_KEYWORDS,
} from './keywords';

// Code that does not parse often holds the macros of a missing header, or the words of an unknown compiler. These
// functions blank them, so that every other word keeps its index.

const REACH = 200;

/** The index after a name and its parentheses, if it has any. */
const afterCall = (words: readonly string[], name: number): number => Math.max(name, closerIn(words, name + 1)) + 1;

const afterMacro = (words: readonly string[], at: number): number =>
  looksLikeMacro(words[at] ?? '') ? afterCall(words, at) : at + 1;

/** `void f(void) interrupt 1 {` and `char table[] ALIGNED(4) =` */
function blankAfterDeclarator(words: string[], start: number, { isType }: Language): void {
  const first = words[start];
  if (!isName(first) || TYPE_KEYWORDS.has(first) || isType(first)) return;
  let end = start;
  while (isName(words[end]) || words[end] === '0') end = afterMacro(words, end);
  if (!/^(?:\{\}|[=;,])$/.test(words[end] ?? '') || words.slice(start, end).some((word) => TYPE_KEYWORDS.has(word)))
    return;
  for (let at = start; at < end; at++) if (!AFTER_PARAMETERS.has(words[at] ?? '')) words[at] = '';
}

/** Those with the least are blanked first. */
function worthOf(words: readonly string[], at: number, { isType }: Language): number {
  const word = words[at] ?? '';
  if (isType(word)) return 2;
  return looksLikeMacro(word) && words[at + 1] !== '(' ? 0 : 1;
}

/** Of the names in a row, a declaration has room for a type and a declarator. */
function blankSpareNames(words: string[], start: number, language: Language): void {
  const names: number[] = [];
  let room = 2;
  let isDeclaration = false;
  for (let at = start; at < start + REACH; at++) {
    const word = words[at];
    if (word === '' || word === '*' || word === '&') continue;
    if (!isName(word) || BEFORE_OPERAND.has(word) || word === 'operator' || word === 'using') break;
    const next = afterMacro(words, at);
    isDeclaration ||= isName(words[next]);
    const isAttribute = next > at + 1 && isName(words[next]) && /^[\w*([=]/.test(words[next + 1] ?? '');
    if (isAttribute) words.fill('', at, next);
    else if (TYPE_KEYWORDS.has(word) || TAG_KEYWORDS.has(word)) {
      room = 1;
      if (TAG_KEYWORDS.has(word) && isName(words[at + 1])) at++;
    } else if (!QUALIFIERS.has(word)) names.push(at);
  }
  if (!isDeclaration) return;
  const worth = (at: number) => worthOf(words, at, language);
  const spare = names.toSorted((a, b) => worth(a) - worth(b)).slice(0, Math.max(0, names.length - room));
  for (const at of spare) if (worth(at) < 2) words[at] = '';
}

/** `WITH_LOCK(x) {`, or a macro that brings its own semicolon. */
function endMacroStatement(words: string[], start: number): void {
  const word = words[start];
  if (!isName(word) || /^(if|for|while|switch|catch)$/.test(word)) return;
  const end = afterCall(words, start);
  const isCall = end > start + 1;
  const next = words[end];
  const isOver = looksLikeMacro(word)
    ? next === '}' || next === '{' || (isCall && isName(next))
    : isCall && next === '{';
  if (isOver) words[end - 1] += ';';
}

/** Undefined where there is nothing to mend. */
export function repaired(shown: readonly string[], language: Language, isBody: boolean): string[] | undefined {
  const words = [...shown];
  const follows = (at: number, pattern: RegExp) => pattern.test(words[at - 1] ?? ';');
  for (const at of words.keys()) {
    if (isBody && follows(at, /[;{}]$|^:$/)) endMacroStatement(words, at);
    if (!isBody && follows(at, /^[)\]]$/)) blankAfterDeclarator(words, at, language);
  }
  for (const at of words.keys()) if (follows(at, /[;{}]$|^[:(,]$/)) blankSpareNames(words, at, language);
  return words.some((word, at) => word !== shown[at]) ? words : undefined;
}

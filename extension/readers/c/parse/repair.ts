import { isName, type Language } from './ambiguity';
import { AFTER_PARAMETERS, BEFORE_OPERAND, looksLikeMacro, QUALIFIERS, TAG_KEYWORDS, TYPE_KEYWORDS } from './keywords';

// Code that does not parse often holds the macros of a missing header, or the words of an unknown compiler. These
// functions blank them, so that every other word keeps its index.

const REACH = 200;

function closerOf(words: readonly string[], open: number): number {
  let depth = 0;
  for (let at = open; at < words.length && at < open + REACH; at++) {
    depth += Number(words[at] === '(') - Number(words[at] === ')');
    if (depth === 0) return at;
  }
  return open;
}

/** The index after a name and its parentheses, if it has any. */
const afterOperand = (words: readonly string[], at: number): number =>
  (words[at + 1] === '(' ? closerOf(words, at + 1) : at) + 1;

/** `void f(void) interrupt 1 {` and `char table[] ALIGNED(4) =` */
function blankAfterDeclarator(words: string[], start: number): void {
  let end = start;
  while (isName(words[end]) || (end > start && words[end] === '0')) end = afterOperand(words, end);
  const declares = TYPE_KEYWORDS.has(words[start] ?? '');
  if (declares || !/^(?:\{\}|[=;,])$/.test(words[end] ?? '')) return;
  for (let at = start; at < end; at++) if (!AFTER_PARAMETERS.has(words[at] ?? '')) words[at] = '';
}

/** Of the names in a row, a declaration has room for a type and a declarator. */
function blankSpareNames(words: string[], start: number, { isType }: Language): void {
  const names: number[] = [];
  let room = 2;
  let isDeclaration = false;
  for (let at = start; ; at++) {
    const word = words[at];
    if (word === '' || word === '*' || word === '&') continue;
    if (!isName(word) || BEFORE_OPERAND.has(word) || word === 'operator' || word === 'using') break;
    const next = looksLikeMacro(word) ? afterOperand(words, at) : at + 1;
    isDeclaration ||= isName(words[next]);
    const isAttribute = next > at + 1 && isName(words[next]) && /^[\w*([=]/.test(words[next + 1] ?? '');
    if (isAttribute) words.fill('', at, next);
    else if (TYPE_KEYWORDS.has(word) || TAG_KEYWORDS.has(word)) {
      room = 1;
      if (TAG_KEYWORDS.has(word) && isName(words[at + 1])) at++;
    } else if (!QUALIFIERS.has(word)) names.push(at);
  }
  const worth = (at: number) =>
    isType(words[at] ?? '') ? 2 : looksLikeMacro(words[at] ?? '') && words[at + 1] !== '(' ? 0 : 1;
  const spare = names
    .toSorted((a, b) => worth(a) - worth(b))
    .slice(0, isDeclaration ? Math.max(0, names.length - room) : 0);
  for (const at of spare) if (worth(at) < 2) words[at] = '';
}

/** `ATOMIC_BLOCK(x) {`, or a macro that brings its own semicolon. */
function endMacroStatement(words: string[], start: number): void {
  const word = words[start];
  if (!isName(word) || /^(if|for|while|switch|catch)$/.test(word)) return;
  const end = afterOperand(words, start);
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
  for (let at = 0; at < words.length; at++) {
    const before = words[at - 1] ?? ';';
    const startsStatement = /[;{}:]$/.test(before) && before !== '::';
    if (isBody && startsStatement) endMacroStatement(words, at);
    if (!isBody && (before === ')' || before === ']') && isName(words[at])) blankAfterDeclarator(words, at);
    if (startsStatement || before === '(' || before === ',') blankSpareNames(words, at, language);
  }
  return words.some((word, at) => word !== shown[at]) ? words : undefined;
}

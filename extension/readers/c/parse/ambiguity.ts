import { cached } from '../cache';
import { closerIn, opensTemplateList, ownerBefore } from './brackets';
import { BEFORE_OPERAND, isName, looksLikeMacro, QUALIFIERS, TAG_KEYWORDS, TYPE_KEYWORDS } from './keywords';
import { childAt, type Tree } from './parser';

/** What the grammar cannot know by itself. */
export interface Language {
  readonly isC: boolean;
  /** `at` is the word's index, where that is known. */
  isType(name: string, at?: number): boolean;
}

const AMBIGUOUS_AFTER_CAST = new Set(['&', '*', '-', '+', '&&']);

function declaresVariable(words: readonly string[], at: number): boolean {
  const [before, word] = [words[at - 1], words[at]];
  if (!isName(word) || TYPE_KEYWORDS.has(word) || !/^[=;,)[:]$/.test(words[at + 1] ?? '')) return false;
  if (!isName(before)) return before === '*';
  return ![BEFORE_OPERAND, QUALIFIERS, TAG_KEYWORDS].some((set) => set.has(before)) && !before.endsWith('signed');
}

/** The variables that these words declare, which hide any type of the same name, each to the end of its block. */
export function variablesIn(words: readonly string[]): Map<string, { first: number; last: number }[]> {
  const variables = new Map<string, { first: number; last: number }[]>();
  const blocks: { last: number }[][] = [];
  words.forEach((word, at) => {
    if (word === '{') blocks.push([]);
    else if (word === '}') for (const reach of blocks.pop() ?? []) reach.last = at;
    else if (declaresVariable(words, at)) {
      const reach = { first: at, last: words.length };
      blocks.at(-1)?.push(reach);
      cached(variables, word, () => []).push(reach);
    }
  });
  return variables;
}

/** The names that these words themselves declare as types, with `typedef`, `using` or as a template's parameter. */
export function typesIn(words: readonly string[]): string[] {
  let isTypedef = false;
  let depth = 0;
  return words.filter((word, at) => {
    const [before = '', after = ''] = [words[at - 1], words[at + 1]];
    if (word === 'typedef') [isTypedef, depth] = [true, 0];
    else if (word === '{' || word === '}') depth += word === '{' ? 1 : -1;
    else if (word === ';' && depth === 0) isTypedef = false;
    if (!isName(word)) return false;
    if (before === 'using') return after === '=';
    return before === 'typename' || before === 'class'
      ? /^[,>={]$/.test(after)
      : isTypedef && depth === 0 && after === ';';
  });
}

/** The name in `(u8) *p` is shown as `int`, and that in `(a) * b` as `0`. */
function parenthesised(words: readonly string[], at: number, { isType }: Language): string | undefined {
  const [before, , word = '', , after = ''] = [words[at - 2], ...words.slice(at - 1, at + 3)];
  if (TYPE_KEYWORDS.has(word) || word === 'this') return undefined;
  const isArgument = isName(before) && (!BEFORE_OPERAND.has(before) || before === 'sizeof');
  if (!isArgument && isType(word, at) && /^[\w"'({*&~!+-]/.test(after) && after !== '->') return 'int';
  return AMBIGUOUS_AFTER_CAST.has(after) && (!isArgument || before === 'sizeof') ? '0' : undefined;
}

/** `(table[i]) & mask` and `(f(x)) - 1` could be casts, though nothing is ever cast to an array or a function. */
function beginsOperand(words: readonly string[], at: number, { isType }: Language): boolean {
  const [word = '', after, inner = ''] = words.slice(at, at + 3);
  if (after !== '[' && (after !== '(' || /^[*&]$/.test(inner) || words[at + 3] === '::')) return false;
  const isKeyword =
    TYPE_KEYWORDS.has(word) ||
    /^(sizeof|_*[aA]lignof_*|decltype|offsetof|_Generic|new|delete|not|operator|this)$/.test(word);
  if (isKeyword || isType(word, at) || (isName(words[at - 2]) && !BEFORE_OPERAND.has(words[at - 2] ?? '')))
    return false;
  const close = closerIn(words, at - 1);
  return /^[)\]]$/.test(words[close - 1] ?? '') && AMBIGUOUS_AFTER_CAST.has(words[close + 1] ?? '');
}

/** `Display<3> lcd(pin);` could be two comparisons, until a qualifier stands before it. */
function declaresFromTemplate(words: readonly string[], at: number): boolean {
  if (!isName(words[at]) || !/^[{};]$/.test(words[at - 1] ?? '') || (words[at + 1] !== '<' && words[at + 1] !== '::'))
    return false;
  return /^(\w+ :: )*(?!template )\w+ < [^;{}()<>]* > \w+ \(/.test(words.slice(at, at + 40).join(' '));
}

/** `int (*rows)[2] = grid;` could be a call of `int`, until a qualifier stands before it. */
const declaresInParentheses = (words: readonly string[], at: number, { isType }: Language): boolean =>
  words[at + 1] === '(' &&
  /^[{};]$/.test(words[at - 1] ?? ';') &&
  /^\( (\w+ :: )*[*&] (const )?\w+ (\[ (\w+ )?\] )*\) [[(]/.test(words.slice(at + 1, at + 16).join(' ')) &&
  (TYPE_KEYWORDS.has(words[at] ?? '') || isType(words[at] ?? ''));

const isCaseRange = (words: readonly string[], at: number): boolean =>
  words.slice(Math.max(0, at - 20), at).findLast((word) => word === 'case' || word === ':') === 'case';

/** GNU's `&&label`. */
const takesLabel = (words: readonly string[], at: number): boolean =>
  (/^([{,=(?:]|return)$/.test(words[at - 1] ?? '') || (words[at - 1] === ')' && words[at - 2] === '*')) &&
  isName(words[at + 1]) &&
  /^[,;}):]$/.test(words[at + 2] ?? '');

/** One word as the grammar is shown it. What converts the tree still sees the word itself. */
function shownAs(words: readonly string[], at: number, language: Language): string {
  const word = words[at] ?? '';
  const before = words[at - 1] ?? '';
  const after = words[at + 1] ?? '';
  switch (word) {
    case '<':
      return !language.isC && opensTemplateList(words, at, language.isType) ? word : '<=';
    // The grammar has no `->*`, and takes only a name after `.*`.
    case '*':
      if (before === '->' || before === '.') return '';
      // It wants a name in `template <enable_if_t<B> * = nullptr>`.
      return after === '=' && before !== 'operator' ? '* _' : word;
    case '->':
    case '.':
      return after === '*' ? '%' : word;
    case '...':
      if (after === ';') return '';
      return isCaseRange(words, at) ? '||' : word;
    // `int width() const {};` would be a member with a value.
    case ';':
      return before === '{}' ? '' : word;
    case '&&':
      return takesLabel(words, at) ? '~' : word;
    case 'goto':
      return after === '*' ? 'return' : word;
    // It wants braces after a `switch`, and assigns to no `_Generic`.
    case 'switch':
      return /^(case|default|if|for|while|do)$/.test(words[closerIn(words, at + 1) + 1] ?? '') ? 'while' : word;
    case '_Generic':
      return /^[{};]$/.test(before) ? `* ${word}` : word;
  }
  if (!isName(word)) return word;
  if (
    before === '""' &&
    (looksLikeMacro(word) || word.startsWith('_')) &&
    !/^(extern|operator)$/.test(words[at - 2] ?? '')
  )
    return '""';
  if (declaresInParentheses(words, at, language)) return `volatile ${word}`;
  if (after === '(' && /^(unsigned|signed|short|long)$/.test(word) && words[at + 2] !== '*') return 'int';
  if (!language.isC && declaresFromTemplate(words, at)) return `volatile ${word}`;
  if (before === '(' && beginsOperand(words, at, language)) return '0';
  return (before === '(' && after === ')' ? parenthesised(words, at, language) : undefined) ?? word;
}

/** The grammar takes the brackets of `operator()` as one word, and calls an operator by name only as a member. */
function showOperator(words: readonly string[], at: number, shown: string[]): void {
  const [before = ';', symbol = ''] = [words[at - 1], words[at + 1]];
  const isPair = symbol === '(' || symbol === '[' || symbol === '""';
  const isCall = !isName(symbol) && (BEFORE_OPERAND.has(before) || /^([;{}(,=?!+|-]|\|\||[=!]=)$/.test(before));
  if (isCall) shown.fill('', at + 1, at + (isPair ? 3 : 2))[at] = 'operator_';
  else if (isPair && symbol !== '""') shown.splice(at + 1, 2, symbol + words[at + 2], '');
  else shown[at + 1] = symbol;
}

/** The grammar takes no comma in a `decltype`, unless that stands in parentheses of its own. */
function showDecltype(words: readonly string[], at: number, shown: string[]): void {
  const close = closerIn(words, at + 1);
  if (close < 0 || !words.slice(at, close).includes(',')) return;
  shown[at + 1] = '( (';
  shown[close] = ') )';
}

/** Where statements such as `get<0>(pair) = 1;` begin, which the grammar has taken to declare a name in parentheses. */
export function mistakenCallsIn(tree: Tree, words: readonly string[]): number[] {
  return tree.children.flatMap((child) => {
    if (child.type === 'function_definition' && !childAt(child, 'type') && !childAt(child, 'body')) return child.first;
    const type = child.type === 'declaration' ? childAt(child, 'type') : undefined;
    const isCall =
      type?.first === child.first && words[type.last + 1] === '(' && /(identifier|template_type)$/.test(type.type);
    if (isCall && !/^\( (\w+ :: )*[*&] [^()]* \) [[(]/.test(words.slice(type.last + 1, child.last).join(' ')))
      return child.first;
    return child.children.length > 0 && child.type !== 'field_declaration_list' ? mistakenCallsIn(child, words) : [];
  });
}

/** The words as the grammar is shown them, so that it has only one way to read each. */
export function disambiguated(words: readonly string[], language: Language): string[] {
  const shown = words.map((_, at) => shownAs(words, at, language));
  if (language.isC) return shown;
  words.forEach((word, at) => {
    if (word === 'operator' && at + 2 < words.length) showOperator(words, at, shown);
    else if (word === 'decltype') showDecltype(words, at, shown);
    // A pointer to a member is shown as any other.
    else if (word === '*' && words[at - 1] === '::') shown.fill('', ownerBefore(words, at).first, at);
  });
  return shown;
}

import { BEFORE_OPERAND, looksLikeMacro, QUALIFIERS, TAG_KEYWORDS, TYPE_KEYWORDS } from './keywords';

/** What the grammar cannot know by itself. */
export interface Language {
  readonly isC: boolean;
  isType(name: string): boolean;
}

export const isName = (word: string | undefined): word is string => word !== undefined && /^[a-z_$]/i.test(word);

const AMBIGUOUS_AFTER_CAST = new Set(['&', '*', '-', '+', '&&']);
const LONGEST_TEMPLATE_LIST = 100;

/** The names that these words declare as variables, which hide any type of the same name: `uint8_t byte`. */
export function variablesIn(words: readonly string[]): string[] {
  return words.filter((word, at) => {
    const before = words[at - 1];
    if (!isName(word) || TYPE_KEYWORDS.has(word) || !/^[=;,)[:]$/.test(words[at + 1] ?? '')) return false;
    if (!isName(before)) return before === '*';
    return ![BEFORE_OPERAND, QUALIFIERS, TAG_KEYWORDS].some((set) => set.has(before)) && !before.endsWith('signed');
  });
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
  if (!isArgument && isType(word) && /^[\w"'({*&~!+-]/.test(after) && after !== '->') return 'int';
  return AMBIGUOUS_AFTER_CAST.has(after) && (!isArgument || before === 'sizeof') ? '0' : undefined;
}

function opensTemplateList(words: readonly string[], open: number): boolean {
  if (!isName(words[open - 1])) return false;
  let angles = 0;
  let parentheses = 0;
  for (const word of words.slice(open, open + LONGEST_TEMPLATE_LIST)) {
    if (word === '(' || word === '[') parentheses++;
    else if (word === ')' || word === ']') parentheses--;
    else if (parentheses > 0) continue;
    else if (word === '<') angles++;
    else if (word === '>' || word === '>>') angles -= word.length;
    if (parentheses < 0 || /^(?:[;{}?]|&&|\|\|)$/.test(word)) return false;
    if (angles <= 0) return angles === 0 || isInList(words, open);
  }
  return false;
}

/** Whether another `<` is still open in the same statement, so that a `>>` may close both. */
function isInList(words: readonly string[], open: number): boolean {
  let closed = 0;
  for (const word of words.slice(Math.max(0, open - LONGEST_TEMPLATE_LIST), open).reverse()) {
    if (word === '>' || word === '>>') closed += word.length;
    if (word === '<' && closed-- === 0) return true;
    if (/^(?:[;{}?]|&&|\|\|)$/.test(word)) break;
  }
  return false;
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
  /^\( [*&] \w+ (\[ \w* \] )?\) [[(]/.test(words.slice(at + 1, at + 9).join(' ')) &&
  (TYPE_KEYWORDS.has(words[at] ?? '') || isType(words[at] ?? ''));

const isCaseRange = (words: readonly string[], at: number): boolean =>
  words.slice(Math.max(0, at - 20), at).findLast((word) => word === 'case' || word === ':') === 'case';

/** The words as the grammar is shown them, so that it has only one way to read each. */
export const disambiguated = (words: readonly string[], language: Language): string[] =>
  words.map((word, at) => {
    if (word === '<') {
      const isBracket =
        !language.isC && (/^(operator|template)$/.test(words[at - 1] ?? '') || opensTemplateList(words, at));
      return isBracket ? word : '<=';
    }
    // The grammar takes the brackets of `operator()` and `operator[]` as one word.
    if (words[at - 1] === 'operator' && (word === '(' || word === '[')) return word + words[at + 1];
    if (words[at - 2] === 'operator' && (word === ')' || word === ']')) return '';
    if (words[at - 1] === '""' && looksLikeMacro(word) && words[at - 2] !== 'extern') return '""';
    if (word === 'unsigned' && words[at + 1] === '(' && words[at + 2] !== '*') return 'int';
    if (declaresInParentheses(words, at, language)) return `volatile ${word}`;
    if (!language.isC && declaresFromTemplate(words, at)) return `volatile ${word}`;
    // The grammar has no `->*`, and takes only a name after `.*`.
    if (word === '*' && (words[at - 1] === '->' || words[at - 1] === '.')) return '';
    if ((word === '->' || word === '.') && words[at + 1] === '*') return '%';
    // `int width() const {};` would be a member with a value.
    if (word === ';' && words[at - 1] === '{}') return '';
    if (word === '...') return isCaseRange(words, at) ? '||' : word;
    const isAlone = words[at - 1] === '(' && words[at + 1] === ')' && isName(word);
    return (isAlone ? parenthesised(words, at, language) : undefined) ?? word;
  });

import { isName } from './keywords';

// Matching brackets among words. Code may be half typed, so no search goes far.

const REACH = 200;

/** The index of the parenthesis that closes the one at `open`, or -1. */
export function closerIn(words: readonly string[], open: number): number {
  let depth = 0;
  for (let at = open; words[open] === '(' && at < words.length && at < open + REACH; at++) {
    depth += Number(words[at] === '(') - Number(words[at] === ')');
    if (depth === 0) return at;
  }
  return -1;
}

const closedBy = (word: string | undefined): number => (word === '>' || word === '>>' ? word.length : 0);

/** The index of the `<` that is still open before a word, in the same statement and parentheses, or -1. */
function openAngleBefore(words: readonly string[], end: number): number {
  let closed = 0;
  let parentheses = 0;
  for (let at = end - 1; at >= 0 && at > end - REACH; at--) {
    const word = words[at] ?? '';
    parentheses += Number(word === ')') - Number(word === '(');
    if (parentheses < 0 || word === ';') break;
    if (parentheses > 0) continue;
    closed += closedBy(word);
    if (word === '<' && closed-- === 0) return at;
  }
  return -1;
}

/** Whether the `<` at `open` begins a template's arguments or parameters, as against comparing. */
export function opensTemplateList(words: readonly string[], open: number, isType: (name: string) => boolean): boolean {
  const name = words[open - 1];
  if (!isName(name)) return false;
  if (/^(operator|template|(static|const|reinterpret|dynamic)_cast)$/.test(name)) return true;
  // Only after what is surely a template can logic stand in the list, or else `a < b && c > d` would be one.
  const isSure = isType(name) || (words[open - 2] === '::' && words[open - 3] === 'std');
  let angles = 0;
  let parentheses = 0;
  for (let at = open; at < words.length && at < open + REACH; at++) {
    const word = words[at] ?? '';
    if (word === '(' || word === '[') parentheses++;
    else if (word === ')' || word === ']') parentheses--;
    else if (parentheses > 0) continue;
    angles += Number(word === '<') - closedBy(word);
    const isReference = word === '&&' && /^(>>?|,|\.\.\.)$/.test(words[at + 1] ?? '');
    const isLogic = word === '?' || word === '||' || (word === '&&' && !isReference);
    if (parentheses < 0 || /^[;{}]$/.test(word) || (isLogic && !isSure)) return false;
    // A `>>` may close another list too.
    if (angles <= 0) return angles === 0 || openAngleBefore(words, open) >= 0;
  }
  return false;
}

/** The names in the `a::B::` before the star of a pointer to a member, and the index of the first. */
export function ownerBefore(words: readonly string[], star: number): { names: string[]; first: number } {
  const names: string[] = [];
  let first = star;
  while (words[first - 1] === '::') {
    const at = words[first - 2] === '>' ? openAngleBefore(words, first - 2) - 1 : first - 2;
    const name = words[at];
    if (!isName(name)) break;
    names.unshift(name);
    first = at;
  }
  return { names, first };
}

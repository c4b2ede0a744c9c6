import { closerOf, respelt, type Token } from '../preprocess/token';
import { TAG_KEYWORDS, TYPE_KEYWORDS } from './keywords';

// The grammar takes attributes in few of the places where compilers do. Those that change a layout are therefore
// rewritten as typedefs inside the struct, with these names.

/** It ends in the alignment that is left, where that is more than 1. A packed enum has it as its first member. */
export const PACKED = '__packed';
/** An array, whose length is the alignment. */
export const ALIGNED = '__aligned';
/** Begins either name, where it is for the next member alone. */
export const NEXT = '__next';

const REACH = 4000;

export const wordsAt = (token: Token, text: string): Token[] =>
  text.split(' ').map((word) => respelt(token, /^\w/.test(word) ? 'name' : 'punctuator', word));

/** The keyword of the struct, union, class or enum whose body the brace at `open` begins. */
export function tagBefore(output: readonly Token[], open: number): string | undefined {
  const head = output.slice(Math.max(0, open - 12), open).map(({ text }) => text);
  return /\b(enum|struct|union|class)( \w+){0,2}( : [\w ,:<>]+)?$/.exec(head.join(' '))?.[1];
}

/** The index of the brace that is open at `end`, or -1. */
function openBraceBefore(output: readonly Token[], end: number): number {
  let depth = 0;
  for (let at = end - 1; at >= 0 && at > end - REACH; at--) {
    depth += Number(output[at]?.text === '}') - Number(output[at]?.text === '{');
    if (depth < 0) return at;
  }
  return -1;
}

/** What an attribute says of layout. */
export interface Attribute {
  readonly token: Token;
  readonly isPacked: boolean;
  readonly alignment: readonly Token[] | undefined;
}

export function attributeOf(tokens: readonly Token[]): Attribute | undefined {
  const [token] = tokens;
  const isPacked = tokens.some(({ text }) => /^_*packed/.test(text));
  const at = tokens.findIndex(({ text }) => /^_*(aligned_*|[aA]lignas)$/.test(text));
  const alignment = at >= 0 && tokens[at + 1]?.text === '(' ? tokens.slice(at + 1, closerOf(tokens, at + 1) + 1) : [];
  if (!token || (!isPacked && alignment.length === 0)) return undefined;
  return { token, isPacked, alignment: alignment.length > 0 ? alignment : undefined };
}

function marksOf({ token, isPacked, alignment }: Attribute, prefix = ''): Token[] {
  const packed = isPacked ? wordsAt(token, `typedef char ${prefix}${PACKED} ;`) : [];
  if (!alignment) return packed;
  const first = alignment[1]?.text ?? '';
  const isType = TYPE_KEYWORDS.has(first) || TAG_KEYWORDS.has(first) || first.endsWith('_t');
  const head = wordsAt(token, `typedef char ${prefix}${ALIGNED} [${isType ? ' alignof' : ''}`);
  return [...packed, ...head, ...alignment, ...wordsAt(token, '] ;')];
}

/** Marks the type whose body begins at `open`. */
export function markType(output: Token[], open: number, attribute: Attribute): void {
  const tag = tagBefore(output, open);
  if (tag === 'enum' && attribute.isPacked) output.splice(open + 1, 0, ...wordsAt(attribute.token, `${PACKED} ,`));
  else if (tag && tag !== 'enum') output.splice(open + 1, 0, ...marksOf(attribute));
}

/** Marks the type that has just been closed, or else the member that is being declared. */
export function markLast(output: Token[], attribute: Attribute): void {
  const isAfterBody = output.at(-1)?.text === '}';
  const open = openBraceBefore(output, output.length - Number(isAfterBody));
  if (open < 0) return;
  if (isAfterBody) markType(output, open, attribute);
  else if ((tagBefore(output, open) ?? 'enum') !== 'enum') {
    const start = output.findLastIndex(({ text }) => text === ';' || text === '{' || text === '}') + 1;
    const isAfterType = output[start - 1]?.text === '}' && start === output.length - 1;
    if (!isAfterType) output.splice(start, 0, ...marksOf(attribute, NEXT));
  }
}

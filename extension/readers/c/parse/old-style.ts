import { closerOf, indexOfText, respelt, type Token } from '../preprocess/token';

const REACH = 200;

function partedAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

/** Turns the `(a, s) char *s; int a;` of a K&R definition into a parameter list. `body` is the index of its brace. */
export function modernParameters(tokens: readonly Token[], open: number): { list: Token[]; body: number } | undefined {
  const close = closerOf(tokens, open, REACH);
  if (close < 0 || tokens[close + 1]?.kind !== 'name') return undefined;
  const body = indexOfText(tokens, close + 1, /^[{(=]$/, REACH);
  if (tokens[body]?.text !== '{' || tokens[body - 1]?.text !== ';') return undefined;
  const names = new Set(tokens.slice(open + 1, close).flatMap(({ kind, text }) => (kind === 'name' ? [text] : [])));
  const declared = new Map<string, Token[]>();
  for (const declaration of partedAt(tokens.slice(close + 1, body - 1), ';')) {
    const start = declaration.findIndex(({ text }) => text === '*' || names.has(text));
    for (const declarator of partedAt(declaration.slice(start), ',')) {
      const name = declarator.find(({ text }) => names.has(text));
      if (!name) return undefined;
      declared.set(name.text, [...declaration.slice(0, start), ...declarator]);
    }
  }
  const typed = (name: Token) => declared.get(name.text) ?? [respelt(name, 'name', 'int'), name];
  return {
    list: tokens.slice(open, close + 1).flatMap((token) => (token.kind === 'name' ? typed(token) : token)),
    body,
  };
}

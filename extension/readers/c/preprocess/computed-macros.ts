import { cached } from '../cache';
import type { Lexed } from './lexer';
import type { Macro } from './macros';
import { siteOf } from './source-map';
import { respelt, type Token } from './token';

const lineStarts = new WeakMap<Lexed, number[]>();

/** From 1. */
function lineAt(lexed: Lexed, offset: number): number {
  const starts = cached(lineStarts, lexed, () =>
    Array.from(lexed.text.matchAll(/\r\n?|\n/g), ({ index }) => index + 1),
  );
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low + 1;
}

/** The macros whose value depends on where they are used. `present` gives the file that is being read. */
export function computedMacros(present: () => Lexed | undefined): Macro[] {
  let counter = 0;
  const macro = (name: string, compute: (use: Token) => Token): Macro => ({
    name,
    parameters: undefined,
    isVariadic: false,
    body: [],
    compute,
  });
  return [
    macro('__COUNTER__', (use) => respelt(use, 'number', `${counter++}`)),
    macro('__FILE__', (use) => respelt(use, 'string', JSON.stringify(present()?.file ?? ''))),
    macro('__LINE__', (use) => {
      const lexed = present();
      return respelt(use, 'number', `${lexed ? lineAt(lexed, siteOf(use).start) : 1}`);
    }),
  ];
}

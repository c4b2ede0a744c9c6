import type { Token } from './token';

/** One directive, or all the code between two. */
export interface Line {
  /** In lower case, since some compilers take `#DEFINE`. Undefined for code. */
  readonly directive: string | undefined;
  /** The code, or the directive's name and what follows it. */
  readonly tokens: readonly Token[];
}

const startsDirective = (token: Token | undefined): boolean => token?.startsLine === true && token.text === '#';

/** The assembly between `#asm` and `#endasm`, with or without `pragma`, is left out. */
export function linesOf(tokens: readonly Token[]): Line[] {
  const lines: Line[] = [];
  let assemblyStart: number | undefined;
  for (let start = 0, end = 1; start < tokens.length; start = end++) {
    if (!startsDirective(tokens[start])) {
      while (end < tokens.length && !startsDirective(tokens[end])) end++;
      lines.push({ directive: undefined, tokens: tokens.slice(start, end) });
      continue;
    }
    while (tokens[end]?.startsLine === false) end++;
    const own = tokens.slice(start + 1, end);
    const directive = own[0]?.text.toLowerCase() ?? '';
    const subject = directive === 'pragma' ? own[1]?.text.toLowerCase() : directive;
    if (subject === 'asm') assemblyStart = lines.length;
    else if (subject === 'endasm') lines.length = Math.min(lines.length, assemblyStart ?? lines.length);
    else lines.push({ directive, tokens: own });
  }
  return lines;
}

export const opensGroup = ({ directive }: Line): boolean => directive?.startsWith('if') ?? false;

export const isAlternative = ({ directive }: Line): boolean => directive?.startsWith('el') ?? false;

/** For each `#if`, `#elif` and `#else`, the index of the line that ends its branch. One that is left open has none. */
export function branchEndsOf(lines: readonly Line[]): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  lines.forEach((line, at) => {
    const start = isAlternative(line) || line.directive === 'endif' ? open.pop() : undefined;
    if (start !== undefined) ends.set(start, at);
    if (opensGroup(line) || (start !== undefined && isAlternative(line))) open.push(at);
  });
  return ends;
}

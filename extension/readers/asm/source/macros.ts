import { LIMITS } from '../../../core/limits';
import { type Line, MOST_TOKENS, splitAtCommas } from './lines';

interface Macro {
  /** The position of each, by name. */
  readonly parameters: ReadonlyMap<string, number>;
  readonly body: Line[];
}

/** Replaces each use of a `NAME MACRO … ENDM` by its body. Arguments keep their own places in the source. */
export function expandMacros(lines: readonly Line[]): { lines: Line[]; isCut: boolean } {
  const macros = new Map<string, Macro>();
  const expanded: Line[] = [];
  let open: Macro | undefined;
  let budget = MOST_TOKENS;

  function expand(line: Line, depth: number): void {
    const at = line[1]?.text === ':' ? 2 : 0;
    const macro = macros.get(line[at]?.text ?? '');
    if (!macro) {
      expanded.push(line);
      return;
    }
    if (at > 0) expanded.push(line.slice(0, at));
    if (depth > LIMITS.nesting) budget = 0;
    const given = splitAtCommas(line.slice(at + 1));
    for (const inner of macro.body) {
      if (budget <= 0) return;
      const pieces = inner.map((token) => given[macro.parameters.get(token.text) ?? -1] ?? [token]);
      for (const piece of pieces) budget -= piece.length + (piece[0]?.kind === 'string' ? piece[0].text.length : 0);
      if (budget > 0) expand(pieces.flat(), depth + 1);
    }
  }

  for (const line of lines) {
    const [first, second] = line;
    if (open && first?.text === 'ENDM') open = undefined;
    else if (open) open.body.push(line);
    else if (first && second?.text === 'MACRO') {
      const names = line.slice(2).filter(({ kind }) => kind === 'name');
      open = { parameters: new Map(names.map(({ text }, at) => [text, at])), body: [] };
      macros.set(first.text, open);
    } else expand(line, 0);
  }
  return { lines: expanded, isCut: budget <= 0 };
}

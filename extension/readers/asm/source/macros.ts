import { type Line, MOST_TOKENS, splitAtCommas } from './lines';

interface Macro {
  readonly parameters: readonly string[];
  readonly body: Line[];
}

const MOST_DEPTH = 20;
const MOST_PARAMETERS = 64;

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
    if (depth > MOST_DEPTH) budget = 0;
    const given = splitAtCommas(line.slice(at + 1));
    for (const inner of macro.body) {
      if (budget <= 0) return;
      const pieces = inner.map((token) => given[macro.parameters.indexOf(token.text)] ?? [token]);
      for (const piece of pieces) budget -= piece.length + (piece[0]?.kind === 'string' ? piece[0].text.length : 0);
      if (budget > 0) expand(pieces.flat(), depth + 1);
    }
  }

  for (const line of lines) {
    const [first, second] = line;
    if (open && first?.text === 'ENDM') open = undefined;
    else if (open) open.body.push(line);
    else if (first && second?.text === 'MACRO') {
      open = {
        parameters: line.slice(2, MOST_PARAMETERS).flatMap(({ kind, text }) => (kind === 'name' ? text : [])),
        body: [],
      };
      macros.set(first.text, open);
    } else expand(line, 0);
  }
  return { lines: expanded, isCut: budget <= 0 };
}

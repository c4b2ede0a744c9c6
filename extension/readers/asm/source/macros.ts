import { LIMITS } from '../../../core/limits';
import { type Line, splitAtCommas } from './lines';

interface Macro {
  readonly parameters: readonly string[];
  readonly body: Line[];
}

const MOST_DEPTH = 20;

/** Replaces each use of a `NAME MACRO … ENDM` by its body. Arguments keep their own places in the source. */
export function expandMacros(lines: readonly Line[]): { lines: Line[]; isCut: boolean } {
  const macros = new Map<string, Macro>();
  const expanded: Line[] = [];
  let open: Macro | undefined;
  let budget: number = LIMITS.macroTokens;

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
      const filled = inner.flatMap((token) => given[macro.parameters.indexOf(token.text)] ?? token);
      budget -= filled.length;
      expand(filled, depth + 1);
    }
  }

  for (const line of lines) {
    const [first, second] = line;
    if (open && first?.text === 'ENDM') open = undefined;
    else if (open) open.body.push(line);
    else if (first && second?.text === 'MACRO') {
      open = { parameters: line.slice(2).flatMap(({ kind, text }) => (kind === 'name' ? text : [])), body: [] };
      macros.set(first.text, open);
    } else expand(line, 0);
  }
  return { lines: expanded, isCut: budget <= 0 };
}

import { LIMITS } from '../../../core/limits';
import { readDirectives } from '../../directives';
import type { Suppression } from '../../reading';
import { folderOf, joinPath, type Workspace } from '../../workspace';
import { type Line, MOST_TOKENS, splitLines } from './lines';

/** The file that `$INCLUDE (x)`, `INCLUDE x`, `.include "x"` or `#include <x>` names. */
function includedBy(line: Line, text: string): string | undefined {
  const at = line[0]?.kind === 'symbol' ? 1 : 0;
  const [keyword, first, last] = [line[at], line[at + 1], line.at(-1)];
  if (!keyword || !/^\.?INCLUDE$/.test(keyword.text) || !first || !last) return undefined;
  return text.slice(first.start, last.end).replace(/^[("'<\s]+|[)"'>\s]+$/g, '');
}

/** The lines with those of included files in their places. Each file is read once, and a missing one is passed over. */
export function withIncludes(
  workspace: Workspace,
  file: string,
  lines: readonly Line[],
): { lines: Line[]; files: string[]; suppressions: Suppression[]; isCut: boolean } {
  const files = new Set([file]);
  const suppressions: Suppression[] = [];
  let budget = MOST_TOKENS;
  let isCut = false;
  const expand = (path: string, own: readonly Line[], depth: number): Line[] => {
    const text = workspace.read(path)?.text ?? '';
    return own.flatMap((line) => {
      const name = includedBy(line, text);
      if (name === undefined) return [line];
      const included = joinPath(folderOf(path), name);
      if (files.has(included)) return [];
      isCut ||= depth >= LIMITS.includeDepth || budget < 0;
      if (isCut) return [];
      files.add(included);
      const innerText = workspace.read(included)?.text ?? '';
      const inner = splitLines(included, innerText);
      suppressions.push(...readDirectives(inner.comments, innerText).suppressions);
      for (const tokens of inner.lines) budget -= tokens.length;
      isCut ||= inner.isCut;
      return expand(included, inner.lines, depth + 1);
    });
  };
  return { lines: expand(file, lines, 0), files: [...files], suppressions, isCut };
}

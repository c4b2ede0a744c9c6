import { binary } from '../../../core/format';
import { GLYPH_WIDTH } from '../evaluate/characters';
import type { Draft } from './draft';

/** Dots as a quoted row, or as a number where bits above the dots are set too. */
function rowText(bits: number, width: number, widest: number): string {
  if (bits >= 2 ** widest) return `0b${binary(bits, 8)}`;
  return `"${binary(bits, width).replaceAll('1', '#').replaceAll('0', '.')}"`;
}

export function redrawGlyphs(draft: Draft): void {
  const widest = 'FW' in draft.run.core.fields ? GLYPH_WIDTH + 1 : GLYPH_WIDTH;
  for (const [{ rows, block, start }, changed] of draft.glyphRows) {
    const width = Math.max(GLYPH_WIDTH, ...rows.map((row) => (row.kind === 'string' ? row.letters.length : 0)));
    const added: string[] = [];
    for (let index = 0; index <= Math.max(...changed.keys()); index++) {
      const [row, bits] = [rows[index], changed.get(index)];
      if (!row) added.push(rowText(bits ?? 0, width, widest));
      else if (bits !== undefined && row.kind === 'string') draft.replace(row, rowText(bits, width, widest));
      else if (bits !== undefined) draft.values.set(row, bits);
    }
    if (added.length === 0) continue;
    const last = rows.at(-1);
    if (last && last.start > draft.lineStart(last.start) && draft.lineStart(last.start) > block.start) {
      draft.addLinesAfter(last, added);
    } else {
      const isOneLine = draft.lineStart(block.end) <= block.start;
      const gap = isOneLine ? ' ' : `${draft.breakAt(start)}  `;
      draft.insert(last?.end ?? block.start + 1, added.map((row) => gap + row).join(''));
    }
  }
}

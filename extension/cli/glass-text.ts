import { withDegrees } from '../core/explain/text';
import { FULL_LEVEL, type Picture, UNKNOWN_LEVEL } from '../core/glass/picture';

const SHADES = ' ░▒▓█';
const MAX_COLUMNS = 78;
const CGRAM_SLOTS = /[\uE000-\uE007]/g;
const SLOT_MARKS = '₀₁₂₃₄₅₆₇';

function shadeOf({ width, height, levels }: Picture, left: number, top: number, dots: number): string {
  let [sum, count] = [0, 0];
  // A terminal's cell is about twice as tall as it is wide.
  for (let y = top; y < Math.min(height, top + 2 * dots); y++) {
    for (const level of levels.subarray(y * width + left, y * width + Math.min(width, left + dots))) {
      if (level === UNKNOWN_LEVEL) return '?';
      sum += level;
      count++;
    }
  }
  return SHADES.charAt(Math.round((sum / count / FULL_LEVEL) * (SHADES.length - 1)));
}

function shadedRows(picture: Picture): string[] {
  const dots = Math.ceil(picture.width / MAX_COLUMNS);
  return Array.from({ length: Math.ceil(picture.height / dots / 2) }, (_, row) =>
    Array.from({ length: Math.ceil(picture.width / dots) }, (_, column) =>
      shadeOf(picture, column * dots, row * dots * 2, dots),
    ).join(''),
  );
}

/** The picture in a frame: its text, with a small digit for each CGRAM slot, or else its dots as shades. */
export function glassLines(picture: Picture): string[] {
  const markSlots = (row: string) =>
    withDegrees(row).replace(CGRAM_SLOTS, (slot) => SLOT_MARKS.charAt(slot.charCodeAt(0) & 7));
  const rows = picture.text?.map(markSlots) ?? shadedRows(picture);
  const edge = '─'.repeat(picture.grid?.columns ?? rows[0]?.length ?? 0);
  return [`┌${edge}┐`, ...rows.map((row) => `│${row}│`), `└${edge}┘`];
}

import { maskOf } from '../../core/bits';
import { SET_CGRAM_ADDRESS } from '../../core/chips/character/instructions';
import { GLYPH_ROWS } from '../../core/chips/character/rom';
import { UNKNOWN_CELL } from '../../core/chips/chip';
import { binary, hex } from '../../core/format';
import type { GlyphWish } from '../../core/preview/requests';
import { coreAt, type Run } from '../../core/run';
import type { Analysis } from '../../readers/analyse';
import { type Row, redraw } from '../../readers/edit';
import { appended, arrayDocument, type Grant } from './source-text';

const drawing = (bits: number, width: number): string => binary(bits, width).replaceAll('1', '#').replaceAll('0', '.');

/** A slot that the source leaves alone gets a new `glyph` block, or a new array. */
function defineGlyph(analysis: Analysis, { chip, core }: Run, { slot, rows, width }: GlyphWish): Grant {
  if (analysis.request.language !== 'lcd') {
    const command = hex(SET_CGRAM_ADDRESS + slot * GLYPH_ROWS);
    return arrayDocument(
      [`Send command ${command}, these rows as data, and then a DDRAM address. Character ${slot} shows it.`],
      `uint8_t glyph_${slot}[${GLYPH_ROWS}]`,
      rows.map((bits) => `${hex(bits)}, // ${drawing(bits & maskOf(width), width)}`),
    );
  }
  // CGRAM is in the first instruction table.
  const table = chip.tableField && core.fields[chip.tableField] !== 0 ? [`function_set ${chip.tableField}=0`] : [];
  return appended(analysis, [...table, `glyph ${slot} {`, ...rows.map((bits) => `  "${drawing(bits, width)}"`), '}']);
}

/** Changes the writes that filled a CGRAM slot, as it stood after a step. */
export function drawGlyph(analysis: Analysis, run: Run, wish: GlyphWish): Grant {
  const { slot, rows, step = run.steps.length } = wish;
  const ram = coreAt(run, step).rams.cgram;
  const first = slot * GLYPH_ROWS;
  if (!ram?.writers.subarray(first, first + GLYPH_ROWS).some((writer) => writer >= 0)) {
    return defineGlyph(analysis, run, wish);
  }
  const written: Row[] = [];
  for (const [row, dots] of rows.entries()) {
    const [present, writer] = [ram.cells[first + row], run.steps.get(ram.writers[first + row] ?? -1)];
    if (writer && present !== UNKNOWN_CELL) written.push({ step: writer, dots });
    else if (dots === present) continue;
    else if (writer) return { refusal: `Row ${row + 1} of this glyph is worked out at run time.` };
    else return { refusal: `The source never writes row ${row + 1} of this glyph. Add that row to it first.` };
  }
  return redraw(analysis, run, written);
}

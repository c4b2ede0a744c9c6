import { cellOf } from '../../core/chips/character/geometry';
import { SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS } from '../../core/chips/character/instructions';
import { FIRST_SLOT_CHARACTER } from '../../core/chips/character/picture';
import { GLYPH_ROWS } from '../../core/chips/character/rom';
import { hex } from '../../core/format';
import type { CellGrid } from '../../core/glass/picture';
import type { ShowGlyphWish } from '../../core/preview/requests';
import type { Run } from '../../core/run';
import { type Analysis, analyse } from '../../readers/analyse';
import { rewrite } from '../../readers/edit';
import { edited } from '../../readers/edit/text';
import type { TextEdit } from '../../readers/reading';
import { glyphStatements, type Plan, type Write } from './glyph-statements';
import { appended, type Grant } from './source-text';

const cellsOf = ({ core }: Run): string[] => (core.picture({ ideal: true }).text ?? []).flatMap((row) => [...row]);

/** After the text of the last row that has room, or else any blank cell. On a full glass, the last of all. */
function freeCell(cells: readonly string[], { addresses, columns, rows }: CellGrid): number {
  const isFree = (cell: number) => cells[cell] === ' ' && (addresses[cell] ?? -1) >= 0;
  const rowEnds = Array.from({ length: rows }, (_, row) => {
    const used = cells.slice(row * columns, (row + 1) * columns).findLastIndex((shown) => shown !== ' ') + 1;
    return used > 0 && used < columns ? row * columns + used : -1;
  });
  return (
    rowEnds.findLast(isFree) ?? [...cells.keys()].find(isFree) ?? addresses.findLastIndex((address) => address >= 0)
  );
}

function lcdEdits(analysis: Analysis, { chip, core }: Run, { slot, address, place }: Plan): readonly TextEdit[] {
  const table = chip.tableField && core.fields[chip.tableField] !== 0 ? [`function_set ${chip.tableField}=0`] : [];
  const move = place ? `at ${place.row} ${place.column}` : `cmd ${hex(SET_DDRAM_ADDRESS | address)}`;
  return appended(analysis, [...table, move, `text ${slot}`]).edits;
}

function writesFor({ slot, rows }: ShowGlyphWish, address: number): Write[] {
  const command = (value: number): Write => ({ kind: 'command', value });
  const data = (value: number): Write => ({ kind: 'data', value });
  const definition = rows ? [command(SET_CGRAM_ADDRESS + slot * GLYPH_ROWS), ...rows.map(data)] : [];
  return [...definition, command(SET_DDRAM_ADDRESS | address), data(slot)];
}

function* proposals(analysis: Analysis, run: Run, plan: Plan): Generator<readonly TextEdit[] | undefined> {
  if (analysis.request.language === 'lcd') return yield lcdEdits(analysis, run, plan);
  if (analysis.request.language === 'c') yield* glyphStatements(analysis, run, plan);
  const last = run.steps.last;
  if (last) yield rewrite(analysis, [{ kind: 'insert', where: 'after', step: last.index, items: plan.writes }]);
}

/** Whether the source, read again with these edits, shows the glyph in its cell and all else as before. */
function isProved(
  { request, reading }: Analysis,
  run: Run,
  plan: Plan,
  cell: number,
  edits: readonly TextEdit[],
): boolean {
  const after = analyse(edited(request, edits));
  if (!after.outcome || (after.reading.malformedAt && !reading.malformedAt)) return false;
  const wanted = cellsOf(run).with(cell, String.fromCodePoint(FIRST_SLOT_CHARACTER + plan.slot));
  const cgram = run.core.rams.cgram?.cells.slice();
  cgram?.set(plan.rows ?? [], plan.slot * GLYPH_ROWS);
  return `${cellsOf(after.outcome.run)} ${after.outcome.run.core.rams.cgram?.cells}` === `${wanted} ${cgram}`;
}

/** Adds what puts a CGRAM glyph into a free cell, after all that the source sends. */
export function showGlyph(analysis: Analysis, run: Run, wish: ShowGlyphWish): Grant {
  const { grid } = run.core.picture({ ideal: true });
  const cell = grid ? freeCell(cellsOf(run), grid) : -1;
  const address = grid?.addresses[cell];
  if (address === undefined) return { refusal: 'No cell of the glass is driven, so a glyph has nowhere to show.' };
  const plan = {
    ...wish,
    address,
    place: cellOf(run.board, run.core.fields, address),
    writes: writesFor(wish, address),
  };
  for (const edits of proposals(analysis, run, plan))
    if (edits && isProved(analysis, run, plan, cell, edits)) return { edits };
  const sends = `send command ${hex(SET_DDRAM_ADDRESS | address)} and then data ${hex(wish.slot)}`;
  const how = wish.rows ? `Open it as a C array and send that. Then ${sends}` : `To show it, ${sends}`;
  return { refusal: `No statement here could be copied to show this glyph. ${how}.` };
}

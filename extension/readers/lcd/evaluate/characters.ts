import { cellAddress } from '../../../core/chips/character/geometry';
import { SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS } from '../../../core/chips/character/instructions';
import { FIRST_SLOT_CHARACTER } from '../../../core/chips/character/picture';
import { GLYPH_ROWS, GLYPH_SLOTS } from '../../../core/chips/character/rom';
import { plural } from '../../../core/format';
import { EventKind } from '../../../core/trace';
import { isKnown } from '../../../core/unknown';
import { asTyped } from '../../pasted';
import { problemAt } from '../problems';
import type { Expression, GlyphStatement, Letter, ListStatement } from '../syntax/tree';
import type { Context } from './context';
import { sendValues } from './transfers';

export const GLYPH_WIDTH = 5;
const QUESTION_MARK = 0x3f;

export function goToCell({ values, output, board, problems }: Context, statement: ListStatement): void {
  const [row, column] = statement.values.map((value) => values.upTo(value, 255, 'A row or column'));
  if (row === undefined || column === undefined) return;
  const { fields } = output.core;
  // In a line mode that lacks the row, a driver would still send its usual address.
  const usual = { ...fields, N: 1, DH: 0, NW: Number(board.size.rows > 2) };
  const address =
    cellAddress(board, fields, row, column) ??
    (row < board.size.rows ? cellAddress(board, usual, row, column) : undefined);
  if (address !== undefined) {
    output.send(statement, undefined, EventKind.Command, SET_DDRAM_ADDRESS | address, { meant: 'ddram_address' });
    return;
  }
  const size = `${plural(board.size.rows, 'row')} of ${board.size.columns}`;
  const message = `Row ${row}, column ${column} has no address. The glass has ${size}, counted from 0.`;
  problems.add({ ...problemAt(statement, message), code: 'address-range' });
}

function sendLetter({ chip, output, problems }: Context, statement: ListStatement, letter: Letter): void {
  const { value, isCode } = letter;
  const slot = value - FIRST_SLOT_CHARACTER;
  if (isCode && value > 0xff) problems.add(problemAt(letter, `${value} does not fit in 8 bits.`));
  else if (isCode || (slot >= 0 && slot < GLYPH_SLOTS))
    output.send(statement, letter, EventKind.Data, isCode ? value : slot);
  else {
    const code = chip.rom?.codeOf(String.fromCodePoint(value)) ?? QUESTION_MARK;
    output.send(statement, letter, EventKind.Data, code, { character: value });
  }
}

export function sendText(context: Context, statement: ListStatement): void {
  for (const value of statement.values) {
    if (value.kind === 'string') for (const letter of value.letters) sendLetter(context, statement, letter);
    else if (!sendValues(context, statement, [value], EventKind.Data, 8)) return;
  }
}

function rowBits({ values, problems, output }: Context, row: Expression): number | undefined {
  if (row.kind !== 'string') return values.word(row, 8);
  const widest = 'FW' in output.core.fields ? GLYPH_WIDTH + 1 : GLYPH_WIDTH;
  if (row.letters.length > widest) {
    return problems.add(problemAt(row, `A row has ${widest} dots at most, and this one has ${row.letters.length}.`));
  }
  let bits = 0;
  for (const letter of row.letters) {
    const dot = asTyped(String.fromCodePoint(letter.value));
    const isLit = '#Xx*1█'.includes(dot);
    if (!isLit && !'. _-0·'.includes(dot)) {
      return problems.add(problemAt(letter, 'Draw a dot as # and a blank as a full stop.', '#', '.'));
    }
    bits = (bits << 1) | Number(isLit);
  }
  return bits << Math.max(0, GLYPH_WIDTH - row.letters.length);
}

export function sendGlyph(context: Context, statement: GlyphStatement): void {
  const { values, output, problems } = context;
  const slot = values.upTo(statement.slot, GLYPH_SLOTS - 1, 'A slot');
  const extra = statement.rows[GLYPH_ROWS];
  if (extra) problems.add(problemAt(extra, `A glyph has ${GLYPH_ROWS} rows at most.`));
  const rows = Array.from({ length: GLYPH_ROWS }, (_, index) => {
    const part = statement.rows[index];
    return { part, bits: (part && rowBits(context, part)) ?? 0 };
  });
  if (slot === undefined) return;
  const back = output.ddramAddress;
  const countsDown = output.core.fields.ID === 0;
  const start = slot * GLYPH_ROWS + (countsDown ? GLYPH_ROWS - 1 : 0);
  output.send(statement, undefined, EventKind.Command, SET_CGRAM_ADDRESS | start, { meant: 'cgram_address' });
  for (const { part, bits } of countsDown ? rows.reverse() : rows) output.send(statement, part, EventKind.Data, bits);
  const unknownBits = isKnown(back) ? 0 : SET_DDRAM_ADDRESS - 1;
  output.send(statement, undefined, EventKind.Command, SET_DDRAM_ADDRESS | back, {
    meant: 'ddram_address',
    unknownBits,
  });
}

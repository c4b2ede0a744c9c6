import type { Fields } from '../../chips/instruction';
import { listed, plural } from '../../format';
import type { Run } from '../../run';
import { blame } from '../blame';
import { fieldRepair } from '../repairs';
import type { Rule } from '../rule';

const SECOND_LINE = 0xc0;

/** The values that glass of this height needs, of the fields that the chip has. */
export function lineFieldsFor(fields: Fields, rows: number): Fields {
  const isTall = 'IS' in fields && fields.DH === 1 && rows === 2;
  // One-row HD44780 glass is often wired as two lines of eight.
  const isEither = isTall || (rows === 1 && !('DH' in fields)) || (rows > 2 && 'NW' in fields);
  const wanted = { NW: Number(rows > 2), FX: Number(rows === 3), ...(!isEither && { N: Number(rows > 1) }) };
  return Object.fromEntries(Object.entries(wanted).filter(([key]) => key in fields));
}

const usesSecondLine = ({ instructions }: Run): boolean => instructions.some(({ value }) => value === SECOND_LINE);

export const lineMode: Rule = {
  code: 'line-mode',
  severity: 'warning',
  summary: 'The line mode does not fit the glass.',
  explanation: `The mode sets the duty and where each row starts. With the wrong one, rows stay empty or come in the wrong
order, and the contrast changes. A four-line KS0073 or RW1073 needs NW=1, which an HD44780 init does not send. Where the
size is only assumed, this is reported only if one-line mode is given the second line's address.`,
  *check({ run, board, power }) {
    const { fields } = run.core;
    if (run.chip.family !== 'character' || power.displayOn !== 1) return;
    const isAssumed = board.assumed.includes('size');
    if (isAssumed && !(fields.N === 0 && fields.NW !== 1 && usesSecondLine(run))) return;
    const rows = isAssumed ? 2 : board.size.rows;
    const wanted = lineFieldsFor(fields, rows);
    const wrong = Object.keys(wanted).filter((key) => fields[key] === 1 - (wanted[key] ?? 0));
    if (wrong.length === 0) return;
    const shown = (values: Fields) =>
      listed(
        wrong.map((key) => `${key}=${values[key]}`),
        'and',
      );
    const effect = wrong.includes('NW')
      ? 'Rows come in the wrong places'
      : rows > 1 && wrong.includes('N')
        ? 'A row stays empty'
        : 'The contrast is off';
    yield {
      event: blame(run, wrong),
      message: `The sequence ends with ${shown(fields)}, and glass of ${plural(rows, 'row')} needs ${shown(wanted)}. ${effect}.`,
      repairs: () => fieldRepair(run, `Set ${shown(wanted)} for ${plural(rows, 'row')}`, wanted),
    };
  },
};

import { cellOf } from '../../chips/character/geometry';
import { hex, plural } from '../../format';
import { consecutive } from '../blame';
import type { Rule } from '../rule';

export const offGlass: Rule = {
  code: 'off-glass',
  severity: 'info',
  summary: 'Text lands where this glass does not show it.',
  explanation: `A line of DDRAM is longer than a row of the glass, and text does not wrap at the row's end. Where the
size is assumed, only text that no glass for the chip could show is reported. A sequence that shifts the display is not
checked.`,
  *check({ run, board: given }) {
    const { chip, core, instructions, notable } = run;
    const columns = given.assumed.includes('size') ? chip.maxColumns : given.size.columns;
    if (!columns || !chip.traits?.layout(core.fields, given)) return;
    const { rows } = given.size;
    const board = { ...given, size: { columns, rows } };
    const scrolls = instructions.some(
      ({ instruction, value, fields }) => fields.S === 1 || (instruction.name === 'shift' && value & 0b1000),
    );
    if (scrolls) return;
    const isHidden = Array.from({ length: 128 }, (_, address) => !cellOf(board, core.fields, address));
    const hidden = notable.filter(({ kind, ram, address }) => kind === 'data' && ram === 'ddram' && isHidden[address]);
    for (const group of consecutive(run, hidden)) {
      const first = group.find(({ value }) => value !== 0x20);
      if (!first) continue;
      yield {
        event: first.event,
        message: `The text from address ${hex(group[0].address)} on is outside the ${columns}x${rows} glass. That hides ${plural(group.length, 'character')}.`,
      };
    }
  },
};

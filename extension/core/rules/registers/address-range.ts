import { withBits } from '../../bits';
import { cellAddress } from '../../chips/character/geometry';
import { lineOf } from '../../chips/character/layout';
import { OUTSIDE_RAM, RAM_ROWS, usedWordsInRow } from '../../chips/graphic/ram';
import { type Fields, fieldOf, operandIn } from '../../chips/instruction';
import { hex, listed } from '../../format';
import type { Outcome } from '../../outcome';
import { lastWriterOf, type Run } from '../../run';
import { isKnown } from '../../unknown';
import { fieldRepair, valueRepair } from '../repairs';
import type { Fault, Rule } from '../rule';

/** Where code for a 20x4 HD44780 expects its rows. */
const HD44780_ROWS = [0x00, 0x40, 0x14, 0x54];

function* characterFaults({ run, board }: Outcome): Iterable<Fault> {
  for (const step of run.instructions) {
    const { instruction, value, unknownBits, fields } = step;
    if (instruction.name !== 'ddram_address') continue;
    const address = operandIn(instruction, 'AC', value, unknownBits);
    const lines = run.chip.traits?.layout(fields, board)?.lines;
    if (!lines || !isKnown(address) || lineOf(lines, address) >= 0) continue;
    const ranges = lines.starts.map((start) => `${hex(start)} to ${hex(start + lines.length - 1)}`);
    const row = HD44780_ROWS.findLastIndex((start) => address >= start && address < start + 20);
    const meant = cellAddress(board, fields, row, address - (HD44780_ROWS[row] ?? 0));
    yield {
      event: step.event,
      message: `Address ${hex(address)} is outside DDRAM, which in this mode is ${listed(ranges, 'and')}. Text written there does not show where it was meant to.`,
      repairs: () =>
        meant === undefined ? [] : [valueRepair(`Go to row ${row} at ${hex(meant)}`, step, instruction.opcode | meant)],
    };
  }
}

/** The fields that hold a column or a row, with the last that the RAM has. */
const lastPlaces = (fields: Fields): Fields => {
  const [word, row] = [usedWordsInRow(fields) - 1, RAM_ROWS - 1];
  return { AX: word, HSA: word, HEA: word, AY: row, VSA: row, VEA: row, VL: row };
};

function* graphicFaults(run: Run): Iterable<Fault> {
  const spill = run.steps.firstDataTo(OUTSIDE_RAM);
  const atFault = spill && [['AX'], ['HEA'], ['VEA']].map((keys) => lastWriterOf(run, keys, spill.index));
  let isSpillExplained = false;
  for (const step of run.instructions) {
    const { instruction, fields, value } = step;
    if (!/^(ram_address|start_line|window_[hv])$/.test(instruction.name)) continue;
    const last = lastPlaces(fields);
    const field = instruction.fields.find(({ key }) => fieldOf(fields, key) > fieldOf(last, key));
    const [end, start] = instruction.name.startsWith('window') ? instruction.fields : [];
    const spills = atFault?.includes(step) === true;
    const severity = end && !spills ? 'info' : 'warning';
    if (field) {
      isSpillExplained ||= spills;
      const most = fieldOf(last, field.key);
      const effect = severity === 'info' ? 'Nothing is written that far.' : 'Pixels there are not stored or shown.';
      yield {
        event: step.event,
        severity,
        message: `${field.label} = ${fields[field.key]} is past the RAM, which ends at ${most} in this mode. ${effect}`,
        repairs: () => [
          valueRepair(`Set ${field.label} to ${most}`, step, withBits(value, field.shift, field.width, most)),
        ],
      };
    } else if (end && start && fieldOf(fields, start.key) > fieldOf(fields, end.key)) {
      isSpillExplained ||= spills;
      const swapped = ((value & 0xff) << 8) | (value >> 8);
      yield {
        event: step.event,
        message: `The window starts at ${fields[start.key]} and ends at ${fields[end.key]}. Pixels run outside it. The end goes in the high byte.`,
        repairs: () => [valueRepair(`Swap the start and the end: ${hex(swapped, 16)}`, step, swapped)],
      };
    }
  }
  if (!spill || isSpillExplained) return;
  const HEA = usedWordsInRow(spill.fields) - 1;
  yield {
    event: spill.event,
    message: `This word falls past the end of its row, which has ${HEA + 1} words in this mode. Pixels are lost and the picture is torn. A window that ends at HEA=${HEA} wraps in time.`,
    repairs: () => fieldRepair(run, `End the window at word ${HEA}`, { HEA }),
  };
}

export const addressRange: Rule = {
  code: 'address-range',
  severity: 'warning',
  summary: 'An address outside the RAM in this mode.',
  explanation: `The lines of a character chip have gaps between them, which move with the line mode: four-line rows start
at 00, 20, 40 and 60, not where an HD44780 has them. A 7707 row is 80 words in grey and 20 in mono. A 7707 window that
is too large is information while nothing is written past the RAM.`,
  check: (outcome) => (outcome.run.chip.family === 'graphic' ? graphicFaults(outcome.run) : characterFaults(outcome)),
};

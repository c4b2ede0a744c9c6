import type { Command } from 'commander';
import { boardFor, mergeSettings } from '../core/board/defaults';
import { chipOf } from '../core/chips';
import type { Chip } from '../core/chips/chip';
import { explainValues, toPlainText } from '../core/explain';
import { numberIn } from '../readers/spelling';
import { sharedOptionsOf, withSharedOptions } from './options';
import { printLines, UsageError } from './output';

const NOTES = `
Values are read in order from reset, so an earlier one can select the table for the next. Write them as 0x6C, 6Ch,
0b01101100 or 108: a bare number is decimal. On the 7707, give each register's index and then its value.

Examples:
  lcd-lens explain --chip st7032 --vdd 3.3 0x39 0x74 0x56 0x6C
  lcd-lens explain --chip gw7707 0x05 0x006A 0x04 0x0461`;

function parseValue(text: string, { title, wordBits }: Chip): number {
  const value = numberIn(text);
  if (value === undefined || !Number.isInteger(value)) {
    const advice = numberIn(`0x${text}`) === undefined ? 'Write 0x6C, 6Ch or 108.' : `Did you mean 0x${text}?`;
    throw new UsageError(`"${text}" is not a whole number. ${advice}`);
  }
  if (value >= 2 ** wordBits)
    throw new UsageError(`${text} does not fit the ${wordBits} bits that the ${title} takes.`);
  return value;
}

export function addExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('decode values as the hover does')
    .argument('<values...>', 'what is sent to the chip named by --chip or --module')
    .addHelpText('after', NOTES);
  withSharedOptions(command).action((words: string[]) => {
    const { chip, ...settings } = mergeSettings(sharedOptionsOf(command).overrides);
    if (!chip) throw new UsageError('name the chip with --chip or --module, such as --chip st7032.');
    const board = boardFor({ ...settings, chip });
    const values = words.flatMap((word) => word.match(/[^\s,]+/g) ?? []).map((text) => parseValue(text, chipOf(board)));
    printLines([explainValues(board, values).map(toPlainText).join('\n\n')]);
  });
}

import type { Chip } from '../../../core/chips/chip';
import { decode } from '../../../core/chips/encode';
import { type Fields, storeFields } from '../../../core/chips/instruction';
import { decimal, hex } from '../../../core/format';
import type { Insertion } from '../../../core/repair';
import { namedStatement } from '../fields';

/** A time as `wait` takes it, exactly. */
export const timeText = (microseconds: number): string =>
  microseconds >= 1000 && Number.isInteger(microseconds) ? `${microseconds / 1000}ms` : `${decimal(microseconds, 3)}us`;

/** Statements that send these items to a chip whose state is `before`: by name where asked and possible, else raw. */
export function statementsFor(chip: Chip, before: Fields, items: readonly Insertion[], byName: boolean): string[] {
  const lines: string[] = [];
  let fields = before;
  let isNamedData = false;
  for (const [index, item] of items.entries()) {
    if (item.kind === 'wait') lines.push(`wait ${timeText(item.microseconds)}`);
    else if (item.kind === 'nibble') lines.push(`nibble ${hex(item.value, 4)}`);
    else if (isNamedData) isNamedData = false;
    else if (item.kind === 'data') {
      const head = /^(data|reg) /.test(lines.at(-1) ?? '') ? lines.pop() : 'data';
      lines.push(`${head} ${hex(item.value, chip.wordBits)}`);
    } else {
      const isGraphic = chip.family === 'graphic';
      const [next, afterNext] = [items[index + 1], items[index + 2]];
      const instruction = isGraphic
        ? chip.instructions.find((register) => register.index === item.value)
        : decode(chip, item.value, fields);
      const word = isGraphic
        ? next?.kind === 'data' && afterNext?.kind !== 'data'
          ? next.value
          : undefined
        : item.value;
      const isWhole = instruction !== undefined && word !== undefined;
      const named = byName && isWhole ? namedStatement(chip, instruction, word, fields) : undefined;
      if (isWhole) fields = storeFields(fields, instruction, word);
      isNamedData = isGraphic && named !== undefined;
      const head = isGraphic ? 'reg' : lines.at(-1)?.startsWith('cmd ') && !named ? lines.pop() : 'cmd';
      lines.push(named ?? `${head} ${hex(item.value)}`);
    }
  }
  return lines;
}

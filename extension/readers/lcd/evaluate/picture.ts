import { encode, instructionsNamed } from '../../../core/chips/encode';
import { MONO_MODE } from '../../../core/chips/graphic/registers';
import { EventKind } from '../../../core/trace';
import { packPixels } from '../pack-pixels';
import type { Bitmap } from '../png';
import { problemAt, quote } from '../problems';
import type { ListStatement } from '../syntax/tree';
import type { Context } from './context';
import { sendInstruction } from './named';

interface Placement {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Writes each register that holds one of these fields at another value. */
function setFields(context: Context, statement: ListStatement, wanted: Readonly<Record<string, number>>): void {
  const { fields } = context.output.core;
  for (const instruction of context.chip.instructions) {
    const changed = instruction.fields.flatMap((field) => {
      const value = wanted[field.name];
      return value === undefined || value === fields[field.key] ? [] : { ...field, value };
    });
    if (changed.length > 0) sendInstruction(context, statement, instruction, encode(instruction, fields, changed));
  }
}

function sendPixels(context: Context, statement: ListStatement, bitmap: Bitmap, place: Placement): void {
  const { output, chip } = context;
  const before = output.core.fields;
  const { left, top, width, height } = place;
  const isMono = before.DSPM === MONO_MODE;
  const { firstColumn: HSA, wordsPerRow, words } = packPixels(bitmap, isMono, left, width, height);
  const HEA = HSA + wordsPerRow - 1;
  const borrowed = { AM: 0, ID: 0b11, HSA, HEA, VSA: top, VEA: top + height - 1 };
  setFields(context, statement, borrowed);
  const [address] = instructionsNamed(chip, 'ram_address');
  if (address) sendInstruction(context, statement, address, (top << 8) | HSA);
  output.send(statement, undefined, EventKind.Command, instructionsNamed(chip, 'ram_data')[0]?.index);
  for (const word of words) output.send(statement, undefined, EventKind.Data, word);
  const lent = Object.fromEntries(Object.entries(before).filter(([key]) => key in borrowed));
  // The window after reset is wider than mono RAM.
  const lastWord = isMono ? chip.defaultSize.columns / chip.wordBits - 1 : Infinity;
  setFields(context, statement, { ...lent, HEA: Math.min(lent.HEA ?? HEA, lastWord) });
}

/** Writes a picture through a window of its own, and puts the window and the entry mode back. */
export function sendImage(context: Context, statement: ListStatement): void {
  const { values, problems, images, chip } = context;
  const [file, x, y] = statement.values;
  if (file?.kind !== 'string') {
    problems.add(file?.kind === 'invalid' ? file : problemAt(file ?? statement, 'image takes a file name in quotes.'));
    return;
  }
  const name = file.letters.map(({ value }) => String.fromCodePoint(value)).join('');
  const bitmap = images.load(name);
  if ('reason' in bitmap) {
    problems.add({
      ...problemAt(file, `${quote(name)} ${bitmap.reason}.`),
      code: bitmap.isLimit ? 'limit' : 'syntax',
      isInPicture: true,
    });
    return;
  }
  const { columns, rows } = chip.defaultSize;
  const left = x ? values.upTo(x, columns - 1, 'X') : 0;
  const top = y ? values.upTo(y, rows - 1, 'Y') : 0;
  if (left === undefined || top === undefined) return;
  const [width, height] = [Math.min(bitmap.width, columns - left), Math.min(bitmap.height, rows - top)];
  if (width < bitmap.width || height < bitmap.height) {
    const message = `Only ${width} × ${height} of this picture's ${bitmap.width} × ${bitmap.height} pixels fit in RAM.`;
    problems.add({ ...problemAt(file, message), code: 'off-glass' });
  }
  if (width > 0 && height > 0) sendPixels(context, statement, bitmap, { left, top, width, height });
}

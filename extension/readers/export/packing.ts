// A grey frame is 38 KB, and an Uno has 32 KB of flash.
import { hex } from '../../core/format';
import { HOOKS } from './c-text';
import type { Pixels } from './items';

/** The words that fit beside the boot loader and the sketch's code. */
export const ROOM_ON_UNO = 13_500;
/** Set in the count of a word that is repeated, and clear in that of words which follow as they are. */
const REPEATED = 0x8000;
const SHORTEST_REPEAT = 3;

/** Run-length code for a picture. */
export function packed({ steps }: Pixels): number[] {
  const words: number[] = [];
  let countAt: number | undefined;
  for (let at = 0, step = steps[0]; step; step = steps[at]) {
    let end = at;
    while (steps[end]?.value === step.value) end++;
    if (end - at >= SHORTEST_REPEAT) {
      words.push(REPEATED | (end - at), step.value);
      [at, countAt] = [end, undefined];
      continue;
    }
    countAt ??= words.push(0) - 1;
    words[countAt] = words.length - countAt;
    words.push(step.value);
    at++;
  }
  return [...words, 0];
}

export const UNPACKER = {
  name: 'lcd_write_packed',
  source: [
    '// Pixels are packed to fit in flash: a count and so many words or, with the top bit set, one word so many times.',
    'void lcd_write_packed(const uint16_t *next) {',
    '  for (uint16_t head; (head = pgm_read_word(next++)) != 0;) {',
    `    for (uint16_t left = head & ${hex(REPEATED - 1, 16)}; left > 0; left--) {`,
    `      ${HOOKS.data.name}(pgm_read_word(next));`,
    `      if (head < ${hex(REPEATED, 16)} || left == 1) next++;`,
    '    }',
    '  }',
    '}',
  ],
};

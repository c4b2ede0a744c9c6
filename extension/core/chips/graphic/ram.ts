import type { Fields } from '../instruction';
import { MONO_MODE } from './registers';

export const RAM_ROWS = 240;
export const RAM_PIXELS_IN_ROW = 320;
/** The stride of the RAM in both modes. Mono uses the first quarter of each row. */
export const WORDS_IN_ROW = 80;

export const pixelsInWord = (fields: Fields): number => (fields.DSPM === MONO_MODE ? 16 : 4);

export const usedWordsInRow = (fields: Fields): number => RAM_PIXELS_IN_ROW / pixelsInWord(fields);

/** The address of a word that falls outside the RAM in the present mode. */
export const OUTSIDE_RAM = -1;

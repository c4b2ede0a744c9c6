import type { Board } from '../../../core/board/board';
import type { Chip } from '../../../core/chips/chip';
import type { Problems } from '../problems';
import type { Images } from './images';
import type { Output } from './output';
import type { Values } from './values';

/** What every kind of statement works with. */
export interface Context {
  readonly board: Board;
  readonly chip: Chip;
  readonly values: Values;
  readonly images: Images;
  readonly output: Output;
  readonly problems: Problems;
}

import { HD44780 } from './character/hd44780';
import { KS0073, RW1073 } from './character/rw1073';
import { ST7032, ST7036 } from './character/sitronix';
import type { Chip } from './chip';
import { GW7707, IST3088, TR7707 } from './graphic';

export const CHIPS: readonly Chip[] = [GW7707, TR7707, IST3088, ST7032, ST7036, RW1073, KS0073, HD44780];

export const findChip = (id: string | undefined): Chip | undefined =>
  CHIPS.find((chip) => chip.id === id?.toLowerCase());

/** A board's chip was checked when its settings were parsed. */
export function chipOf(board: { readonly chip: string }): Chip {
  const chip = findChip(board.chip);
  if (!chip) throw new Error(`There is no chip "${board.chip}".`);
  return chip;
}

import type { Board } from '../board/board';
import type { Chip } from '../chips/chip';
import type { Power } from '../power';

export type PowerLimit = 'v0' | 'vout' | 'boosterVdd';

/** Keeps 5 V × 2 × 0.8 from counting as more than 8 V. */
export const exceeds = (volts: number, limit: number | undefined): boolean =>
  limit !== undefined && volts > limit + 1e-9;

/** The V0 that the chip has to stand: what its regulator is asked for, or else what the board supplies. */
export const stressV0 = (power: Power): number => (power.isRegulatorOn ? power.asked.v0.value : power.v0);

export function brokenLimits({ limits }: Chip, power: Power, board: Board): PowerLimit[] {
  const broken: PowerLimit[] = [];
  if (exceeds(stressV0(power), limits.v0)) broken.push('v0');
  if (exceeds(power.vout, limits.vout)) broken.push('vout');
  if (power.isBoosterOn && exceeds(board.vci ?? board.vdd, limits.boosterVdd)) broken.push('boosterVdd');
  return broken;
}

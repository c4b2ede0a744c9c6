import type { Board } from '../../../board/board';
import { figure, ladder, type Power, switched, trimmedPower } from '../../../power';
import { UNKNOWN } from '../../../unknown';
import { type Fields, fieldOf } from '../../instruction';
import { FOLLOWER_GAINS, FRAME_RATES } from './instructions';
import { drivesThreeLines } from './traits';

export function sitronixPower(fields: Fields, board: Board): Power {
  const field = (key: string) => fieldOf(fields, key);
  const { vdd, vci = vdd } = board;
  const bias = 5 - field('BS');
  const duty = drivesThreeLines(fields, board) ? 25 : 9 + 8 * Math.max(field('N'), field('DH'));
  const frameHz = figure((vdd < 4 ? FRAME_RATES.at3V : FRAME_RATES.at5V)[field('F')] ?? UNKNOWN);
  // Normal mode has no power instructions: the board supplies V0.
  if (board.ext === 'high') return trimmedPower(board, { bias, duty, frameHz, displayOn: field('D') });

  const gain = FOLLOWER_GAINS[field('Rab')] ?? UNKNOWN;
  const α = field('C5_4') * 16 + field('C3_0');
  const v0 = figure((gain * vdd * (α + 36)) / 100, '{gain} × {VDD} V × ({α} + 36)/100', { gain, VDD: vdd, α });
  const vout =
    field('Bon') === 1
      ? figure(2 * vci, '2 × {VDD} V', { VDD: vci })
      : figure(switched(field('Bon'), UNKNOWN, board.vout ?? vdd));
  return {
    asked: { v0, vout, frameHz },
    vout: vout.value,
    ...ladder(switched(field('Fon'), Math.min(v0.value, vout.value), board.v0 ?? 0), bias),
    duty,
    frameHz: frameHz.value,
    isBoosterOn: field('Bon') === 1,
    isRegulatorOn: field('Fon') === 1,
    isTrimmed: false,
    displayOn: field('D'),
  };
}

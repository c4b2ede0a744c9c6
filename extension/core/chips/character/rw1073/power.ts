import type { Board } from '../../../board/board';
import { type Figure, figure, type Power, switched, trimmedPower } from '../../../power';
import { type Fields, fieldOf } from '../../instruction';

export const RW1073_FOSC_HZ = 270e3;
const BOOSTER_EFFICIENCY = 0.8;

export function rw1073Power(fields: Fields, board: Board): Power {
  const field = (key: string) => fieldOf(fields, key);
  const { vdd, boost, fosc = RW1073_FOSC_HZ } = board;
  const isMultiLine = field('NW') === 1 ? 1 : Math.max(field('NW'), field('N'));
  const duty = switched(isMultiLine, 33, 17);
  const clocks = switched(isMultiLine, 20, 40) * (5 + field('FW'));
  return trimmedPower(board, {
    bias: 6.7,
    duty,
    frameHz: figure(fosc / (clocks * duty), '{fosc} kHz / ({clocks} × {duty})', { fosc: fosc / 1e3, clocks, duty }),
    displayOn: field('PD') === 1 ? 0 : field('D') * (1 - field('PD')),
    v0: regulatedV0(board),
    vout: boost
      ? figure(vdd * boost * BOOSTER_EFFICIENCY, `{VDD} V × {boost} × ${BOOSTER_EFFICIENCY}`, { VDD: vdd, boost })
      : undefined,
  });
}

function regulatedV0({ vdd, vci, ra, rb, v0 }: Board): Figure | undefined {
  if (ra === undefined || rb === undefined || v0 !== undefined) return undefined;
  const inputs = { VCI: vci ?? 0, VDD: vdd, RA: ra / 1e3, RB: rb / 1e3 };
  const reference = vci === undefined ? '{VDD} V / 2' : '{VCI} V';
  return figure(((vci ?? vdd / 2) * (ra + rb)) / rb, `${reference} × ({RA} + {RB})/{RB}`, inputs);
}

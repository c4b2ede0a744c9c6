import { clamp } from '../../bits';
import type { Board } from '../../board/board';
import { type Figure, figure, ladder, type Power, switched } from '../../power';
import { UNKNOWN } from '../../unknown';
import { type Fields, fieldOf } from '../instruction';
import {
  biasOf,
  boostOf,
  DUTIES,
  FRAME_FACTORS,
  OSCILLATOR_KHZ,
  offsetOf,
  TEMPERATURE_COEFFICIENTS,
  trimVoltsOf,
} from './registers';

const VREF_AT_25C = 1.8;

/** A 0 anywhere decides it, even beside unknown values. */
const allOf = (...switches: number[]): number => (switches.includes(0) ? 0 : Math.min(...switches));

const isAwake = (fields: Fields): number => allOf(1 - fieldOf(fields, 'SLP'), 1 - fieldOf(fields, 'STB'));

/** A stated `fosc` may come from the CL pin, which needs no oscillator. */
export const displayOn = (fields: Fields, board: Board): number =>
  allOf(fieldOf(fields, 'D'), isAwake(fields), board.fosc ? 1 : (fields.OSC ?? 1));

/** The contrast with its offset, before it is clamped. */
export const contrastSum = (fields: Fields): number => fieldOf(fields, 'CT') + offsetOf(fieldOf(fields, 'CTO'));

export function graphicPower(fields: Fields, board: Board): Power {
  const field = (key: string) => fieldOf(fields, key);
  const running = (key: string) => allOf(field(key), isAwake(fields));
  const { vci = board.vdd } = board;
  const boost = boostOf(field('BT')) ?? UNKNOWN;
  const duty = DUTIES[field('NL')] ?? UNKNOWN;
  const asked = {
    v0: regulatedV0(fields, board),
    vout: figure(vci * boost, '{VCI} V × {boost}', { VCI: vci, boost }),
    frameHz: frameRate(fields, board, duty),
  };

  const vout = switched(running('VC'), asked.vout.value, board.vout ?? (field('VR') === 0 ? board.v0 : undefined) ?? 0);
  const v0 = switched(running('VR'), vout === 0 ? 0 : Math.min(asked.v0.value, vout), board.v0 ?? 0);
  // With every stage off, the board that supplies V0 supplies the whole ladder.
  const isAllExternal = field('VC') === 0 && field('VR') === 0 && field('VF') === 0;
  const divided = v0 === 0 ? 0 : switched(running('VF'), v0, isAllExternal ? v0 : 0);
  const levels = ladder(divided, biasOf(field('BS')));
  const trim = (key: string) => (divided > 0 && !isAllExternal ? trimVoltsOf(field(key)) : 0);
  return {
    asked,
    vout,
    ...levels,
    v0,
    v1: levels.v1 + trim('VFR1'),
    v4: levels.v4 + trim('VFR4'),
    duty,
    frameHz: asked.frameHz.value,
    isBoosterOn: running('VC') === 1,
    isRegulatorOn: running('VR') === 1,
    isTrimmed: false,
    displayOn: displayOn(fields, board),
  };
}

function regulatedV0(fields: Fields, { ra, rb, temp = 25 }: Board): Figure {
  const coefficient = TEMPERATURE_COEFFICIENTS[fieldOf(fields, 'TC')] ?? UNKNOWN;
  const VREF = temp === 25 ? VREF_AT_25C : VREF_AT_25C * (1 + (coefficient / 100) * (temp - 25));
  if (ra !== undefined && rb !== undefined) {
    return figure((1 + rb / ra) * VREF, '(1 + {Rb}/{Ra}) × {VREF} V', { Ra: ra / 1e3, Rb: rb / 1e3, VREF });
  }
  const gain = 4 + 4 * fieldOf(fields, 'VRG');
  const α = clamp(contrastSum(fields), 0, 255);
  return figure((gain + α * 0.025) * VREF, '({gain} + {α} × 0.025) × {VREF} V', { gain, α, VREF });
}

function frameRate(fields: Fields, board: Board, duty: number): Figure {
  const fosc = board.fosc ? board.fosc / 1e3 : (OSCILLATOR_KHZ[fieldOf(fields, 'CTN')] ?? UNKNOWN);
  const factor = switched(fieldOf(fields, 'CSEL2'), 1, FRAME_FACTORS[fieldOf(fields, 'CSEL')] ?? UNKNOWN);
  return figure((fosc * 1e3) / (duty * factor * 64), '{fosc} kHz / ({duty} × {factor} × 64)', { fosc, duty, factor });
}

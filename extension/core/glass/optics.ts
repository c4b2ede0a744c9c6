import { clamp } from '../bits';
import type { Board } from '../board/board';
import { findModule } from '../board/modules';
import { chipOf } from '../chips';
import type { Power } from '../power';
import { isKnown } from '../unknown';
import { FULL_LEVEL } from './picture';

export type GlassState = 'good' | 'faint' | 'blank' | 'dark' | 'off' | 'unknown';

/** The RMS voltages across a dot that is on, and one that is off. */
interface Drive {
  readonly von: number;
  readonly voff: number;
}

export interface Glass extends Drive {
  readonly state: GlassState;
  /** The drive at which off dots respond 10 % and on dots 90 %. */
  readonly nominal: Drive & { readonly v0: number };
  /** False where no module or `vlcd` says what the glass is made for, so that the nominal drive is a guess. */
  readonly isNominalStated: boolean;
}

/** Any V0 will do for a trimmed glass, since it is also the nominal one. */
const STAND_IN_V0 = 5;

export function driveOf(v0: number, bias: number, duty: number): Drive {
  const rms = (selected: number) => (v0 / bias) * Math.sqrt((selected ** 2 + duty - 1) / duty);
  return { von: rms(bias), voff: rms(bias - 2) };
}

export const bestBias = (duty: number): number => Math.sqrt(duty) + 1;

/** How far a dot turns, from 0 to 1: a logistic curve through the nominal points. */
export function response({ nominal }: Pick<Glass, 'nominal'>, vrms: number): number {
  const middle = (nominal.von + nominal.voff) / 2;
  return 1 / (1 + 9 ** ((middle - vrms) / (nominal.von - middle)));
}

/** A grey level spends that share of the frames on. A glass that is off does not respond at all. */
export function levelResponse(glass: Glass, level: number): number {
  if (glass.state === 'off') return 0;
  const share = level / FULL_LEVEL;
  return response(glass, Math.sqrt(share * glass.von ** 2 + (1 - share) * glass.voff ** 2));
}

export const lacksDrive = (power: Power): boolean => power.v0 === 0 || power.v2 === 0;

export function glassFor(power: Power, board: Board): Glass {
  const { bias, duty } = power;
  const v0 = power.isTrimmed ? (board.vlcd ?? STAND_IN_V0) : power.v0;
  const drives = power.isTrimmed ? [] : (findModule(board.module)?.nominal ?? []);
  const made = drives.find((drive) => drive.bias === bias) ?? drives[0];
  const nominalV0 = board.vlcd ?? made?.v0 ?? clamp(v0, ...chipOf(board).usualV0);
  // A module's glass has eight commons a row, and one for the icons.
  const nominalDuty = made ? board.size.rows * 8 + 1 : duty;
  const nominal = { v0: nominalV0, ...driveOf(nominalV0, made?.bias ?? bias, nominalDuty) };
  const drive = driveOf(v0, bias, duty);
  return {
    ...drive,
    nominal,
    state: stateOf(power, drive, nominal),
    isNominalStated: (board.vlcd ?? made) !== undefined,
  };
}

function stateOf(power: Power, { von, voff }: Drive, nominal: Glass['nominal']): GlassState {
  if (power.displayOn === 0 || lacksDrive(power)) return 'off';
  const on = response({ nominal }, von);
  if (!isKnown(on + power.displayOn)) return 'unknown';
  if (response({ nominal }, voff) > 0.5) return 'dark';
  if (on < 0.2) return 'blank';
  return on < 0.6 ? 'faint' : 'good';
}

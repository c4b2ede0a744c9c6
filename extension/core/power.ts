import type { Board } from './board/board';
import { decimal, volts } from './format';
import { isKnown, UNKNOWN } from './unknown';

/** A figure with its working. In `formula`, `{name}` stands for that input. */
export interface Figure {
  readonly value: number;
  readonly formula: string;
  readonly inputs: Readonly<Record<string, number>>;
}

/** A pure function of a chip's fields and the board. Volts and hertz; any number may be `UNKNOWN`. */
export interface Power {
  /** What the settings ask for, whether or not the circuits are on. */
  readonly asked: { readonly v0: Figure; readonly vout: Figure; readonly frameHz: Figure };
  /** The rails as they are: 0 where absent, and V0 clipped at VOUT. */
  readonly vout: number;
  readonly v0: number;
  readonly v1: number;
  readonly v2: number;
  readonly v3: number;
  readonly v4: number;
  /** The b of 1/b bias and the N of 1/N duty. */
  readonly bias: number;
  readonly duty: number;
  readonly frameHz: number;
  readonly isBoosterOn: boolean;
  /** Whether the circuit that makes `asked.v0` is known to be on. */
  readonly isRegulatorOn: boolean;
  /** V0 comes from a trimmer, and is taken as set correctly. */
  readonly isTrimmed: boolean;
  /** 1 where the display is on and awake, 0 where not. */
  readonly displayOn: number;
}

export const figure = (value: number, formula = '', inputs: Figure['inputs'] = {}): Figure => ({
  value,
  formula,
  inputs,
});

/** `(8 + α × 0.025) × VREF` */
export const formulaOf = ({ formula }: Figure): string => formula.replace(/\{(.+?)\}( V\b| kHz)?/g, '$1');

/** `(8 + 106 × 0.025) × 1.8 V` */
export const workingOf = ({ formula, inputs }: Figure): string =>
  formula.replace(/\{(.+?)\}/g, (_, name: string) => decimal(inputs[name] ?? UNKNOWN, 3));

/** `V0 = (8 + 106 × 0.025) × 1.8 V = 19.17 V` */
export function equation(name: string, shown: Figure, unit: string): string {
  const result = isKnown(shown.value) ? `${decimal(shown.value)} ${unit}` : 'not known';
  return [name, workingOf(shown), result].filter(Boolean).join(' = ');
}

/** The ladder that 1/b bias divides V0 into. */
export const ladder = (v0: number, bias: number): Pick<Power, 'v0' | 'v1' | 'v2' | 'v3' | 'v4' | 'bias'> => ({
  v0,
  v1: (v0 * (bias - 1)) / bias,
  v2: (v0 * (bias - 2)) / bias,
  v3: (v0 * 2) / bias,
  v4: v0 / bias,
  bias,
});

/** `on` where the switch is 1, `off` where it is 0, and unknown where the switch is. */
export const switched = (state: number, on: number, off: number): number =>
  isKnown(state) ? (state === 1 ? on : off) : state;

interface TrimmedDrive extends Pick<Power, 'bias' | 'duty' | 'displayOn'> {
  readonly frameHz: Figure;
  readonly v0?: Figure | undefined;
  readonly vout?: Figure | undefined;
}

/** Power where no instruction sets V0: the board's parts do, or a trimmer that is taken as set correctly. */
export function trimmedPower(board: Board, drive: TrimmedDrive): Power {
  const { bias, duty, displayOn, frameHz } = drive;
  const v0 = drive.v0 ?? figure(board.v0 ?? UNKNOWN);
  const vout = drive.vout ?? figure(board.vout ?? UNKNOWN);
  return {
    asked: { v0, vout, frameHz },
    vout: vout.value,
    ...ladder(drive.v0 && vout.value < v0.value ? vout.value : v0.value, bias),
    duty,
    frameHz: frameHz.value,
    isBoosterOn: drive.vout !== undefined,
    isRegulatorOn: drive.v0 !== undefined,
    isTrimmed: !isKnown(v0.value),
    displayOn,
  };
}

export function v0Text({ isTrimmed, v0 }: Power): string {
  if (isTrimmed) return 'V0 set by a trimmer';
  return isKnown(v0) ? `V0 = ${volts(v0)}` : 'V0 not known';
}

import type { Effect } from './chips/chip';
import type { Fields } from './chips/instruction';
import { UNKNOWN } from './unknown';

export type StepKind = 'command' | 'data' | 'read' | 'wait' | 'reset';

/** Why a write came too soon after a step that keeps the chip busy. */
export interface Earliness {
  /** `lost`: certainly busy. `slow-part`: only on a slow oscillator. `unseen`: unless code that is not seen waits. */
  readonly kind: 'lost' | 'slow-part' | 'unseen' | 'wake-up';
  /** The step that made the chip busy. */
  readonly after: number;
  readonly neededUs: number;
  readonly givenUs: number;
}

/** One write, read, wait or reset, as the controller assembles it. */
export interface Step extends Readonly<Effect> {
  readonly index: number;
  readonly kind: StepKind;
  /** The RS line of a write or a read. */
  readonly isData: boolean;
  /** The word written or read with its unknown bits as 0, or a wait's microseconds. See `knownValue`. */
  readonly value: number;
  readonly unknownBits: number;
  /** The bits of a write that nothing drove, and that the chip took as 1. See `takenValue`. */
  readonly pulledUp?: number;
  /** The first and last events that carried the value: one and the same for a whole write. */
  readonly event: number;
  readonly lastEvent: number;
  /** The character in the source that a data write came from, or 0. */
  readonly character: number;
  /** When it reached the chip (a wait: when it began), counting only the delays of known length. */
  readonly timeUs: number;
  /** How many delays of unknown length, and how many pieces of unseen code, came before it. */
  readonly unknownWaits: number;
  readonly unseenCalls: number;
  /** A wait that polls the busy flag. */
  readonly polls: boolean;
  readonly lost: boolean;
  readonly early: Earliness | undefined;
  /** The chip's fields before and after it. */
  readonly before: Fields;
  readonly fields: Fields;
}

export const knownValue = (step: Step): number => (step.unknownBits === 0 ? step.value : UNKNOWN);

/** What the chip acted on, where `value` is what the program sent. */
export const takenValue = ({ value, pulledUp = 0 }: Step): number => value | pulledUp;

export const isWrite = (step: Step): boolean => step.kind === 'command' || step.kind === 'data';

import type { Word } from './bus/word';
import type { Effect } from './chips/chip';
import type { Fields } from './chips/instruction';
import type { Earliness, Step, StepKind } from './step';

/** The controller as it stands just after a step. */
interface Moment extends Pick<Step, 'timeUs' | 'unknownWaits' | 'unseenCalls'> {
  readonly steps: { readonly length: number };
  readonly core: { readonly fields: Fields };
  readonly wordMask: number;
}

/** A class, because V8 builds an object literal of this size several times more slowly. */
export class RecordedStep implements Step {
  readonly index;
  readonly value;
  readonly unknownBits;
  readonly event;
  readonly lastEvent;
  readonly character;
  readonly instruction;
  readonly ram;
  readonly address;
  readonly timeUs;
  readonly unknownWaits;
  readonly unseenCalls;
  readonly lost;
  readonly fields;

  constructor(
    readonly kind: StepKind,
    readonly isData: boolean,
    readonly before: Fields,
    readonly early: Earliness | undefined,
    readonly polls: boolean,
    readonly pulledUp: number,
    word: Word,
    effect: Effect,
    now: Moment,
  ) {
    this.index = now.steps.length;
    this.value = kind === 'wait' ? word.value : word.value & now.wordMask;
    this.unknownBits = word.unknownBits & now.wordMask;
    this.event = word.event;
    this.lastEvent = word.lastEvent;
    this.character = word.character;
    this.instruction = effect.instruction;
    this.ram = effect.ram;
    this.address = effect.address;
    this.timeUs = now.timeUs;
    this.unknownWaits = now.unknownWaits;
    this.unseenCalls = now.unseenCalls;
    this.lost = early?.kind === 'lost';
    this.fields = now.core.fields;
  }
}

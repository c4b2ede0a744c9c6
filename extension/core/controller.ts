import { maskOf } from './bits';
import type { Board } from './board/board';
import type { Word } from './bus/word';
import type { Chip, Core, Effect } from './chips/chip';
import type { Fields } from './chips/instruction';
import { RecordedStep } from './recorded-step';
import type { Earliness, StepKind } from './step';
import { Steps } from './steps';
import { isKnown, UNKNOWN } from './unknown';

/** The operation that the chip began last. */
interface Busy {
  readonly step: number;
  readonly sinceUs: number;
  readonly forUs: number;
  readonly kind: 'ordinary' | 'slow' | 'wake-up';
  readonly unseenCalls: number;
}

interface WriteTiming {
  /** The bus has a known clock, so that even an ordinary instruction's time can be checked. */
  readonly isTimed: boolean;
  /** The wait that this write needs after it as part of the 4-bit wake-up. */
  readonly wakeUpUs?: number | undefined;
  /** The bits that nothing drives, and that the chip takes as 1. The step keeps the value as it was sent. */
  readonly pulledUp?: number;
}

const NO_EFFECT: Effect = { address: UNKNOWN };
/** Absorbs the rounding of sums of microseconds. */
const TOLERANCE_US = 1e-6;

const bare = (event: number, value = 0): Word => ({ value, unknownBits: 0, character: 0, event, lastEvent: event });

/** A chip core in time: it keeps the clock, loses the writes that arrive while the chip is busy, and records the steps. */
export class Controller {
  readonly core: Core;
  readonly steps = new Steps();
  timeUs = 0;
  unknownWaits = 0;
  unseenCalls = 0;
  private busy: Busy | undefined;
  readonly wordMask: number;

  constructor(
    readonly chip: Chip,
    readonly board: Board,
    readonly isTimingExact: boolean,
  ) {
    this.core = chip.createCore(board);
    this.wordMask = maskOf(chip.wordBits);
  }

  /** Time spent on the bus. */
  elapse(microseconds: number): void {
    this.timeUs += microseconds;
  }

  write(isData: boolean, word: Word, timing: WriteTiming): void {
    const { pulledUp = 0 } = timing;
    const before = this.core.fields;
    const early = this.earliness(timing.isTimed);
    const isLost = early?.kind === 'lost';
    const index = this.steps.length;
    const effect = isLost
      ? NO_EFFECT
      : this.core.write(isData, (word.value | pulledUp) & this.wordMask, word.unknownBits & this.wordMask, index);
    if (effect.ram === 'graphic' && !early && word.character === 0 && this.isInBurst)
      this.steps.addPixel(word, effect.address, this.timeUs);
    else this.record(isData ? 'data' : 'command', isData, word, effect, before, early, false, pulledUp);
    if (!isLost) this.begin(index, isData, effect.isSlow === true, timing);
  }

  /** Whether a strobe now would certainly find the chip busy. */
  isBusy(isTimed: boolean): boolean {
    return this.earliness(isTimed)?.kind === 'lost';
  }

  read(isData: boolean, event: number): void {
    const { busy } = this;
    const isBusy = busy !== undefined && busy.kind !== 'wake-up' && this.timeUs < busy.sinceUs + busy.forUs;
    const effect = this.core.read(isData, isBusy);
    const word = isKnown(effect.value) ? bare(event, effect.value) : { ...bare(event), unknownBits: this.wordMask };
    this.record('read', isData, word, effect);
  }

  wait(microseconds: number, event: number): void {
    this.record('wait', false, bare(event, microseconds));
    if (isKnown(microseconds)) this.timeUs += microseconds;
    else {
      this.unknownWaits++;
      this.busy = undefined;
    }
  }

  waitUntilReady(event: number): void {
    const remainingUs = this.busy ? Math.max(0, this.busy.sinceUs + this.busy.forUs - this.timeUs) : 0;
    this.record('wait', false, bare(event, remainingUs), NO_EFFECT, this.core.fields, undefined, true);
    this.timeUs += remainingUs;
    this.busy = undefined;
  }

  reset(event: number): void {
    const before = this.core.fields;
    this.core.reset();
    this.busy = undefined;
    this.record('reset', false, bare(event), NO_EFFECT, before);
  }

  passUnseenCode(): void {
    this.unseenCalls++;
  }

  /** The last step wrote pixels, and nothing has happened since. */
  get isInBurst(): boolean {
    const { leading } = this.steps;
    const last = leading[leading.length - 1];
    return last?.ram === 'graphic' && last.kind === 'data' && last.unseenCalls === this.unseenCalls;
  }

  private begin(step: number, isData: boolean, isSlow: boolean, { isTimed, wakeUpUs }: WriteTiming): void {
    const { timeUs: sinceUs, unseenCalls } = this;
    if (wakeUpUs !== undefined) this.busy = { step, sinceUs, forUs: wakeUpUs, kind: 'wake-up', unseenCalls };
    else if (isSlow || isTimed) {
      const forUs = executionUs(
        this.chip,
        this.board,
        this.core.fields,
        isSlow ? 'slowUs' : isData ? 'dataUs' : 'instructionUs',
      );
      this.busy = { step, sinceUs, forUs, kind: isSlow ? 'slow' : 'ordinary', unseenCalls };
    } else this.busy = undefined;
  }

  private earliness(isTimed: boolean): Earliness | undefined {
    const { busy } = this;
    if (!busy) return undefined;
    const mayHaveWaited = this.unseenCalls > busy.unseenCalls;
    if (busy.kind === 'ordinary' && (!isTimed || mayHaveWaited)) return undefined;
    const givenUs = this.timeUs - busy.sinceUs;
    const tooSoon = (kind: Earliness['kind'], neededUs: number) =>
      givenUs + TOLERANCE_US < neededUs ? { kind, after: busy.step, neededUs, givenUs } : undefined;

    if (mayHaveWaited) return tooSoon('unseen', busy.forUs);
    // Shipping drivers cut the wake-up short and work, because it only matters where the power-on reset failed.
    if (busy.kind === 'wake-up') return tooSoon(this.isTimingExact ? 'lost' : 'wake-up', busy.forUs);
    const { foscHz = 1, slowestFoscHz = foscHz } = this.chip.timing;
    return (
      tooSoon('lost', busy.forUs) ?? tooSoon('slow-part', this.board.fosc ? 0 : (busy.forUs * foscHz) / slowestFoscHz)
    );
  }

  private record(
    kind: StepKind,
    isData: boolean,
    word: Word,
    effect = NO_EFFECT,
    before = this.core.fields,
    early?: Earliness,
    polls = false,
    pulledUp = 0,
  ): void {
    this.steps.add(new RecordedStep(kind, isData, before, early, polls, pulledUp, word, effect, this));
  }
}

/** A tabulated time, scaled to the board's oscillator and the present settings. */
export function executionUs(
  { timing }: Chip,
  board: Board,
  fields: Fields,
  time: 'instructionUs' | 'dataUs' | 'slowUs',
): number {
  const oscillator = timing.foscHz && board.fosc ? timing.foscHz / board.fosc : 1;
  return timing[time] * oscillator * (timing.stretch?.(fields) ?? 1);
}

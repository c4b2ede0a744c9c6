import type { Controller } from '../controller';
import { joinWords, mapBits, type Word } from './word';

/** Half a word: a nibble of a character chip, or a byte of a 7707. */
export interface Half {
  readonly word: Word;
  readonly isData: boolean;
  /** `alone`: a nibble that a chip in 8-bit mode took as a whole byte. `ignored`: one that came while it was busy. */
  readonly role: 'alone' | 'high' | 'low' | 'ignored';
  /** The step that it became part of, or would have. */
  readonly step: number;
}

const WAKE_UP_NIBBLE = 0x3;

/** Pairs halves into words as the chip does, whatever the sender meant. */
export class HalfWordBus {
  /** All but those of the later words in a burst of pixels. */
  readonly halves: Half[] = [];
  private high: Word | undefined;
  private isHighEarly = false;
  private isFourBit = false;
  private isHalfRead = false;
  /** How many strobes since reset were those of the wake-up, until anything else came. */
  private wakeUpStrobes: number | undefined = 0;

  constructor(private readonly controller: Controller) {}

  reset(): void {
    this.high = undefined;
    this.wakeUpStrobes = 0;
  }

  nibble(isData: boolean, word: Word, isTimed: boolean): void {
    const { core, chip } = this.controller;
    // An unknown DL most likely stayed as it was.
    if (core.fields.DL === 0 || core.fields.DL === 1) this.isFourBit = core.fields.DL === 0;
    if (this.isFourBit) {
      this.wakeUpStrobes = undefined;
      this.dropIgnored(isTimed);
      this.isHighEarly = !this.high && this.controller.isBusy(isTimed);
      this.pair(isData, word, 4, isTimed);
      return;
    }
    if (isData || word.value !== WAKE_UP_NIBBLE) this.wakeUpStrobes = undefined;
    const wakeUpUs = this.wakeUpStrobes === undefined ? undefined : chip.timing.wakeUpUs?.[this.wakeUpStrobes];
    this.note(word, isData, 'alone');
    this.controller.write(
      isData,
      mapBits(word, (bits) => (bits & 0xf) << 4),
      { isTimed, wakeUpUs, pulledUp: chip.hasPullUps ? 0x0f : 0 },
    );
    if (this.wakeUpStrobes !== undefined && !this.controller.steps.last?.lost) this.wakeUpStrobes++;
  }

  /** A read through an expander. Drivers read the status only to wait for the busy flag. */
  readStrobe(isData: boolean, event: number): void {
    this.isHalfRead = this.isFourBit && !this.isHalfRead;
    if (this.isHalfRead) return;
    if (isData) this.controller.read(true, event);
    else this.controller.waitUntilReady(event);
  }

  byte(isData: boolean, word: Word, isTimed: boolean): void {
    if (this.controller.chip.wordBits === 8) this.controller.write(isData, word, { isTimed });
    else this.pair(isData, word, 8, isTimed);
  }

  /** A strobe that finds the chip busy is no half of a byte. Two in a row are one write that is lost. */
  private dropIgnored(isTimed: boolean): void {
    const last = this.halves.at(-1);
    if (!this.high || !this.isHighEarly || !last || this.controller.isBusy(isTimed)) return;
    this.halves[this.halves.length - 1] = { ...last, role: 'ignored' };
    this.high = undefined;
  }

  private pair(isData: boolean, word: Word, halfBits: number, isTimed: boolean): void {
    const { high } = this;
    if (high && isData && this.halves.at(-1)?.isData && this.controller.isInBurst) this.halves.pop();
    else this.note(word, isData, high ? 'low' : 'high');
    this.high = high ? undefined : word;
    if (high) this.controller.write(isData, joinWords(high, word, halfBits), { isTimed });
  }

  private note(word: Word, isData: boolean, role: Half['role']): void {
    this.halves.push({ word, isData, role, step: this.controller.steps.length });
  }
}

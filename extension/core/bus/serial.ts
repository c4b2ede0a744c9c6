import { reverseBits } from '../bits';
import type { Controller } from '../controller';
import { clockUs } from './clock';
import type { ByteRole, Transfer } from './transfer';
import { joinWords, mapBits, type Word } from './word';

/** As an MSB-first port sends it: five ones, RW, RS and a zero. */
export const START_BYTE = { sync: 0xf8, RW: 0x04, RS: 0x02 } as const;

/** The start-byte protocol of the RW1073 and KS0073. Each value follows as two nibbles, least significant bit first. */
export class SerialBus {
  private transfer: Transfer | undefined;
  private start: Word | undefined;
  private low: Word | undefined;
  private readonly byteUs: number;

  constructor(
    private readonly controller: Controller,
    private readonly transfers: Transfer[],
  ) {
    const { board } = controller;
    this.byteUs = board.bus === 'spi' ? 8 * clockUs(board) : 0;
  }

  get isOpen(): boolean {
    return this.transfer !== undefined;
  }

  byte(word: Word): void {
    this.controller.elapse(this.byteUs);
    // Five ones restart the receiver wherever they come.
    const isStart = (word.value & START_BYTE.sync) === START_BYTE.sync;
    if (isStart || !this.transfer) {
      this.stop();
      this.transfer = { protocol: 'serial', event: word.event, bytes: [] };
      this.transfers.push(this.transfer);
    }
    if (isStart) this.start = word;
    this.transfer.bytes.push({ word, role: isStart ? 'start' : this.afterStart(word) });
  }

  stop(): void {
    this.transfer = undefined;
    this.start = undefined;
    this.low = undefined;
  }

  private afterStart(word: Word): ByteRole {
    const { start, low, controller } = this;
    if (!start || !controller.chip.hasStartByte) return 'stray';
    const isData = (start.value & START_BYTE.RS) !== 0;
    if (start.value & START_BYTE.RW) {
      if (isData || controller.isTimingExact) controller.read(isData, word.event);
      // A program reads the status only to wait for the busy flag.
      else controller.waitUntilReady(word.event);
      return 'payload';
    }
    const nibble = mapBits(word, (bits) => reverseBits(bits >> 4, 4));
    this.low = low ? undefined : nibble;
    if (low) controller.write(isData, joinWords(nibble, low, 4), { isTimed: this.byteUs > 0 });
    return 'payload';
  }
}

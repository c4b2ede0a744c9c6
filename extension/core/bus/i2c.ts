import type { Controller } from '../controller';
import { I2C_CLOCKS_IN_BYTE, i2cClockUs } from './clock';
import type { HalfWordBus } from './parallel';
import { BACKPACK, type Router, UNKNOWN_ADDRESS } from './routes';
import type { ByteRole, Transfer } from './transfer';
import { mapBits, type Word } from './word';

/** In a control byte. Co=1: one byte follows, then another control byte. Co=0: the rest of the transfer follows. */
export const CONTROL = { Co: 0x80, RS: 0x40 } as const;

/** Takes control bytes or backpack pin states apart. Other devices' transfers only take their time. */
export class I2cBus {
  private transfer: Transfer | undefined;
  private control: Word | undefined;
  /** The expander's outputs, which hold between transfers. */
  private pins: Word | undefined;
  private readonly clockUs: number;

  constructor(
    private readonly controller: Controller,
    private readonly halves: HalfWordBus,
    private readonly transfers: Transfer[],
    private readonly route: Router,
  ) {
    this.clockUs = i2cClockUs(controller.board);
  }

  start({ value, unknownBits, event }: Word): void {
    this.controller.elapse((1 + I2C_CLOCKS_IN_BYTE) * this.clockUs);
    const address = unknownBits ? UNKNOWN_ADDRESS : value;
    const route = this.route(address);
    this.transfer = route && { protocol: route.protocol, meantAddress: route.meantAddress, event, address, bytes: [] };
    this.control = undefined;
    if (this.transfer) this.transfers.push(this.transfer);
  }

  byte(word: Word): void {
    this.controller.elapse(I2C_CLOCKS_IN_BYTE * this.clockUs);
    const { transfer } = this;
    if (!transfer) return;
    if (transfer.meantAddress !== undefined) transfer.bytes.push({ word, role: 'stray' });
    else
      transfer.bytes.push({
        word,
        role: transfer.protocol === 'control' ? this.framedByte(word) : this.pinState(word),
      });
  }

  stop(): void {
    this.controller.elapse(this.clockUs);
    this.transfer = undefined;
  }

  private framedByte(word: Word): ByteRole {
    const { control } = this;
    if (!control) {
      this.control = word;
      return 'control';
    }
    // With RS unknown the byte may have been any instruction.
    const sent = control.unknownBits & CONTROL.RS ? { ...word, value: 0, unknownBits: 0xff } : word;
    this.controller.write((control.value & CONTROL.RS) !== 0, sent, { isTimed: true });
    if (control.value & CONTROL.Co) this.control = undefined;
    return 'payload';
  }

  /** The chip latches what the pins held as E falls. */
  private pinState(word: Word): ByteRole {
    const held = this.pins;
    this.pins = word;
    if (held && held.value & BACKPACK.E && !(word.value & BACKPACK.E)) {
      const isData = (held.value & BACKPACK.RS) !== 0;
      if (held.value & BACKPACK.RW) this.halves.readStrobe(isData, held.event);
      else this.halves.nibble(isData, { ...mapBits(held, (bits) => (bits >> 4) & 0xf), lastEvent: word.event }, true);
    }
    return 'pins';
  }
}

import type { Board } from './board/board';
import { clocksFor, clockUs } from './bus/clock';
import { I2cBus } from './bus/i2c';
import { type Half, HalfWordBus } from './bus/parallel';
import { type Router, routeByAddress } from './bus/routes';
import { SerialBus } from './bus/serial';
import type { Transfer } from './bus/transfer';
import type { Word } from './bus/word';
import { chipOf } from './chips';
import type { Core } from './chips/chip';
import { Controller } from './controller';
import type { Steps } from './steps';
import { EventKind } from './trace';

/** Hands events one by one to the bus that carries them. */
export class Runner {
  readonly transfers: Transfer[] = [];
  private readonly controller: Controller;
  private readonly halfWords: HalfWordBus;
  private readonly i2c: I2cBus;
  private readonly serial: SerialBus;
  private readonly clockUs: number;
  private readonly writeTiming: { readonly isTimed: boolean };

  constructor(board: Board, exactTiming = true, route?: Router, chip = chipOf(board)) {
    this.controller = new Controller(chip, board, exactTiming);
    this.halfWords = new HalfWordBus(this.controller);
    this.i2c = new I2cBus(this.controller, this.halfWords, this.transfers, route ?? routeByAddress(chip, board));
    this.serial = new SerialBus(this.controller, this.transfers);
    this.clockUs = clockUs(board);
    this.writeTiming = { isTimed: this.clockUs > 0 };
  }

  get core(): Core {
    return this.controller.core;
  }

  get steps(): Steps {
    return this.controller.steps;
  }

  get halves(): readonly Half[] {
    return this.halfWords.halves;
  }

  feed(kind: EventKind, value = 0, event = 0, unknownBits = 0, character = 0): void {
    const { controller, writeTiming } = this;
    const word: Word = { value, unknownBits, character, event, lastEvent: event };
    switch (kind) {
      case EventKind.Command:
      case EventKind.Data:
        this.carry(controller.chip.wordBits);
        controller.write(kind === EventKind.Data, word, writeTiming);
        break;
      case EventKind.CommandNibble:
      case EventKind.DataNibble:
        this.carry(4);
        this.halfWords.nibble(kind === EventKind.DataNibble, word, writeTiming.isTimed);
        break;
      case EventKind.CommandByte:
      case EventKind.DataByte:
        this.carry(8);
        this.halfWords.byte(kind === EventKind.DataByte, word, writeTiming.isTimed);
        break;
      case EventKind.I2cStart:
        this.i2c.start(word);
        break;
      case EventKind.I2cByte:
        this.i2c.byte(word);
        break;
      case EventKind.SerialByte:
        this.serial.byte(word);
        break;
      case EventKind.Stop:
        if (this.serial.isOpen) this.serial.stop();
        else this.i2c.stop();
        break;
      case EventKind.ReadStatus:
      case EventKind.ReadData:
        this.carry(controller.chip.wordBits);
        controller.read(kind === EventKind.ReadData, event);
        break;
      case EventKind.Wait:
      case EventKind.BufferedWait:
        controller.wait(value, event);
        break;
      case EventKind.WaitReady:
        controller.waitUntilReady(event);
        break;
      case EventKind.Reset:
        this.halfWords.reset();
        this.serial.stop();
        controller.reset(event);
        break;
      case EventKind.Unseen:
        controller.passUnseenCode();
        break;
    }
  }

  private carry(bits: number): void {
    const { controller } = this;
    if (this.clockUs > 0) controller.elapse(clocksFor(controller.chip, controller.board, bits) * this.clockUs);
  }
}

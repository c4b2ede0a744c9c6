import { EventKind } from '../../../core/trace';
import type { Signal } from '../evaluate/signal';
import { bitBangedBytes, bitBangedI2c, serialPins } from './bit-banged';
import { type Channel, channelsIn, columnsOf, itemsAt, numberAt } from './channels';
import { type Candidate, eventOf, type Item, itemOf, type WireEvent, wordOf } from './events';
import { expanderBuses, i2cExpanders } from './expander';
import {
  inEitherForm,
  isAddress,
  isControlByte,
  isDisplayAddress,
  type Marks,
  marksIn,
  type Packet,
  packetsIn,
  transfersOf,
  unknownAddress,
} from './i2c-framing';
import { type Wiring, wiringOf, writesIn } from './lines';
import { parallelBuses } from './parallel';
import { byChipSelect, startByteSerial, withSelectPin } from './streams';
import { asCommands } from './wrappers';

const WORDS: readonly EventKind[] = [EventKind.Command, EventKind.Data, EventKind.CommandNibble];
const I2C: readonly EventKind[] = [EventKind.I2cStart, EventKind.I2cByte, EventKind.Stop];

/** The ways to read one run's signals, from the deepest to the most superficial. Each part is worked out once. */
export class Candidates {
  private surveyed: Wiring | undefined;
  private grouped: Channel[] | undefined;
  private marked: Marks | undefined;

  constructor(private readonly signals: readonly Signal[]) {}

  get wiring(): Wiring {
    this.surveyed ??= wiringOf(writesIn(this.signals));
    return this.surveyed;
  }

  /** A later level is tried only where the earlier ones show no init. */
  levels(): Iterable<Candidate>[] {
    return [this.said(), this.onWires(), this.onChannels(false), this.onChannels(true)];
  }

  private events(kinds: readonly EventKind[]): WireEvent[] {
    const events: WireEvent[] = [];
    this.signals.forEach((signal, at) => {
      if (signal.kind === 'bus' && kinds.includes(signal.event))
        events.push(eventOf(signal.event, itemOf(at, signal.value)));
    });
    return events;
  }

  private *said(): Generator<Candidate> {
    yield { events: this.events(WORDS), isEvident: true };
    yield* this.overI2c({ events: this.events(I2C), isEvident: false });
  }

  private *overI2c(candidate: Candidate): Generator<Candidate> {
    const { events } = candidate;
    const isEvident = events.some(
      (event, at) =>
        event.kind === EventKind.I2cStart &&
        isDisplayAddress(event) &&
        isControlByte(events[at + 1]) &&
        events[at + 1]?.kind === EventKind.I2cByte,
    );
    yield { ...candidate, bus: 'i2c', isEvident };
    for (const expander of i2cExpanders(this.signals, events)) yield { ...candidate, ...expander };
  }

  private *serial(items: readonly Item[], more: Partial<Candidate>): Generator<Candidate> {
    for (const own of byChipSelect(this.wiring, items)) {
      const framed = startByteSerial(own);
      if (framed) yield { ...more, ...framed };
      for (const candidate of withSelectPin(this.wiring, own)) yield { ...candidate, ...more };
      for (const candidate of expanderBuses(this.signals, own, false)) yield { ...more, ...candidate };
    }
  }

  private *spi(items: readonly Item[], isBitBanged: boolean): Generator<Candidate> {
    if (items.length === 0) return;
    yield* this.serial(items, { bus: 'spi', isBitBanged });
    yield { events: items.map((item) => wordOf(false, item)), bus: 'spi', isEvident: false, isBitBanged };
  }

  private *onWires(): Generator<Candidate> {
    const { wiring } = this;
    yield* this.spi(this.events([EventKind.SerialByte]), false);
    yield* parallelBuses(wiring);
    for (const pins of serialPins(wiring)) {
      yield* this.overI2c(bitBangedI2c(wiring, pins));
      yield* this.spi(bitBangedBytes(wiring, pins), true);
    }
  }

  /** Calls that are each a whole transfer: an address, perhaps a control byte, and a byte or a buffer. */
  private packetsOf(channel: Channel): Packet[] {
    const { rows } = channel;
    const { payload, others, hasBuffer } = columnsOf(channel);
    const column = (test: (item: Item) => boolean, among = rows) =>
      others.findLast((other) => among.some((row) => test(numberAt(row, other.column))))?.column;
    const address = column(isDisplayAddress) ?? column(isAddress);
    const own = address === undefined ? rows : rows.filter((row) => isAddress(numberAt(row, address)));
    const control = others.findLast(
      (other) =>
        other.column !== address &&
        other.column < payload &&
        own.every((row) => isControlByte(numberAt(row, other.column))),
    )?.column;
    const isFramed =
      hasBuffer && own.some((row) => isControlByte(itemsAt(row, payload)[0]) && itemsAt(row, payload).length > 1);
    if (address === undefined && !hasBuffer) return [];
    return own.map((row) => {
      const bytes = [...(control === undefined || isFramed ? [] : [numberAt(row, control)]), ...itemsAt(row, payload)];
      const [head, ...rest] = bytes;
      if (address !== undefined) return { address: inEitherForm(numberAt(row, address)), bytes };
      return head && isDisplayAddress(head)
        ? { address: inEitherForm(head), bytes: rest }
        : { address: unknownAddress(row.at), bytes };
    });
  }

  private *onChannels(hasBody: boolean): Generator<Candidate> {
    const { signals } = this;
    this.grouped ??= channelsIn(signals);
    const channels = this.grouped;
    for (const channel of channels.filter(({ kind }) => (kind === 'wrapper') === hasBody)) {
      const { payload, hasBuffer } = columnsOf(channel);
      const items = channel.rows.flatMap((row) => itemsAt(row, payload));
      const more = { isEvident: false, hidesTime: hasBody };
      if (items.length > 1) {
        yield* this.overI2c({ ...more, events: transfersOf(this.packetsOf(channel)) });
        if (!hasBuffer && items.some((item) => isControlByte(item) || isAddress(item))) {
          this.marked ??= marksIn(signals);
          yield* this.overI2c({
            ...more,
            events: transfersOf(packetsIn(signals, items, this.marked, channel.kind === 'register')),
          });
        }
        yield* this.serial(items, {
          hidesTime: hasBody,
          ...(/spi|ssp|txbuf|spdr/i.test(channel.name) && { bus: 'spi' }),
        });
      }
      yield* asCommands(signals, channel, channels);
    }
  }
}

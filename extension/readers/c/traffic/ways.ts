import { EventKind } from '../../../core/trace';
import { bitBangedBytes, bitBangedI2c, serialPins } from './bit-banged';
import { type Channel, columnsOf, itemsAt } from './channels';
import { transfersIn, withOneUnknown } from './devices';
import { type Candidate, type Item, wordOf } from './events';
import { i2cExpanders, shiftRegisters } from './expander';
import { isAddress, isControlByte, isDisplayAddress, packetsIn, packetsOf, transfersOf } from './i2c-framing';
import { parallelBuses } from './parallel';
import { byChipSelect, startByteSerial, withSelectPin } from './streams';
import type { Survey } from './survey';
import { withWakeUp } from './wake-up';
import { asCommands } from './wrappers';

/** How close to the wires a reading takes the bytes. The closest comes first. */
export const Depth = { KnownCalls: 0, Wires: 1, UnknownCalls: 2, Wrappers: 3 } as const;
export type Depth = (typeof Depth)[keyof typeof Depth];

/** One way in which bytes may leave the program. Its name is the same in a run and in the start of that run. */
export interface Way {
  readonly name: string;
  readonly depth: Depth;
  candidates(): Iterable<Candidate>;
}

function* overI2c({ signals }: Survey, candidate: Candidate): Generator<Candidate> {
  const transfers = transfersIn(candidate.events);
  // Another chip at such an address has a register or two that could pass for a control byte, but not most.
  const addressed = transfers.filter(
    ([address, first]) => isDisplayAddress(address) && first?.kind === EventKind.I2cByte,
  );
  const isEvident = 4 * addressed.filter(([, first]) => isControlByte(first)).length > addressed.length;
  for (const version of withOneUnknown(transfers))
    yield { ...candidate, events: version.flat(), bus: 'i2c', isEvident };
  for (const expander of i2cExpanders(signals, transfers)) yield { ...candidate, ...expander };
}

function* overSerial({ signals, wiring }: Survey, items: readonly Item[], more: Partial<Candidate>, wrapper?: string) {
  for (const own of byChipSelect(wiring, items)) {
    const framed = startByteSerial(own);
    if (framed) yield { ...more, ...framed };
    for (const candidate of withSelectPin(wiring, own, wrapper)) yield { ...candidate, ...more };
    for (const candidate of shiftRegisters(signals, own)) yield { ...more, ...candidate };
  }
}

function* overSpi(survey: Survey, items: readonly Item[], isBitBanged: boolean): Generator<Candidate> {
  if (items.length === 0) return;
  yield* overSerial(survey, items, { bus: 'spi', isBitBanged });
  yield { events: items.map((item) => wordOf(false, item)), bus: 'spi', isEvident: false, isBitBanged };
}

function* overSerialPins(survey: Survey): Generator<Candidate> {
  for (const pins of serialPins(survey.wiring)) {
    yield* overI2c(survey, bitBangedI2c(survey.wiring, pins));
    yield* overSpi(survey, bitBangedBytes(survey.wiring, pins), true);
  }
}

/** What a channel is given is still to be taken out of its frames. */
function* asStream(survey: Survey, channel: Channel): Generator<Candidate> {
  const { payload, hasBuffer } = columnsOf(channel);
  const items = channel.rows.flatMap((row) => itemsAt(row, payload));
  if (items.length < 2) return;
  const more = { isEvident: false, hidesTime: channel.kind === 'wrapper' };
  yield* overI2c(survey, { ...more, events: transfersOf(packetsOf(channel)) });
  if (!hasBuffer && items.some((item) => isControlByte(item) || isAddress(item))) {
    const packets = packetsIn(survey.signals, items, survey.marks, channel.kind === 'register');
    yield* overI2c(survey, { ...more, events: transfersOf(packets) });
  }
  const isSpi = /spi|ssp|txbuf|spdr/i.test(channel.name);
  const serial = { hidesTime: more.hidesTime, ...(isSpi && { bus: 'spi' as const }) };
  for (const candidate of overSerial(survey, items, serial, more.hidesTime ? channel.name : undefined))
    yield { ...candidate, events: withWakeUp(candidate.events, channel, survey.channels) };
}

function* allWays(survey: Survey): Generator<Way> {
  const way = (name: string, depth: Depth, candidates: Way['candidates']) => ({ name, depth, candidates });
  yield way('words', Depth.KnownCalls, () => [
    { events: survey.said(EventKind.Command, EventKind.Data, EventKind.CommandNibble), isEvident: true },
  ]);
  yield way('I²C', Depth.KnownCalls, () =>
    overI2c(survey, { events: survey.said(EventKind.I2cStart, EventKind.I2cByte, EventKind.Stop), isEvident: false }),
  );
  yield way('SPI', Depth.Wires, () => overSpi(survey, survey.said(EventKind.SerialByte), false));
  const buses = [...parallelBuses(survey.wiring)];
  for (const { name, isNamed, candidates } of buses) if (isNamed) yield way(name, Depth.Wires, candidates);
  yield way('serial pins', Depth.Wires, () => overSerialPins(survey));
  const through = (depth: Depth, channels: readonly Channel[]) =>
    channels.flatMap((channel) => [
      way(`a stream to ${channel.name}`, depth, () => asStream(survey, channel)),
      way(`commands to ${channel.name}`, depth, () => asCommands(survey, channel)),
    ]);
  const unknown = through(
    Depth.UnknownCalls,
    survey.channels.filter(({ kind }) => kind !== 'wrapper'),
  );
  const guessed = buses
    .filter(({ isNamed }) => !isNamed)
    .map(({ name, candidates }) => way(name, Depth.UnknownCalls, candidates));
  // Pins show more than a port's values do, but where there are I²C start conditions, guessing at them can wait.
  yield* guessed.length > 0 && survey.marks.starts.length > 0 ? [...unknown, ...guessed] : [...guessed, ...unknown];
  yield* through(
    Depth.Wrappers,
    survey.channels.filter(({ kind }) => kind === 'wrapper'),
  );
}

/** The ways to read a run, from the deepest to the most superficial, or those of one name. */
export function* waysOut(survey: Survey, name?: string): Generator<Way> {
  for (const way of allWays(survey)) if (name === undefined || way.name === name) yield way;
}

import { EventKind } from '../../../core/trace';
import { bitBangedBytes, bitBangedI2c, serialPins } from './bit-banged';
import { type Channel, columnFlow, columnsOf } from './channels';
import { toDevice, transfersByDevice, versionsOf } from './devices';
import type { Candidate, WireEvent } from './events';
import { i2cExpanders, shiftRegisters } from './expander';
import { asKind, type Flow, said } from './flow';
import { heldTransfers, isAddress, isControlByte, isDisplayAddress, wholeTransfers } from './i2c-framing';
import { parallelBuses } from './parallel';
import { byChipSelect, startByteSerial, withSelectPin } from './streams';
import type { Survey } from './survey';
import { withWakeUp } from './wake-up';
import { asCommands } from './wrappers';

/** How close to the wires a reading takes the bytes. The closest comes first. */
export const Depth = { KnownCalls: 0, Wires: 1, UnknownCalls: 2, Wrappers: 3 } as const;
export type Depth = (typeof Depth)[keyof typeof Depth];

/** One way in which bytes may leave the program. */
export interface Way {
  readonly depth: Depth;
  candidates(): Iterable<Candidate>;
}

/**
 * Another chip at such an address has a register or two that could pass for a control byte, among many that could not.
 * A driver that has its control bytes wrong leaves them out, or sends the same wrong one each time.
 */
function isForDisplay(transfers: readonly (readonly WireEvent[])[]): boolean {
  const addressed = transfers.filter(
    ([address, first]) => address && isDisplayAddress(address) && first?.kind === EventKind.I2cByte,
  );
  const framed = addressed.filter(([, first]) => isControlByte(first)).length;
  const registers = addressed.flatMap(([, first, second]) =>
    second?.kind === EventKind.I2cByte && !isControlByte(first) ? [first?.value] : [],
  );
  return framed > 0 && (4 * framed > addressed.length || new Set(registers).size <= 1);
}

function* overI2c(survey: Survey, candidate: Candidate): Generator<Candidate> {
  const { log } = survey;
  const transfers = transfersByDevice(log, survey.eventsOf(candidate.flow));
  if (transfers.size === 0) return;
  const isEvident = isForDisplay([...transfers.values()].flat());
  const devices = [...transfers.keys()];
  for (const flow of versionsOf(log, candidate.flow, devices)) yield { ...candidate, flow, bus: 'i2c', isEvident };
  for (const device of devices)
    for (const expander of i2cExpanders(survey, toDevice(log, candidate.flow, device)))
      yield { ...candidate, ...expander };
}

function* overSerial(survey: Survey, bytes: Flow, more: Partial<Candidate>, wrapper?: string) {
  for (const own of byChipSelect(survey, bytes)) {
    const framed = startByteSerial(survey, own);
    if (framed) yield { ...more, ...framed };
    for (const candidate of withSelectPin(survey, own, wrapper)) yield { ...candidate, ...more };
    for (const candidate of shiftRegisters(survey, own)) yield { ...more, ...candidate };
  }
}

function* overSpi(survey: Survey, bytes: Flow, isBitBanged: boolean): Generator<Candidate> {
  if (survey.eventsOf(bytes, 1).length === 0) return;
  yield* overSerial(survey, bytes, { bus: 'spi', isBitBanged });
  yield { flow: asKind(bytes, EventKind.Command), bus: 'spi', isEvident: false, isBitBanged };
}

function* overSerialPins(survey: Survey): Generator<Candidate> {
  for (const pins of serialPins(survey.wiring)) {
    yield* overI2c(survey, bitBangedI2c(survey.wiring, pins));
    for (const bytes of bitBangedBytes(survey, pins)) yield* overSpi(survey, bytes, true);
  }
}

/** What a channel is given is still to be taken out of its frames. */
function* asStream(survey: Survey, channel: Channel): Generator<Candidate> {
  const { payload, hasBuffer } = columnsOf(channel);
  const bytes = columnFlow(channel, payload, EventKind.SerialByte);
  const items = survey.eventsOf(bytes, hasBuffer ? 2 : undefined);
  if (items.length < 2) return;
  const more = { isEvident: false, hidesTime: channel.kind === 'wrapper' };
  const transfers = wholeTransfers(channel);
  if (transfers) yield* overI2c(survey, { ...more, flow: transfers });
  if (!hasBuffer && items.some((item) => isControlByte(item) || isAddress(item)))
    yield* overI2c(survey, { ...more, flow: heldTransfers(survey, bytes, channel.kind === 'register'), isHeld: true });
  const isSpi = /spi|ssp|txbuf|spdr/i.test(channel.name);
  const serial = { hidesTime: more.hidesTime, ...(isSpi && { bus: 'spi' as const }) };
  for (const candidate of overSerial(survey, bytes, serial, more.hidesTime ? channel.name : undefined))
    yield { ...candidate, flow: withWakeUp(survey, candidate.flow, channel) };
}

/** The ways to read a run, from the deepest to the most superficial. */
export function* waysOut(survey: Survey): Generator<Way> {
  const { log } = survey;
  const way = (depth: Depth, candidates: Way['candidates']) => ({ depth, candidates });
  yield way(Depth.KnownCalls, () => [
    { flow: said(log, EventKind.Command, EventKind.Data, EventKind.CommandNibble), isEvident: true },
  ]);
  yield way(Depth.KnownCalls, () =>
    overI2c(survey, { flow: said(log, EventKind.I2cStart, EventKind.I2cByte, EventKind.Stop), isEvident: false }),
  );
  yield way(Depth.Wires, () => overSpi(survey, said(log, EventKind.SerialByte), false));
  const buses = [...parallelBuses(survey.wiring)];
  for (const { isNamed, candidates } of buses) if (isNamed) yield way(Depth.Wires, candidates);
  yield way(Depth.Wires, () => overSerialPins(survey));
  const through = (depth: Depth, channels: readonly Channel[]) =>
    // A channel that is first used after the start can only carry another's data.
    channels
      .filter(({ rows }) => (rows[0]?.at ?? 0) < survey.end)
      .flatMap((channel) => [
        way(depth, () => asStream(survey, channel)),
        way(depth, () => asCommands(survey, channel)),
      ]);
  const unknown = through(
    Depth.UnknownCalls,
    survey.channels.filter(({ kind }) => kind !== 'wrapper'),
  );
  const guessed = buses.filter(({ isNamed }) => !isNamed).map(({ candidates }) => way(Depth.UnknownCalls, candidates));
  // Pins show more than a port's values do, but where there are I²C start conditions, guessing at them can wait.
  yield* guessed.length > 0 && survey.marks.starts.length > 0 ? [...unknown, ...guessed] : [...guessed, ...unknown];
  yield* through(
    Depth.Wrappers,
    survey.channels.filter(({ kind }) => kind === 'wrapper'),
  );
}

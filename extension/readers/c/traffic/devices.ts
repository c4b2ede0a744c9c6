import { EventKind } from '../../../core/trace';
import { groupBy } from '../cache';
import { type Item, sourcesOf, type WireEvent } from './events';

/** One I²C transfer, from its start to its stop. */
export type Transfer = readonly [start: WireEvent, ...rest: WireEvent[]];

/** An address that is not known is told from another by its name. */
const deviceOf = (address: Item): number | string =>
  address.unknown ? (sourcesOf(address)[0]?.symbol ?? '') : address.value;

export const bytesOf = (transfer: Transfer): WireEvent[] => transfer.filter(({ kind }) => kind === EventKind.I2cByte);

/** Without the empty ones of a scan for devices. */
export function transfersIn(events: readonly WireEvent[]): Transfer[] {
  const transfers: [WireEvent, ...WireEvent[]][] = [];
  for (const event of events) {
    if (event.kind === EventKind.I2cStart) transfers.push([event]);
    else transfers.at(-1)?.push(event);
  }
  const spokenTo = new Set(transfers.filter((each) => bytesOf(each).length > 0).map(([start]) => deviceOf(start)));
  return transfers.filter(([start]) => spokenTo.has(deviceOf(start)));
}

export const byDevice = (transfers: readonly Transfer[]): Transfer[][] => [
  ...groupBy(transfers, ([start]) => deviceOf(start)).values(),
];

/** A trace has one unknown address, so each version of the traffic keeps just one of them. */
export function withOneUnknown(transfers: readonly Transfer[]): Transfer[][] {
  const unknown = byDevice(transfers.filter(([start]) => start.unknown !== 0)).map((own) => new Set(own));
  if (unknown.length < 2) return [[...transfers]];
  return unknown.map((own) => transfers.filter((transfer) => transfer[0].unknown === 0 || own.has(transfer)));
}

import { EventKind } from '../../../core/trace';
import { groupBy } from '../cache';
import type { SignalLog } from '../platform/log';
import { type Item, pass, sourcesOf, type WireEvent } from './events';
import { type Flow, staged } from './flow';

/** One I²C transfer, from its start to its stop. */
export type Transfer = readonly [start: WireEvent, ...rest: WireEvent[]];

/** An address, or where that is not known its name. */
export type Device = number | string;

const deviceOf = (log: SignalLog, { value, unknown, source }: Item): Device =>
  unknown ? (sourcesOf(log, source)[0]?.symbol ?? '') : value;

/** The transfers of each device, without those that were only asked for in a scan. */
export function transfersByDevice(log: SignalLog, events: readonly WireEvent[]): Map<Device, Transfer[]> {
  const transfers: [WireEvent, ...WireEvent[]][] = [];
  for (const event of events) {
    if (event.kind === EventKind.I2cStart) transfers.push([event]);
    else transfers.at(-1)?.push(event);
  }
  const hasBytes = (transfer: Transfer) => transfer.some(({ kind }) => kind === EventKind.I2cByte);
  return new Map([...groupBy(transfers, ([start]) => deviceOf(log, start))].filter(([, own]) => own.some(hasBytes)));
}

type Admission = 'always' | 'with bytes' | 'never';

function admitting(log: SignalLog, flow: Flow, admit: (device: Device) => Admission): Flow {
  return staged(flow, (sink) => {
    let admission: Admission = 'never';
    let start: WireEvent | undefined;
    return (kind, at, value, unknown, source) => {
      if (kind === EventKind.I2cStart) {
        start = { kind, at, value, unknown, source };
        admission = admit(deviceOf(log, start));
      } else if (kind === EventKind.I2cByte && admission === 'with bytes' && start) {
        admission = 'always';
        pass(sink, start);
      }
      if (admission === 'always') sink(kind, at, value, unknown, source);
    };
  });
}

export const toDevice = (log: SignalLog, flow: Flow, own: Device): Flow =>
  admitting(log, flow, (device) => (device === own ? 'always' : 'never'));

/** The traffic without a scan's. A trace has one unknown address, so each version keeps just one of them. */
export function versionsOf(log: SignalLog, flow: Flow, spokenTo: readonly Device[]): Flow[] {
  const unknown = spokenTo.filter((device) => typeof device === 'string');
  return (unknown.length > 0 ? unknown : [undefined]).map((own) =>
    admitting(log, flow, (device) => {
      if (typeof device === 'string') return device === own ? 'always' : 'never';
      return spokenTo.includes(device) ? 'always' : 'with bytes';
    }),
  );
}

import { type Activity, isPause, type Pause, type Pins, type Transfer } from '../machine/activity';
import { type Byte, shuffled, UNKNOWN_BYTE } from '../machine/byte';
import { PORTS, PSW } from '../source/registers';

/** The pins that carry the data: a whole port, or half of one. */
export interface DataPins {
  readonly port: number;
  readonly shift: number;
  readonly width: 4 | 8;
}

/** Pin 8p + n is Pp.n. */
export interface Wiring {
  readonly enable: number;
  readonly data: DataPins;
  readonly registerSelect: number | undefined;
  readonly readWrite: number | undefined;
}

export const isHigh = ({ ports }: Pins, pin: number | undefined): boolean =>
  pin !== undefined && (((ports[pin >> 3]?.value ?? 0) >> (pin & 7)) & 1) === 1;

export const maskOfPins = ({ port, shift, width }: DataPins): number => ((1 << width) - 1) << (8 * port + shift);

export const valueOn = ({ ports }: Pins, { port, shift, width }: DataPins): Byte =>
  shuffled(ports[port] ?? UNKNOWN_BYTE, (bits) => (bits >> shift) & ((1 << width) - 1));

/** Whether a poll may be of the busy flag: it tests DB7, or a copy of the bus, and not a key or a timer. */
export function mayPollBusy({ kind, bit }: Pause, { port, shift, width }: DataPins): boolean {
  if (kind !== 'poll' || bit === undefined) return kind === 'poll';
  return bit === (PORTS[port] ?? 0) + shift + width - 1 || bit < 0x80 || bit >= PSW;
}

/** What the display latches as E falls, among the program's other activity. */
export function latch(activity: readonly Activity[], wiring: Wiring): (Transfer | Pause)[] {
  const { enable, data, registerSelect, readWrite } = wiring;
  const result: (Transfer | Pause)[] = [];
  let pins: Pins | undefined;
  let hasStarted = false;
  for (const item of activity) {
    if (item.kind === 'external') continue;
    if (item.kind !== 'pins') {
      const isReading = hasStarted && pins !== undefined && isHigh(pins, readWrite);
      result.push(isReading && isPause(item) && mayPollBusy(item, data) ? { ...item, kind: 'ready' } : item);
      continue;
    }
    if (pins && isHigh(pins, enable) && !isHigh(item, enable) && (pins.written & maskOfPins(data)) !== 0) {
      const isData = isHigh(pins, registerSelect);
      const kind = isHigh(pins, readWrite) ? 'read' : data.width === 4 ? 'nibble' : 'write';
      const byte = valueOn(pins, data);
      // Setting up the ports can drop E before anything is meant to be sent.
      hasStarted ||= kind !== 'read' && !isData && (kind === 'nibble' || (byte.value !== 0 && byte.value !== 0xff));
      if (hasStarted) result.push({ kind, isData, byte, span: item.span, calls: item.calls });
    }
    pins = item;
  }
  return result;
}

import { type Activity, type Item, isPause, type Pins } from '../machine/activity';
import { type Byte, known, shuffled } from '../machine/byte';
import { isHigh } from './strobes';

/** Pin 8p + n is Pp.n. */
interface I2cPins {
  readonly clock: number;
  readonly data: number;
}

const BITS_IN_BYTE = 8;
const MOST_PINS = 4;

function withBit(byte: Byte, { ports }: Pins, pin: number): Byte {
  const port = ports[pin >> 3] ?? known(0);
  const bit = shuffled(port, (bits) => (bits >> (pin & 7)) & 1);
  return { ...bit, value: (byte.value << 1) | bit.value, unknown: (byte.unknown << 1) | bit.unknown };
}

/** The transfers that a program makes by moving two pins. Its bit delays are left out, and may have been any length. */
export function decodeI2c(activity: readonly Activity[], { clock, data }: I2cPins): Item[] {
  const items: Item[] = [];
  let [wasClockHigh, wasDataHigh] = [true, true];
  let transfer: { byte: Byte; bits: number; isAddressed: boolean; isRead: boolean } | undefined;
  for (const item of activity) {
    if (isPause(item) && !transfer) items.push(item);
    if (item.kind !== 'pins') continue;
    const { span, calls } = item;
    const [isClockHigh, isDataHigh] = [isHigh(item, clock), isHigh(item, data)];
    if (wasClockHigh && isClockHigh && isDataHigh !== wasDataHigh) {
      if (transfer?.isAddressed) items.push({ kind: 'i2cStop', byte: known(0), span, calls });
      transfer = isDataHigh ? undefined : { byte: known(0), bits: 0, isAddressed: false, isRead: false };
    } else if (transfer && isClockHigh && !wasClockHigh) {
      if (transfer.bits++ < BITS_IN_BYTE) transfer.byte = withBit(transfer.byte, item, data);
      else {
        // The ninth clock is the acknowledge.
        const { byte, isAddressed } = transfer;
        const isRead = isAddressed ? transfer.isRead : (byte.value & 1) === 1;
        if (!isAddressed) items.push({ kind: 'i2cStart', byte: shuffled(byte, (bits) => bits >> 1), span, calls });
        else if (!isRead) items.push({ kind: 'i2cByte', byte, span, calls }, { kind: 'unseen', span, calls });
        transfer = { byte: known(0), bits: 0, isAddressed: true, isRead };
      }
    }
    [wasClockHigh, wasDataHigh] = [isClockHigh, isDataHigh];
  }
  return items;
}

/** The pairs of pins that could be SCL and SDA: of those that change most, in both orders. */
export function i2cCandidates(activity: readonly Activity[]): I2cPins[] {
  const changes = new Array<number>(32).fill(0);
  let before: Pins | undefined;
  for (const item of activity) {
    if (item.kind !== 'pins') continue;
    const moved = item.ports.reduce(
      (bits, { value }, port) => bits | ((value ^ (before?.ports[port]?.value ?? 0xff)) << (8 * port)),
      0,
    );
    // A write of a whole port is no bit-banging.
    if (moved !== 0 && (moved & (moved - 1)) === 0)
      changes[31 - Math.clz32(moved)] = (changes[31 - Math.clz32(moved)] ?? 0) + 1;
    before = item;
  }
  const pins = changes
    .flatMap((count, pin) => (count > BITS_IN_BYTE ? { count, pin } : []))
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_PINS);
  return pins.flatMap(({ pin: clock }) => pins.flatMap(({ pin: data }) => (clock === data ? [] : { clock, data })));
}

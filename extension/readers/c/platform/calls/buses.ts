import { reverseBits } from '../../../../core/bits';
import { EventKind } from '../../../../core/trace';
import { type Num, UNKNOWN_NUMBER } from '../../origin/num';
import { ANY, BYTE } from '../../resolve/types';
import type { Platform } from '../platform';
import { asNumber, isPointer, keyOf, known, knownNumber, read, type Value, write } from '../values';
import { elementsAt, memberValue, nthOf, textAt } from './buffers';
import type { Call } from './call';

/** A known call's arguments, by what they are. */
export interface Given {
  readonly roles: readonly string[];
  get(role: string): Value | undefined;
}

const FIRST_HANDLE = 3;
const INLINE_BYTES = 4;

const halvesOf = (word: Num): Num[] => [word.shiftedRight(8), word];

function partOf(platform: Platform, role: string | undefined, value: Value, length: number | undefined): Num[] {
  if (role === 'bytes') return elementsAt(platform, value, length);
  if (role === 'words') return elementsAt(platform, value, length, platform.model.sized(2, false)).flatMap(halvesOf);
  return role === 'byte' ? [asNumber(platform, value)] : role === 'word' ? halvesOf(asNumber(platform, value)) : [];
}

function payloadOf({ platform, values }: Call, { roles, get }: Given): Num[] {
  const length = knownNumber(get('length'));
  let all: Num[] = [];
  for (const [at, value] of values.entries()) {
    const part = partOf(platform, roles[at], value, length);
    if (part.length > 0) all = all.length > 0 ? all.concat(part) : part;
  }
  return all;
}

function addressOf({ platform }: Call, { get }: Given): Num {
  const { devices, address: selected } = platform.peripherals;
  const [shifted, device] = [get('address8'), get('device')];
  const stated = get('address') ?? memberValue(platform, device, ['addr', 'device_address']);
  const held = devices.get(knownNumber(device) ?? -1)?.address ?? (stated && asNumber(platform, stated)) ?? selected;
  const address = shifted ? asNumber(platform, shifted).shiftedRight(1) : (held ?? UNKNOWN_NUMBER);
  // Zero is a variable that code which was not read would have set.
  return address.value === 0 ? address.with(0, -1) : address;
}

function sendAll(platform: Platform, event: EventKind, bytes: readonly Num[]): undefined {
  for (const byte of bytes) platform.send(event, byte.masked(0xff));
  return undefined;
}

export function transfer(platform: Platform, address: Num, bytes: readonly Num[]): undefined {
  platform.send(EventKind.I2cStart, address);
  sendAll(platform, EventKind.I2cByte, bytes);
  platform.send(EventKind.Stop);
  return undefined;
}

export const sendSerial = (platform: Platform, bytes: readonly Num[]): undefined =>
  sendAll(platform, EventKind.SerialByte, bytes);

/** Opens a file or a device, and returns its handle. */
export function openDevice({ peripherals: { devices } }: Platform, path: string, address?: Num): Value {
  const handle = FIRST_HANDLE + devices.size;
  devices.set(handle, { path, ...(address && { address }) });
  return known(handle);
}

function eachMessage(platform: Platform, messages: Value | undefined, count: number | undefined): Value[] {
  const most = messages && isPointer(messages) ? platform.machine.memory.roomAt(messages) : 1;
  return messages
    ? Array.from({ length: Math.min(count ?? 1, Math.max(1, most)) }, (_, index) => nthOf(platform, messages, index))
    : [];
}

/** Linux's `i2c_msg`. */
export function sendI2cMessages(platform: Platform, messages: Value | undefined, count: number | undefined): undefined {
  for (const message of eachMessage(platform, messages, count)) {
    const member = (...names: string[]) => memberValue(platform, message, names);
    if (knownNumber(member('flags', '1')) === 1) continue;
    transfer(
      platform,
      asNumber(platform, member('addr', '0')),
      elementsAt(platform, member('buf', '3'), knownNumber(member('len', '2'))),
    );
  }
  return undefined;
}

/** The few bytes that ESP-IDF lets stand in the transaction itself, given one by one or in braces. */
function inlineData(platform: Platform, message: Value, length: number): Num[] {
  const member = platform.outside.member(message, 'tx_data');
  const listed = new Map(platform.outside.membersOf(member));
  const own = read(platform, member, ANY);
  return Array.from({ length }, (_, at) =>
    asNumber(
      platform,
      listed.get(`${at}`) ?? (own.unknown ? read(platform, own, BYTE, at) : at === 0 ? own : known(0)),
    ),
  );
}

/** Linux's `spi_ioc_transfer`, ESP-IDF's `spi_transaction_t` and Zephyr's `spi_buf_set`. */
export function sendSpiMessages(platform: Platform, messages: Value | undefined, count: number | undefined): undefined {
  for (const message of eachMessage(platform, messages, count)) {
    const member = (...names: string[]) => memberValue(platform, message, names);
    const buffers = member('buffers');
    const bits = knownNumber(member('length'));
    if (buffers) sendSpiBuffers(platform, buffers, knownNumber(member('count')));
    else if (bits === undefined) sendSpiBuffers(platform, message, 1);
    else if (isPointer(member('tx_buffer'))) sendSerial(platform, elementsAt(platform, member('tx_buffer'), bits >> 3));
    else sendSerial(platform, inlineData(platform, message, Math.min(INLINE_BYTES, bits >> 3)));
  }
  return undefined;
}

function sendSpiBuffers(platform: Platform, buffers: Value, count: number | undefined): void {
  for (const buffer of eachMessage(platform, buffers, count)) {
    const member = (...names: string[]) => memberValue(platform, buffer, names);
    sendSerial(platform, elementsAt(platform, member('tx_buf', 'buf', '0'), knownNumber(member('len', '1'))));
  }
}

/** What Arduino's `print` makes of a text or an integer. */
function printed(platform: Platform, value: Value, radix: number): Num[] {
  const number = asNumber(platform, value);
  if (isPointer(value)) return textAt(platform, value);
  if (value.type.key === 'char' || number.unknown || value.type.kind === 'float')
    return [value.type.key === 'char' ? number : number.with(0, 0xff)];
  return [...(radix === 10 ? number.value : number.value >>> 0).toString(radix).toUpperCase()].map((digit) =>
    number.with(digit.charCodeAt(0)),
  );
}

/** `Wire.write` and `Wire.print`, between `beginTransmission` and `endTransmission`. */
export function writeBuffered({ platform, name, object, values: [first, second] }: Call): Value | undefined {
  const { buffering } = platform.peripherals;
  if (
    !object ||
    !first ||
    buffering === undefined ||
    !/^(write|send|print)$/.test(name) ||
    buffering !== keyOf(platform, object)
  )
    return undefined;
  const isText = name === 'print' || (isPointer(first) && !second);
  const radix = knownNumber(second) ?? 10;
  const bytes = isText
    ? printed(platform, first, radix >= 2 && radix <= 36 ? radix : 10)
    : second
      ? elementsAt(platform, first, knownNumber(second))
      : [asNumber(platform, first)];
  sendAll(platform, EventKind.I2cByte, bytes);
  return known(bytes.length);
}

const setClock =
  (bus: 'i2c' | 'spi') =>
  ({ platform }: Call, { get }: Given): undefined => {
    platform.peripherals.clocks[bus] = { ...platform.site, hz: asNumber(platform, get('hz')) };
  };

export const BUS_ACTIONS = {
  i2c: (call: Call, given: Given) => transfer(call.platform, addressOf(call, given), payloadOf(call, given)),
  'i2c-buffer'(call: Call, given: Given) {
    call.platform.peripherals.buffering = call.object && keyOf(call.platform, call.object);
    call.platform.send(EventKind.I2cStart, addressOf(call, given));
    return undefined;
  },
  'i2c-start'(call: Call, given: Given) {
    const isAddressed = given.get('address8') !== undefined;
    call.platform.peripherals.expectsAddress = !isAddressed;
    if (isAddressed) call.platform.send(EventKind.I2cStart, addressOf(call, given));
    return undefined;
  },
  'i2c-bytes'(call: Call, given: Given) {
    const { peripherals } = call.platform;
    const bytes = payloadOf(call, given);
    const address = peripherals.expectsAddress ? bytes.shift() : undefined;
    if (address) call.platform.send(EventKind.I2cStart, address.masked(0xff).shiftedRight(1));
    peripherals.expectsAddress = false;
    return sendAll(call.platform, EventKind.I2cByte, bytes);
  },
  'i2c-stop'(call: Call) {
    call.platform.peripherals.buffering = undefined;
    call.platform.send(EventKind.Stop);
    return undefined;
  },
  'i2c-select'(call: Call, given: Given) {
    const { peripherals } = call.platform;
    peripherals.address = addressOf(call, given);
    peripherals.isHosted = true;
    const handle = openDevice(call.platform, 'i2c', peripherals.address);
    const kept = given.get('handle');
    if (isPointer(kept)) write(call.platform, kept, 4, handle);
    return handle;
  },
  'i2c-clock': setClock('i2c'),
  'i2c-messages': (call: Call, { get }: Given) =>
    sendI2cMessages(call.platform, get('messages'), knownNumber(get('length'))),
  spi(call: Call, given: Given) {
    sendSerial(call.platform, payloadOf(call, given));
    const reply = given.get('reply');
    const { memory } = call.platform.machine;
    if (isPointer(reply))
      memory.doubt(reply.value, Math.min(memory.roomAt(reply), knownNumber(given.get('length')) ?? 1), 0);
    return undefined;
  },
  'spi-clock': setClock('spi'),
  'spi-messages': (call: Call, { get }: Given) => sendSpiMessages(call.platform, get('messages'), 1),
  'shift-out'(call: Call, { get }: Given) {
    const byte = asNumber(call.platform, get('byte')).masked(0xff);
    const reversed = byte.with(reverseBits(byte.value, 8), reverseBits(byte.unknown, 8));
    return sendSerial(call.platform, [knownNumber(get('level')) === 0 ? reversed : byte]);
  },
};

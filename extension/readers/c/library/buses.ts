import { reverseBits } from '../../../core/bits';
import { EventKind } from '../../../core/trace';
import { forget, keyOf, load, memberOf, store, target } from '../evaluate/access';
import type { Call } from '../evaluate/calls';
import { binary } from '../values/arithmetic';
import { convertNumber } from '../values/convert';
import { moved } from '../values/memory';
import { BYTE, integer } from '../values/types';
import { asNumber, inPlaceOf, knownNumber, type Num, number, pointer, unknownOf, type Value } from '../values/value';
import { elementsAt, memberValue } from './buffers';
import { textOf } from './text';

/** A known call's arguments, by what they are. */
export interface Given {
  readonly all: readonly (readonly [role: string, value: Value])[];
  get(role: string): Value | undefined;
}

const FIRST_HANDLE = 3;
const MOST_MESSAGES = 64;

const shiftedRight = (value: Num, by: number): Num => inPlaceOf(binary('>>', value, number(by)), value);
const halvesOf = (word: Num): Num[] => [shiftedRight(word, 8), word];

function payloadOf(call: Call, { all, get }: Given): Num[] {
  const length = knownNumber(get('length'));
  return all.flatMap(([role, value]) => {
    if (role === 'bytes') return elementsAt(call, value, length);
    if (role === 'words') return elementsAt(call, value, length, integer(2, false)).flatMap(halvesOf);
    return role === 'byte' ? [asNumber(value)] : role === 'word' ? halvesOf(asNumber(value)) : [];
  });
}

function addressOf({ machine }: Call, { get }: Given): Num {
  const { library } = machine;
  const shifted = get('address8');
  const device = get('device');
  const held =
    library.devices.get(knownNumber(device) ?? -1)?.address ?? memberValue(machine, device, ['addr', 'device_address']);
  const address = shifted ? shiftedRight(asNumber(shifted), 1) : asNumber(get('address') ?? held ?? library.address);
  // Zero is a variable that code which was not read would have set.
  return address.value === 0 ? inPlaceOf(unknownOf(), address) : address;
}

function sendAll(call: Call, event: EventKind, bytes: readonly Num[]): undefined {
  for (const byte of bytes) call.machine.send(call, event, convertNumber(byte, BYTE));
  return undefined;
}

export function transfer(call: Call, address: Num, bytes: readonly Num[]): undefined {
  call.machine.send(call, EventKind.I2cStart, address);
  sendAll(call, EventKind.I2cByte, bytes);
  call.machine.send(call, EventKind.Stop);
  return undefined;
}

export const sendSerial = (call: Call, bytes: readonly Num[]): undefined => sendAll(call, EventKind.SerialByte, bytes);

/** Opens a file or a device, and returns its handle. */
export function openDevice({ machine }: Call, path: string, address?: Num): Num {
  const { devices } = machine.library;
  const handle = FIRST_HANDLE + devices.size;
  devices.set(handle, { path, ...(address && { address }) });
  return number(handle);
}

function eachMessage(call: Call, messages: Value | undefined, count: number | undefined): Value[] {
  if (!messages) return [];
  const first = target(call.machine, messages);
  return Array.from({ length: Math.min(count ?? 1, MOST_MESSAGES) }, (_, index) => pointer(moved(first, index)));
}

/** Linux's `i2c_msg`. */
export function sendI2cMessages(call: Call, messages: Value | undefined, count: number | undefined): undefined {
  for (const message of eachMessage(call, messages, count)) {
    const member = (...names: string[]) => memberValue(call.machine, message, names);
    if (knownNumber(member('flags', '1')) === 1) continue;
    transfer(
      call,
      asNumber(member('addr', '0')),
      elementsAt(call, member('buf', '3'), knownNumber(member('len', '2'))),
    );
  }
  return undefined;
}

/** Linux's `spi_ioc_transfer`, ESP-IDF's `spi_transaction_t` and Zephyr's `spi_buf_set`. */
export function sendSpiMessages(call: Call, messages: Value | undefined, count: number | undefined): undefined {
  const { machine } = call;
  for (const message of eachMessage(call, messages, count)) {
    const member = (...names: string[]) => memberValue(machine, message, names);
    const buffers = member('buffers');
    const bits = knownNumber(member('length'));
    const inline = pointer(target(machine, load(machine, memberOf(machine, target(machine, message), 'tx_data'))));
    if (buffers) sendSpiBuffers(call, buffers, knownNumber(member('count')));
    else if (bits === undefined) sendSpiBuffers(call, message, 1);
    else if (member('tx_buffer')) sendSerial(call, elementsAt(call, member('tx_buffer'), bits >> 3));
    else sendSerial(call, inline.kind === 'pointer' ? elementsAt(call, inline, bits >> 3, inline.place.type) : []);
  }
  return undefined;
}

function sendSpiBuffers(call: Call, buffers: Value, count: number | undefined): void {
  for (const buffer of eachMessage(call, buffers, count)) {
    const member = (...names: string[]) => memberValue(call.machine, buffer, names);
    sendSerial(call, elementsAt(call, member('tx_buf', 'buf', '0'), knownNumber(member('len', '1'))));
  }
}

/** `Wire.write` and `Wire.print`, between `beginTransmission` and `endTransmission`. */
export function writeBuffered(call: Call): Value | undefined {
  const { machine, name, object, values } = call;
  const [first, second] = values;
  if (!object || !first || machine.library.buffering !== keyOf(object) || !/^(write|send|print)$/.test(name))
    return undefined;
  const isText = name === 'print' || (first.kind === 'pointer' && !second);
  const bytes = isText
    ? textOf(machine, first, second)
    : second
      ? elementsAt(call, first, knownNumber(second))
      : [asNumber(first)];
  sendAll(call, EventKind.I2cByte, bytes);
  return number(bytes.length);
}

const setClock =
  (bus: 'i2c' | 'spi') =>
  ({ machine, frame, node }: Call, { get }: Given): undefined => {
    machine.library.clocks[bus] = { frame, node, hz: asNumber(get('hz')) };
  };

export const BUS_ACTIONS = {
  i2c: (call: Call, given: Given) => transfer(call, addressOf(call, given), payloadOf(call, given)),
  'i2c-buffer'(call: Call, given: Given) {
    call.machine.library.buffering = call.object && keyOf(call.object);
    call.machine.send(call, EventKind.I2cStart, addressOf(call, given));
    return undefined;
  },
  'i2c-start'(call: Call, given: Given) {
    const isAddressed = given.get('address8') !== undefined;
    call.machine.library.expectsAddress = !isAddressed;
    if (isAddressed) call.machine.send(call, EventKind.I2cStart, addressOf(call, given));
    return undefined;
  },
  'i2c-bytes'(call: Call, given: Given) {
    const { library } = call.machine;
    const bytes = payloadOf(call, given);
    const address = library.expectsAddress ? bytes.shift() : undefined;
    if (address) call.machine.send(call, EventKind.I2cStart, shiftedRight(convertNumber(address, BYTE), 1));
    library.expectsAddress = false;
    return sendAll(call, EventKind.I2cByte, bytes);
  },
  'i2c-stop'(call: Call) {
    call.machine.library.buffering = undefined;
    call.machine.send(call, EventKind.Stop);
    return undefined;
  },
  'i2c-select'(call: Call, given: Given) {
    const { library } = call.machine;
    library.address = addressOf(call, given);
    library.isHosted = true;
    const handle = openDevice(call, 'i2c', library.address);
    const kept = given.get('handle');
    if (kept?.kind === 'pointer') store(call.machine, kept.place, handle, call);
    return handle;
  },
  'i2c-clock': setClock('i2c'),
  'i2c-messages': (call: Call, { get }: Given) => sendI2cMessages(call, get('messages'), knownNumber(get('length'))),
  spi(call: Call, given: Given) {
    sendSerial(call, payloadOf(call, given));
    const reply = given.get('reply');
    if (reply?.kind === 'pointer') forget(call.machine, reply.place, knownNumber(given.get('length')) ?? 1, call);
    return undefined;
  },
  'spi-clock': setClock('spi'),
  'spi-messages': (call: Call, { get }: Given) => sendSpiMessages(call, get('messages'), 1),
  'shift-out'(call: Call, { get }: Given) {
    const byte = convertNumber(asNumber(get('byte')), BYTE);
    const reversed = number(reverseBits(byte.value, 8), BYTE, reverseBits(byte.unknown, 8));
    return sendSerial(call, [knownNumber(get('level')) === 0 ? inPlaceOf(reversed, byte) : byte]);
  },
};

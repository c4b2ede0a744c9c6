import { EventKind } from '../../../core/trace';
import type { Call } from '../evaluate/calls';
import { tokensOf } from '../program/code';
import { asNumber, knownNumber, number, unknownOf } from '../values/value';
import { elementsAt, memberValue, roomAt } from './buffers';
import { openDevice, sendI2cMessages, sendSerial, sendSpiMessages, transfer } from './buses';
import { type Native, nativesOf } from './native';
import { fromText, textOf } from './text';
import { readU8x8Sequence } from './u8x8';

const I2C_SLAVE = 0x0703;

const deviceOf = ({ machine, values }: Call) => machine.library.devices.get(knownNumber(values[0]) ?? -1);

const ioctl: Native = (call) => {
  const { machine, frame, node, values } = call;
  const [, request, given] = values;
  const spelt = `${asNumber(request).symbol} ${tokensOf(frame.code, node)
    .map(({ text }) => text)
    .join('')}`;
  const spiMessages = /SPI_IOC_MESSAGE\((\d*)/.exec(spelt);
  const device = deviceOf(call);
  const before = machine.signals.length;
  if (spelt.includes('I2C_SLAVE') || knownNumber(request) === I2C_SLAVE) {
    machine.library.address = asNumber(given);
    if (device) device.address = asNumber(given);
  } else if (spelt.includes('I2C_RDWR')) {
    sendI2cMessages(
      call,
      memberValue(machine, given, ['msgs', '0']),
      knownNumber(memberValue(machine, given, ['nmsgs', '1'])),
    );
  } else if (spiMessages) sendSpiMessages(call, given, Number(spiMessages[1]) || 1);
  if (spelt.includes('I2C_RDWR')) return memberValue(machine, given, ['nmsgs', '1']) ?? unknownOf();
  return number(spiMessages ? machine.signals.length - before : 0);
};

const write: Native = (call) => {
  const { library } = call.machine;
  const [, buffer, length] = call.values;
  const device = deviceOf(call);
  if (call.values.length !== 3 || (!device && buffer?.kind !== 'pointer')) return undefined;
  const address = device ? device.address : library.address;
  if (!device && !address) return undefined;
  if (address) transfer(call, address, elementsAt(call, buffer, knownNumber(length)));
  else if (device?.path.includes('spi')) sendSerial(call, elementsAt(call, buffer, knownNumber(length)));
  else if (device?.path.includes('i2c')) transfer(call, unknownOf(), elementsAt(call, buffer, knownNumber(length)));
  else call.machine.send(call, EventKind.Unseen);
  return length;
};

const sending =
  (event: EventKind): Native =>
  (call) => {
    call.machine.send(call, event, asNumber(call.values.at(-1)));
    return number(1);
  };

/** POSIX, u8g2, and what the models of library classes are written with. */
export const SYSTEM_CALLS = nativesOf({
  open(call) {
    call.machine.library.isHosted = true;
    return openDevice(call, fromText(textOf(call.machine, call.values[0])));
  },
  'getopt getopt_long': () => number(-1),
  getenv: () => number(0),
  ioctl,
  write,
  'wiringPiSetup wiringPiSetupGpio gpioInitialise'({ machine }) {
    machine.library.isHosted = true;
    return number(0);
  },
  u8x8_cad_SendCmd: sending(EventKind.Command),
  u8x8_cad_SendArg: sending(EventKind.Data),
  u8x8_cad_SendSequence(call) {
    const [, table] = call.values;
    const bytes = table?.kind === 'pointer' ? elementsAt(call, table, roomAt(table.place, table.place.type)) : [];
    for (const [event, value] of readU8x8Sequence(bytes) ?? []) call.machine.send(call, event, value);
    return unknownOf();
  },
  __lcd_command: sending(EventKind.Command),
  __lcd_data: sending(EventKind.Data),
  __lcd_nibble: sending(EventKind.CommandNibble),
  __lcd_board({ machine: { library }, values }) {
    const [width, columns, rows] = values.map(knownNumber);
    const bus = width === 8 ? 'parallel8' : width === 4 ? 'parallel4' : 'pcf8574';
    library.settings = { bus, ...(columns && rows && { size: { columns, rows } }) };
    return unknownOf();
  },
});

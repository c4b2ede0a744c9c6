import { EventKind } from '../../../../core/trace';
import { UNKNOWN_NUMBER } from '../../origin/num';
import { tokensOf } from '../../program/code';
import { asNumber, isPointer, known, knownNumber, unknownNamed } from '../values';
import { elementsAt, memberValue, stringAt } from './buffers';
import { openDevice, sendI2cMessages, sendSerial, sendSpiMessages, transfer } from './buses';
import { type Call, type Native, nativesOf } from './call';
import { readU8x8Sequence } from './u8x8';

const I2C_SLAVE = 0x0703;

const deviceOf = ({ platform, values }: Call) => platform.peripherals.devices.get(knownNumber(values[0]) ?? -1);

const ioctl: Native = (call) => {
  const { platform, values } = call;
  const [, request, given] = values;
  const spelt = `${asNumber(platform, request).symbol} ${tokensOf(platform.note.code, platform.note.node)
    .map(({ text }) => text)
    .join('')}`;
  const spiMessages = /SPI_IOC_MESSAGE\((\d*)/.exec(spelt);
  const device = deviceOf(call);
  const before = platform.signals.length;
  if (spelt.includes('I2C_SLAVE') || knownNumber(request) === I2C_SLAVE) {
    platform.peripherals.address = asNumber(platform, given);
    if (device) device.address = asNumber(platform, given);
  } else if (spelt.includes('I2C_RDWR')) {
    sendI2cMessages(
      platform,
      memberValue(platform, given, ['msgs', '0']),
      knownNumber(memberValue(platform, given, ['nmsgs', '1'])),
    );
  } else if (spiMessages) sendSpiMessages(platform, given, Number(spiMessages[1]) || 1);
  if (spelt.includes('I2C_RDWR'))
    return memberValue(platform, given, ['nmsgs', '1']) ?? unknownNamed(platform, 'ioctl()');
  return known(spiMessages ? platform.signals.length - before : 0);
};

const write: Native = (call) => {
  const { platform } = call;
  const [, buffer, length] = call.values;
  const device = deviceOf(call);
  if (call.values.length !== 3 || (!device && !isPointer(buffer))) return undefined;
  const address = device ? device.address : platform.peripherals.address;
  if (!device && !address) return undefined;
  if (address) transfer(platform, address, elementsAt(platform, buffer, knownNumber(length)));
  else if (device?.path.includes('spi')) sendSerial(platform, elementsAt(platform, buffer, knownNumber(length)));
  else if (device?.path.includes('i2c'))
    transfer(platform, UNKNOWN_NUMBER, elementsAt(platform, buffer, knownNumber(length)));
  else call.platform.send(EventKind.Unseen);
  return length;
};

const sending =
  (event: EventKind): Native =>
  (call) => {
    call.platform.send(event, asNumber(call.platform, call.values.at(-1)));
    return known(1);
  };

/** POSIX, u8g2, and what the models of library classes are written with. */
export const SYSTEM_CALLS = nativesOf({
  open(call) {
    call.platform.peripherals.isHosted = true;
    return openDevice(call.platform, stringAt(call.platform, call.values[0]));
  },
  'getopt getopt_long': () => known(-1),
  getenv: () => known(0),
  ioctl,
  write,
  'wiringPiSetup wiringPiSetupGpio gpioInitialise'({ platform }) {
    platform.peripherals.isHosted = true;
    return known(0);
  },
  u8x8_cad_SendCmd: sending(EventKind.Command),
  u8x8_cad_SendArg: sending(EventKind.Data),
  u8x8_cad_SendSequence(call) {
    const [, table] = call.values;
    const bytes = isPointer(table) ? elementsAt(call.platform, table, call.platform.machine.memory.roomAt(table)) : [];
    for (const [event, value] of readU8x8Sequence(bytes) ?? []) call.platform.send(event, value);
    return known(0);
  },
  __lcd_command: sending(EventKind.Command),
  __lcd_data: sending(EventKind.Data),
  __lcd_nibble: sending(EventKind.CommandNibble),
  __lcd_board({ platform: { peripherals }, values }) {
    const [width, columns, rows] = values.map(knownNumber);
    const bus = width === 8 ? 'parallel8' : width === 4 ? 'parallel4' : 'pcf8574';
    peripherals.settings = { bus, ...(columns && rows && { size: { columns, rows } }) };
    return known(0);
  },
});

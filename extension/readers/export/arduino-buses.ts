import type { BusKind } from '../../core/board/board';
import { hex } from '../../core/format';
import type { Run } from '../../core/run';
import { wordType } from './c-text';
import { safeWriteUs } from './waits';

/** The part of a sketch that knows the bus. It defines `lcd_write`, and `lcd_strobe` where there is an E pin. */
export interface Wiring {
  readonly library: 'Arduino' | 'Wire' | 'SPI';
  readonly constants: readonly string[];
  readonly functions: readonly string[];
  readonly setUp: readonly string[];
}

const USUAL_ADDRESS = { i2c: 0x3e, pcf8574: 0x27 };
const STANDARD_I2C_HZ = 100e3;
const USUAL_SPI_HZ = 500e3;

const define = (signature: string, ...body: string[]) => [
  `void ${signature} {`,
  ...body.map((line) => `  ${line}`),
  '}',
];
const defineWrite = (run: Run, ...body: string[]) => define(`lcd_write(bool rs, ${wordType(run)} value)`, ...body);
const pause = (run: Run) => (run.chip.family === 'character' ? [`delayMicroseconds(${safeWriteUs(run)});`] : []);
const outputs = (...pins: string[]) => pins.map((pin) => `pinMode(${pin}, OUTPUT);`);
const inHalves = (bits: number) => [
  `lcd_strobe(rs, value >> ${bits});`,
  `lcd_strobe(rs, value & ${hex(2 ** bits - 1)});`,
];

function overWire(run: Run, bus: 'i2c' | 'pcf8574', address: number | undefined): Wiring {
  const { board, chip } = run;
  const isGuess = address === undefined && (bus === 'pcf8574' || chip.i2cAddresses.length !== 1);
  const doubt = isGuess ? '  // FILL IN: the address is not known, and this is the usual one.' : '';
  const hertz = board.busHz ?? STANDARD_I2C_HZ;
  const transfer = (...bytes: string[]) => [
    'Wire.beginTransmission(LCD_ADDRESS);',
    ...bytes.map((byte) => `Wire.write(${byte});`),
    'Wire.endTransmission();',
  ];
  const pins = 'uint8_t pins = (bits << 4) | 0x08 | rs;  // D7..4, the backlight and RS';
  const strobe = define('lcd_strobe(bool rs, uint8_t bits)', pins, ...transfer('pins', 'pins | 0x04', 'pins'));
  return {
    library: 'Wire',
    constants: [`const uint8_t LCD_ADDRESS = ${hex(address ?? USUAL_ADDRESS[bus])};${doubt}`],
    functions:
      bus === 'i2c'
        ? defineWrite(run, ...transfer('rs ? 0x40 : 0x00', 'value'))
        : [...strobe, '', ...defineWrite(run, ...inHalves(4))],
    setUp: ['Wire.begin();', ...(hertz === STANDARD_I2C_HZ ? [] : [`Wire.setClock(${Math.round(hertz)});`])],
  };
}

function overSpi(run: Run): Wiring {
  const { hasStartByte, wordBits } = run.chip;
  const bytes = hasStartByte
    ? ['rs ? 0x5F : 0x1F', 'value & 0x0F', 'value >> 4']
    : wordBits === 16
      ? ['value >> 8', 'value & 0xFF']
      : ['value'];
  const mode = `${hasStartByte ? 'LSBFIRST' : 'MSBFIRST'}, SPI_MODE${wordBits === 16 ? 0 : 3}`;
  return {
    library: 'SPI',
    constants: ['const uint8_t LCD_CS = 10;', ...(hasStartByte ? [] : ['const uint8_t LCD_RS = 9;'])],
    functions: defineWrite(
      run,
      ...(hasStartByte ? [] : ['digitalWrite(LCD_RS, rs);']),
      `SPI.beginTransaction(SPISettings(${Math.round(run.board.busHz ?? USUAL_SPI_HZ)}, ${mode}));`,
      'digitalWrite(LCD_CS, LOW);',
      ...bytes.map((byte) => `SPI.transfer(${byte});`),
      'digitalWrite(LCD_CS, HIGH);',
      'SPI.endTransaction();',
      ...pause(run),
    ),
    setUp: ['digitalWrite(LCD_CS, HIGH);', ...outputs('LCD_CS', ...(hasStartByte ? [] : ['LCD_RS'])), 'SPI.begin();'],
  };
}

function overPins(run: Run, width: number): Wiring {
  const { family, wordBits } = run.chip;
  const pins = Array.from({ length: width }, (_, bit) => (width > 8 ? 22 : 2) + bit);
  const lines = width === 4 ? 'DB4 to DB7' : `DB0 to DB${width - 1}${width > 8 ? ', on a Mega' : ''}`;
  const eachPin = `for (uint8_t i = 0; i < ${width}; i++)`;
  const ties = family === 'graphic' ? 'Select the 6800-style bus, and tie CS and R/W low.' : 'Tie R/W low.';
  return {
    library: 'Arduino',
    constants: [
      `const uint8_t LCD_RS = 12, LCD_E = 11;  // ${ties}`,
      `const uint8_t LCD_DB[] = { ${pins.join(', ')} };  // ${lines}`,
    ],
    functions: [
      ...define(
        `lcd_strobe(bool rs, uint${Math.max(8, width)}_t bits)`,
        'digitalWrite(LCD_RS, rs);',
        `${eachPin} digitalWrite(LCD_DB[i], (bits >> i) & 1);`,
        'digitalWrite(LCD_E, HIGH);',
        'delayMicroseconds(1);',
        'digitalWrite(LCD_E, LOW);',
        ...pause(run),
      ),
      '',
      ...defineWrite(run, ...(width < wordBits ? inHalves(width) : ['lcd_strobe(rs, value);'])),
    ],
    setUp: [...outputs('LCD_RS', 'LCD_E'), `${eachPin} pinMode(LCD_DB[i], OUTPUT);`],
  };
}

export function wiringFor(run: Run, bus: BusKind, address: number | undefined): Wiring {
  if (bus === 'i2c' || bus === 'pcf8574') return overWire(run, bus, address);
  return bus === 'spi' ? overSpi(run) : overPins(run, Number(bus.replace('parallel', '')));
}

import type { BusKind } from './board';

export interface Wiring {
  readonly title: string;
  /** How to tell it by looking at the board. */
  readonly summary: string;
  /** What it is also called. */
  readonly words: readonly string[];
}

export const WIRINGS: Readonly<Record<BusKind, Wiring>> = {
  parallel4: { title: '4 data wires', summary: 'RS, E and D4 to D7', words: ['parallel', '4-bit'] },
  pcf8574: {
    title: 'I²C backpack',
    summary: 'A PCF8574 board on the back, with SDA and SCL',
    words: ['pcf8574t', 'pcf8574at', 'i2c', 'iic', 'twi', 'adapter'],
  },
  i2c: { title: 'I²C', summary: 'SDA and SCL go to the display itself', words: ['iic', 'twi'] },
  spi: { title: 'SPI', summary: 'A clock, a data wire and a chip select', words: ['serial'] },
  parallel8: { title: '8 data wires', summary: 'RS, a strobe and D0 to D7', words: ['parallel', '8-bit'] },
  parallel16: { title: '16 data wires', summary: 'RS, a strobe and D0 to D15', words: ['parallel', '16-bit'] },
};

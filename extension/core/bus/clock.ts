import type { Board } from '../board/board';
import type { Chip } from '../chips/chip';

const DEFAULT_I2C_HZ = 100e3;
/** Eight bits and the acknowledge. */
export const I2C_CLOCKS_IN_BYTE = 9;

const isOnI2c = ({ bus }: Board): boolean => bus === 'i2c' || bus === 'pcf8574';

/** The length of an I²C clock. These transfers always take time. */
export const i2cClockUs = (board: Board): number =>
  1e6 / ((board.bus === undefined || isOnI2c(board) ? board.busHz : undefined) ?? DEFAULT_I2C_HZ);

/** The length of a clock of the board's bus, or 0 where that is not known. */
export function clockUs(board: Board): number {
  if (isOnI2c(board)) return i2cClockUs(board);
  return board.busHz ? 1e6 / board.busHz : 0;
}

/** The clocks that the board's bus takes to carry `bits` bits as a transfer of their own. */
export function clocksFor(chip: Chip, { bus }: Board, bits: number): number {
  switch (bus) {
    case 'i2c':
      // The address, a control byte and the value, between a start and a stop.
      return 3 * I2C_CLOCKS_IN_BYTE + 2;
    case 'pcf8574':
      // The address, then E high and E low for each nibble.
      return (1 + bits / 2) * I2C_CLOCKS_IN_BYTE + 2;
    case 'spi':
      return chip.hasStartByte ? 24 : bits;
    case 'parallel4':
      return bits / 4;
    case 'parallel8':
      return Math.ceil(bits / 8);
    default:
      return 1;
  }
}

export const SP = 0x81;
export const DPL = 0x82;
export const DPH = 0x83;
export const PSW = 0xd0;
export const ACC = 0xe0;
export const B = 0xf0;
export const CARRY = 0xd7;
export const AUXILIARY_CARRY = 0xd6;
export const OVERFLOW = 0xd2;
const PARITY = 0xd0;
export const PORTS: readonly number[] = [0x80, 0x90, 0xa0, 0xb0];

/** Names that the listing uses without defining them get addresses from here up. */
export const FIRST_UNDEFINED = 0x200;

const numbered = (names: string, first: number) =>
  names.split(' ').map((name, index) => [name, first + index] as const);

/** The byte and bit addresses that every 8051 assembler knows by name. */
export const PREDEFINED: ReadonlyMap<string, number> = new Map([
  ...Object.entries({
    SP,
    DPL,
    DPH,
    PSW,
    ACC,
    A: ACC,
    B,
    PCON: 0x87,
    IE: 0xa8,
    IP: 0xb8,
    CY: CARRY,
    AC: AUXILIARY_CARRY,
    P: PARITY,
    F0: 0xd5,
    EA: 0xaf,
  }),
  ...PORTS.map((address, index) => [`P${index}`, address] as const),
  ...numbered('TCON TMOD TL0 TL1 TH0 TH1', 0x88),
  ...numbered('SCON SBUF', 0x98),
  ...numbered('AR0 AR1 AR2 AR3 AR4 AR5 AR6 AR7', 0),
  ...numbered('IT0 IE0 IT1 IE1 TR0 TF0 TR1 TF1', 0x88),
  ...numbered('RI TI', 0x98),
  ...numbered('RXD TXD INT0 INT1 T0 T1 WR RD', 0xb0),
  ...numbered('OV RS0 RS1', 0xd2),
]);

/** The byte that holds a bit, and the bit's mask there. */
export function placeOfBit(bit: number): { address: number; mask: number } {
  if (bit >= FIRST_UNDEFINED) return { address: bit, mask: 1 };
  return { address: bit < 0x80 ? 0x20 + (bit >> 3) : bit & 0xf8, mask: 1 << (bit & 7) };
}

export const bitAddress = (byte: number, bit: number): number => (byte < 0x80 ? (byte - 0x20) * 8 : byte) + bit;

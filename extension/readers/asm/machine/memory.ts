import { countBits } from '../../../core/bits';
import { isKnown } from '../../../core/unknown';
import type { Operand } from '../source/operands';
import type { Instruction, Program } from '../source/program';
import { ACC, B, CARRY, DPH, DPL, FIRST_UNDEFINED, PORTS, PSW, placeOfBit, SP } from '../source/registers';
import type { Constant } from '../source/symbols';
import { type Byte, byteOf, known, UNKNOWN_BYTE, wordFrom } from './byte';

/** The RAM that shares its addresses with the special registers, and is reached only through a pointer. */
const UPPER_RAM = 0x80;
/** The special registers that hold what was put in them. The rest belong to timers and other hardware. */
const PLAIN_REGISTERS = new Set([ACC, B, PSW, SP, DPL, DPH, ...PORTS]);

const hashOf = (address: number, { value, unknown }: Byte) => {
  const mixed = Math.imul((address << 16) | (unknown << 8) | value, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
};

const withParityOf = (accumulator: Byte, status: Byte): Byte => ({
  ...status,
  value: (status.value & ~1) | (countBits(accumulator.value) & 1),
  unknown: (status.unknown & ~1) | Number(accumulator.unknown !== 0),
});

/** The 8051's registers, RAM and port latches, and the operands that name them. */
export class Memory {
  /** A hash of all contents, to notice a loop that gets nowhere. */
  fingerprint = 0;
  /** How many calls are under way. */
  depth = 0;
  private readonly cells = new Map<number, Byte>([
    ...PORTS.map((port) => [port, known(0xff)] as const),
    [SP, known(7)],
    [PSW, known(0)],
  ]);
  private readonly constants = new Map<Operand, Constant>();
  private readonly undefinedNames = new Map<string, number>();

  constructor(
    private readonly program: Program,
    private readonly onPortWrite: (port: number, mask: number) => void,
  ) {}

  /** A port gives its latch. */
  get(address: number): Byte {
    return this.cells.get(address) ?? UNKNOWN_BYTE;
  }

  set(address: number, byte: Byte, mask = 0xff): void {
    if (!isKnown(address) || (address >= 0x80 && address <= 0xff && !PLAIN_REGISTERS.has(address))) return;
    // Wherever an unknown stack is, it is out of the way.
    if (address === SP && byte.unknown) return;
    this.fingerprint ^= hashOf(address, this.get(address)) ^ hashOf(address, byte);
    this.cells.set(address, byte);
    if (PORTS.includes(address)) this.onPortWrite(PORTS.indexOf(address), mask);
  }

  /** A port gives its pins, and anything outside may pull a high one low. */
  input(address: number): Byte {
    const byte = this.get(address);
    if (address === PSW) return withParityOf(this.get(ACC), byte);
    return PORTS.includes(address) ? { value: byte.value, unknown: byte.value | byte.unknown } : byte;
  }

  constantOf(operand: Operand): Constant {
    const constant = this.constants.get(operand) ?? this.program.symbols.evaluate(operand.expression);
    this.constants.set(operand, constant);
    return constant;
  }

  /** The address in RAM that a pointer holds. */
  pointedAt({ value, unknown }: Byte): number {
    return unknown ? Number.NaN : value + (value >= 0x80 ? UPPER_RAM : 0);
  }

  addressOf(operand: Operand): number {
    if (operand.mode === 'A') return ACC;
    if (operand.mode === 'C') return CARRY;
    const register = (this.get(PSW).value & 0x18) + operand.register;
    if (operand.mode === 'register') return register;
    if (operand.mode === 'indirect') return this.pointedAt(this.get(register));
    const { value } = this.constantOf(operand);
    if (isKnown(value)) return value;
    const address = this.undefinedNames.get(operand.text) ?? FIRST_UNDEFINED + this.undefinedNames.size;
    this.undefinedNames.set(operand.text, address);
    return address;
  }

  read(operand: Operand, { span }: Instruction): Byte {
    if (operand.mode !== 'immediate') return this.input(this.addressOf(operand));
    return byteOf(this.constantOf(operand), operand.span, span, this.depth);
  }

  getBit(bit: number, isLatch = false): Byte {
    const { address, mask } = placeOfBit(bit);
    const { value, unknown, choice } = isLatch ? this.get(address) : this.input(address);
    return { value: Number((value & mask) !== 0), unknown: Number((unknown & mask) !== 0), choice };
  }

  setBit(bit: number, to: Byte): void {
    const { address, mask } = placeOfBit(bit);
    const old = this.get(address);
    const put = (bits: number, one: number) => (one & 1 ? bits | mask : bits & ~mask);
    const choice = address === PSW ? to.choice : (to.choice ?? old.choice);
    this.set(address, { value: put(old.value, to.value), unknown: put(old.unknown, to.unknown), choice }, mask);
  }

  push(byte: Byte): void {
    this.set(SP, known(this.get(SP).value + 1));
    this.set(this.pointedAt(this.get(SP)), byte);
  }

  pop(): Byte {
    const byte = this.get(this.pointedAt(this.get(SP)));
    this.set(SP, known(this.get(SP).value - 1));
    return byte;
  }

  /** `UNKNOWN` unless both halves are known. */
  get dataPointer(): number {
    return wordFrom(this.get(DPH), this.get(DPL));
  }

  set dataPointer(address: number) {
    this.set(DPH, isKnown(address) ? known(address >> 8) : UNKNOWN_BYTE);
    this.set(DPL, isKnown(address) ? known(address) : UNKNOWN_BYTE);
  }
}

/** The byte of a `DB` table at an address. */
export function tableByte({ tables, symbols }: Program, address: number): Byte {
  const entry = tables.get(address);
  return entry ? byteOf(symbols.evaluate(entry.expression), entry.span, entry.line, -1) : UNKNOWN_BYTE;
}

import { UNKNOWN } from '../../../core/unknown';
import type { Operand } from '../source/operands';
import type { Instruction, Program } from '../source/program';
import { ACC, AUXILIARY_CARRY, B, CARRY, OVERFLOW, PORTS } from '../source/registers';
import { type Byte, calculated, known, logical, shuffled, UNKNOWN_BYTE } from './byte';
import { type Memory, tableByte } from './memory';

interface Operating {
  readonly memory: Memory;
  readonly program: Program;
  readonly instruction: Instruction;
  readonly target: Operand;
  /** The target again, where there is one operand. */
  readonly source: Operand;
}

type Operation = (operating: Operating) => void;

const inverted = (bit: Byte): Byte => ({ ...bit, value: bit.value ^ 1 });

function bitIn({ memory, source }: Operating): Byte {
  const bit = memory.getBit(memory.addressOf(source));
  return source.mode === 'inverse' ? inverted(bit) : bit;
}

const move: Operation = (operating) => {
  const { memory, instruction, target, source } = operating;
  if (target.mode === 'DPTR') memory.dataPointer = memory.constantOf(source).value;
  else if (target.mode === 'C' || source.mode === 'C') memory.setBit(memory.addressOf(target), bitIn(operating));
  else memory.set(memory.addressOf(target), memory.read(source, instruction));
};

const moveFromCode: Operation = ({ memory, program, instruction, source }) => {
  const base = source.mode === '@A+PC' ? instruction.end : memory.dataPointer;
  const offset = memory.get(ACC);
  memory.set(ACC, tableByte(program, offset.unknown ? UNKNOWN : base + offset.value));
};

const combine: Operation = (operating) => {
  const { memory, instruction, target, source } = operating;
  if (target.mode === 'C') {
    memory.setBit(CARRY, logical(instruction.mnemonic, memory.getBit(CARRY), bitIn(operating)));
    return;
  }
  const address = memory.addressOf(target);
  const [old, given] = [memory.get(address), memory.read(source, instruction)];
  const result = logical(instruction.mnemonic, old, given);
  // What a port held came from the byte before this one.
  const choice = source.mode === 'immediate' ? old.choice : given.choice;
  memory.set(address, PORTS.includes(address) ? { ...result, choice } : result);
};

const add: Operation = ({ memory, instruction, source }) => {
  const carry = instruction.mnemonic === 'ADD' ? known(0) : memory.getBit(CARRY);
  const [left, right] = [memory.get(ACC), memory.read(source, instruction)];
  const sum = left.value + (instruction.mnemonic === 'SUBB' ? -1 : 1) * (right.value + carry.value);
  const result = calculated(left, { ...right, unknown: right.unknown | carry.unknown }, sum);
  memory.set(ACC, result);
  memory.setBit(CARRY, { value: Number(sum < 0 || sum > 0xff), unknown: result.unknown });
  const carries = left.value ^ right.value ^ sum;
  memory.setBit(AUXILIARY_CARRY, { value: (carries >> 4) & 1, unknown: result.unknown });
  memory.setBit(OVERFLOW, { value: ((carries >> 7) ^ (carries >> 8)) & 1, unknown: result.unknown });
};

const adjustDecimal: Operation = ({ memory }) => {
  const [a, half, carry] = [memory.get(ACC), memory.getBit(AUXILIARY_CARRY), memory.getBit(CARRY)];
  const low = a.value + ((a.value & 0xf) > 9 || half.value ? 0x06 : 0);
  const hasCarry = low > 0x9f || carry.value === 1;
  const result = calculated(a, { value: 0, unknown: half.unknown | carry.unknown }, low + (hasCarry ? 0x60 : 0));
  memory.set(ACC, result);
  memory.setBit(CARRY, { value: Number(hasCarry), unknown: result.unknown });
};

const count =
  (by: number): Operation =>
  ({ memory, target }) => {
    if (target.mode === 'DPTR') memory.dataPointer += by;
    else {
      const address = memory.addressOf(target);
      memory.set(address, calculated(memory.get(address), known(by), memory.get(address).value + by));
    }
  };

const multiplyOrDivide: Operation = ({ memory, instruction }) => {
  const [a, b] = [memory.get(ACC), memory.get(B)];
  const isProduct = instruction.mnemonic === 'MUL';
  const by = isProduct || b.value !== 0 ? b : UNKNOWN_BYTE;
  memory.set(ACC, calculated(a, by, isProduct ? a.value * b.value : a.value / b.value));
  memory.set(B, calculated(a, by, isProduct ? (a.value * b.value) >> 8 : a.value % b.value));
  memory.setBit(CARRY, known(0));
  memory.setBit(OVERFLOW, calculated(a, b, Number(isProduct ? a.value * b.value > 0xff : b.value === 0)));
};

const rotateThroughCarry: Operation = ({ memory, instruction }) => {
  const [a, carry] = [memory.get(ACC), memory.getBit(CARRY)];
  const isLeft = instruction.mnemonic === 'RLC';
  const turn = (bits: number, bit: number) => (isLeft ? (bits << 1) | bit : (bits >> 1) | (bit << 7)) & 0xff;
  memory.set(ACC, { value: turn(a.value, carry.value), unknown: turn(a.unknown, carry.unknown), choice: a.choice });
  memory.setBit(
    CARRY,
    shuffled(a, (bits) => (isLeft ? bits >> 7 : bits & 1)),
  );
};

const rotate =
  (left: number): Operation =>
  ({ memory }) =>
    memory.set(
      ACC,
      shuffled(memory.get(ACC), (bits) => (bits << left) | (bits >> (8 - left))),
    );

const exchange: Operation = ({ memory, instruction, source }) => {
  const address = memory.addressOf(source);
  const [a, other] = [memory.get(ACC), memory.input(address)];
  const withLowOf = (high: Byte, low: Byte) =>
    instruction.mnemonic === 'XCH'
      ? low
      : logical('ORL', logical('ANL', low, known(0x0f)), logical('ANL', high, known(0xf0)));
  memory.set(ACC, withLowOf(a, other));
  memory.set(address, withLowOf(other, a));
};

const OPERATIONS: Readonly<Record<string, Operation>> = {
  MOV: move,
  MOVC: moveFromCode,
  MOVX: ({ memory, target }) => target.mode === 'A' && memory.set(ACC, UNKNOWN_BYTE),
  ANL: combine,
  ORL: combine,
  XRL: combine,
  ADD: add,
  ADDC: add,
  SUBB: add,
  INC: count(1),
  DEC: count(-1),
  MUL: multiplyOrDivide,
  DIV: multiplyOrDivide,
  DA: adjustDecimal,
  RL: rotate(1),
  RR: rotate(7),
  SWAP: rotate(4),
  RLC: rotateThroughCarry,
  RRC: rotateThroughCarry,
  XCH: exchange,
  XCHD: exchange,
  SETB: ({ memory, target }) => memory.setBit(memory.addressOf(target), known(1)),
  CLR: ({ memory, target }) =>
    target.mode === 'A' ? memory.set(ACC, known(0)) : memory.setBit(memory.addressOf(target), known(0)),
  CPL: ({ memory, target }) => {
    const address = memory.addressOf(target);
    if (target.mode === 'A') memory.set(ACC, logical('XRL', memory.get(ACC), known(0xff)));
    else memory.setBit(address, inverted(memory.getBit(address, true)));
  },
  PUSH: ({ memory, instruction, source }) => memory.push(memory.read(source, instruction)),
  POP: ({ memory, target }) => memory.set(memory.addressOf(target), memory.pop()),
};

/** Carries out an instruction that does not jump. */
export function operate(memory: Memory, program: Program, instruction: Instruction): void {
  const [target, source = target] = instruction.operands;
  if (target && source) OPERATIONS[instruction.mnemonic]?.({ memory, program, instruction, target, source });
}

import type { Instruction } from '../source/program';
import { ACC, CARRY } from '../source/registers';
import { type Byte, calculated, known, logical } from './byte';
import type { Memory } from './memory';

/** Does what a conditional jump does apart from jumping, and says whether it jumps. Absent where that is not known. */
export function takesJump(memory: Memory, instruction: Instruction): boolean | undefined {
  const { mnemonic, operands } = instruction;
  const [first, second] = operands;
  const isSet = ({ value, unknown }: Byte) => ((value & ~unknown) !== 0 ? true : unknown ? undefined : false);
  const isClear = (byte: Byte) => (isSet(byte) === undefined ? undefined : !isSet(byte));
  if (mnemonic === 'JZ' || mnemonic === 'JNZ') return (mnemonic === 'JZ' ? isClear : isSet)(memory.get(ACC));
  if (mnemonic === 'JC' || mnemonic === 'JNC') return (mnemonic === 'JC' ? isSet : isClear)(memory.getBit(CARRY));
  if (!first || !second) return false;
  if (mnemonic === 'CJNE') {
    const [left, right] = [memory.read(first, instruction), memory.read(second, instruction)];
    memory.setBit(CARRY, calculated(left, right, Number(left.value < right.value)));
    return isSet(logical('XRL', left, right));
  }
  const address = memory.addressOf(first);
  if (mnemonic === 'DJNZ') {
    memory.set(address, calculated(memory.get(address), known(1), memory.get(address).value - 1));
    return isSet(memory.get(address));
  }
  const bit = memory.getBit(address);
  if (mnemonic === 'JBC') memory.setBit(address, known(0));
  return (mnemonic === 'JNB' ? isClear : isSet)(bit);
}

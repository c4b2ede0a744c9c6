import { CONTROL } from '../../../core/bus/i2c';
import type { Operand } from '../source/operands';
import type { Instruction, Program } from '../source/program';
import { ACC } from '../source/registers';
import type { Pause, Place, Transfer } from './activity';
import { type Byte, UNKNOWN_BYTE } from './byte';
import { type Memory, tableByte } from './memory';
import { isRegisterSelect, microsecondsIn, type Role } from './routines';

const LOADS_KEPT = 8;

const isControlByte = (name: string) => /CONTROL|CTRL|CTL/.test(name);

/** Does what a routine's role says in place of its body, with what the listing has just loaded for it. */
export class StandIn {
  private loaded: Operand[] = [];
  private usual: number = ACC;
  private control: Operand | undefined;
  private pin: Operand | undefined;

  constructor(
    private readonly program: Program,
    private readonly memory: Memory,
  ) {}

  note({ mnemonic, operands: [target] }: Instruction): void {
    if (!target) return;
    if (mnemonic === 'SETB' || mnemonic === 'CLR') {
      if (isRegisterSelect(target.text)) this.pin = target;
    } else if (mnemonic === 'MOV' && isControlByte(target.text)) this.control = target;
    else if (/^MOVC?$/.test(mnemonic) && target.mode !== 'C')
      this.loaded = [target, ...this.loaded.slice(0, LOADS_KEPT)];
  }

  /** `after` is the address that follows the call, where a string may stand. */
  call(role: Role | undefined, place: Place, after: number): (Transfer | Pause)[] {
    if (role === 'ready') return [{ kind: role, ...place }];
    const loaded = this.loaded.splice(0);
    if (role === 'delay') {
      // A count that is handed over makes the name's time a unit, not a length.
      const microseconds = loaded.length === 0 ? microsecondsIn(place.calls.at(-1)?.name ?? '') : undefined;
      return [{ kind: role, microseconds, ...place }];
    }
    const unseen: Pause = { kind: 'unseen', ...place };
    const isData = role === 'string' || (role && this.isData(role));
    if (isData === undefined) {
      this.memory.set(ACC, UNKNOWN_BYTE);
      return [unseen];
    }
    const hasPointer = loaded.some(({ mode }) => mode === 'DPTR');
    const bytes =
      role === 'string' ? this.stringAt(hasPointer ? this.memory.dataPointer : after) : [this.argument(loaded)];
    return bytes.length === 0 ? [unseen] : bytes.flatMap((byte) => [{ kind: 'write', isData, byte, ...place }, unseen]);
  }

  private stringAt(start: number): Byte[] {
    const bytes: Byte[] = [];
    const next = () => tableByte(this.program, start + bytes.length);
    for (let byte = next(); byte.character !== undefined; byte = next()) bytes.push(byte);
    return bytes;
  }

  /** A variable named for data if one was just loaded, else A, else the last thing loaded, else as the time before. */
  private argument(loaded: readonly Operand[]): Byte {
    const candidates = loaded.filter(({ mode }) => mode !== 'DPTR');
    const operand =
      candidates.find(({ text }) => /DAT/.test(text)) ?? candidates.find(({ mode }) => mode === 'A') ?? candidates[0];
    if (operand) this.usual = this.memory.addressOf(operand);
    return this.memory.get(this.usual);
  }

  /** Absent where nothing says. */
  private isData(role: Role): boolean | undefined {
    const { memory, control, pin } = this;
    if (role === 'data') return true;
    if (control) return (memory.get(memory.addressOf(control)).value & CONTROL.RS) !== 0;
    if (role === 'command') return false;
    return pin && memory.getBit(memory.addressOf(pin), true).value === 1;
  }
}

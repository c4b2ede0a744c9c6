import type { Operand } from '../source/operands';
import type { Instruction } from '../source/program';
import { ACC } from '../source/registers';
import type { Byte } from './byte';
import type { Memory } from './memory';

/** `write` is a command or data, as the RS pin or the control byte says. */
export type Role = 'command' | 'data' | 'write' | 'string' | 'delay' | 'ready';

/** The first match wins. */
const ROLES: readonly (readonly [RegExp, Role | undefined])[] = [
  [/BUSY|READY|RDY|CHE?C?K_?BF/, 'ready'],
  [/DELAY|DLY|WAIT|PAUSE|SLEEP|^DEL\d*_?\d*([MU]?S)?$|^D_?\d+[MU]S/, 'delay'],
  [/INIT|CLEAR|CLR|READ|^RD|GET|KEY|UART|SERIAL|EEP|RTC|ADC|DAC|START|STOP|HEX|BCD|NUM|DIGIT|CURSOR|GOTO/, undefined],
  [/STR(?!OBE|U)|PUTS|PRINT$|MSG|MESSAGE|TEXT/, 'string'],
  [/CMD|CMND|COM[MNDW_]|COM$|CMW|INST|INS$|CODE|CTRL|CONTROL|(WR|WRITE|LCD)_?(C|I|IR)$|^WC/, 'command'],
  [/DAT|CHAR|CHR|PUTC|DISP|SHOW|(WR|WRITE|LCD)_?(D|DR)$|^WD/, 'data'],
  [/WRITE|WRT|SEND|^WR_?|LCD_?(OUT|WR|BYTE)/, 'write'],
];

export const isRegisterSelect = (name: string): boolean => /(^|_|LCD)(RS|A0|DC|D_?I)($|_)/.test(name);
const isControlByte = (name: string) => /CONTROL|CTRL|CTL/.test(name);

export const roleByName = (name: string): Role | undefined => ROLES.find(([pattern]) => pattern.test(name))?.[1];

/** A routine that drives a pin named RS one way says more than its name does. */
export function roleByBody(name: string, body: readonly Instruction[]): Role | undefined {
  const named = roleByName(name);
  const loadsItself = ({ mnemonic, operands }: Instruction) =>
    mnemonic === 'MOVC' || (mnemonic === 'MOV' && operands[0]?.mode === 'A' && operands[1]?.mode === 'indirect');
  if (named === 'ready' || named === 'delay') return named;
  if (named === 'string' || body.some(loadsItself)) return undefined;
  const settings = body.filter(({ operands }) => operands.length === 1 && isRegisterSelect(operands[0]?.text ?? ''));
  const last = settings.at(-1)?.mnemonic;
  if (last === 'SETB' || last === 'CLR') return last === 'SETB' ? 'data' : 'command';
  const isCaller = body.some(
    ({ mnemonic, operands: [target, source] }, index) =>
      mnemonic === 'MOV' &&
      source?.mode === 'immediate' &&
      (target?.mode === 'A' || /DAT/.test(target?.text ?? '')) &&
      /^(command|data)$/.test(roleByName(body[index + 1]?.operands[0]?.text ?? '') ?? ''),
  );
  return isCaller ? undefined : named;
}

const CONTROL_RS = 0x40;

/** Watches what a listing loads, to know what it hands to a routine that is not run. */
export class Arguments {
  private loaded: Operand[] = [];
  private usual: number = ACC;
  private control: Operand | undefined;
  private pin: Operand | undefined;

  constructor(private readonly memory: Memory) {}

  note({ mnemonic, operands: [target] }: Instruction): void {
    if (!target) return;
    if (mnemonic === 'SETB' || mnemonic === 'CLR') {
      if (isRegisterSelect(target.text)) this.pin = target;
    } else if (mnemonic === 'MOV' && isControlByte(target.text)) this.control = target;
    else if (/^MOVC?$/.test(mnemonic) && target.mode !== 'C') this.loaded = [target, ...this.loaded.slice(0, 8)];
  }

  get hasPointer(): boolean {
    return this.loaded.some(({ mode }) => mode === 'DPTR');
  }

  /** A variable named for data if one was just loaded, else A, else the last thing loaded, else as the time before. */
  take(): Byte {
    const candidates = this.loaded.filter(({ mode }) => mode !== 'DPTR');
    const operand =
      candidates.find(({ text }) => /DAT/.test(text)) ?? candidates.find(({ mode }) => mode === 'A') ?? candidates[0];
    if (operand) this.usual = this.memory.addressOf(operand);
    this.clear();
    return this.memory.get(this.usual);
  }

  clear(): void {
    this.loaded = [];
  }

  /** Absent where nothing says. */
  isData(role: Role): boolean | undefined {
    const { memory, control, pin } = this;
    if (role === 'data') return true;
    if (control) return (memory.get(memory.addressOf(control)).value & CONTROL_RS) !== 0;
    if (role === 'command') return false;
    return pin && memory.getBit(memory.addressOf(pin), true).value === 1;
  }
}

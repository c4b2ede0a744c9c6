import type { Instruction } from '../source/program';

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

const MICROSECONDS: Readonly<Record<string, number>> = { U: 1, M: 1e3 };

/** The length that a name such as `DELAY_40MS` gives. */
export function microsecondsIn(name: string): number | undefined {
  const [, amount, prefix = ''] = /(\d+)_?([MU])S(EC)?$/.exec(name) ?? [];
  return amount === undefined || /\d_\d/.test(name) ? undefined : Number(amount) * (MICROSECONDS[prefix] ?? 1);
}
